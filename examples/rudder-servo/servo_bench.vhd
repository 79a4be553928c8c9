-- Five servos follow a ramp to 4.8 V. With --ac, feedback over deviation is each one's loop gain.
library ieee;
use ieee.math_real.all;
use ieee.electrical_systems.all;
use work.servo_types.all;

entity servo_bench is
end entity;

architecture bench of servo_bench is
  quantity command : voltage;
  quantity probe : real spectrum 1.0, 0.0;
  quantity deviation, feedback : real_vector(1 to 5);
begin
  command == realmin(4.8, 16.0 * now) + probe;

  plain : for k in 1 to 3 generate
    s : entity work.servo generic map (10.0 ** (k - 1)) port map (command, deviation(k), feedback(k));
  end generate;
  continuous : entity work.servo generic map (100.0, lead) port map (command, deviation(4), feedback(4));
  sampled : entity work.servo generic map (100.0, sampled_lead) port map (command, deviation(5), feedback(5));

  process
    constant expected : real_vector(1 to 3) := (2.266, 0.3446, 0.03376);
  begin
    wait for 4.06 / 16.0;
    for k in expected'range loop
      report "gain " & to_string(10 ** (k - 1)) & ": " & to_string(deviation(k), 5) & " V behind";
      assert abs (deviation(k) / expected(k) - 1.0) < 0.01 severity failure;
    end loop;
    assert abs (deviation(5) / deviation(4) - 1.0) < 0.01 report "the sampled lead tracks differently" severity failure;
    wait for 400 ms - now;
    report "PASSED";
    std.env.finish;
  end process;
end architecture;
