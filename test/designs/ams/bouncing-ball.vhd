-- A ball with drag lands at 1.673428 s at 9.20997 m/s, and rebounds to 3.11541 m.
-- options: --ams
library ieee;
use ieee.math_real.all;
use ieee.electrical_systems.all;

entity tb is
end entity;

architecture test of tb is
  quantity s : real := 10.0;
  quantity v : real;

  procedure check(found, expected : real; margin : real := 1.0e-4) is
  begin
    assert abs (found - expected) <= margin report real'image(found) & " is not " & real'image(expected) severity failure;
  end procedure;
begin
  break s => 10.0, v => 0.0;
  break v => -v when not s'above(0.0);
  s'dot == v;
  v'dot == -9.81 - 0.1 * v * abs v;

  process
  begin
    wait until not s'above(0.0);
    assert s < 0.0 severity failure;
    check(now, 1.673428);
    check(v, -9.20997, 1.0e-3);
    wait until not v'above(0.0);
    check(s, 3.11541, 1.0e-3);
    report "PASSED";
    std.env.finish;
  end process;
end architecture;
