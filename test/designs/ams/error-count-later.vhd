-- The count must hold whichever alternative is chosen.
-- options: --ams --stop-time 2sec
-- message: at 1 ms: with the alternatives now chosen, tb(test) has 0 equations for 1 unknown (x)
library ieee;
use ieee.math_real.all;
use ieee.electrical_systems.all;

entity tb is
end entity;

architecture test of tb is
  quantity x : real;
  signal late : boolean := false;
begin
  late <= true after 1 ms;
  if not late use -- error: equation-undefined
    x == 1.0;
  end use;
end architecture;
