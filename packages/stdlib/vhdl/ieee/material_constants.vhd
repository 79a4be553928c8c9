-- Properties of materials and of the surroundings. The standard defers them, so that a site may choose its own values.
package material_constants is
  constant phys_eps_si : real; -- Relative permittivity of silicon
  constant phys_eps_sio2 : real; -- Relative permittivity of silicon dioxide
  constant phys_e_si : real; -- Young's modulus of silicon, Pa
  constant phys_e_sio2 : real; -- Young's modulus of silicon dioxide, Pa
  constant phys_e_poly : real; -- Young's modulus of polysilicon, Pa
  constant phys_nu_si : real; -- Poisson's ratio of silicon
  constant phys_nu_poly : real; -- Poisson's ratio of polysilicon
  constant phys_rho_poly : real; -- Density of polysilicon, kg/m^3
  constant phys_rho_sio2 : real; -- Density of silicon dioxide, kg/m^3
  constant ambient_temperature : real; -- 27 degrees Celsius, K
  constant ambient_pressure : real; -- One atmosphere, Pa
  constant ambient_illuminance : real; -- Darkness, lx
end package material_constants;
