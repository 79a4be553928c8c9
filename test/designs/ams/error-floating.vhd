-- A circuit with no path to ground.
-- options: --ams --stop-time 2sec
-- message: tb.a and tb.b float at the quiescent point
library ieee;
use ieee.math_real.all;
use ieee.electrical_systems.all;

entity tb is
end entity;

architecture test of tb is
  terminal a, b : electrical; -- error: floating-node
  quantity v across i, j through a to b;
begin
  v == 1.0;
  v == 5.0 * j;
end architecture;
