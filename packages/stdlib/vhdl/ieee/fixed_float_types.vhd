-- The rounding and overflow styles of the fixed-point and floating-point packages.
package fixed_float_types is
  type fixed_round_style_type is (fixed_round, fixed_truncate);
  type fixed_overflow_style_type is (fixed_saturate, fixed_wrap);

  -- To the nearest (ties to even), towards plus infinity, towards minus infinity, towards zero.
  type round_type is (round_nearest, round_inf, round_neginf, round_zero);
end package fixed_float_types;
