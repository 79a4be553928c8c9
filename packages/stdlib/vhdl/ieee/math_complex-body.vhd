package body math_complex is
  constant polar_zero : complex_polar := (0.0, 0.0);

  -- Reports `message` as an error if `condition` holds.
  function refused (condition : boolean; message : string) return boolean is
  begin
    assert not condition report message severity error;
    return condition;
  end;

  function bad_angle (z : complex_polar; name, caller : string) return boolean is
  begin
    return refused(z.arg = -math_pi, name & ".ARG = -MATH_PI in " & caller);
  end;

  function polar (mag, angle : real) return complex_polar is
  begin
    return (mag, get_principal_value(angle));
  end;

  function polar (x : real) return complex_polar is
  begin
    return (abs x, math_pi * real(boolean'pos(x < 0.0)));
  end;

  -- Construction and conversion.

  function cmplx (x : in real; y : in real := 0.0) return complex is
  begin
    return (x, y);
  end;

  function get_principal_value (x : in real) return principal_value is
    variable result : real := x;
  begin
    if x <= -math_pi or x > math_pi then
      result := x - math_2_pi * round(x / math_2_pi);
    end if;
    if result <= -math_pi or result > math_pi then
      return math_pi;
    end if;
    return result;
  end;

  function complex_to_polar (z : in complex) return complex_polar is
  begin
    return (abs z, arg(z));
  end;

  function polar_to_complex (z : in complex_polar) return complex is
  begin
    if bad_angle(z, "Z", "POLAR_TO_COMPLEX(Z)") then
      return math_czero;
    end if;
    return (z.mag * cos(z.arg), z.mag * sin(z.arg));
  end;

  -- Equality of polar numbers.

  function "=" (l : in complex_polar; r : in complex_polar) return boolean is
  begin
    return not (bad_angle(l, "L", "=(L,R)") or bad_angle(r, "R",
      "=(L,R)")) and l.mag = r.mag and (l.mag = 0.0 or l.arg = r.arg);
  end;

  function "/=" (l : in complex_polar; r : in complex_polar) return boolean is
  begin
    return not (bad_angle(l, "L", "/=(L,R)") or bad_angle(r, "R", "/=(L,R)")) and not (l = r);
  end;

  -- Magnitude, angle, negation and conjugate.

  function "abs" (z : in complex) return positive_real is
    constant larger : real := realmax(abs z.re, abs z.im);
  begin
    -- Beyond these bounds the squares would overflow or vanish.
    if larger > 1.0e150 or (larger < 1.0e-150 and larger > 0.0) then
      return larger * abs (z / larger);
    end if;
    return sqrt(z.re * z.re + z.im * z.im);
  end;

  function arg (z : in complex) return principal_value is
  begin
    if z = math_czero then
      return 0.0;
    end if;
    return get_principal_value(arctan(z.im, z.re));
  end;

  function "-" (z : in complex) return complex is
  begin
    return (-z.re, -z.im);
  end;

  function conj (z : in complex) return complex is
  begin
    return (z.re, -z.im);
  end;

  function "abs" (z : in complex_polar) return positive_real is
  begin
    if bad_angle(z, "Z", "ABS(Z)") then
      return 0.0;
    end if;
    return z.mag;
  end;

  function arg (z : in complex_polar) return principal_value is
  begin
    if bad_angle(z, "Z", "ARG(Z)") then
      return 0.0;
    end if;
    return z.arg;
  end;

  function "-" (z : in complex_polar) return complex_polar is
  begin
    if bad_angle(z, "Z", "-(Z)") then
      return z;
    end if;
    return polar(z.mag, z.arg + math_pi);
  end;

  function conj (z : in complex_polar) return complex_polar is
  begin
    if bad_angle(z, "Z", "CONJ(Z)") then
      return z;
    end if;
    return polar(z.mag, -z.arg);
  end;

  function sqrt (z : in complex_polar) return complex_polar is
  begin
    if bad_angle(z, "Z", "SQRT(Z)") then
      return z;
    end if;
    return (sqrt(z.mag), z.arg / 2.0);
  end;

  -- Elementary functions, by their principal values.

  function sqrt (z : in complex) return complex is
  begin
    return polar_to_complex(sqrt(complex_to_polar(z)));
  end;

  function exp (z : in complex) return complex is
  begin
    return exp(z.re) * cmplx(cos(z.im), sin(z.im));
  end;

  function sin (z : in complex) return complex is
  begin
    return (sin(z.re) * cosh(z.im), cos(z.re) * sinh(z.im));
  end;

  function cos (z : in complex) return complex is
  begin
    return (cos(z.re) * cosh(z.im), -sin(z.re) * sinh(z.im));
  end;

  function sinh (z : in complex) return complex is
  begin
    return (sinh(z.re) * cos(z.im), cosh(z.re) * sin(z.im));
  end;

  function cosh (z : in complex) return complex is
  begin
    return (cosh(z.re) * cos(z.im), sinh(z.re) * sin(z.im));
  end;

  function exp (z : in complex_polar) return complex_polar is
  begin
    if bad_angle(z, "Z", "EXP(Z)") then
      return z;
    end if;
    return complex_to_polar(exp(polar_to_complex(z)));
  end;

  function sin (z : in complex_polar) return complex_polar is
  begin
    if bad_angle(z, "Z", "SIN(Z)") then
      return polar_zero;
    end if;
    return complex_to_polar(sin(polar_to_complex(z)));
  end;

  function cos (z : in complex_polar) return complex_polar is
  begin
    if bad_angle(z, "Z", "COS(Z)") then
      return polar_zero;
    end if;
    return complex_to_polar(cos(polar_to_complex(z)));
  end;

  function sinh (z : in complex_polar) return complex_polar is
  begin
    if bad_angle(z, "Z", "SINH(Z)") then
      return polar_zero;
    end if;
    return complex_to_polar(sinh(polar_to_complex(z)));
  end;

  function cosh (z : in complex_polar) return complex_polar is
  begin
    if bad_angle(z, "Z", "COSH(Z)") then
      return polar_zero;
    end if;
    return complex_to_polar(cosh(polar_to_complex(z)));
  end;

  function log (z : in complex) return complex is
  begin
    if refused(z = math_czero, "Z.RE = 0.0 and Z.IM = 0.0 in LOG(Z)") then
      return (real'low, 0.0);
    end if;
    return (log(abs z), arg(z));
  end;

  function log (z : in complex_polar) return complex_polar is
  begin
    if refused(z.mag = 0.0, "Z.MAG <= 0.0 in LOG(Z)") or bad_angle(z, "Z", "LOG(Z)") then
      return (real'high, math_pi);
    end if;
    return complex_to_polar((log(z.mag), arg(z)));
  end;

  function log2 (z : in complex) return complex is
  begin
    if refused(z = math_czero, "Z.RE = 0.0 and Z.IM = 0.0 in LOG2(Z)") then
      return (real'low, 0.0);
    end if;
    return (log2(abs z), arg(z) * math_log2_of_e);
  end;

  function log2 (z : in complex_polar) return complex_polar is
  begin
    if refused(z.mag = 0.0, "Z.MAG <= 0.0 in LOG2(Z)") or bad_angle(z, "Z", "LOG2(Z)") then
      return (real'high, math_pi);
    end if;
    return complex_to_polar((log2(z.mag), arg(z) * math_log2_of_e));
  end;

  function log10 (z : in complex) return complex is
  begin
    if refused(z = math_czero, "Z.RE = 0.0 and Z.IM = 0.0 in LOG10(Z)") then
      return (real'low, 0.0);
    end if;
    return (log10(abs z), arg(z) * math_log10_of_e);
  end;

  function log10 (z : in complex_polar) return complex_polar is
  begin
    if refused(z.mag = 0.0, "Z.MAG <= 0.0 in LOG10(Z)") or bad_angle(z, "Z", "LOG10(Z)") then
      return (real'high, math_pi);
    end if;
    return complex_to_polar((log10(z.mag), arg(z) * math_log10_of_e));
  end;

  function log (z : in complex; base : in real) return complex is
  begin
    if refused(z = math_czero, "Z.RE = 0.0 and Z.IM = 0.0 in LOG(Z,BASE)")
        or refused(base <= 0.0 or base = 1.0, "BASE <= 0.0 or BASE = 1.0 in LOG(Z,BASE)") then
      return (real'low, 0.0);
    end if;
    return log(z) / log(base);
  end;

  function log (z : in complex_polar; base : in real) return complex_polar is
  begin
    if refused(z.mag = 0.0, "Z.MAG <= 0.0 in LOG(Z,BASE)")
        or refused(base <= 0.0 or base = 1.0, "BASE <= 0.0 or BASE = 1.0 in LOG(Z,BASE)")
        or bad_angle(z, "Z", "LOG(Z,BASE)") then
      return (real'high, math_pi);
    end if;
    return complex_to_polar(cmplx(log(z.mag), z.arg) / log(base));
  end;

  -- Arithmetic in Cartesian form.

  function "+" (l : in complex; r : in complex) return complex is
  begin
    return (l.re + r.re, l.im + r.im);
  end;

  function "+" (l : in real; r : in complex) return complex is
  begin
    return cmplx(l) + r;
  end;

  function "+" (l : in complex; r : in real) return complex is
  begin
    return (l.re + r, l.im);
  end;

  function "-" (l : in complex; r : in complex) return complex is
  begin
    return (l.re - r.re, l.im - r.im);
  end;

  function "-" (l : in real; r : in complex) return complex is
  begin
    return cmplx(l) - r;
  end;

  function "-" (l : in complex; r : in real) return complex is
  begin
    return (l.re - r, l.im);
  end;

  function "*" (l : in complex; r : in complex) return complex is
  begin
    return (l.re * r.re - l.im * r.im, l.re * r.im + l.im * r.re);
  end;

  function "*" (l : in real; r : in complex) return complex is
  begin
    return (l * r.re, l * r.im);
  end;

  function "*" (l : in complex; r : in real) return complex is
  begin
    return r * l;
  end;

  function "/" (l : in complex; r : in complex) return complex is
    constant norm : real := r.re * r.re + r.im * r.im;
  begin
    if refused(norm = 0.0, "Attempt to divide COMPLEX by (0.0, 0.0)") then
      return (real'high, 0.0);
    end if;
    return l * conj(r) / norm;
  end;

  function "/" (l : in real; r : in complex) return complex is
    constant norm : real := r.re * r.re + r.im * r.im;
  begin
    if refused(norm = 0.0, "Attempt to divide COMPLEX by (0.0, 0.0)") then
      return (real'high, 0.0);
    end if;
    return l / norm * conj(r);
  end;

  function "/" (l : in complex; r : in real) return complex is
  begin
    if refused(r = 0.0, "Attempt to divide COMPLEX by 0.0") then
      return (real'high, 0.0);
    end if;
    return (l.re / r, l.im / r);
  end;

  -- Arithmetic in polar form.

  function "+" (l : in complex_polar; r : in complex_polar) return complex_polar is
  begin
    if bad_angle(l, "L", "+(L,R)") or bad_angle(r, "R", "+(L,R)") then
      return polar_zero;
    end if;
    return complex_to_polar(polar_to_complex(l) + polar_to_complex(r));
  end;

  function "+" (l : in real; r : in complex_polar) return complex_polar is
  begin
    return polar(l) + r;
  end;

  function "+" (l : in complex_polar; r : in real) return complex_polar is
  begin
    return l + polar(r);
  end;

  function "-" (l : in complex_polar; r : in complex_polar) return complex_polar is
  begin
    if bad_angle(l, "L", "-(L,R)") or bad_angle(r, "R", "-(L,R)") then
      return polar_zero;
    end if;
    return complex_to_polar(polar_to_complex(l) - polar_to_complex(r));
  end;

  function "-" (l : in real; r : in complex_polar) return complex_polar is
  begin
    return polar(l) - r;
  end;

  function "-" (l : in complex_polar; r : in real) return complex_polar is
  begin
    return l - polar(r);
  end;

  function "*" (l : in complex_polar; r : in complex_polar) return complex_polar is
  begin
    if bad_angle(l, "L", "*(L,R)") or bad_angle(r, "R", "*(L,R)") then
      return polar_zero;
    end if;
    return polar(l.mag * r.mag, l.arg + r.arg);
  end;

  function "*" (l : in real; r : in complex_polar) return complex_polar is
  begin
    return polar(l) * r;
  end;

  function "*" (l : in complex_polar; r : in real) return complex_polar is
  begin
    return l * polar(r);
  end;

  function "/" (l : in complex_polar; r : in complex_polar) return complex_polar is
  begin
    if refused(r.mag = 0.0, "Attempt to divide COMPLEX_POLAR by (0.0, 0.0)")
        or bad_angle(l, "L", "/(L,R)") then
      return (real'high, 0.0);
    elsif bad_angle(r, "R", "/(L,R)") then
      return polar_zero;
    end if;
    return polar(l.mag / r.mag, l.arg - r.arg);
  end;

  function "/" (l : in real; r : in complex_polar) return complex_polar is
  begin
    -- The standard spells this one message so.
    if refused(r.mag > 0.0 and r.arg = -math_pi, "R.ARG = -MATH_P in /(L,R)") then
      return polar_zero;
    end if;
    return polar(l) / r;
  end;

  function "/" (l : in complex_polar; r : in real) return complex_polar is
  begin
    if refused(r = 0.0, "Attempt to divide COMPLEX_POLAR by 0.0") then
      return (real'high, 0.0);
    end if;
    return l / polar(r);
  end;
end package body math_complex;
