-- A thermal voltage divides by a temperature whose first guess is zero.
-- options: --ams
library ieee;
use ieee.math_real.all;
use ieee.electrical_systems.all;

entity tb is
end entity;

architecture test of tb is
  quantity kelvin, v : real;

  procedure check(found, expected : real; margin : real := 1.0e-4) is
  begin
    assert abs (found - expected) <= margin report real'image(found) & " is not " & real'image(expected) severity failure;
  end procedure;
begin
  1.0e-3 == 1.0e-14 * (exp(v / (8.617e-5 * kelvin)) - 1.0);
  kelvin == 300.0 + 1.0e3 * 1.0e-3 * v;

  process
  begin
    wait for 1 ns;
    check(v, 8.617e-5 * (300.0 + v) * log(1.0e11 + 1.0), 1.0e-6);
    report "PASSED";
    std.env.finish;
  end process;
end architecture;
