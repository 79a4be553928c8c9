-- A delay can't be negative.
-- options: --ams --stop-time 2sec
library ieee;
use ieee.math_real.all;
use ieee.electrical_systems.all;

entity tb is
end entity;

architecture test of tb is
  quantity x, y : real;
  constant lag : real := -1.0;
begin
  x == 1.0;
  y == x'delayed(lag); -- error: attribute-parameter
end architecture;
