-- The converter averaged over its switching period, unloaded: for --op, and for --ac from the control voltage.
library ieee;
use ieee.electrical_systems.all;

entity averaged is
end entity;

architecture bench of averaged is
  terminal middle, output, plate : electrical;
  quantity v_middle across i_middle through middle;
  quantity v_coil across i_coil through middle to output;
  quantity v_esr across i_esr through output to plate;
  quantity v_cap across i_cap through plate;
  quantity v_out across output;
  quantity control : voltage;
  quantity probe : real spectrum 1.0, 0.0;
begin
  control == 0.327 + probe;
  v_middle == control * 42.0 / 2.5 - 0.7;
  v_coil == 6.5e-3 * i_coil'dot;
  v_esr == 0.05 * i_esr;
  i_cap == 6.0e-6 * v_cap'dot;

  process
  begin
    wait for 1 ms;
    assert abs (v_out - 4.7936) < 1.0e-6 severity failure;
    report "PASSED";
    std.env.finish;
  end process;
end architecture;
