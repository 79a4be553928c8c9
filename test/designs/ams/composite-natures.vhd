-- Array and record natures, element-wise ports, 'reference, 'contribution and 'tolerance.
-- options: --ams
library ieee;
use ieee.math_real.all;
use ieee.electrical_systems.all;

package natures is
  nature stereo is record
    left, right : electrical;
  end record;
end package;

library ieee;
use ieee.math_real.all;
use ieee.electrical_systems.all;

entity loads is
  port (terminal pins : electrical_vector);
end entity;

architecture resistive of loads is
  quantity v across i through pins;
begin
  each : for k in pins'range generate
    v(k) == 4.0 * i(k);
  end generate;

  process
  begin
    wait for 1 ps;
    assert abs (pins(0)'contribution - 0.25) < 1.0e-9 severity failure;
    wait;
  end process;
end architecture;

library ieee;
use ieee.math_real.all;
use ieee.electrical_systems.all;
use work.natures.all;

entity tb is
end entity;

architecture test of tb is
  terminal bus_lines : electrical_vector(1 to 3);
  terminal star : electrical;
  terminal cable : stereo;
  quantity levels across supplied through bus_lines;
  quantity drops across flows through bus_lines to star;
  quantity sound tolerance "audio" across drawn through cable;
  alias middle is bus_lines(2);
  quantity v_middle across middle;

  procedure check(found, expected : real; margin : real := 1.0e-4) is
  begin
    assert abs (found - expected) <= margin report real'image(found) & " is not " & real'image(expected) severity failure;
  end procedure;
begin
  levels == (3.0, 6.0, 12.0);
  each : for k in drops'range generate
    drops(k) == 2.0 * flows(k);
  end generate;
  sound == (left => 1.0, right => -1.0);
  pair : entity work.loads port map (pins(0) => cable.left, pins(1) => cable.right);

  process
  begin
    wait for 1 ns;
    check(star'reference, 7.0);
    check(v_middle, 6.0);
    check(flows(3), 2.5);
    check(supplied(1), 2.0);
    check(drawn.right, 0.25);
    check(star'contribution, 0.0);
    assert v_middle'tolerance = "DEFAULT_VOLTAGE" and sound.left'tolerance = "audio" severity failure;
    report "PASSED";
    std.env.finish;
  end process;
end architecture;
