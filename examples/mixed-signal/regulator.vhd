-- A 12 V to 3.3 V buck converter under digital control. It starts up, and then its load doubles.
library ieee;
use ieee.std_logic_1164.all;
use ieee.electrical_systems.all;

entity regulator is
end entity;

architecture bench of regulator is
  constant step : voltage := 4.0e-3;
  terminal supply, output : electrical;
  quantity v_in across i_in through supply;
  quantity v_out across i_load through output;
  quantity i_coil : current;
  signal clk, pwm, settled, heavy_load : std_ulogic := '0';
  signal sample, milliamps : natural := 0;
  signal tripped : boolean := false;
  signal load : conductance := 1.0 / 3.3;
begin
  v_in == 12.0;
  load <= 2.0 / 3.3 when heavy_load = '1' else 1.0 / 3.3;
  i_load == load'ramp(5.0e-6) * v_out;

  stage : entity work.power_stage
    generic map (coil => 68.0e-6, reservoir => 150.0e-6)
    port map (pwm, supply, output, i_coil);
  control : entity work.controller
    generic map (setpoint => natural(3.3 / step))
    port map (clk, sample, tripped, pwm, milliamps, settled);

  clk     <= not clk after 10 us;
  sample  <= natural(maximum(0.0, v_out) / step) when falling_edge(clk);
  tripped <= i_coil'above(1.0e-3 * real(milliamps));

  process
  begin
    wait for 1.2 ms;
    assert abs (v_out - 3.3) < 0.033 report "no regulation at 1 A" severity failure;
    heavy_load <= '1';
    wait for 0.8 ms;
    assert abs (v_out - 3.3) < 0.033 report "no regulation at 2 A" severity failure;
    report "PASSED: " & to_string(v_out, 3) & " V at " & to_string(i_load, 2) & " A";
    std.env.finish;
  end process;
end architecture;
