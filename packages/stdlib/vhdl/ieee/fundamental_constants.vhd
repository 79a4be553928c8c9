-- Physical constants, the SI prefixes, and the attributes that give a subtype its unit.
package fundamental_constants is
  attribute symbol : string;
  attribute unit : string;

  constant phys_q : real := 1.602176462e-19; -- Elementary charge, C
  constant phys_eps0 : real := 8.854187817e-12; -- Permittivity of vacuum, F/m
  constant phys_mu0 : real := 4.0e-7 * 3.14159265358979323846; -- Permeability of vacuum, H/m
  constant phys_k : real := 1.3806503e-23; -- Boltzmann's constant, J/K
  constant phys_gravity : real := 9.80665; -- Standard gravity, m/s^2
  constant phys_ctok : real := 273.15; -- 0 degrees Celsius, K
  constant phys_c : real := 299792458.0; -- Speed of light, m/s
  constant phys_h : real := 6.62606876e-34; -- Planck's constant, J*s
  constant phys_h_over_2_pi : real := phys_h / 6.28318530717958647693; -- Reduced Planck's constant, J*s

  constant yocto : real := 1.0e-24;
  constant zepto : real := 1.0e-21;
  constant atto : real := 1.0e-18;
  constant femto : real := 1.0e-15;
  constant pico : real := 1.0e-12;
  constant nano : real := 1.0e-9;
  constant micro : real := 1.0e-6;
  constant milli : real := 1.0e-3;
  constant centi : real := 1.0e-2;
  constant deci : real := 1.0e-1;
  constant deka : real := 1.0e1;
  constant hecto : real := 1.0e2;
  constant kilo : real := 1.0e3;
  constant mega : real := 1.0e6;
  constant giga : real := 1.0e9;
  constant tera : real := 1.0e12;
  constant peta : real := 1.0e15;
  constant exa : real := 1.0e18;
  constant zetta : real := 1.0e21;
  constant yotta : real := 1.0e24;
  alias deca is deka;
end package fundamental_constants;
