-- A pendulum in Cartesian coordinates has index 3. Let go level with its pivot, its period is 4 K(1/2) / sqrt(g).
-- options: --ams
library ieee;
use ieee.math_real.all;

entity tb is
end entity;

architecture test of tb is
  quantity x : real := 1.0;
  quantity y, tension : real;
begin
  break x => 1.0, y => 0.0, x'dot => 0.0, y'dot => 0.0;
  x'dot'dot == -tension * x;
  y'dot'dot == -tension * y - 9.81;
  x ** 2 + y ** 2 == 1.0;

  process
    constant quarter : real := 1.8540747 / sqrt(9.81);
  begin
    wait for quarter;
    assert abs x < 1.0e-3 and abs (tension - 3.0 * 9.81) < 0.1 report real'image(x) & " " & real'image(tension) severity failure;
    wait for 3.0 * quarter;
    assert abs y < 1.0e-2 report real'image(y) severity failure;
    report "PASSED";
    std.env.finish;
  end process;
end architecture;
