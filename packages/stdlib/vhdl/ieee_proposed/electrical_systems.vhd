-- The draft of ieee.electrical_systems, under its older names.
-- Its items are aliases of those in library ieee, so that models written for either library can be connected.
library ieee;

package electrical_systems is
  alias voltage is ieee.electrical_systems.voltage;
  alias current is ieee.electrical_systems.current;
  alias charge is ieee.electrical_systems.charge;
  alias resistance is ieee.electrical_systems.resistance;
  alias capacitance is ieee.electrical_systems.capacitance;
  alias mmf is ieee.electrical_systems.mmf;
  alias flux is ieee.electrical_systems.magnetic_flux;
  alias inductance is ieee.electrical_systems.inductance;

  alias voltage_vector is ieee.electrical_systems.voltage_vector;
  alias current_vector is ieee.electrical_systems.current_vector;
  alias charge_vector is ieee.electrical_systems.charge_vector;
  alias resistance_vector is ieee.electrical_systems.resistance_vector;
  alias capacitance_vector is ieee.electrical_systems.capacitance_vector;
  alias mmf_vector is ieee.electrical_systems.mmf_vector;
  alias flux_vector is ieee.electrical_systems.magnetic_flux_vector;
  alias inductance_vector is ieee.electrical_systems.inductance_vector;

  alias electrical is ieee.electrical_systems.electrical;
  alias electrical_ref is ieee.electrical_systems.electrical_ref;
  alias electrical_vector is ieee.electrical_systems.electrical_vector;
  alias magnetic is ieee.electrical_systems.magnetic;
  alias magnetic_ref is ieee.electrical_systems.magnetic_ref;
  alias magnetic_vector is ieee.electrical_systems.magnetic_vector;
  alias ground is ieee.electrical_systems.electrical_ref;
end package electrical_systems;
