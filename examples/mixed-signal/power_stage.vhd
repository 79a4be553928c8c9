-- The switch, diode, coil and capacitor of a step-down converter.
library ieee;
use ieee.std_logic_1164.all;
use ieee.math_real.all;
use ieee.electrical_systems.all;

entity power_stage is
  generic (coil : inductance; reservoir : capacitance);
  port (
    signal gate : in std_ulogic;
    terminal supply, output : electrical;
    quantity sensed : out current);
end entity;

architecture switching of power_stage is
  terminal middle : electrical;
  quantity v_switch across i_switch through supply to middle;
  quantity v_diode across i_diode through ground to middle;
  quantity v_coil across i_coil through middle to output;
  quantity v_cap across i_cap through output;
begin
  if gate = '1' use
    v_switch == 0.05 * i_switch;
  else
    v_switch == 1.0e6 * i_switch;
  end use;
  break on gate;

  i_diode == 1.0e-7 * (exp(v_diode / 0.025865) - 1.0);
  v_coil == coil * i_coil'dot;
  i_cap == reservoir * v_cap'dot;
  sensed == i_coil;
end architecture;
