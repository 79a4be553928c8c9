-- A threshold may read a variable or a quantity, and each crossing is one event.
-- options: --ams
library ieee;
use ieee.math_real.all;
use ieee.electrical_systems.all;

entity tb is
end entity;

architecture test of tb is
  quantity x, y : real;
  signal crossings : natural := 0;

  procedure check(found, expected : real; margin : real := 1.0e-4) is
  begin
    assert abs (found - expected) <= margin report real'image(found) & " is not " & real'image(expected) severity failure;
  end procedure;
begin
  x == now;
  y == sin(math_2_pi * 10.0 * now + 1.0);
  crossings <= crossings + 1 when y'above(x / 10.0)'event and domain = time_domain;

  process
    variable level : real := 0.25;
  begin
    for k in 1 to 4 loop
      level := 0.25 * real(k);
      wait until x'above(level);
      assert x > level severity failure;
      check(now, level, 1.0e-9);
    end loop;
    assert crossings = 20 severity failure;
    report "PASSED";
    std.env.finish;
  end process;
end architecture;
