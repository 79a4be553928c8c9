-- An initial value is only a guess; a break, or an equation for the quiescent domain, is an initial condition.
-- options: --ams
library ieee;
use ieee.math_real.all;
use ieee.electrical_systems.all;

entity tb is
end entity;

architecture test of tb is
  quantity guessed : real := 7.0;
  quantity broken, selected, double : real;
  quantity root : real := -1.0;

  procedure check(found, expected : real; margin : real := 1.0e-4) is
  begin
    assert abs (found - expected) <= margin report real'image(found) & " is not " & real'image(expected) severity failure;
  end procedure;
begin
  guessed'dot == 1.0 - guessed;
  broken'dot == -broken;
  break broken => 2.0;
  if domain = quiescent_domain use
    double == 6.0;
  else
    selected'dot == -selected;
  end use;
  double == 2.0 * selected;
  root ** 2 == 4.0;

  process
  begin
    check(guessed, 7.0, 0.0);
    wait on domain;
    assert domain = time_domain and now = 0 fs severity failure;
    check(guessed, 1.0);
    check(root, -2.0);
    wait for 1.0;
    assert now = 1 sec severity failure;
    check(broken, 2.0 * exp(-1.0));
    check(selected, 3.0 * exp(-1.0));
    report "PASSED";
    std.env.finish;
  end process;
end architecture;
