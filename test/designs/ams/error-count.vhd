-- An ideal source needs a through quantity.
-- options: --ams --stop-time 2sec
-- message: tb(test) has 1 equation for 0 unknowns
library ieee;
use ieee.math_real.all;
use ieee.electrical_systems.all;

entity tb is
end entity;

architecture test of tb is -- error: equation-count
  terminal a : electrical;
  quantity v across a;
begin
  v == 1.0;
end architecture;
