package body material_constants is
  constant phys_eps_si : real := 11.7;
  constant phys_eps_sio2 : real := 3.9;
  constant phys_e_si : real := 190.0e9;
  constant phys_e_sio2 : real := 73.0e9;
  constant phys_e_poly : real := 162.0e9;
  constant phys_nu_si : real := 0.28;
  constant phys_nu_poly : real := 0.22;
  constant phys_rho_poly : real := 2330.0;
  constant phys_rho_sio2 : real := 2200.0;
  constant ambient_temperature : real := 300.15;
  constant ambient_pressure : real := 101325.0;
  constant ambient_illuminance : real := 0.0;
end package body material_constants;
