-- 42 V to about 4.9 V at 25 kHz, with a switch whose resistance ramps over nine decades in a nanosecond.
library ieee;
use ieee.electrical_systems.all;

entity switching is
end entity;

architecture bench of switching is
  terminal supply, middle, output : electrical;
  quantity v_in across i_in through supply;
  quantity v_switch across i_switch through supply to middle;
  quantity v_diode across i_diode through ground to middle;
  quantity v_coil across i_coil through middle to output;
  quantity v_out across i_cap, i_load through output;
  signal r : resistance := 1.0e6;
begin
  v_in == 42.0;
  v_switch == r'ramp(1.0e-9) * i_switch;
  if v_diode > 0.7 use
    v_diode == 0.7 + 1.0e-4 * i_diode;
  else
    v_diode == 0.7 + 1.0e9 * i_diode;
  end use;
  v_coil == 6.5e-3 * i_coil'dot;
  i_cap == 1.5e-6 * v_out'dot;
  v_out == 2.4 * i_load;

  process
  begin
    r <= 1.0e6, 1.0e-3 after 40 us - 5.24 us;
    wait for 40 us;
  end process;

  process
    variable volts, amperes : real_vector(1 to 1000);

    procedure check(name : string; samples : real_vector; mean, ripple : real) is
      variable sum : real := 0.0;
      constant swing : real := maximum(samples) - minimum(samples);
    begin
      for k in samples'range loop
        sum := sum + samples(k) / real(samples'length);
      end loop;
      report name & ": mean " & to_string(sum, 4) & ", ripple " & to_string(swing, 4);
      assert abs (sum / mean - 1.0) < 0.01 and abs (swing / ripple - 1.0) < 0.01 severity failure;
    end procedure;
  begin
    wait for 30 ms;
    for k in volts'range loop
      wait for 40 ns;
      volts(k)   := v_out;
      amperes(k) := i_coil;
    end loop;
    check("output", volts, 4.894, 51.8e-3);
    check("coil", amperes, 2.039, 29.9e-3);
    report "PASSED";
    std.env.finish;
  end process;
end architecture;
