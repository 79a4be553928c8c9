-- A node between two open switches keeps its potential, with a warning.
-- options: --ams
-- message: nothing fixes the potential of tb.b
-- message: PASSED
library ieee;
use ieee.math_real.all;
use ieee.electrical_systems.all;

entity tb is
end entity;

architecture test of tb is
  terminal a, b : electrical;
  quantity v_in across i_in through a;
  quantity v1 across i1 through a to b;
  quantity v2 across i2 through b;
  signal closed : boolean := true;

  procedure check(found, expected : real; margin : real := 1.0e-4) is
  begin
    assert abs (found - expected) <= margin report real'image(found) & " is not " & real'image(expected) severity failure;
  end procedure;
begin
  v_in == 4.0;
  if closed use
    v1 == i1;
    v2 == i2;
  else
    i1 == 0.0;
    i2 == 0.0;
  end use;

  process
  begin
    wait for 1 ms;
    closed <= false;
    wait for 1 ms;
    check(v2, 2.0);
    check(i_in, 0.0);
    report "PASSED";
    std.env.finish;
  end process;
end architecture;
