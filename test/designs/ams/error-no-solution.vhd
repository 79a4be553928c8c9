-- A condition that flips with its own result.
-- options: --ams --stop-time 2sec
-- message: tb.x does not settle
library ieee;
use ieee.math_real.all;
use ieee.electrical_systems.all;

entity tb is
end entity;

architecture test of tb is
  quantity x : real;
begin
  if x > 0.0 use -- error: no-convergence
    x == -1.0;
  else
    x == 1.0;
  end use;
end architecture;
