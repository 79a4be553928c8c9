-- A selector names the state whose row a break replaces; an integral is its own tag.
-- options: --ams
library ieee;
use ieee.math_real.all;
use ieee.electrical_systems.all;

entity tb is
end entity;

architecture test of tb is
  quantity q, v, x : real;

  procedure check(found, expected : real; margin : real := 1.0e-4) is
  begin
    assert abs (found - expected) <= margin report real'image(found) & " is not " & real'image(expected) severity failure;
  end procedure;
begin
  q == 2.0 * v;
  q'dot == 0.0;
  x == 3.0;
  break for q use v => 1.0, x'integ => 10.0;

  process
  begin
    wait for 1 sec;
    check(q, 2.0);
    check(x'integ, 13.0);
    check(x'integ'dot, 3.0);
    break for q use v => v + 4.0;
    check(v, 1.0);
    wait for 0 ns;
    check(q, 10.0);
    check(x'integ, 13.0);
    report "PASSED";
    std.env.finish;
  end process;
end architecture;
