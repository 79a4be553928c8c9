-- Only a state can be selected.
-- options: --ams --stop-time 2sec
library ieee;
use ieee.math_real.all;
use ieee.electrical_systems.all;

entity tb is
end entity;

architecture test of tb is
  quantity x : real;
begin
  x == 1.0;
  break x => 2.0; -- error: break-selector
end architecture;
