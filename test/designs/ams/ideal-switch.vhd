-- Closing an ideal switch shares charge; no break is written, so the event on its signal is one.
-- options: --ams
library ieee;
use ieee.math_real.all;
use ieee.electrical_systems.all;

entity tb is
end entity;

architecture test of tb is
  terminal a, b : electrical;
  quantity va across ia through a;
  quantity vb across ib through b;
  quantity v across i through a to b;
  signal closed : boolean := false;

  procedure check(found, expected : real; margin : real := 1.0e-4) is
  begin
    assert abs (found - expected) <= margin report real'image(found) & " is not " & real'image(expected) severity failure;
  end procedure;
begin
  break va => 5.0, vb => 1.0;
  ia == 1.0e-9 * va'dot;
  ib == 3.0e-9 * vb'dot;
  case closed use
    when true  => v == 0.0;
    when false => i == 0.0;
  end case;

  process
  begin
    wait for 1 ms;
    check(v, 4.0);
    closed <= true;
    wait for 1 ns;
    check(va, 2.0, 1.0e-6);
    closed <= false;
    wait for 1 ms;
    check(vb, 2.0, 1.0e-6);
    report "PASSED";
    std.env.finish;
  end process;
end architecture;
