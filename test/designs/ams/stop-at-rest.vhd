-- The quiescent point exists only once an 'above has turned over. A terminal that nothing uses does no harm.
-- options: --ams
library ieee;
use ieee.math_real.all;
use ieee.electrical_systems.all;

entity tb is
end entity;

architecture test of tb is
  terminal spare : electrical;
  quantity x, reaction : real;
begin
  x'dot == 3.0 - arcsin(x) - reaction;
  if x'above(0.5) use
    reaction == 1.0e6 * (x - 0.5);
  else
    reaction == 0.0;
  end use;

  process
  begin
    wait on domain;
    assert abs (reaction - (3.0 - math_pi / 6.0)) < 1.0e-4 severity failure;
    report "PASSED";
    std.env.finish;
  end process;
end architecture;
