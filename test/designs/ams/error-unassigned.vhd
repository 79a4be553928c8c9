-- A procedural must assign its targets on every path.
-- options: --ams --stop-time 2sec
-- message: without assigning tb.x
library ieee;
use ieee.math_real.all;
use ieee.electrical_systems.all;

entity tb is
end entity;

architecture test of tb is
  quantity x : real;
begin
  procedural is -- error: equation-undefined
  begin
    if now < 1.0 then
      x := 1.0;
    end if;
  end procedural;
end architecture;
