-- The natures of incompressible and compressible fluids.
library ieee;
use ieee.fundamental_constants.all;

package fluidic_systems is
  subtype pressure is real tolerance "DEFAULT_PRESSURE";
  subtype vflow_rate is real tolerance "DEFAULT_VFLOW_RATE";
  subtype mass_flow_rate is real tolerance "DEFAULT_MASS_FLOW_RATE";
  subtype volume is real tolerance "DEFAULT_VOLUME";
  subtype density is real tolerance "DEFAULT_DENSITY";
  subtype viscosity is real tolerance "DEFAULT_VISCOSITY";
  subtype fresistance is real tolerance "DEFAULT_FRESISTANCE";
  subtype fconductance is real tolerance "DEFAULT_FCONDUCTANCE";
  subtype fcapacitance is real tolerance "DEFAULT_FCAPACITANCE";
  subtype inertance is real tolerance "DEFAULT_INERTANCE";
  subtype cfresistance is real tolerance "DEFAULT_CFRESISTANCE";
  subtype cfconductance is real tolerance "DEFAULT_CFCONDUCTANCE";
  subtype cfcapacitance is real tolerance "DEFAULT_CFCAPACITANCE";
  subtype cfinertance is real tolerance "DEFAULT_CFINERTANCE";

  attribute unit of pressure : subtype is "Pascal";
  attribute symbol of pressure : subtype is "Pa";
  attribute unit of vflow_rate : subtype is "meter^3/second";
  attribute symbol of vflow_rate : subtype is "m^3/s";
  attribute unit of mass_flow_rate : subtype is "kilogram/second";
  attribute symbol of mass_flow_rate : subtype is "kg/s";
  attribute unit of volume : subtype is "meter^3";
  attribute symbol of volume : subtype is "m^3";
  attribute unit of density : subtype is "kilogram/meter^3";
  attribute symbol of density : subtype is "kg/m^3";
  attribute unit of viscosity : subtype is "Pascal*second";
  attribute symbol of viscosity : subtype is "Pa*s";
  attribute unit of fresistance : subtype is "Pascal*second/meter^3";
  attribute symbol of fresistance : subtype is "Pa*s/m^3";
  attribute unit of fconductance : subtype is "meter^3/(Pascal*second)";
  attribute symbol of fconductance : subtype is "m^3/(Pa*s)";
  attribute unit of fcapacitance : subtype is "meter^3/Pascal";
  attribute symbol of fcapacitance : subtype is "m^3/Pa";
  attribute unit of inertance : subtype is "Pascal*second^2/meter^3";
  attribute symbol of inertance : subtype is "Pa*s^2/m^3";
  attribute unit of cfresistance : subtype is "Pascal*second/kilogram";
  attribute symbol of cfresistance : subtype is "Pa*s/kg";
  attribute unit of cfconductance : subtype is "kilogram/(Pascal*second)";
  attribute symbol of cfconductance : subtype is "kg/(Pa*s)";
  attribute unit of cfcapacitance : subtype is "kilogram/Pascal";
  attribute symbol of cfcapacitance : subtype is "kg/Pa";
  attribute unit of cfinertance : subtype is "Pascal*second^2/kilogram";
  attribute symbol of cfinertance : subtype is "Pa*s^2/kg";

  nature fluidic is pressure across vflow_rate through fluidic_ref reference;
  nature fluidic_vector is array (natural range <>) of fluidic;
  subtype pressure_vector is fluidic_vector'across;
  subtype vflow_rate_vector is fluidic_vector'through;

  nature compressible_fluidic is pressure across mass_flow_rate through compressible_fluidic_ref reference;
  nature compressible_fluidic_vector is array (natural range <>) of compressible_fluidic;
  subtype mass_flow_rate_vector is compressible_fluidic_vector'through;

  subtype volume_vector is real_vector;
  subtype density_vector is real_vector;
  subtype viscosity_vector is real_vector;
  subtype fresistance_vector is real_vector;
  subtype fconductance_vector is real_vector;
  subtype fcapacitance_vector is real_vector;
  subtype inertance_vector is real_vector;
  subtype cfresistance_vector is real_vector;
  subtype cfconductance_vector is real_vector;
  subtype cfcapacitance_vector is real_vector;
  subtype cfinertance_vector is real_vector;
end package fluidic_systems;
