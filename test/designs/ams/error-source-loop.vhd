-- Two sources in parallel.
-- options: --ams --stop-time 2sec
-- message: tb.i and tb.j form a loop
library ieee;
use ieee.math_real.all;
use ieee.electrical_systems.all;

entity tb is
end entity;

architecture test of tb is
  terminal a : electrical;
  quantity v across i, j through a; -- error: source-loop
begin
  v == 1.0;
  v == 2.0;
end architecture;
