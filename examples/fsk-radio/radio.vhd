-- Bits keyed between 455 and 460 kHz, a frequency meter, and a phase-locked loop that recovers them.
library ieee;
use ieee.math_real.all;

entity oscillator is
  generic (centre, hertz_per_volt : real);
  port (quantity control : in real; quantity wave : out real);
end entity;

architecture integrating of oscillator is
  quantity phase : real;
begin
  break phase => 0.0;
  phase'dot == math_2_pi * (centre + hertz_per_volt * control);
  wave == sin(phase);
end architecture;

library ieee;
use ieee.math_real.all;

entity pll is
  port (quantity input : in real; quantity control : out real);
end entity;

architecture multiplying of pll is
  quantity local, product : real;
begin
  product == input * local;
  control == product'ltf((1.0, 1.0 / (math_2_pi * 1.0e6)), (1.0, 1.0 / (math_2_pi * 20.0e3)));
  vco : entity work.oscillator generic map (455.0e3, 100.0e3) port map (control, local);
end architecture;

library ieee;
use ieee.math_real.all;

entity radio is
end entity;

architecture bench of radio is
  constant message : bit_vector := "0110100111";
  constant bit_time : time := 150 us;
  constant tau : real := 1.0 / (math_2_pi * 8.0e3);
  quantity keying, carrier, control, smooth : real;
  signal key, measured : real := 0.0;
  signal sent, recovered : bit;
begin
  key <= 1.0 when sent = '1' else 0.0;
  keying == key'ramp(1.0e-6);
  modulator : entity work.oscillator generic map (455.0e3, 5.0e3) port map (keying, carrier);
  detector : entity work.pll port map (carrier, control);
  smooth == control'ltf((0 => 1.0), (1.0, 2.0 * tau, tau ** 2));
  recovered <= '1' when smooth'above(0.025) else '0';

  break control'integ => 0.0;

  meter : process
    variable last : real := 0.0;
  begin
    wait until carrier'above(0.0);
    if now > last then
      measured <= 1.0 / (now - last);
    end if;
    last := now;
  end process;

  process
    variable before : real;
  begin
    for k in message'range loop
      sent <= message(k);
      wait for bit_time;
      assert abs (measured - (455.0e3 + 5.0e3 * key)) < 200.0 report "the meter reads " & to_string(measured) severity failure;
      assert recovered = sent report "bit " & to_string(k) & " is lost" severity failure;
    end loop;
    before := control'integ;
    wait for 100 us;
    report "the loop filter averages " & to_string((control'integ - before) / 100.0e-6, 5) & " V at 460 kHz";
    assert abs ((control'integ - before) / 100.0e-6 - 0.05) < 0.0005 severity failure;
    report "PASSED";
    std.env.finish;
  end process;
end architecture;
