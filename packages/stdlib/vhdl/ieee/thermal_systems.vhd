-- The thermal nature.
library ieee;
use ieee.fundamental_constants.all;

package thermal_systems is
  subtype temperature is real tolerance "DEFAULT_TEMPERATURE";
  subtype heat_flow is real tolerance "DEFAULT_HEAT_FLOW";
  subtype thermal_capacitance is real tolerance "DEFAULT_THERMAL_CAPACITANCE";
  subtype thermal_resistance is real tolerance "DEFAULT_THERMAL_RESISTANCE";
  subtype thermal_conductance is real tolerance "DEFAULT_THERMAL_CONDUCTANCE";

  attribute unit of temperature : subtype is "Kelvin";
  attribute symbol of temperature : subtype is "K";
  attribute unit of heat_flow : subtype is "Watt";
  attribute symbol of heat_flow : subtype is "W";
  attribute unit of thermal_capacitance : subtype is "Joule/Kelvin";
  attribute symbol of thermal_capacitance : subtype is "J/K";
  attribute unit of thermal_resistance : subtype is "Kelvin/Watt";
  attribute symbol of thermal_resistance : subtype is "K/W";
  attribute unit of thermal_conductance : subtype is "Watt/Kelvin";
  attribute symbol of thermal_conductance : subtype is "W/K";

  nature thermal is temperature across heat_flow through thermal_ref reference;
  nature thermal_vector is array (natural range <>) of thermal;
  subtype temperature_vector is thermal_vector'across;
  subtype heat_flow_vector is thermal_vector'through;

  subtype thermal_capacitance_vector is real_vector;
  subtype thermal_resistance_vector is real_vector;
  subtype thermal_conductance_vector is real_vector;
end package thermal_systems;
