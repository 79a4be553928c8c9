-- A delay repeats curves and jumps; a sample holds; a difference equation can be made of either.
-- options: --ams
library ieee;
use ieee.math_real.all;
use ieee.electrical_systems.all;

entity tb is
end entity;

architecture test of tb is
  constant period : real := 1.0e-3 / 3.0;
  signal s : real := 2.0;
  quantity wave, stair, sum : real;

  procedure check(found, expected : real; margin : real := 1.0e-4) is
  begin
    assert abs (found - expected) <= margin report real'image(found) & " is not " & real'image(expected) severity failure;
  end procedure;
begin
  wave == cos(1.0e3 * now);
  stair == s;
  sum == stair'zoh(period) + 0.5 * sum'delayed(period);

  process
  begin
    wait for 0.5 ms;
    check(wave'delayed(1.0e-3), 1.0);
    check(sum, 4.0);
    s <= 0.0;
    wait for 999999 ns;
    check(stair'delayed(1.0e-3), 2.0);
    wait for 2 ns;
    check(stair'delayed(1.0e-3), 0.0);
    check(wave'delayed(1.0e-3), cos(0.5), 1.0e-3);
    check(wave'zoh(1.0e-3, 0.2e-3), cos(1.2), 1.0e-3);
    check(sum, 0.5);
    check(stair'ztf((0 => 1.0), (1.0, -0.5), period), 0.5);
    report "PASSED";
    std.env.finish;
  end process;
end architecture;
