-- An open integrator starts from its initial value, with a warning.
-- options: --ams
-- message: tb.phase has no quiescent value
-- message: PASSED
library ieee;
use ieee.math_real.all;
use ieee.electrical_systems.all;

entity tb is
end entity;

architecture test of tb is
  quantity phase : real := 2.0;

  procedure check(found, expected : real; margin : real := 1.0e-4) is
  begin
    assert abs (found - expected) <= margin report real'image(found) & " is not " & real'image(expected) severity failure;
  end procedure;
begin
  phase'dot == 3.0;

  process
  begin
    wait for 1 sec;
    check(phase, 5.0);
    report "PASSED";
    std.env.finish;
  end process;
end architecture;
