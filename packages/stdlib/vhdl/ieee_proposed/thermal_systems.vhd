-- The draft of ieee.thermal_systems, under its older names.
-- Its items are aliases of those in library ieee, so that models written for either library can be connected.
library ieee;

package thermal_systems is
  alias temperature is ieee.thermal_systems.temperature;
  alias heat_flow is ieee.thermal_systems.heat_flow;

  alias temperature_vector is ieee.thermal_systems.temperature_vector;
  alias heat_flow_vector is ieee.thermal_systems.heat_flow_vector;

  alias thermal is ieee.thermal_systems.thermal;
  alias thermal_ref is ieee.thermal_systems.thermal_ref;
  alias thermal_vector is ieee.thermal_systems.thermal_vector;
end package thermal_systems;
