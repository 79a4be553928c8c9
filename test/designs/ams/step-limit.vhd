-- A step limit lets the solver see a pulse that nothing announces.
-- options: --ams
library ieee;
use ieee.math_real.all;
use ieee.electrical_systems.all;

entity tb is
end entity;

architecture test of tb is
  quantity pulse : real;
  limit pulse : real with 1.0e-4;

  procedure check(found, expected : real; margin : real := 1.0e-4) is
  begin
    assert abs (found - expected) <= margin report real'image(found) & " is not " & real'image(expected) severity failure;
  end procedure;
begin
  pulse == exp(-((now - 0.7) / 1.0e-4) ** 2);
  break pulse'integ => 0.0;

  process
  begin
    wait for 1 sec;
    check(pulse'integ, 1.0e-4 * sqrt(math_pi), 1.0e-7);
    report "PASSED";
    std.env.finish;
  end process;
end architecture;
