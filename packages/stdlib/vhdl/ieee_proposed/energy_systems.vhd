-- The draft of ieee.energy_systems and the constants packages, under its older names.
-- Its items are aliases of those in library ieee, so that models written for either library can be connected.
library ieee;

package energy_systems is
  alias symbol is ieee.fundamental_constants.symbol;

  alias energy is ieee.energy_systems.energy;
  alias power is ieee.energy_systems.power;
  alias periodicity is ieee.energy_systems.periodicity;

  alias energy_vector is ieee.energy_systems.energy_vector;
  alias power_vector is ieee.energy_systems.power_vector;
  alias periodicity_vector is ieee.energy_systems.periodicity_vector;

  alias q is ieee.fundamental_constants.phys_q;
  alias k is ieee.fundamental_constants.phys_k;
  alias eps0 is ieee.fundamental_constants.phys_eps0;
  alias mu0 is ieee.fundamental_constants.phys_mu0;
  alias ctok is ieee.fundamental_constants.phys_ctok;
  alias grav is ieee.fundamental_constants.phys_gravity;

  alias eps_si is ieee.material_constants.phys_eps_si;
  alias eps_sio2 is ieee.material_constants.phys_eps_sio2;
  alias e_si is ieee.material_constants.phys_e_si;
  alias e_sio2 is ieee.material_constants.phys_e_sio2;
  alias nu_si is ieee.material_constants.phys_nu_si;

  alias yocto is ieee.fundamental_constants.yocto;
  alias zepto is ieee.fundamental_constants.zepto;
  alias atto is ieee.fundamental_constants.atto;
  alias femto is ieee.fundamental_constants.femto;
  alias pico is ieee.fundamental_constants.pico;
  alias nano is ieee.fundamental_constants.nano;
  alias micro is ieee.fundamental_constants.micro;
  alias milli is ieee.fundamental_constants.milli;
  alias centi is ieee.fundamental_constants.centi;
  alias deci is ieee.fundamental_constants.deci;
  alias deka is ieee.fundamental_constants.deka;
  alias hecto is ieee.fundamental_constants.hecto;
  alias kilo is ieee.fundamental_constants.kilo;
  alias mega is ieee.fundamental_constants.mega;
  alias giga is ieee.fundamental_constants.giga;
  alias tera is ieee.fundamental_constants.tera;
  alias peta is ieee.fundamental_constants.peta;
  alias exa is ieee.fundamental_constants.exa;
  alias zetta is ieee.fundamental_constants.zetta;
  alias yotta is ieee.fundamental_constants.yotta;
end package energy_systems;
