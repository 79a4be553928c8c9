-- A ramp takes its whole time even when it interrupts another; a slew keeps its slope.
-- options: --ams
library ieee;
use ieee.math_real.all;
use ieee.electrical_systems.all;

entity tb is
end entity;

architecture test of tb is
  signal s : real := 1.0;
  quantity q, wave : real;

  procedure check(found, expected : real; margin : real := 1.0e-4) is
  begin
    assert abs (found - expected) <= margin report real'image(found) & " is not " & real'image(expected) severity failure;
  end procedure;
begin
  q == s;
  wave == sin(1.0e3 * now);

  process
  begin
    wait for 1 ms;
    check(s'ramp(2.0e-3, 4.0e-3) + s'slew(1.0e3, -500.0) + q'slew(2.0e3), 3.0);
    check(wave'slew(500.0), 0.5, 1.0e-3);
    check(wave'slew(2.0e3), sin(1.0), 1.0e-3);
    s <= 5.0;
    wait for 1 ms;
    check(s'ramp, 5.0);
    check(s'ramp(2.0e-3, 4.0e-3), 3.0);
    check(s'slew(1.0e3, -500.0), 2.0);
    check(q'slew(2.0e3), 3.0);
    check(q'slew, 5.0);
    s <= 0.0;
    wait for 1 ms;
    check(s'ramp(2.0e-3, 4.0e-3), 2.25);
    check(s'ramp(2.0e-3, 4.0e-3)'dot, -750.0, 0.1);
    check(s'slew(1.0e3, -500.0), 1.5);
    check(q'slew(2.0e3), 1.0);
    wait for 5 ms;
    check(s'ramp(2.0e-3, 4.0e-3) + s'slew(1.0e3, -500.0) + q'slew(2.0e3), 0.0);
    report "PASSED";
    std.env.finish;
  end process;
end architecture;
