-- The nature of light.
library ieee;
use ieee.fundamental_constants.all;

package radiant_systems is
  subtype illuminance is real tolerance "DEFAULT_ILLUMINANCE";
  subtype luminous_flux is real tolerance "DEFAULT_LUMINOUS_FLUX";
  subtype luminous_intensity is real tolerance "DEFAULT_LUMINOUS_INTENSITY";
  subtype irradiance is real tolerance "DEFAULT_IRRADIANCE";

  attribute unit of illuminance : subtype is "lux";
  attribute symbol of illuminance : subtype is "lx";
  attribute unit of luminous_flux : subtype is "lumen";
  attribute symbol of luminous_flux : subtype is "lm";
  attribute unit of luminous_intensity : subtype is "candela";
  attribute symbol of luminous_intensity : subtype is "cd";
  attribute unit of irradiance : subtype is "Watt/meter^2";
  attribute symbol of irradiance : subtype is "W/m^2";

  nature radiant is luminous_intensity across luminous_flux through radiant_ref reference;
  nature radiant_vector is array (natural range <>) of radiant;
  subtype luminous_intensity_vector is radiant_vector'across;
  subtype luminous_flux_vector is radiant_vector'through;

  subtype illuminance_vector is real_vector;
  subtype irradiance_vector is real_vector;
end package radiant_systems;
