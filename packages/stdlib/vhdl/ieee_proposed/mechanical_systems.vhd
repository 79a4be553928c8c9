-- The draft of ieee.mechanical_systems, under its older names.
-- Its items are aliases of those in library ieee, so that models written for either library can be connected.
library ieee;

package mechanical_systems is
  alias displacement is ieee.mechanical_systems.displacement;
  alias force is ieee.mechanical_systems.force;
  alias velocity is ieee.mechanical_systems.velocity;
  alias acceleration is ieee.mechanical_systems.acceleration;
  alias mass is ieee.mechanical_systems.mass;
  alias stiffness is ieee.mechanical_systems.stiffness;
  alias damping is ieee.mechanical_systems.damping;
  alias angle is ieee.mechanical_systems.angle;
  alias torque is ieee.mechanical_systems.torque;
  alias angular_velocity is ieee.mechanical_systems.angular_velocity;
  alias angular_accel is ieee.mechanical_systems.angular_acceleration;
  alias mmoment_i is ieee.mechanical_systems.moment_inertia;

  alias displacement_vector is ieee.mechanical_systems.displacement_vector;
  alias force_vector is ieee.mechanical_systems.force_vector;
  alias velocity_vector is ieee.mechanical_systems.velocity_vector;
  alias acceleration_vector is ieee.mechanical_systems.acceleration_vector;
  alias mass_vector is ieee.mechanical_systems.mass_vector;
  alias stiffness_vector is ieee.mechanical_systems.stiffness_vector;
  alias damping_vector is ieee.mechanical_systems.damping_vector;
  alias angle_vector is ieee.mechanical_systems.angle_vector;
  alias torque_vector is ieee.mechanical_systems.torque_vector;
  alias angular_velocity_vector is ieee.mechanical_systems.angular_velocity_vector;
  alias angular_accel_vector is ieee.mechanical_systems.angular_acceleration_vector;
  alias mmoment_i_vector is ieee.mechanical_systems.moment_inertia_vector;

  alias translational is ieee.mechanical_systems.translational;
  alias translational_ref is ieee.mechanical_systems.translational_ref;
  alias translational_vector is ieee.mechanical_systems.translational_vector;
  alias translational_v is ieee.mechanical_systems.translational_v;
  alias translational_v_ref is ieee.mechanical_systems.translational_v_ref;
  alias translational_v_vector is ieee.mechanical_systems.translational_v_vector;
  alias rotational is ieee.mechanical_systems.rotational;
  alias rotational_ref is ieee.mechanical_systems.rotational_ref;
  alias rotational_vector is ieee.mechanical_systems.rotational_vector;
  alias rotational_v is ieee.mechanical_systems.rotational_v;
  alias rotational_v_ref is ieee.mechanical_systems.rotational_v_ref;
  alias rotational_v_vector is ieee.mechanical_systems.rotational_v_vector;
  alias anchor is ieee.mechanical_systems.translational_ref;
end package mechanical_systems;
