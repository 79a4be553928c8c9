-- Fixed-point arithmetic that rounds and saturates.
library ieee;

package fixed_pkg is new ieee.fixed_generic_pkg
  generic map (
    fixed_round_style => ieee.fixed_float_types.fixed_round,
    fixed_overflow_style => ieee.fixed_float_types.fixed_saturate,
    fixed_guard_bits => 3,
    no_warning => false);
