-- An equation leaves its domain at a known time.
-- options: --ams --stop-time 2sec
-- message: has no value at 1 sec
library ieee;
use ieee.math_real.all;
use ieee.electrical_systems.all;

entity tb is
end entity;

architecture test of tb is
  quantity x : real;
begin
  x == sqrt(1.0 - now); -- error: equation-undefined
end architecture;
