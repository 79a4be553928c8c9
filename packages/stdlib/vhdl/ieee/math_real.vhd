-- Elementary functions of real numbers. An argument outside a function's domain is reported as an error.
package math_real is
  constant copyrightnotice : string := "Part of vhdlkit; see its licence.";

  constant math_e : real := 2.71828182845904523536;
  constant math_1_over_e : real := 0.36787944117144232160;
  constant math_pi : real := 3.14159265358979323846;
  constant math_2_pi : real := 6.28318530717958647693;
  constant math_1_over_pi : real := 0.31830988618379067154;
  constant math_pi_over_2 : real := 1.57079632679489661923;
  constant math_pi_over_3 : real := 1.04719755119659774615;
  constant math_pi_over_4 : real := 0.78539816339744830962;
  constant math_3_pi_over_2 : real := 4.71238898038468985769;
  constant math_log_of_2 : real := 0.69314718055994530942;
  constant math_log_of_10 : real := 2.30258509299404568402;
  constant math_log2_of_e : real := 1.44269504088896340736;
  constant math_log10_of_e : real := 0.43429448190325182765;
  constant math_sqrt_2 : real := 1.41421356237309504880;
  constant math_1_over_sqrt_2 : real := 0.70710678118654752440;
  constant math_sqrt_pi : real := 1.77245385090551602730;
  constant math_deg_to_rad : real := 0.01745329251994329577;
  constant math_rad_to_deg : real := 57.29577951308232087680;

  -- Sign and rounding. `round` takes a half away from zero.
  function sign (x : in real) return real;
  function ceil (x : in real) return real;
  function floor (x : in real) return real;
  function round (x : in real) return real;
  function trunc (x : in real) return real;
  function "mod" (x, y : in real) return real;
  function realmax (x, y : in real) return real;
  function realmin (x, y : in real) return real;

  -- Pseudo-random numbers between 0.0 and 1.0, from L'Ecuyer's combined generator of 1988.
  procedure uniform (variable seed1, seed2 : inout positive; variable x : out real);

  -- Roots, powers and logarithms.
  function sqrt (x : in real) return real;
  function cbrt (x : in real) return real;
  function "**" (x : in integer; y : in real) return real;
  function "**" (x : in real; y : in real) return real;
  function exp (x : in real) return real;
  function log (x : in real) return real;
  function log2 (x : in real) return real;
  function log10 (x : in real) return real;
  function log (x : in real; base : in real) return real;

  -- Trigonometric functions, in radians. They are exact at the multiples of pi / 2 that have a constant above.
  function sin (x : in real) return real;
  function cos (x : in real) return real;
  function tan (x : in real) return real;
  function arcsin (x : in real) return real;
  function arccos (x : in real) return real;
  function arctan (y : in real) return real;
  function arctan (y : in real; x : in real) return real;

  -- Hyperbolic functions.
  function sinh (x : in real) return real;
  function cosh (x : in real) return real;
  function tanh (x : in real) return real;
  function arcsinh (x : in real) return real;
  function arccosh (x : in real) return real;
  function arctanh (x : in real) return real;
end package math_real;
