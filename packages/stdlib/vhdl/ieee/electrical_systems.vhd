-- The electrical and magnetic natures.
library ieee;
use ieee.fundamental_constants.all;

package electrical_systems is
  subtype voltage is real tolerance "DEFAULT_VOLTAGE";
  subtype current is real tolerance "DEFAULT_CURRENT";
  subtype charge is real tolerance "DEFAULT_CHARGE";
  subtype resistance is real tolerance "DEFAULT_RESISTANCE";
  subtype conductance is real tolerance "DEFAULT_CONDUCTANCE";
  subtype capacitance is real tolerance "DEFAULT_CAPACITANCE";
  subtype mmf is real tolerance "DEFAULT_MMF";
  subtype electric_flux is real tolerance "DEFAULT_FLUX";
  subtype electric_flux_density is real tolerance "DEFAULT_FLUX_DENSITY";
  subtype electric_field_strength is real tolerance "DEFAULT_FIELD_STRENGTH";
  subtype magnetic_flux is real tolerance "DEFAULT_FLUX";
  subtype magnetic_flux_density is real tolerance "DEFAULT_FLUX_DENSITY";
  subtype magnetic_field_strength is real tolerance "DEFAULT_FIELD_STRENGTH";
  subtype inductance is real tolerance "DEFAULT_INDUCTANCE";
  subtype reluctance is real tolerance "DEFAULT_RELUCTANCE";

  attribute unit of voltage : subtype is "Volt";
  attribute symbol of voltage : subtype is "V";
  attribute unit of current : subtype is "Ampere";
  attribute symbol of current : subtype is "A";
  attribute unit of charge : subtype is "Coulomb";
  attribute symbol of charge : subtype is "C";
  attribute unit of resistance : subtype is "Ohm";
  attribute symbol of resistance : subtype is "Ohm";
  attribute unit of conductance : subtype is "Siemens";
  attribute symbol of conductance : subtype is "S";
  attribute unit of capacitance : subtype is "Farad";
  attribute symbol of capacitance : subtype is "F";
  attribute unit of mmf : subtype is "Ampere";
  attribute symbol of mmf : subtype is "A";
  attribute unit of electric_flux : subtype is "Coulomb";
  attribute symbol of electric_flux : subtype is "C";
  attribute unit of electric_flux_density : subtype is "Coulomb/meter^2";
  attribute symbol of electric_flux_density : subtype is "C/m^2";
  attribute unit of electric_field_strength : subtype is "Volt/meter";
  attribute symbol of electric_field_strength : subtype is "V/m";
  attribute unit of magnetic_flux : subtype is "Weber";
  attribute symbol of magnetic_flux : subtype is "Wb";
  attribute unit of magnetic_flux_density : subtype is "Tesla";
  attribute symbol of magnetic_flux_density : subtype is "T";
  attribute unit of magnetic_field_strength : subtype is "Ampere/meter";
  attribute symbol of magnetic_field_strength : subtype is "A/m";
  attribute unit of inductance : subtype is "Henry";
  attribute symbol of inductance : subtype is "H";
  attribute unit of reluctance : subtype is "Ampere/Weber";
  attribute symbol of reluctance : subtype is "A/Wb";

  nature electrical is voltage across current through electrical_ref reference;
  nature electrical_vector is array (natural range <>) of electrical;
  subtype voltage_vector is electrical_vector'across;
  subtype current_vector is electrical_vector'through;

  nature magnetic is mmf across magnetic_flux through magnetic_ref reference;
  nature magnetic_vector is array (natural range <>) of magnetic;
  subtype mmf_vector is magnetic_vector'across;
  subtype magnetic_flux_vector is magnetic_vector'through;

  subtype charge_vector is real_vector;
  subtype resistance_vector is real_vector;
  subtype conductance_vector is real_vector;
  subtype capacitance_vector is real_vector;
  subtype electric_flux_vector is real_vector;
  subtype electric_flux_density_vector is real_vector;
  subtype electric_field_strength_vector is real_vector;
  subtype magnetic_flux_density_vector is real_vector;
  subtype magnetic_field_strength_vector is real_vector;
  subtype inductance_vector is real_vector;
  subtype reluctance_vector is real_vector;

  alias ground is electrical_ref;
end package electrical_systems;
