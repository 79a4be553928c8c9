package body math_real is
  -- The host's functions, which check nothing.
  function primitive_sqrt (x : real) return real;
  attribute foreign of primitive_sqrt [real return real] : function is "vhdlkit:sqrt";
  function primitive_cbrt (x : real) return real;
  attribute foreign of primitive_cbrt [real return real] : function is "vhdlkit:cbrt";
  function primitive_exp (x : real) return real;
  attribute foreign of primitive_exp [real return real] : function is "vhdlkit:exp";
  function primitive_log (x : real) return real;
  attribute foreign of primitive_log [real return real] : function is "vhdlkit:log";
  function primitive_log2 (x : real) return real;
  attribute foreign of primitive_log2 [real return real] : function is "vhdlkit:log2";
  function primitive_log10 (x : real) return real;
  attribute foreign of primitive_log10 [real return real] : function is "vhdlkit:log10";
  function primitive_sin (x : real) return real;
  attribute foreign of primitive_sin [real return real] : function is "vhdlkit:sin";
  function primitive_cos (x : real) return real;
  attribute foreign of primitive_cos [real return real] : function is "vhdlkit:cos";
  function primitive_tan (x : real) return real;
  attribute foreign of primitive_tan [real return real] : function is "vhdlkit:tan";
  function primitive_arcsin (x : real) return real;
  attribute foreign of primitive_arcsin [real return real] : function is "vhdlkit:arcsin";
  function primitive_arccos (x : real) return real;
  attribute foreign of primitive_arccos [real return real] : function is "vhdlkit:arccos";
  function primitive_arctan (x : real) return real;
  attribute foreign of primitive_arctan [real return real] : function is "vhdlkit:arctan";
  function primitive_sinh (x : real) return real;
  attribute foreign of primitive_sinh [real return real] : function is "vhdlkit:sinh";
  function primitive_cosh (x : real) return real;
  attribute foreign of primitive_cosh [real return real] : function is "vhdlkit:cosh";
  function primitive_tanh (x : real) return real;
  attribute foreign of primitive_tanh [real return real] : function is "vhdlkit:tanh";
  function primitive_arcsinh (x : real) return real;
  attribute foreign of primitive_arcsinh [real return real] : function is "vhdlkit:arcsinh";
  function primitive_arccosh (x : real) return real;
  attribute foreign of primitive_arccosh [real return real] : function is "vhdlkit:arccosh";
  function primitive_arctanh (x : real) return real;
  attribute foreign of primitive_arctanh [real return real] : function is "vhdlkit:arctanh";
  function primitive_floor (x : real) return real;
  attribute foreign of primitive_floor [real return real] : function is "vhdlkit:floor";
  function primitive_ceil (x : real) return real;
  attribute foreign of primitive_ceil [real return real] : function is "vhdlkit:ceil";
  function primitive_trunc (x : real) return real;
  attribute foreign of primitive_trunc [real return real] : function is "vhdlkit:trunc";
  function primitive_round (x : real) return real;
  attribute foreign of primitive_round [real return real] : function is "vhdlkit:round";
  function primitive_pow (x, y : real) return real;
  attribute foreign of primitive_pow [real, real return real] : function is "vhdlkit:pow";
  function primitive_arctan2 (y, x : real) return real;
  attribute foreign of primitive_arctan2 [real, real return real] : function is "vhdlkit:arctan2";

  constant log_of_real_high : real := 709.782712893384;

  function refused (message : string; substitute : real) return real is
  begin
    assert false report message severity error;
    return substitute;
  end;

  -- Sign and rounding.

  function sign (x : in real) return real is
  begin
    return real(boolean'pos(x > 0.0) - boolean'pos(x < 0.0));
  end;

  function ceil (x : in real) return real is
  begin
    return primitive_ceil(x) + 0.0;
  end;

  function floor (x : in real) return real is
  begin
    return primitive_floor(x) + 0.0;
  end;

  function round (x : in real) return real is
  begin
    return primitive_round(x) + 0.0;
  end;

  function trunc (x : in real) return real is
  begin
    return primitive_trunc(x) + 0.0;
  end;

  function "mod" (x, y : in real) return real is
    variable rest : real;
  begin
    if y = 0.0 then
      return refused("MOD(X, 0.0) is undefined", 0.0);
    end if;
    rest := abs x - primitive_floor(abs x / abs y) * abs y;
    if rest = 0.0 then
      return 0.0;
    elsif (x < 0.0) /= (y < 0.0) then
      rest := abs y - rest;
    end if;
    return sign(y) * rest;
  end;

  function realmax (x, y : in real) return real is
  begin
    return maximum(x, y);
  end;

  function realmin (x, y : in real) return real is
  begin
    return minimum(x, y);
  end;

  -- Pseudo-random numbers between 0.0 and 1.0, from L'Ecuyer's combined generator of 1988.

  -- seed * multiplier mod modulus, by Schrage's decomposition, which stays within 32 bits.
  function advanced (seed, multiplier, modulus : positive) return natural is
    constant quotient : positive := modulus / multiplier;
  begin
    return (multiplier * (seed mod quotient) - (modulus mod multiplier) * (seed / quotient)) mod modulus;
  end;

  procedure uniform (variable seed1, seed2 : inout positive; variable x : out real) is
  begin
    if seed1 > 2147483562 then
      x := refused("SEED1 > 2147483562 in UNIFORM", 0.0);
    elsif seed2 > 2147483398 then
      x := refused("SEED2 > 2147483398 in UNIFORM", 0.0);
    else
      seed1 := advanced(seed1, 40014, 2147483563);
      seed2 := advanced(seed2, 40692, 2147483399);
      x := real((seed1 - seed2 - 1) mod 2147483562 + 1) * 4.656613e-10;
    end if;
  end;

  -- Roots, powers and logarithms.

  function sqrt (x : in real) return real is
  begin
    if x < 0.0 then
      return refused("X < 0.0 in SQRT(X)", 0.0);
    end if;
    return primitive_sqrt(x);
  end;

  function cbrt (x : in real) return real is
  begin
    return primitive_cbrt(x);
  end;

  function "**" (x : in integer; y : in real) return real is
  begin
    if x < 0 and y /= 0.0 then
      return refused("X < 0 and Y /= 0.0 in X**Y", 0.0);
    elsif x = 0 and y <= 0.0 then
      return refused("X = 0 and Y <= 0.0 in X**Y", 0.0);
    end if;
    return real(x) ** y;
  end;

  function "**" (x : in real; y : in real) return real is
  begin
    if x < 0.0 and y /= 0.0 then
      return refused("X < 0.0 and Y /= 0.0 in X**Y", 0.0);
    elsif x = 0.0 and y <= 0.0 then
      return refused("X = 0.0 and Y <= 0.0 in X**Y", 0.0);
    elsif x > 0.0 and y * primitive_log(x) > log_of_real_high then
      return exp(real'high);
    end if;
    return primitive_pow(x, y);
  end;

  function exp (x : in real) return real is
  begin
    if x > log_of_real_high then
      assert false report "X > LOG(REAL'HIGH) in EXP(X)" severity note;
      return real'high;
    end if;
    return primitive_exp(x);
  end;

  function log (x : in real) return real is
  begin
    if x <= 0.0 then
      return refused("X <= 0.0 in LOG(X)", real'low);
    end if;
    return primitive_log(x);
  end;

  function log2 (x : in real) return real is
  begin
    if x <= 0.0 then
      return refused("X <= 0.0 in LOG2(X)", real'low);
    end if;
    return primitive_log2(x);
  end;

  function log10 (x : in real) return real is
  begin
    if x <= 0.0 then
      return refused("X <= 0.0 in LOG10(X)", real'low);
    end if;
    return primitive_log10(x);
  end;

  function log (x : in real; base : in real) return real is
  begin
    if x <= 0.0 then
      return refused("X <= 0.0 in LOG(X, BASE)", real'low);
    elsif base <= 0.0 or base = 1.0 then
      return refused("BASE <= 0.0 or BASE = 1.0 in LOG(X, BASE)", real'low);
    elsif base = 10.0 then
      return primitive_log10(x);
    end if;
    -- Exact for powers of two, whose logarithm is often rounded up to get a width.
    return primitive_log2(x) / primitive_log2(base);
  end;

  -- Trigonometric functions, in radians.

  function sin (x : in real) return real is
  begin
    if abs x = math_pi or abs x = math_2_pi then
      return 0.0;
    end if;
    return primitive_sin(x);
  end;

  function cos (x : in real) return real is
  begin
    if abs x = math_pi_over_2 or abs x = math_3_pi_over_2 then
      return 0.0;
    end if;
    return primitive_cos(x);
  end;

  function tan (x : in real) return real is
  begin
    if abs x = math_pi or abs x = math_2_pi then
      return 0.0;
    elsif abs x = math_pi_over_2 then
      return refused("X is a multiple of MATH_PI_OVER_2 in TAN(X)", sign(x) * real'high);
    elsif abs x = math_3_pi_over_2 then
      return refused("X is a multiple of MATH_3_PI_OVER_2 in TAN(X)", -sign(x) * real'high);
    end if;
    return primitive_tan(x);
  end;

  function arcsin (x : in real) return real is
  begin
    if abs x > 1.0 then
      return refused("ABS(X) > 1.0 in ARCSIN(X)", x);
    end if;
    return primitive_arcsin(x);
  end;

  function arccos (x : in real) return real is
  begin
    if abs x > 1.0 then
      return refused("ABS(X) > 1.0 in ARCCOS(X)", x);
    end if;
    return primitive_arccos(x);
  end;

  function arctan (y : in real) return real is
  begin
    return primitive_arctan(y);
  end;

  function arctan (y : in real; x : in real) return real is
  begin
    if x = 0.0 and y = 0.0 then
      return refused("ARCTAN(0.0, 0.0) is undetermined", 0.0);
    end if;
    -- The sum turns -0.0 into 0.0, for which the angle is pi and not -pi.
    return primitive_arctan2(y + 0.0, x);
  end;

  -- Hyperbolic functions.

  function sinh (x : in real) return real is
  begin
    if abs x > log_of_real_high then
      return sign(x) * exp(abs x) / 2.0;
    end if;
    return primitive_sinh(x);
  end;

  function cosh (x : in real) return real is
  begin
    if abs x > log_of_real_high then
      return exp(abs x) / 2.0;
    end if;
    return primitive_cosh(x);
  end;

  function tanh (x : in real) return real is
  begin
    return primitive_tanh(x);
  end;

  function arcsinh (x : in real) return real is
  begin
    return primitive_arcsinh(x);
  end;

  function arccosh (x : in real) return real is
  begin
    if x < 1.0 then
      return refused("X < 1.0 in ARCCOSH(X)", x);
    end if;
    return primitive_arccosh(x);
  end;

  function arctanh (x : in real) return real is
  begin
    if abs x >= 1.0 then
      return refused("ABS(X) >= 1.0 in ARCTANH(X)", x);
    end if;
    return primitive_arctanh(x);
  end;
end package body math_real;
