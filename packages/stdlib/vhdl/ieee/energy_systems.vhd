-- Energy and power, and a nature for systems of no particular kind.
library ieee;
use ieee.fundamental_constants.all;

package energy_systems is
  subtype energy is real tolerance "DEFAULT_ENERGY";
  subtype power is real tolerance "DEFAULT_POWER";
  subtype periodicity is real tolerance "DEFAULT_PERIODICITY";
  subtype real_across is real tolerance "DEFAULT_REAL_ACROSS";
  subtype real_through is real tolerance "DEFAULT_REAL_THROUGH";

  attribute unit of energy : subtype is "Joule";
  attribute symbol of energy : subtype is "J";
  attribute unit of power : subtype is "Watt";
  attribute symbol of power : subtype is "W";
  attribute unit of periodicity : subtype is "Hertz";
  attribute symbol of periodicity : subtype is "Hz";

  nature unspecified is real_across across real_through through unspecified_ref reference;
  nature unspecified_vector is array (natural range <>) of unspecified;
  subtype real_across_vector is unspecified_vector'across;
  subtype real_through_vector is unspecified_vector'through;

  subtype energy_vector is real_vector;
  subtype power_vector is real_vector;
  subtype periodicity_vector is real_vector;
end package energy_systems;
