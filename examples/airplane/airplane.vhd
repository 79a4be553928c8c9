-- A model airplane: the stick moves the rudder through the radio link, while a battery turns the propeller. It needs
-- command-link/link.vhd and rudder-servo/servo.vhd.
library ieee;
use ieee.math_real.all;
use ieee.electrical_systems.all;
use ieee.mechanical_systems.all;
use work.servo_types.all;

entity airplane is
end entity;

architecture bench of airplane is
  constant tau : real := 1.0 / (math_2_pi * 10.0);
  constant k : real := 0.0301;
  -- The propeller's torque at every 250 rad/s.
  constant drag : real_vector(0 to 5) := (0.0, 0.04, 0.15, 0.34, 0.602, 0.94);

  function drag_at(w : real) return real is
    constant below : natural := maximum(0, minimum(drag'high - 1, integer(floor(w / 250.0))));
  begin
    return drag(below) + (drag(below + 1) - drag(below)) * (w / 250.0 - real(below));
  end function;

  terminal stick, command, battery : electrical;
  terminal shaft : rotational_velocity;
  quantity v_stick across i_stick through stick;
  quantity v_command across command;
  quantity smoothed, deviation, feedback : voltage;
  quantity v_battery across i_battery, i_motor through battery;
  quantity w across t_motor, t_propeller through shaft;
  signal position, throttle : real := 0.0;
begin
  v_stick == position'ramp(0.3);
  channel : entity work.link port map (stick, command);
  smoothed == v_command'ltf((0 => 1.0), (1.0, 2.0 * tau, tau ** 2));
  rudder : entity work.servo generic map (100.0, lead) port map (smoothed, deviation, feedback);

  v_battery == throttle'ramp(0.1);
  v_battery == k * w + 0.16 * i_motor + 40.0e-6 * i_motor'dot;
  t_motor == -k * i_motor + 315.0e-6 * w'dot;
  t_propeller == drag_at(w);

  process
  begin
    wait for 10 ms;
    position <= 4.5;
    throttle <= 33.3;
    wait for 270 ms;
    report "at " & to_string(smoothed, 2) & " V the rudder is " & to_string(100.0 * deviation / smoothed, 2) & " % behind";
    assert abs deviation < 0.01 * smoothed severity failure;
    wait for 420 ms;
    assert abs (feedback / 4.5 - 1.0) < 0.01 report "the rudder misses its angle" severity failure;
    -- 33.3 V = k * 1000 rad/s + 0.16 ohm * 20 A, and k * 20 A is the drag at that speed.
    assert abs (w / 1000.0 - 1.0) < 0.01 and abs (i_motor / 20.0 - 1.0) < 0.01 report "the propeller is off" severity failure;
    report "PASSED";
    std.env.finish;
  end process;
end architecture;
