-- The draft of ieee.fluidic_systems, under its older names.
-- Its items are aliases of those in library ieee, so that models written for either library can be connected.
library ieee;

package fluidic_systems is
  alias pressure is ieee.fluidic_systems.pressure;
  alias vflow_rate is ieee.fluidic_systems.vflow_rate;
  alias volume is ieee.fluidic_systems.volume;
  alias density is ieee.fluidic_systems.density;
  alias viscosity is ieee.fluidic_systems.viscosity;
  alias fresistance is ieee.fluidic_systems.fresistance;
  alias fcapacitance is ieee.fluidic_systems.fcapacitance;
  alias inertance is ieee.fluidic_systems.inertance;

  alias pressure_vector is ieee.fluidic_systems.pressure_vector;
  alias vflow_rate_vector is ieee.fluidic_systems.vflow_rate_vector;
  alias volume_vector is ieee.fluidic_systems.volume_vector;
  alias density_vector is ieee.fluidic_systems.density_vector;
  alias viscosity_vector is ieee.fluidic_systems.viscosity_vector;
  alias fresistance_vector is ieee.fluidic_systems.fresistance_vector;
  alias fcapacitance_vector is ieee.fluidic_systems.fcapacitance_vector;
  alias inertance_vector is ieee.fluidic_systems.inertance_vector;

  alias fluidic is ieee.fluidic_systems.fluidic;
  alias fluidic_ref is ieee.fluidic_systems.fluidic_ref;
  alias fluidic_vector is ieee.fluidic_systems.fluidic_vector;
end package fluidic_systems;
