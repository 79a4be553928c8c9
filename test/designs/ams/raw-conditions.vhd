-- Conditions on quantities switch equations with no event, and two unbalanced statements may make up for each other.
-- options: --ams
library ieee;
use ieee.math_real.all;
use ieee.electrical_systems.all;

entity tb is
end entity;

architecture test of tb is
  quantity x, y, area : real;

  procedure check(found, expected : real; margin : real := 1.0e-4) is
  begin
    assert abs (found - expected) <= margin report real'image(found) & " is not " & real'image(expected) severity failure;
  end procedure;
begin
  x == sin(now);
  if x > 0.5 use
    y == 1.0;
  end use;
  if x <= 0.5 use
    y == 0.0;
  end use;
  area'dot == y;
  break area => 0.0;

  process
  begin
    wait for 10 sec;
    check(area, 4.0 * math_pi / 3.0, 5.0e-4);
    report "PASSED";
    std.env.finish;
  end process;
end architecture;
