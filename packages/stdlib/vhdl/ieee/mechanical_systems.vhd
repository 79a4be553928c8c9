-- The translational and rotational natures, by position and by velocity.
library ieee;
use ieee.fundamental_constants.all;

package mechanical_systems is
  subtype displacement is real tolerance "DEFAULT_DISPLACEMENT";
  subtype force is real tolerance "DEFAULT_FORCE";
  subtype velocity is real tolerance "DEFAULT_VELOCITY";
  subtype acceleration is real tolerance "DEFAULT_ACCELERATION";
  subtype mass is real tolerance "DEFAULT_MASS";
  subtype stiffness is real tolerance "DEFAULT_STIFFNESS";
  subtype damping is real tolerance "DEFAULT_DAMPING";
  subtype momentum is real tolerance "DEFAULT_MOMENTUM";
  subtype angle is real tolerance "DEFAULT_ANGLE";
  subtype torque is real tolerance "DEFAULT_TORQUE";
  subtype angular_velocity is real tolerance "DEFAULT_ANGULAR_VELOCITY";
  subtype angular_acceleration is real tolerance "DEFAULT_ANGULAR_ACCELERATION";
  subtype moment_inertia is real tolerance "DEFAULT_MOMENT_INERTIA";
  subtype angular_momentum is real tolerance "DEFAULT_ANGULAR_MOMENTUM";
  subtype angular_stiffness is real tolerance "DEFAULT_ANGULAR_STIFFNESS";
  subtype angular_damping is real tolerance "DEFAULT_ANGULAR_DAMPING";

  attribute unit of displacement : subtype is "meter";
  attribute symbol of displacement : subtype is "m";
  attribute unit of force : subtype is "Newton";
  attribute symbol of force : subtype is "N";
  attribute unit of velocity : subtype is "meter/second";
  attribute symbol of velocity : subtype is "m/s";
  attribute unit of acceleration : subtype is "meter/second^2";
  attribute symbol of acceleration : subtype is "m/s^2";
  attribute unit of mass : subtype is "kilogram";
  attribute symbol of mass : subtype is "kg";
  attribute unit of stiffness : subtype is "Newton/meter";
  attribute symbol of stiffness : subtype is "N/m";
  attribute unit of damping : subtype is "Newton*second/meter";
  attribute symbol of damping : subtype is "N*s/m";
  attribute unit of momentum : subtype is "kilogram*meter/second";
  attribute symbol of momentum : subtype is "kg*m/s";
  attribute unit of angle : subtype is "radian";
  attribute symbol of angle : subtype is "rad";
  attribute unit of torque : subtype is "Newton*meter";
  attribute symbol of torque : subtype is "N*m";
  attribute unit of angular_velocity : subtype is "radian/second";
  attribute symbol of angular_velocity : subtype is "rad/s";
  attribute unit of angular_acceleration : subtype is "radian/second^2";
  attribute symbol of angular_acceleration : subtype is "rad/s^2";
  attribute unit of moment_inertia : subtype is "kilogram*meter^2";
  attribute symbol of moment_inertia : subtype is "kg*m^2";
  attribute unit of angular_momentum : subtype is "kilogram*meter^2/second";
  attribute symbol of angular_momentum : subtype is "kg*m^2/s";
  attribute unit of angular_stiffness : subtype is "Newton*meter/radian";
  attribute symbol of angular_stiffness : subtype is "N*m/rad";
  attribute unit of angular_damping : subtype is "Newton*meter*second/radian";
  attribute symbol of angular_damping : subtype is "N*m*s/rad";

  nature translational is displacement across force through translational_ref reference;
  nature translational_vector is array (natural range <>) of translational;
  subtype displacement_vector is translational_vector'across;
  subtype force_vector is translational_vector'through;

  nature translational_velocity is velocity across force through translational_velocity_ref reference;
  nature translational_velocity_vector is array (natural range <>) of translational_velocity;
  subtype velocity_vector is translational_velocity_vector'across;
  subtype force_velocity_vector is translational_velocity_vector'through;

  nature rotational is angle across torque through rotational_ref reference;
  nature rotational_vector is array (natural range <>) of rotational;
  subtype angle_vector is rotational_vector'across;
  subtype torque_vector is rotational_vector'through;

  nature rotational_velocity is angular_velocity across torque through rotational_velocity_ref reference;
  nature rotational_velocity_vector is array (natural range <>) of rotational_velocity;
  subtype angular_velocity_vector is rotational_velocity_vector'across;
  subtype torque_velocity_vector is rotational_velocity_vector'through;

  subtype acceleration_vector is real_vector;
  subtype mass_vector is real_vector;
  subtype stiffness_vector is real_vector;
  subtype damping_vector is real_vector;
  subtype momentum_vector is real_vector;
  subtype angular_acceleration_vector is real_vector;
  subtype moment_inertia_vector is real_vector;
  subtype angular_momentum_vector is real_vector;
  subtype angular_stiffness_vector is real_vector;
  subtype angular_damping_vector is real_vector;

  alias anchor is translational_ref;
  alias translational_v is translational_velocity;
  alias translational_v_ref is translational_velocity_ref;
  alias translational_v_vector is translational_velocity_vector;
  alias rotational_v is rotational_velocity;
  alias rotational_v_ref is rotational_velocity_ref;
  alias rotational_v_vector is rotational_velocity_vector;
end package mechanical_systems;
