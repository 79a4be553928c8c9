-- Equations are solved backwards through functions, loops, records and procedurals.
-- options: --ams
library ieee;
use ieee.math_real.all;
use ieee.electrical_systems.all;

entity tb is
end entity;

architecture test of tb is
  type pair is record
    first, second : real;
  end record;

  function polynomial(x : real; coefficients : real_vector) return real is
    variable sum : real := 0.0;
  begin
    for k in coefficients'reverse_range loop
      sum := sum * x + coefficients(k);
    end loop;
    return sum;
  end function;

  function polar(p : pair) return pair is
  begin
    return (sqrt(p.first ** 2 + p.second ** 2), arctan(p.second, p.first));
  end function;

  function diode(v : real) return real is
  begin
    if v = 0.0 then
      return 1.0e-12 * v;
    end if;
    return 1.0e-14 * (exp(v / 0.025) - 1.0);
  end function;

  quantity x, v, total, decaying : real;
  quantity p : pair := (1.0, 1.0);
  quantity squares : real_vector(1 to 3);

  procedure check(found, expected : real; margin : real := 1.0e-4) is
  begin
    assert abs (found - expected) <= margin report real'image(found) & " is not " & real'image(expected) severity failure;
  end procedure;
begin
  polynomial(x, (1.0, 1.0, 0.0, 1.0)) == 11.0;
  polar(p) == (2.0, math_pi / 6.0);
  diode(v) == (100.0 - v) / 1.0e3;
  break decaying => 1.0;

  procedural is
    variable sum : real := 0.0;
    function square(value : real) return real is
    begin
      return value * value;
    end function;
  begin
    for k in squares'range loop
      squares(k) := square(real(k) * x);
      sum := sum + squares(k);
    end loop;
    total := sum;
    total := total + 1.0;
    decaying'dot := -decaying;
  end procedural;

  process
  begin
    wait for 1 sec;
    check(x, 2.0);
    check(p.first, sqrt(3.0));
    check(p.second, 1.0);
    check(v, 0.025 * log((100.0 - v) / 1.0e-11));
    check(squares(3), 36.0);
    check(total, 57.0);
    check(decaying, exp(-1.0));
    report "PASSED";
    std.env.finish;
  end process;
end architecture;
