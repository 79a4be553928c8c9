-- Step responses of a low-pass, a high-pass and a resonance, and a differentiator.
-- options: --ams
library ieee;
use ieee.math_real.all;
use ieee.electrical_systems.all;

entity tb is
end entity;

architecture test of tb is
  signal s : real := 0.0;
  quantity u, t : real;

  procedure check(found, expected : real; margin : real := 1.0e-4) is
  begin
    assert abs (found - expected) <= margin report real'image(found) & " is not " & real'image(expected) severity failure;
  end procedure;
begin
  u == s;
  t == now ** 2;

  process
  begin
    wait for 1 sec;
    s <= 1.0;
    wait for 1 ms;
    check(u'ltf((0 => 2.0), (1.0, 1.0e-3)), 2.0 * (1.0 - exp(-1.0)));
    check(u'ltf((0.0, 1.0e-3), (1.0, 1.0e-3)), exp(-1.0));
    check(u'ltf((0 => 1.0), (1.0, 2.0e-3, 1.0e-6)), 1.0 - 2.0 * exp(-1.0));
    check(u'ltf((0 => 1.0), (1.0e-9, 1.0)), 1.0e-3, 1.0e-7);
    check(t'ltf((0.0, 1.0), (0 => 1.0)), 2.002, 2.0e-3);
    report "PASSED";
    std.env.finish;
  end process;
end architecture;
