-- A position servo across three natures: amplifier, DC motor, gear, end stops and a spring load.
library ieee;
use ieee.electrical_systems.all;
use ieee.mechanical_systems.all;

entity motor is
  port (terminal drive : electrical; terminal shaft : rotational_velocity);
end entity;

architecture permanent_magnet of motor is
  constant k : real := 3.43e-3;
  quantity v across i through drive;
  quantity w across t through shaft;
begin
  v == k * w + 2.2 * i + 2.03e-3 * i'dot;
  t == -k * i + 5.63e-6 * w + 168.0e-9 * w'dot;
end architecture;

library ieee;
use ieee.mechanical_systems.all;

entity gear is
  generic (ratio : real);
  port (terminal fast : rotational_velocity; terminal slow : rotational);
end entity;

architecture lossless of gear is
  quantity w across t_fast through fast;
  quantity theta across t_slow through slow;
begin
  theta == w'integ / ratio;
  t_slow == -ratio * t_fast;
end architecture;

library ieee;
use ieee.mechanical_systems.all;

entity end_stops is
  generic (travel : angle);
  port (terminal arm : rotational);
end entity;

architecture stiff of end_stops is
  quantity theta across t through arm;
begin
  if theta'above(travel) use
    t == 1.0e6 * (theta - travel) + 100.0 * theta'dot;
  elsif not theta'above(-travel) use
    t == 1.0e6 * (theta + travel) + 100.0 * theta'dot;
  else
    t == 0.0;
  end use;
  break on theta'above(travel), theta'above(-travel);
end architecture;

package servo_types is
  type compensation is (none, lead, sampled_lead);
end package;

library ieee;
use ieee.math_real.all;
use ieee.electrical_systems.all;
use ieee.mechanical_systems.all;
use work.servo_types.all;

entity servo is
  generic (gain : real; kind : compensation := none);
  port (quantity command : in voltage; quantity deviation, feedback : out voltage);
end entity;

architecture network of servo is
  terminal drive : electrical;
  terminal shaft : rotational_velocity;
  terminal rudder : rotational;
  quantity v across i through drive;
  quantity theta across spring through rudder;
  quantity shaped : real;
begin
  feedback == 4.57 * theta;
  deviation == command - feedback;
  case kind use
    when none         => shaped == deviation;
    when lead         => shaped == 400.0 * deviation'ltf((math_2_pi * 5.0, 1.0), (math_2_pi * 2000.0, 1.0));
    when sampled_lead => shaped == 400.0 * deviation'ztf((2.00314, -1.99686), (3.25, -0.75), 100.0e-6);
  end case;
  v == realmax(-4.8, realmin(4.8, gain * shaped));
  spring == 0.2 * theta;

  m : entity work.motor port map (drive, shaft);
  g : entity work.gear generic map (100.0) port map (shaft, rudder);
  s : entity work.end_stops generic map (1.05) port map (rudder);
end architecture;
