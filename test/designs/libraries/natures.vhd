-- options: --ams --stop-time 2ms
-- A model written for `ieee_proposed` connects to one written for `ieee`.
library ieee_proposed;
use ieee_proposed.electrical_systems.all;
use ieee_proposed.energy_systems.all;

entity old_resistor is
  generic (value : resistance := 2.0 * kilo);
  port (terminal p, m : electrical);
end;

architecture ideal of old_resistor is
  quantity v across i through p to m;
begin
  v == i * value;
end;

library ieee, ieee_proposed;
use ieee.electrical_systems.all;
use ieee.fundamental_constants.all;
use ieee_proposed.electrical_systems.flux;

entity natures is
end;

architecture test of natures is
  terminal node : electrical;
  quantity v across i through ground to node;
begin
  i == 3.0 * milli;
  load : entity work.old_resistor port map (node, electrical_ref);

  process
  begin
    wait for 1 ms;
    assert abs (v + 6.0) < 1.0e-6;
    assert voltage'symbol = "V" and flux'unit = "Weber" and phys_q = ieee_proposed.energy_systems.q;
    report "PASSED";
    wait;
  end process;
end;
