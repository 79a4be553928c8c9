-- The draft of ieee.radiant_systems. Its across type is illuminance, so the nature is its own.
library ieee;

package radiant_systems is
  alias illuminance is ieee.radiant_systems.illuminance;
  alias optic_flux is ieee.radiant_systems.luminous_flux;

  nature radiant is illuminance across optic_flux through radiant_ref reference;
  nature radiant_vector is array (natural range <>) of radiant;
  subtype illuminance_vector is radiant_vector'across;
  subtype optic_flux_vector is radiant_vector'through;
end package radiant_systems;
