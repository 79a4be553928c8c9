library ieee;
use ieee.math_real.all;

package body fixed_generic_pkg is
  constant null_ufixed : u_ufixed(0 downto 1) := (others => '0');
  constant null_sfixed : u_sfixed(0 downto 1) := (others => '0');

  procedure warn (message : string) is
  begin
    assert no_warning report fixed_generic_pkg'instance_name & message severity warning;
  end;

  procedure fail (message : string) is
  begin
    report fixed_generic_pkg'instance_name & message severity error;
  end;

  procedure check_direction (arg : u_ufixed) is
  begin
    assert not arg'ascending or arg'low = integer'low
      report fixed_generic_pkg'instance_name & " Vector passed using a ""to"" range, expected is ""downto"""
      severity error;
  end;

  -- A bare literal starts at integer'low, and so has no binary point.
  function lower (l, r : integer) return integer is
  begin
    if l = integer'low or r = integer'low then
      fail(" Unbounded number passed, was a literal used?");
      return 0;
    end if;
    return minimum(l, r);
  end;

  -- The elements of `arg` at the indices high downto low: `fill` above its range, and '0' below.
  function window (arg : u_ufixed; high, low : integer; fill : std_ulogic := '0') return u_unsigned is
    constant source : u_ufixed(arg'high downto arg'low) := arg;
    constant top : integer := minimum(high, arg'high);
    constant bottom : integer := maximum(low, arg'low);
    variable result : u_unsigned(high - low downto 0) := (others => '0');
  begin
    if high > arg'high then
      result(high - low downto maximum(arg'high + 1, low) - low) := (others => fill);
    end if;
    if top >= bottom then
      result(top - low downto bottom - low) := u_unsigned(to_sulv(source(top downto bottom)));
    end if;
    return result;
  end;

  function window (arg : u_sfixed; high, low : integer) return u_signed is
  begin
    return u_signed(window(u_ufixed(arg), high, low, arg(arg'left)));
  end;

  -- The bits of `arg` as an integer, and back: the number whose lowest bit is at index `low`.
  function raw (arg : u_ufixed) return u_unsigned is
  begin
    return u_unsigned(to_sulv(arg));
  end;

  function placed (bits : u_unsigned; low : integer) return u_ufixed is
    constant result : u_ufixed(low + bits'length - 1 downto low) := u_ufixed(bits);
  begin
    if bits'length = 0 then
      return null_ufixed;
    end if;
    return result;
  end;

  function shaped (bits : u_unsigned; model : u_ufixed) return u_ufixed is
    constant result : u_ufixed(model'range) := u_ufixed(bits);
  begin
    return result;
  end;

  function clean (arg : u_ufixed) return u_ufixed is
  begin
    check_direction(u_ufixed(arg));
    return arg;
  end;

  -- `arg` without loss, as an integer that counts units of 2 ** low.
  function aligned (arg : u_ufixed; high, low : integer) return u_unsigned is
  begin
    return window(clean(arg), high, low);
  end;

  -- The bits of `arg` as an integer, and back: the number whose lowest bit is at index `low`.
  function raw (arg : u_sfixed) return u_signed is
  begin
    return u_signed(to_sulv(arg));
  end;

  function placed (bits : u_signed; low : integer) return u_sfixed is
    constant result : u_sfixed(low + bits'length - 1 downto low) := u_sfixed(bits);
  begin
    if bits'length = 0 then
      return null_sfixed;
    end if;
    return result;
  end;

  function shaped (bits : u_signed; model : u_sfixed) return u_sfixed is
    constant result : u_sfixed(model'range) := u_sfixed(bits);
  begin
    return result;
  end;

  function clean (arg : u_sfixed) return u_sfixed is
  begin
    check_direction(u_ufixed(arg));
    return arg;
  end;

  -- `arg` without loss, as an integer that counts units of 2 ** low.
  function aligned (arg : u_sfixed; high, low : integer) return u_signed is
  begin
    return window(clean(arg), high, low);
  end;

  -- Resizing.

  function rounds_up (arg : u_ufixed; right_index : integer; fill : std_ulogic) return boolean is
  begin
    if right_index <= arg'low or right_index > arg'high + 1 then
      return false;
    end if;
    return window(arg, right_index - 1, right_index - 1)(0) = '1'
      and (window(arg, right_index, right_index, fill)(0) = '1' or (or window(arg, right_index - 2, arg'low)) = '1');
  end;

  function resize (arg : u_ufixed; constant left_index : integer; constant right_index : integer;
      constant overflow_style : fixed_overflow_style_type := fixed_overflow_style;
      constant round_style : fixed_round_style_type := fixed_round_style) return u_ufixed is
    variable bits : u_unsigned(left_index - right_index downto 0);
  begin
    if arg'length = 0 or bits'length = 0 then
      return null_ufixed;
    end if;
    bits := aligned(arg, left_index, right_index);
    if overflow_style = fixed_saturate and (or window(arg, arg'high, left_index + 1)) = '1' then
      return saturate(left_index, right_index);
    elsif round_style = fixed_round and rounds_up(arg, right_index, '0')
        and (overflow_style = fixed_wrap or (and bits) /= '1') then
      bits := bits + '1';
    end if;
    return placed(bits, right_index);
  end;

  function resize (arg : u_sfixed; constant left_index : integer; constant right_index : integer;
      constant overflow_style : fixed_overflow_style_type := fixed_overflow_style;
      constant round_style : fixed_round_style_type := fixed_round_style) return u_sfixed is
    constant largest : u_sfixed := saturate(left_index, right_index);
    variable sign : std_ulogic;
    variable bits : u_signed(left_index - right_index downto 0);
  begin
    if arg'length = 0 or bits'length = 0 then
      return null_sfixed;
    end if;
    bits := aligned(arg, left_index, right_index);
    if overflow_style = fixed_saturate and left_index < arg'high and (left_index >= arg'low or (or arg) = '1') then
      if arg(arg'left) = '0' and (or window(arg, arg'high, left_index)) = '1' then
        return largest;
      elsif arg(arg'left) /= '0' and (and window(arg, arg'high, left_index)) = '0' then
        return not largest;
      end if;
    end if;
    if round_style = fixed_round and rounds_up(u_ufixed(arg), right_index, arg(arg'left)) then
      sign := bits(bits'left);
      bits := bits + '1';
      if overflow_style = fixed_saturate and bits(bits'left) /= sign and (or bits) /= '0' then
        return largest xor to_stdulogic(bit'val(boolean'pos(sign /= '0')));
      end if;
    end if;
    return placed(bits, right_index);
  end;

  function resize (arg : u_ufixed; size_res : u_ufixed;
      constant overflow_style : fixed_overflow_style_type := fixed_overflow_style;
      constant round_style : fixed_round_style_type := fixed_round_style) return u_ufixed is
  begin
    return resize(arg, size_res'high, size_res'low, overflow_style, round_style);
  end;

  function saturate (constant left_index : integer; constant right_index : integer) return u_ufixed is
    variable result : u_ufixed(left_index downto right_index) := (others => '1');
  begin
    if result'length = 0 then
      return null_ufixed;
    end if;

    return result;
  end;

  function saturate (size_res : u_ufixed) return u_ufixed is
  begin
    return saturate(size_res'high, size_res'low);
  end;

  function resize (arg : u_sfixed; size_res : u_sfixed;
      constant overflow_style : fixed_overflow_style_type := fixed_overflow_style;
      constant round_style : fixed_round_style_type := fixed_round_style) return u_sfixed is
  begin
    return resize(arg, size_res'high, size_res'low, overflow_style, round_style);
  end;

  function saturate (constant left_index : integer; constant right_index : integer) return u_sfixed is
    variable result : u_sfixed(left_index downto right_index) := (others => '1');
  begin
    if result'length = 0 then
      return null_sfixed;
    end if;
    result(left_index) := '0';
    return result;
  end;

  function saturate (size_res : u_sfixed) return u_sfixed is
  begin
    return saturate(size_res'high, size_res'low);
  end;

  -- Arithmetic.

  function "abs" (arg : u_sfixed) return u_sfixed is
  begin
    if arg'length = 0 then
      return null_sfixed;
    end if;
    return placed(abs aligned(arg, arg'high + 1, arg'low), arg'low);
  end;

  function "-" (arg : u_sfixed) return u_sfixed is
  begin
    if arg'length = 0 then
      return null_sfixed;
    end if;
    return placed(- aligned(arg, arg'high + 1, arg'low), arg'low);
  end;

  function magnitude (arg : u_sfixed) return u_ufixed is
  begin
    return placed(u_unsigned(abs raw(clean(arg))), arg'low);
  end;

  function "+" (l, r : u_ufixed) return u_ufixed is
    constant high : integer := maximum(l'high, r'high) + 1;
    constant low : integer := lower(l'low, r'low);
  begin
    if l'length = 0 or r'length = 0 then
      return null_ufixed;
    end if;
    return placed(aligned(l, high, low) + aligned(r, high, low), low);
  end;

  function "-" (l, r : u_ufixed) return u_ufixed is
    constant high : integer := maximum(l'high, r'high) + 1;
    constant low : integer := lower(l'low, r'low);
  begin
    if l'length = 0 or r'length = 0 then
      return null_ufixed;
    end if;
    return placed(aligned(l, high, low) - aligned(r, high, low), low);
  end;

  function "*" (l, r : u_ufixed) return u_ufixed is
  begin
    return placed(raw(clean(l)) * raw(clean(r)), lower(l'low, l'low) + lower(r'low, r'low));
  end;

  function "/" (l, r : u_ufixed) return u_ufixed is
  begin
    return divide(l, r);
  end;

  function "rem" (l, r : u_ufixed) return u_ufixed is
  begin
    return remainder(l, r);
  end;

  function "mod" (l, r : u_ufixed) return u_ufixed is
  begin
    return modulo(l, r);
  end;

  function "+" (l, r : u_sfixed) return u_sfixed is
    constant high : integer := maximum(l'high, r'high) + 1;
    constant low : integer := lower(l'low, r'low);
  begin
    if l'length = 0 or r'length = 0 then
      return null_sfixed;
    end if;
    return placed(aligned(l, high, low) + aligned(r, high, low), low);
  end;

  function "-" (l, r : u_sfixed) return u_sfixed is
    constant high : integer := maximum(l'high, r'high) + 1;
    constant low : integer := lower(l'low, r'low);
  begin
    if l'length = 0 or r'length = 0 then
      return null_sfixed;
    end if;
    return placed(aligned(l, high, low) - aligned(r, high, low), low);
  end;

  function "*" (l, r : u_sfixed) return u_sfixed is
  begin
    return placed(raw(clean(l)) * raw(clean(r)), lower(l'low, l'low) + lower(r'low, r'low));
  end;

  function "/" (l, r : u_sfixed) return u_sfixed is
  begin
    return divide(l, r);
  end;

  function "rem" (l, r : u_sfixed) return u_sfixed is
  begin
    return remainder(l, r);
  end;

  function "mod" (l, r : u_sfixed) return u_sfixed is
  begin
    return modulo(l, r);
  end;

  function divide (l, r : u_ufixed; constant round_style : fixed_round_style_type := fixed_round_style;
      constant guard_bits : natural := fixed_guard_bits) return u_ufixed is
    constant high : integer := l'high - r'low;
    constant low : integer := lower(l'low, l'low) - r'high - 1;
  begin
    if l'length = 0 or r'length = 0 then
      return null_ufixed;
    elsif raw(clean(r)) = 0 then
      fail("DIVIDE(ufixed) Division by zero");
      return saturate(high, low);
    end if;
    return resize(placed(aligned(l, l'high, low - guard_bits + r'low) / raw(r), low - guard_bits), high, low,
      fixed_wrap, round_style);
  end;

  function divide (l, r : u_sfixed; constant round_style : fixed_round_style_type := fixed_round_style;
      constant guard_bits : natural := fixed_guard_bits) return u_sfixed is
    constant high : integer := l'high - r'low + 1;
    constant low : integer := lower(l'low, l'low) - r'high;
  begin
    if l'length = 0 or r'length = 0 then
      return null_sfixed;
    elsif raw(clean(r)) = 0 then
      fail("DIVIDE(sfixed) Division by zero");
      return saturate(high, low);
    end if;
    return resize(placed(aligned(l, l'high + 1, low - guard_bits + r'low) / raw(r), low - guard_bits), high, low,
      fixed_wrap, round_style);
  end;

  function reciprocal (arg : u_ufixed; constant round_style : fixed_round_style_type := fixed_round_style;
      constant guard_bits : natural := fixed_guard_bits) return u_ufixed is
  begin
    return divide(placed(u_unsigned'("1"), 0), arg, round_style, guard_bits);
  end;

  function reciprocal (arg : u_sfixed; constant round_style : fixed_round_style_type := fixed_round_style;
      constant guard_bits : natural := fixed_guard_bits) return u_sfixed is
  begin
    return resize(divide(placed(u_signed'("01"), 0), arg, round_style, guard_bits), 1 - arg'low, -arg'high, fixed_wrap);
  end;

  -- A remainder is exact, so the rounding style changes nothing. The guard bits only widen the reach of a metavalue.
  function remainder (l, r : u_ufixed; constant round_style : fixed_round_style_type := fixed_round_style;
      constant guard_bits : natural := fixed_guard_bits) return u_ufixed is
    variable result : u_ufixed(minimum(l'high, r'high) downto lower(l'low, r'low));
    variable rest : u_ufixed(r'high downto r'low - guard_bits);
  begin
    if l'length = 0 or r'length = 0 then
      return null_ufixed;
    elsif raw(clean(r)) = 0 then
      fail("remainder(ufixed) Division by zero");
      return saturate(result);
    end if;
    -- The bits of l below the lowest of r pass through.
    result := placed(aligned(l, result'high, result'low), result'low);
    if l'high >= r'low then
      rest := placed(window(l, l'high, rest'low) rem window(r, r'high, rest'low), rest'low);
      result(result'high downto r'low) := rest(result'high downto r'low);
    end if;
    return result;
  end;

  function remainder (l, r : u_sfixed; constant round_style : fixed_round_style_type := fixed_round_style;
      constant guard_bits : natural := fixed_guard_bits) return u_sfixed is
    variable result : u_sfixed(minimum(l'high, r'high) downto lower(l'low, r'low));
  begin
    if l'length = 0 or r'length = 0 then
      return null_sfixed;
    end if;
    result := u_sfixed(remainder(magnitude(l), magnitude(r), round_style));
    if l(l'left) = '1' then
      return placed(-raw(result), result'low);
    end if;
    return result;
  end;

  function modulo (l, r : u_ufixed; constant round_style : fixed_round_style_type := fixed_round_style;
      constant guard_bits : natural := fixed_guard_bits) return u_ufixed is
  begin
    return remainder(l, r, round_style, guard_bits);
  end;

  function modulo (l, r : u_sfixed; constant overflow_style : fixed_overflow_style_type := fixed_overflow_style;
      constant round_style : fixed_round_style_type := fixed_round_style;
      constant guard_bits : natural := fixed_guard_bits) return u_sfixed is
    variable signs_differ : x01;
    variable rest : u_sfixed(maximum(l'high, r'high) + 1 downto lower(l'low, r'low));
  begin
    if l'length = 0 or r'length = 0 then
      return null_sfixed;
    end if;
    rest := resize(to_sfixed(remainder(magnitude(l), magnitude(r), round_style)), rest);
    signs_differ := to_x01(l(l'left) xor r(r'left));
    if is_negative(l) and signs_differ /= 'X' then
      rest := placed(-raw(rest), rest'low);
    end if;
    if not (raw(rest) = 0) and signs_differ = '1' then
      rest := resize(rest + r, rest);
    end if;
    return resize(rest, r'high, rest'low, overflow_style, round_style);
  end;

  procedure add_carry (l, r : in u_ufixed; c_in : in std_ulogic; result : out u_ufixed; c_out : out std_ulogic) is
    constant high : integer := maximum(l'high, r'high) + 1;
    constant low : integer := minimum(l'low, r'low);
    variable total : u_unsigned(high - low downto 0);
  begin
    if l'length = 0 or r'length = 0 then
      c_out := '0';
      return;
    end if;
    total := aligned(l, high, low) + aligned(r, high, low) + c_in;
    result := placed(total(total'left - 1 downto 0), low);
    c_out := total(total'left);
  end;

  function scalb (y : u_ufixed; n : integer) return u_ufixed is
  begin
    return placed(raw(y), y'low + n);
  end;

  function scalb (y : u_ufixed; n : u_signed) return u_ufixed is
  begin
    return scalb(y, to_integer(n));
  end;

  procedure add_carry (l, r : in u_sfixed; c_in : in std_ulogic; result : out u_sfixed; c_out : out std_ulogic) is
    constant high : integer := maximum(l'high, r'high) + 1;
    constant low : integer := minimum(l'low, r'low);
    variable total : u_signed(high - low downto 0);
  begin
    if l'length = 0 or r'length = 0 then
      c_out := '0';
      return;
    end if;
    total := aligned(l, high, low) + aligned(r, high, low) + c_in;
    result := placed(total(total'left - 1 downto 0), low);
    c_out := total(total'left);
  end;

  function scalb (y : u_sfixed; n : integer) return u_sfixed is
  begin
    return placed(raw(y), y'low + n);
  end;

  function scalb (y : u_sfixed; n : u_signed) return u_sfixed is
  begin
    return scalb(y, to_integer(n));
  end;

  function is_negative (arg : u_sfixed) return boolean is
  begin
    return ?? arg(arg'left);
  end;

  -- Comparison by value.

  function comparable (l, r : std_ulogic_vector; operator : string; fallback : string := "FALSE") return boolean is
  begin
    if l'length = 0 or r'length = 0 then
      warn('"' & operator & """: null argument detected, returning " & fallback);
      return false;
    elsif is_x(l) or is_x(r) then
      warn('"' & operator & """: metavalue detected, returning " & fallback);
      return false;
    end if;
    return true;
  end;

  -- `arg` as an integer, in the units and length that it shares with `other`.
  function beside (arg, other : u_ufixed) return u_unsigned is
  begin
    return aligned(arg, maximum(arg'high, other'high), minimum(arg'low, other'low));
  end;

  function ">" (l, r : u_ufixed) return boolean is
  begin
    return comparable(to_sulv(l), to_sulv(r), ">") and beside(l, r) > beside(r, l);
  end;

  function "<" (l, r : u_ufixed) return boolean is
  begin
    return comparable(to_sulv(l), to_sulv(r), "<") and beside(l, r) < beside(r, l);
  end;

  function "<=" (l, r : u_ufixed) return boolean is
  begin
    return comparable(to_sulv(l), to_sulv(r), "<=") and beside(l, r) <= beside(r, l);
  end;

  function ">=" (l, r : u_ufixed) return boolean is
  begin
    return comparable(to_sulv(l), to_sulv(r), ">=") and beside(l, r) >= beside(r, l);
  end;

  function "=" (l, r : u_ufixed) return boolean is
  begin
    return comparable(to_sulv(l), to_sulv(r), "=") and beside(l, r) = beside(r, l);
  end;

  function "/=" (l, r : u_ufixed) return boolean is
  begin
    return not comparable(to_sulv(l), to_sulv(r), "/=", "TRUE") or beside(l, r) /= beside(r, l);
  end;

  function "?>" (l, r : u_ufixed) return std_ulogic is
  begin
    if l'length = 0 or r'length = 0 then
      warn("""?>"": null detected, returning X");
      return 'X';
    end if;
    return beside(l, r) ?> beside(r, l);
  end;

  function "?<" (l, r : u_ufixed) return std_ulogic is
  begin
    if l'length = 0 or r'length = 0 then
      warn("""?<"": null detected, returning X");
      return 'X';
    end if;
    return beside(l, r) ?< beside(r, l);
  end;

  function "?<=" (l, r : u_ufixed) return std_ulogic is
  begin
    if l'length = 0 or r'length = 0 then
      warn("""?<="": null detected, returning X");
      return 'X';
    end if;
    return beside(l, r) ?<= beside(r, l);
  end;

  function "?>=" (l, r : u_ufixed) return std_ulogic is
  begin
    if l'length = 0 or r'length = 0 then
      warn("""?>="": null detected, returning X");
      return 'X';
    end if;
    return beside(l, r) ?>= beside(r, l);
  end;

  function "?=" (l, r : u_ufixed) return std_ulogic is
  begin
    if l'length = 0 or r'length = 0 then
      warn("""?="": null detected, returning X");
      return 'X';
    end if;
    return beside(l, r) ?= beside(r, l);
  end;

  function "?/=" (l, r : u_ufixed) return std_ulogic is
  begin
    if l'length = 0 or r'length = 0 then
      warn("""?/="": null detected, returning X");
      return 'X';
    end if;
    return beside(l, r) ?/= beside(r, l);
  end;

  function std_match (l, r : u_ufixed) return boolean is
  begin
    if l'high /= r'high or l'low /= r'low then
      warn("STD_MATCH: L'RANGE /= R'RANGE, returning FALSE");
      return false;
    end if;
    return std_match(raw(l), raw(r));
  end;

  function maximum (l, r : u_ufixed) return u_ufixed is
  begin
    if l'length = 0 or r'length = 0 then
      return null_ufixed;
    end if;
    return placed(maximum(beside(l, r), beside(r, l)), minimum(l'low, r'low));
  end;

  function minimum (l, r : u_ufixed) return u_ufixed is
  begin
    if l'length = 0 or r'length = 0 then
      return null_ufixed;
    end if;
    return placed(minimum(beside(l, r), beside(r, l)), minimum(l'low, r'low));
  end;

  -- `arg` as an integer, in the units and length that it shares with `other`.
  function beside (arg, other : u_sfixed) return u_signed is
  begin
    return aligned(arg, maximum(arg'high, other'high), minimum(arg'low, other'low));
  end;

  function ">" (l, r : u_sfixed) return boolean is
  begin
    return comparable(to_sulv(l), to_sulv(r), ">") and beside(l, r) > beside(r, l);
  end;

  function "<" (l, r : u_sfixed) return boolean is
  begin
    return comparable(to_sulv(l), to_sulv(r), "<") and beside(l, r) < beside(r, l);
  end;

  function "<=" (l, r : u_sfixed) return boolean is
  begin
    return comparable(to_sulv(l), to_sulv(r), "<=") and beside(l, r) <= beside(r, l);
  end;

  function ">=" (l, r : u_sfixed) return boolean is
  begin
    return comparable(to_sulv(l), to_sulv(r), ">=") and beside(l, r) >= beside(r, l);
  end;

  function "=" (l, r : u_sfixed) return boolean is
  begin
    return comparable(to_sulv(l), to_sulv(r), "=") and beside(l, r) = beside(r, l);
  end;

  function "/=" (l, r : u_sfixed) return boolean is
  begin
    return not comparable(to_sulv(l), to_sulv(r), "/=", "TRUE") or beside(l, r) /= beside(r, l);
  end;

  function "?>" (l, r : u_sfixed) return std_ulogic is
  begin
    if l'length = 0 or r'length = 0 then
      warn("""?>"": null detected, returning X");
      return 'X';
    end if;
    return beside(l, r) ?> beside(r, l);
  end;

  function "?<" (l, r : u_sfixed) return std_ulogic is
  begin
    if l'length = 0 or r'length = 0 then
      warn("""?<"": null detected, returning X");
      return 'X';
    end if;
    return beside(l, r) ?< beside(r, l);
  end;

  function "?<=" (l, r : u_sfixed) return std_ulogic is
  begin
    if l'length = 0 or r'length = 0 then
      warn("""?<="": null detected, returning X");
      return 'X';
    end if;
    return beside(l, r) ?<= beside(r, l);
  end;

  function "?>=" (l, r : u_sfixed) return std_ulogic is
  begin
    if l'length = 0 or r'length = 0 then
      warn("""?>="": null detected, returning X");
      return 'X';
    end if;
    return beside(l, r) ?>= beside(r, l);
  end;

  function "?=" (l, r : u_sfixed) return std_ulogic is
  begin
    if l'length = 0 or r'length = 0 then
      warn("""?="": null detected, returning X");
      return 'X';
    end if;
    return beside(l, r) ?= beside(r, l);
  end;

  function "?/=" (l, r : u_sfixed) return std_ulogic is
  begin
    if l'length = 0 or r'length = 0 then
      warn("""?/="": null detected, returning X");
      return 'X';
    end if;
    return beside(l, r) ?/= beside(r, l);
  end;

  function std_match (l, r : u_sfixed) return boolean is
  begin
    if l'high /= r'high or l'low /= r'low then
      warn("STD_MATCH: L'RANGE /= R'RANGE, returning FALSE");
      return false;
    end if;
    return std_match(raw(l), raw(r));
  end;

  function maximum (l, r : u_sfixed) return u_sfixed is
  begin
    if l'length = 0 or r'length = 0 then
      return null_sfixed;
    end if;
    return placed(maximum(beside(l, r), beside(r, l)), minimum(l'low, r'low));
  end;

  function minimum (l, r : u_sfixed) return u_sfixed is
  begin
    if l'length = 0 or r'length = 0 then
      return null_sfixed;
    end if;
    return placed(minimum(beside(l, r), beside(r, l)), minimum(l'low, r'low));
  end;

  -- Operations with a real or an integer, which is first converted to the range of the other operand.

  function "+" (l : u_ufixed; r : real) return u_ufixed is
  begin
    return l + to_ufixed(r, l'high, l'low);
  end;

  function "+" (l : real; r : u_ufixed) return u_ufixed is
  begin
    return to_ufixed(l, r'high, r'low) + r;
  end;

  function "+" (l : u_ufixed; r : natural) return u_ufixed is
  begin
    return l + to_ufixed(r, l'high, 0);
  end;

  function "+" (l : natural; r : u_ufixed) return u_ufixed is
  begin
    return to_ufixed(l, r'high, 0) + r;
  end;

  function "-" (l : u_ufixed; r : real) return u_ufixed is
  begin
    return l - to_ufixed(r, l'high, l'low);
  end;

  function "-" (l : real; r : u_ufixed) return u_ufixed is
  begin
    return to_ufixed(l, r'high, r'low) - r;
  end;

  function "-" (l : u_ufixed; r : natural) return u_ufixed is
  begin
    return l - to_ufixed(r, l'high, 0);
  end;

  function "-" (l : natural; r : u_ufixed) return u_ufixed is
  begin
    return to_ufixed(l, r'high, 0) - r;
  end;

  function "*" (l : u_ufixed; r : real) return u_ufixed is
  begin
    return l * to_ufixed(r, l'high, l'low);
  end;

  function "*" (l : real; r : u_ufixed) return u_ufixed is
  begin
    return to_ufixed(l, r'high, r'low) * r;
  end;

  function "*" (l : u_ufixed; r : natural) return u_ufixed is
  begin
    return l * to_ufixed(r, l'high, 0);
  end;

  function "*" (l : natural; r : u_ufixed) return u_ufixed is
  begin
    return to_ufixed(l, r'high, 0) * r;
  end;

  function "/" (l : u_ufixed; r : real) return u_ufixed is
  begin
    return l / to_ufixed(r, l'high, l'low);
  end;

  function "/" (l : real; r : u_ufixed) return u_ufixed is
  begin
    return to_ufixed(l, r'high, r'low) / r;
  end;

  function "/" (l : u_ufixed; r : natural) return u_ufixed is
  begin
    return l / to_ufixed(r, l'high, 0);
  end;

  function "/" (l : natural; r : u_ufixed) return u_ufixed is
  begin
    return to_ufixed(l, r'high, 0) / r;
  end;

  function "rem" (l : u_ufixed; r : real) return u_ufixed is
  begin
    return l rem to_ufixed(r, l'high, l'low);
  end;

  function "rem" (l : real; r : u_ufixed) return u_ufixed is
  begin
    return to_ufixed(l, r'high, r'low) rem r;
  end;

  function "rem" (l : u_ufixed; r : natural) return u_ufixed is
  begin
    return l rem to_ufixed(r, l'high, 0);
  end;

  function "rem" (l : natural; r : u_ufixed) return u_ufixed is
  begin
    return to_ufixed(l, r'high, 0) rem r;
  end;

  function "mod" (l : u_ufixed; r : real) return u_ufixed is
  begin
    return l mod to_ufixed(r, l'high, l'low);
  end;

  function "mod" (l : real; r : u_ufixed) return u_ufixed is
  begin
    return to_ufixed(l, r'high, r'low) mod r;
  end;

  function "mod" (l : u_ufixed; r : natural) return u_ufixed is
  begin
    return l mod to_ufixed(r, l'high, 0);
  end;

  function "mod" (l : natural; r : u_ufixed) return u_ufixed is
  begin
    return to_ufixed(l, r'high, 0) mod r;
  end;

  function ">" (l : u_ufixed; r : real) return boolean is
  begin
    return l > to_ufixed(r, l'high, l'low);
  end;

  function ">" (l : real; r : u_ufixed) return boolean is
  begin
    return to_ufixed(l, r'high, r'low) > r;
  end;

  function "<" (l : u_ufixed; r : real) return boolean is
  begin
    return l < to_ufixed(r, l'high, l'low);
  end;

  function "<" (l : real; r : u_ufixed) return boolean is
  begin
    return to_ufixed(l, r'high, r'low) < r;
  end;

  function "<=" (l : u_ufixed; r : real) return boolean is
  begin
    return l <= to_ufixed(r, l'high, l'low);
  end;

  function "<=" (l : real; r : u_ufixed) return boolean is
  begin
    return to_ufixed(l, r'high, r'low) <= r;
  end;

  function ">=" (l : u_ufixed; r : real) return boolean is
  begin
    return l >= to_ufixed(r, l'high, l'low);
  end;

  function ">=" (l : real; r : u_ufixed) return boolean is
  begin
    return to_ufixed(l, r'high, r'low) >= r;
  end;

  function "=" (l : u_ufixed; r : real) return boolean is
  begin
    return l = to_ufixed(r, l'high, l'low);
  end;

  function "=" (l : real; r : u_ufixed) return boolean is
  begin
    return to_ufixed(l, r'high, r'low) = r;
  end;

  function "/=" (l : u_ufixed; r : real) return boolean is
  begin
    return l /= to_ufixed(r, l'high, l'low);
  end;

  function "/=" (l : real; r : u_ufixed) return boolean is
  begin
    return to_ufixed(l, r'high, r'low) /= r;
  end;

  function "?>" (l : u_ufixed; r : real) return std_ulogic is
  begin
    return l ?> to_ufixed(r, l'high, l'low);
  end;

  function "?>" (l : real; r : u_ufixed) return std_ulogic is
  begin
    return to_ufixed(l, r'high, r'low) ?> r;
  end;

  function "?<" (l : u_ufixed; r : real) return std_ulogic is
  begin
    return l ?< to_ufixed(r, l'high, l'low);
  end;

  function "?<" (l : real; r : u_ufixed) return std_ulogic is
  begin
    return to_ufixed(l, r'high, r'low) ?< r;
  end;

  function "?<=" (l : u_ufixed; r : real) return std_ulogic is
  begin
    return l ?<= to_ufixed(r, l'high, l'low);
  end;

  function "?<=" (l : real; r : u_ufixed) return std_ulogic is
  begin
    return to_ufixed(l, r'high, r'low) ?<= r;
  end;

  function "?>=" (l : u_ufixed; r : real) return std_ulogic is
  begin
    return l ?>= to_ufixed(r, l'high, l'low);
  end;

  function "?>=" (l : real; r : u_ufixed) return std_ulogic is
  begin
    return to_ufixed(l, r'high, r'low) ?>= r;
  end;

  function "?=" (l : u_ufixed; r : real) return std_ulogic is
  begin
    return l ?= to_ufixed(r, l'high, l'low);
  end;

  function "?=" (l : real; r : u_ufixed) return std_ulogic is
  begin
    return to_ufixed(l, r'high, r'low) ?= r;
  end;

  function "?/=" (l : u_ufixed; r : real) return std_ulogic is
  begin
    return l ?/= to_ufixed(r, l'high, l'low);
  end;

  function "?/=" (l : real; r : u_ufixed) return std_ulogic is
  begin
    return to_ufixed(l, r'high, r'low) ?/= r;
  end;

  function maximum (l : u_ufixed; r : real) return u_ufixed is
  begin
    return maximum(l, to_ufixed(r, l'high, l'low));
  end;

  function maximum (l : real; r : u_ufixed) return u_ufixed is
  begin
    return maximum(to_ufixed(l, r'high, r'low), r);
  end;

  function minimum (l : u_ufixed; r : real) return u_ufixed is
  begin
    return minimum(l, to_ufixed(r, l'high, l'low));
  end;

  function minimum (l : real; r : u_ufixed) return u_ufixed is
  begin
    return minimum(to_ufixed(l, r'high, r'low), r);
  end;

  function ">" (l : u_ufixed; r : natural) return boolean is
  begin
    return l > to_ufixed(r, l'high, l'low);
  end;

  function ">" (l : natural; r : u_ufixed) return boolean is
  begin
    return to_ufixed(l, r'high, r'low) > r;
  end;

  function "<" (l : u_ufixed; r : natural) return boolean is
  begin
    return l < to_ufixed(r, l'high, l'low);
  end;

  function "<" (l : natural; r : u_ufixed) return boolean is
  begin
    return to_ufixed(l, r'high, r'low) < r;
  end;

  function "<=" (l : u_ufixed; r : natural) return boolean is
  begin
    return l <= to_ufixed(r, l'high, l'low);
  end;

  function "<=" (l : natural; r : u_ufixed) return boolean is
  begin
    return to_ufixed(l, r'high, r'low) <= r;
  end;

  function ">=" (l : u_ufixed; r : natural) return boolean is
  begin
    return l >= to_ufixed(r, l'high, l'low);
  end;

  function ">=" (l : natural; r : u_ufixed) return boolean is
  begin
    return to_ufixed(l, r'high, r'low) >= r;
  end;

  function "=" (l : u_ufixed; r : natural) return boolean is
  begin
    return l = to_ufixed(r, l'high, l'low);
  end;

  function "=" (l : natural; r : u_ufixed) return boolean is
  begin
    return to_ufixed(l, r'high, r'low) = r;
  end;

  function "/=" (l : u_ufixed; r : natural) return boolean is
  begin
    return l /= to_ufixed(r, l'high, l'low);
  end;

  function "/=" (l : natural; r : u_ufixed) return boolean is
  begin
    return to_ufixed(l, r'high, r'low) /= r;
  end;

  function "?>" (l : u_ufixed; r : natural) return std_ulogic is
  begin
    return l ?> to_ufixed(r, l'high, l'low);
  end;

  function "?>" (l : natural; r : u_ufixed) return std_ulogic is
  begin
    return to_ufixed(l, r'high, r'low) ?> r;
  end;

  function "?<" (l : u_ufixed; r : natural) return std_ulogic is
  begin
    return l ?< to_ufixed(r, l'high, l'low);
  end;

  function "?<" (l : natural; r : u_ufixed) return std_ulogic is
  begin
    return to_ufixed(l, r'high, r'low) ?< r;
  end;

  function "?<=" (l : u_ufixed; r : natural) return std_ulogic is
  begin
    return l ?<= to_ufixed(r, l'high, l'low);
  end;

  function "?<=" (l : natural; r : u_ufixed) return std_ulogic is
  begin
    return to_ufixed(l, r'high, r'low) ?<= r;
  end;

  function "?>=" (l : u_ufixed; r : natural) return std_ulogic is
  begin
    return l ?>= to_ufixed(r, l'high, l'low);
  end;

  function "?>=" (l : natural; r : u_ufixed) return std_ulogic is
  begin
    return to_ufixed(l, r'high, r'low) ?>= r;
  end;

  function "?=" (l : u_ufixed; r : natural) return std_ulogic is
  begin
    return l ?= to_ufixed(r, l'high, l'low);
  end;

  function "?=" (l : natural; r : u_ufixed) return std_ulogic is
  begin
    return to_ufixed(l, r'high, r'low) ?= r;
  end;

  function "?/=" (l : u_ufixed; r : natural) return std_ulogic is
  begin
    return l ?/= to_ufixed(r, l'high, l'low);
  end;

  function "?/=" (l : natural; r : u_ufixed) return std_ulogic is
  begin
    return to_ufixed(l, r'high, r'low) ?/= r;
  end;

  function maximum (l : u_ufixed; r : natural) return u_ufixed is
  begin
    return maximum(l, to_ufixed(r, l'high, l'low));
  end;

  function maximum (l : natural; r : u_ufixed) return u_ufixed is
  begin
    return maximum(to_ufixed(l, r'high, r'low), r);
  end;

  function minimum (l : u_ufixed; r : natural) return u_ufixed is
  begin
    return minimum(l, to_ufixed(r, l'high, l'low));
  end;

  function minimum (l : natural; r : u_ufixed) return u_ufixed is
  begin
    return minimum(to_ufixed(l, r'high, r'low), r);
  end;

  function "+" (l : u_sfixed; r : real) return u_sfixed is
  begin
    return l + to_sfixed(r, l'high, l'low);
  end;

  function "+" (l : real; r : u_sfixed) return u_sfixed is
  begin
    return to_sfixed(l, r'high, r'low) + r;
  end;

  function "+" (l : u_sfixed; r : integer) return u_sfixed is
  begin
    return l + to_sfixed(r, l'high, 0);
  end;

  function "+" (l : integer; r : u_sfixed) return u_sfixed is
  begin
    return to_sfixed(l, r'high, 0) + r;
  end;

  function "-" (l : u_sfixed; r : real) return u_sfixed is
  begin
    return l - to_sfixed(r, l'high, l'low);
  end;

  function "-" (l : real; r : u_sfixed) return u_sfixed is
  begin
    return to_sfixed(l, r'high, r'low) - r;
  end;

  function "-" (l : u_sfixed; r : integer) return u_sfixed is
  begin
    return l - to_sfixed(r, l'high, 0);
  end;

  function "-" (l : integer; r : u_sfixed) return u_sfixed is
  begin
    return to_sfixed(l, r'high, 0) - r;
  end;

  function "*" (l : u_sfixed; r : real) return u_sfixed is
  begin
    return l * to_sfixed(r, l'high, l'low);
  end;

  function "*" (l : real; r : u_sfixed) return u_sfixed is
  begin
    return to_sfixed(l, r'high, r'low) * r;
  end;

  function "*" (l : u_sfixed; r : integer) return u_sfixed is
  begin
    return l * to_sfixed(r, l'high, 0);
  end;

  function "*" (l : integer; r : u_sfixed) return u_sfixed is
  begin
    return to_sfixed(l, r'high, 0) * r;
  end;

  function "/" (l : u_sfixed; r : real) return u_sfixed is
  begin
    return l / to_sfixed(r, l'high, l'low);
  end;

  function "/" (l : real; r : u_sfixed) return u_sfixed is
  begin
    return to_sfixed(l, r'high, r'low) / r;
  end;

  function "/" (l : u_sfixed; r : integer) return u_sfixed is
  begin
    return l / to_sfixed(r, l'high, 0);
  end;

  function "/" (l : integer; r : u_sfixed) return u_sfixed is
  begin
    return to_sfixed(l, r'high, 0) / r;
  end;

  function "rem" (l : u_sfixed; r : real) return u_sfixed is
  begin
    return l rem to_sfixed(r, l'high, l'low);
  end;

  function "rem" (l : real; r : u_sfixed) return u_sfixed is
  begin
    return to_sfixed(l, r'high, r'low) rem r;
  end;

  function "rem" (l : u_sfixed; r : integer) return u_sfixed is
  begin
    return l rem to_sfixed(r, l'high, 0);
  end;

  function "rem" (l : integer; r : u_sfixed) return u_sfixed is
  begin
    return to_sfixed(l, r'high, 0) rem r;
  end;

  function "mod" (l : u_sfixed; r : real) return u_sfixed is
  begin
    return l mod to_sfixed(r, l'high, l'low);
  end;

  function "mod" (l : real; r : u_sfixed) return u_sfixed is
  begin
    return to_sfixed(l, r'high, r'low) mod r;
  end;

  function "mod" (l : u_sfixed; r : integer) return u_sfixed is
  begin
    return l mod to_sfixed(r, l'high, 0);
  end;

  function "mod" (l : integer; r : u_sfixed) return u_sfixed is
  begin
    return to_sfixed(l, r'high, 0) mod r;
  end;

  function ">" (l : u_sfixed; r : real) return boolean is
  begin
    return l > to_sfixed(r, l'high, l'low);
  end;

  function ">" (l : real; r : u_sfixed) return boolean is
  begin
    return to_sfixed(l, r'high, r'low) > r;
  end;

  function "<" (l : u_sfixed; r : real) return boolean is
  begin
    return l < to_sfixed(r, l'high, l'low);
  end;

  function "<" (l : real; r : u_sfixed) return boolean is
  begin
    return to_sfixed(l, r'high, r'low) < r;
  end;

  function "<=" (l : u_sfixed; r : real) return boolean is
  begin
    return l <= to_sfixed(r, l'high, l'low);
  end;

  function "<=" (l : real; r : u_sfixed) return boolean is
  begin
    return to_sfixed(l, r'high, r'low) <= r;
  end;

  function ">=" (l : u_sfixed; r : real) return boolean is
  begin
    return l >= to_sfixed(r, l'high, l'low);
  end;

  function ">=" (l : real; r : u_sfixed) return boolean is
  begin
    return to_sfixed(l, r'high, r'low) >= r;
  end;

  function "=" (l : u_sfixed; r : real) return boolean is
  begin
    return l = to_sfixed(r, l'high, l'low);
  end;

  function "=" (l : real; r : u_sfixed) return boolean is
  begin
    return to_sfixed(l, r'high, r'low) = r;
  end;

  function "/=" (l : u_sfixed; r : real) return boolean is
  begin
    return l /= to_sfixed(r, l'high, l'low);
  end;

  function "/=" (l : real; r : u_sfixed) return boolean is
  begin
    return to_sfixed(l, r'high, r'low) /= r;
  end;

  function "?>" (l : u_sfixed; r : real) return std_ulogic is
  begin
    return l ?> to_sfixed(r, l'high, l'low);
  end;

  function "?>" (l : real; r : u_sfixed) return std_ulogic is
  begin
    return to_sfixed(l, r'high, r'low) ?> r;
  end;

  function "?<" (l : u_sfixed; r : real) return std_ulogic is
  begin
    return l ?< to_sfixed(r, l'high, l'low);
  end;

  function "?<" (l : real; r : u_sfixed) return std_ulogic is
  begin
    return to_sfixed(l, r'high, r'low) ?< r;
  end;

  function "?<=" (l : u_sfixed; r : real) return std_ulogic is
  begin
    return l ?<= to_sfixed(r, l'high, l'low);
  end;

  function "?<=" (l : real; r : u_sfixed) return std_ulogic is
  begin
    return to_sfixed(l, r'high, r'low) ?<= r;
  end;

  function "?>=" (l : u_sfixed; r : real) return std_ulogic is
  begin
    return l ?>= to_sfixed(r, l'high, l'low);
  end;

  function "?>=" (l : real; r : u_sfixed) return std_ulogic is
  begin
    return to_sfixed(l, r'high, r'low) ?>= r;
  end;

  function "?=" (l : u_sfixed; r : real) return std_ulogic is
  begin
    return l ?= to_sfixed(r, l'high, l'low);
  end;

  function "?=" (l : real; r : u_sfixed) return std_ulogic is
  begin
    return to_sfixed(l, r'high, r'low) ?= r;
  end;

  function "?/=" (l : u_sfixed; r : real) return std_ulogic is
  begin
    return l ?/= to_sfixed(r, l'high, l'low);
  end;

  function "?/=" (l : real; r : u_sfixed) return std_ulogic is
  begin
    return to_sfixed(l, r'high, r'low) ?/= r;
  end;

  function maximum (l : u_sfixed; r : real) return u_sfixed is
  begin
    return maximum(l, to_sfixed(r, l'high, l'low));
  end;

  function maximum (l : real; r : u_sfixed) return u_sfixed is
  begin
    return maximum(to_sfixed(l, r'high, r'low), r);
  end;

  function minimum (l : u_sfixed; r : real) return u_sfixed is
  begin
    return minimum(l, to_sfixed(r, l'high, l'low));
  end;

  function minimum (l : real; r : u_sfixed) return u_sfixed is
  begin
    return minimum(to_sfixed(l, r'high, r'low), r);
  end;

  function ">" (l : u_sfixed; r : integer) return boolean is
  begin
    return l > to_sfixed(r, l'high, l'low);
  end;

  function ">" (l : integer; r : u_sfixed) return boolean is
  begin
    return to_sfixed(l, r'high, r'low) > r;
  end;

  function "<" (l : u_sfixed; r : integer) return boolean is
  begin
    return l < to_sfixed(r, l'high, l'low);
  end;

  function "<" (l : integer; r : u_sfixed) return boolean is
  begin
    return to_sfixed(l, r'high, r'low) < r;
  end;

  function "<=" (l : u_sfixed; r : integer) return boolean is
  begin
    return l <= to_sfixed(r, l'high, l'low);
  end;

  function "<=" (l : integer; r : u_sfixed) return boolean is
  begin
    return to_sfixed(l, r'high, r'low) <= r;
  end;

  function ">=" (l : u_sfixed; r : integer) return boolean is
  begin
    return l >= to_sfixed(r, l'high, l'low);
  end;

  function ">=" (l : integer; r : u_sfixed) return boolean is
  begin
    return to_sfixed(l, r'high, r'low) >= r;
  end;

  function "=" (l : u_sfixed; r : integer) return boolean is
  begin
    return l = to_sfixed(r, l'high, l'low);
  end;

  function "=" (l : integer; r : u_sfixed) return boolean is
  begin
    return to_sfixed(l, r'high, r'low) = r;
  end;

  function "/=" (l : u_sfixed; r : integer) return boolean is
  begin
    return l /= to_sfixed(r, l'high, l'low);
  end;

  function "/=" (l : integer; r : u_sfixed) return boolean is
  begin
    return to_sfixed(l, r'high, r'low) /= r;
  end;

  function "?>" (l : u_sfixed; r : integer) return std_ulogic is
  begin
    return l ?> to_sfixed(r, l'high, l'low);
  end;

  function "?>" (l : integer; r : u_sfixed) return std_ulogic is
  begin
    return to_sfixed(l, r'high, r'low) ?> r;
  end;

  function "?<" (l : u_sfixed; r : integer) return std_ulogic is
  begin
    return l ?< to_sfixed(r, l'high, l'low);
  end;

  function "?<" (l : integer; r : u_sfixed) return std_ulogic is
  begin
    return to_sfixed(l, r'high, r'low) ?< r;
  end;

  function "?<=" (l : u_sfixed; r : integer) return std_ulogic is
  begin
    return l ?<= to_sfixed(r, l'high, l'low);
  end;

  function "?<=" (l : integer; r : u_sfixed) return std_ulogic is
  begin
    return to_sfixed(l, r'high, r'low) ?<= r;
  end;

  function "?>=" (l : u_sfixed; r : integer) return std_ulogic is
  begin
    return l ?>= to_sfixed(r, l'high, l'low);
  end;

  function "?>=" (l : integer; r : u_sfixed) return std_ulogic is
  begin
    return to_sfixed(l, r'high, r'low) ?>= r;
  end;

  function "?=" (l : u_sfixed; r : integer) return std_ulogic is
  begin
    return l ?= to_sfixed(r, l'high, l'low);
  end;

  function "?=" (l : integer; r : u_sfixed) return std_ulogic is
  begin
    return to_sfixed(l, r'high, r'low) ?= r;
  end;

  function "?/=" (l : u_sfixed; r : integer) return std_ulogic is
  begin
    return l ?/= to_sfixed(r, l'high, l'low);
  end;

  function "?/=" (l : integer; r : u_sfixed) return std_ulogic is
  begin
    return to_sfixed(l, r'high, r'low) ?/= r;
  end;

  function maximum (l : u_sfixed; r : integer) return u_sfixed is
  begin
    return maximum(l, to_sfixed(r, l'high, l'low));
  end;

  function maximum (l : integer; r : u_sfixed) return u_sfixed is
  begin
    return maximum(to_sfixed(l, r'high, r'low), r);
  end;

  function minimum (l : u_sfixed; r : integer) return u_sfixed is
  begin
    return minimum(l, to_sfixed(r, l'high, l'low));
  end;

  function minimum (l : integer; r : u_sfixed) return u_sfixed is
  begin
    return minimum(to_sfixed(l, r'high, r'low), r);
  end;

  -- Shifts, logical operators and searches.

  function "sll" (arg : u_ufixed; count : integer) return u_ufixed is
  begin
    return shaped(raw(arg) sll count, arg);
  end;

  function "srl" (arg : u_ufixed; count : integer) return u_ufixed is
  begin
    return shaped(raw(arg) srl count, arg);
  end;

  function "rol" (arg : u_ufixed; count : integer) return u_ufixed is
  begin
    return shaped(raw(arg) rol count, arg);
  end;

  function "ror" (arg : u_ufixed; count : integer) return u_ufixed is
  begin
    return shaped(raw(arg) ror count, arg);
  end;

  function "sla" (arg : u_ufixed; count : integer) return u_ufixed is
  begin
    return shaped(raw(arg) sla count, arg);
  end;

  function "sra" (arg : u_ufixed; count : integer) return u_ufixed is
  begin
    return shaped(raw(arg) sra count, arg);
  end;

  function shift_left (arg : u_ufixed; count : natural) return u_ufixed is
  begin
    return placed(shift_left(raw(arg), count), arg'low);
  end;

  function shift_right (arg : u_ufixed; count : natural) return u_ufixed is
  begin
    return placed(shift_right(raw(arg), count), arg'low);
  end;

  function "not" (l : u_ufixed) return u_ufixed is
  begin
    return placed(not raw(l), l'low);
  end;

  function "and" (l, r : u_ufixed) return u_ufixed is
  begin
    if l'high /= r'high or l'low /= r'low then
      warn("""and"": Range error L'RANGE /= R'RANGE");
      return placed((l'length - 1 downto 0 => 'X'), l'low);
    end if;
    return placed(raw(l) and raw(r), l'low);
  end;

  function "and" (l : std_ulogic; r : u_ufixed) return u_ufixed is
  begin
    return shaped(l and raw(r), r);
  end;

  function "and" (l : u_ufixed; r : std_ulogic) return u_ufixed is
  begin
    return shaped(raw(l) and r, l);
  end;

  function "and" (l : u_ufixed) return std_ulogic is
  begin
    return and raw(l);
  end;

  function "or" (l, r : u_ufixed) return u_ufixed is
  begin
    if l'high /= r'high or l'low /= r'low then
      warn("""or"": Range error L'RANGE /= R'RANGE");
      return placed((l'length - 1 downto 0 => 'X'), l'low);
    end if;
    return placed(raw(l) or raw(r), l'low);
  end;

  function "or" (l : std_ulogic; r : u_ufixed) return u_ufixed is
  begin
    return shaped(l or raw(r), r);
  end;

  function "or" (l : u_ufixed; r : std_ulogic) return u_ufixed is
  begin
    return shaped(raw(l) or r, l);
  end;

  function "or" (l : u_ufixed) return std_ulogic is
  begin
    return or raw(l);
  end;

  function "nand" (l, r : u_ufixed) return u_ufixed is
  begin
    if l'high /= r'high or l'low /= r'low then
      warn("""nand"": Range error L'RANGE /= R'RANGE");
      return placed((l'length - 1 downto 0 => 'X'), l'low);
    end if;
    return placed(raw(l) nand raw(r), l'low);
  end;

  function "nand" (l : std_ulogic; r : u_ufixed) return u_ufixed is
  begin
    return shaped(l nand raw(r), r);
  end;

  function "nand" (l : u_ufixed; r : std_ulogic) return u_ufixed is
  begin
    return shaped(raw(l) nand r, l);
  end;

  function "nand" (l : u_ufixed) return std_ulogic is
  begin
    return nand raw(l);
  end;

  function "nor" (l, r : u_ufixed) return u_ufixed is
  begin
    if l'high /= r'high or l'low /= r'low then
      warn("""nor"": Range error L'RANGE /= R'RANGE");
      return placed((l'length - 1 downto 0 => 'X'), l'low);
    end if;
    return placed(raw(l) nor raw(r), l'low);
  end;

  function "nor" (l : std_ulogic; r : u_ufixed) return u_ufixed is
  begin
    return shaped(l nor raw(r), r);
  end;

  function "nor" (l : u_ufixed; r : std_ulogic) return u_ufixed is
  begin
    return shaped(raw(l) nor r, l);
  end;

  function "nor" (l : u_ufixed) return std_ulogic is
  begin
    return nor raw(l);
  end;

  function "xor" (l, r : u_ufixed) return u_ufixed is
  begin
    if l'high /= r'high or l'low /= r'low then
      warn("""xor"": Range error L'RANGE /= R'RANGE");
      return placed((l'length - 1 downto 0 => 'X'), l'low);
    end if;
    return placed(raw(l) xor raw(r), l'low);
  end;

  function "xor" (l : std_ulogic; r : u_ufixed) return u_ufixed is
  begin
    return shaped(l xor raw(r), r);
  end;

  function "xor" (l : u_ufixed; r : std_ulogic) return u_ufixed is
  begin
    return shaped(raw(l) xor r, l);
  end;

  function "xor" (l : u_ufixed) return std_ulogic is
  begin
    return xor raw(l);
  end;

  function "xnor" (l, r : u_ufixed) return u_ufixed is
  begin
    if l'high /= r'high or l'low /= r'low then
      warn("""xnor"": Range error L'RANGE /= R'RANGE");
      return placed((l'length - 1 downto 0 => 'X'), l'low);
    end if;
    return placed(raw(l) xnor raw(r), l'low);
  end;

  function "xnor" (l : std_ulogic; r : u_ufixed) return u_ufixed is
  begin
    return shaped(l xnor raw(r), r);
  end;

  function "xnor" (l : u_ufixed; r : std_ulogic) return u_ufixed is
  begin
    return shaped(raw(l) xnor r, l);
  end;

  function "xnor" (l : u_ufixed) return std_ulogic is
  begin
    return xnor raw(l);
  end;

  function find_leftmost (arg : u_ufixed; y : std_ulogic) return integer is
  begin
    for i in arg'range loop
      if arg(i) ?= y then
        return i;
      end if;
    end loop;
    return arg'low - 1;
  end;

  function find_rightmost (arg : u_ufixed; y : std_ulogic) return integer is
  begin
    for i in arg'reverse_range loop
      if arg(i) ?= y then
        return i;
      end if;
    end loop;
    return arg'high + 1;
  end;

  function "sll" (arg : u_sfixed; count : integer) return u_sfixed is
  begin
    return shaped(raw(arg) sll count, arg);
  end;

  function "srl" (arg : u_sfixed; count : integer) return u_sfixed is
  begin
    return shaped(raw(arg) srl count, arg);
  end;

  function "rol" (arg : u_sfixed; count : integer) return u_sfixed is
  begin
    return shaped(raw(arg) rol count, arg);
  end;

  function "ror" (arg : u_sfixed; count : integer) return u_sfixed is
  begin
    return shaped(raw(arg) ror count, arg);
  end;

  function "sla" (arg : u_sfixed; count : integer) return u_sfixed is
  begin
    return shaped(raw(arg) sla count, arg);
  end;

  function "sra" (arg : u_sfixed; count : integer) return u_sfixed is
  begin
    return shaped(raw(arg) sra count, arg);
  end;

  function shift_left (arg : u_sfixed; count : natural) return u_sfixed is
  begin
    return placed(shift_left(raw(arg), count), arg'low);
  end;

  function shift_right (arg : u_sfixed; count : natural) return u_sfixed is
  begin
    return placed(shift_right(raw(arg), count), arg'low);
  end;

  function "not" (l : u_sfixed) return u_sfixed is
  begin
    return placed(not raw(l), l'low);
  end;

  function "and" (l, r : u_sfixed) return u_sfixed is
  begin
    if l'high /= r'high or l'low /= r'low then
      warn("""and"": Range error L'RANGE /= R'RANGE");
      return placed((l'length - 1 downto 0 => 'X'), l'low);
    end if;
    return placed(raw(l) and raw(r), l'low);
  end;

  function "and" (l : std_ulogic; r : u_sfixed) return u_sfixed is
  begin
    return shaped(l and raw(r), r);
  end;

  function "and" (l : u_sfixed; r : std_ulogic) return u_sfixed is
  begin
    return shaped(raw(l) and r, l);
  end;

  function "and" (l : u_sfixed) return std_ulogic is
  begin
    return and raw(l);
  end;

  function "or" (l, r : u_sfixed) return u_sfixed is
  begin
    if l'high /= r'high or l'low /= r'low then
      warn("""or"": Range error L'RANGE /= R'RANGE");
      return placed((l'length - 1 downto 0 => 'X'), l'low);
    end if;
    return placed(raw(l) or raw(r), l'low);
  end;

  function "or" (l : std_ulogic; r : u_sfixed) return u_sfixed is
  begin
    return shaped(l or raw(r), r);
  end;

  function "or" (l : u_sfixed; r : std_ulogic) return u_sfixed is
  begin
    return shaped(raw(l) or r, l);
  end;

  function "or" (l : u_sfixed) return std_ulogic is
  begin
    return or raw(l);
  end;

  function "nand" (l, r : u_sfixed) return u_sfixed is
  begin
    if l'high /= r'high or l'low /= r'low then
      warn("""nand"": Range error L'RANGE /= R'RANGE");
      return placed((l'length - 1 downto 0 => 'X'), l'low);
    end if;
    return placed(raw(l) nand raw(r), l'low);
  end;

  function "nand" (l : std_ulogic; r : u_sfixed) return u_sfixed is
  begin
    return shaped(l nand raw(r), r);
  end;

  function "nand" (l : u_sfixed; r : std_ulogic) return u_sfixed is
  begin
    return shaped(raw(l) nand r, l);
  end;

  function "nand" (l : u_sfixed) return std_ulogic is
  begin
    return nand raw(l);
  end;

  function "nor" (l, r : u_sfixed) return u_sfixed is
  begin
    if l'high /= r'high or l'low /= r'low then
      warn("""nor"": Range error L'RANGE /= R'RANGE");
      return placed((l'length - 1 downto 0 => 'X'), l'low);
    end if;
    return placed(raw(l) nor raw(r), l'low);
  end;

  function "nor" (l : std_ulogic; r : u_sfixed) return u_sfixed is
  begin
    return shaped(l nor raw(r), r);
  end;

  function "nor" (l : u_sfixed; r : std_ulogic) return u_sfixed is
  begin
    return shaped(raw(l) nor r, l);
  end;

  function "nor" (l : u_sfixed) return std_ulogic is
  begin
    return nor raw(l);
  end;

  function "xor" (l, r : u_sfixed) return u_sfixed is
  begin
    if l'high /= r'high or l'low /= r'low then
      warn("""xor"": Range error L'RANGE /= R'RANGE");
      return placed((l'length - 1 downto 0 => 'X'), l'low);
    end if;
    return placed(raw(l) xor raw(r), l'low);
  end;

  function "xor" (l : std_ulogic; r : u_sfixed) return u_sfixed is
  begin
    return shaped(l xor raw(r), r);
  end;

  function "xor" (l : u_sfixed; r : std_ulogic) return u_sfixed is
  begin
    return shaped(raw(l) xor r, l);
  end;

  function "xor" (l : u_sfixed) return std_ulogic is
  begin
    return xor raw(l);
  end;

  function "xnor" (l, r : u_sfixed) return u_sfixed is
  begin
    if l'high /= r'high or l'low /= r'low then
      warn("""xnor"": Range error L'RANGE /= R'RANGE");
      return placed((l'length - 1 downto 0 => 'X'), l'low);
    end if;
    return placed(raw(l) xnor raw(r), l'low);
  end;

  function "xnor" (l : std_ulogic; r : u_sfixed) return u_sfixed is
  begin
    return shaped(l xnor raw(r), r);
  end;

  function "xnor" (l : u_sfixed; r : std_ulogic) return u_sfixed is
  begin
    return shaped(raw(l) xnor r, l);
  end;

  function "xnor" (l : u_sfixed) return std_ulogic is
  begin
    return xnor raw(l);
  end;

  function find_leftmost (arg : u_sfixed; y : std_ulogic) return integer is
  begin
    for i in arg'range loop
      if arg(i) ?= y then
        return i;
      end if;
    end loop;
    return arg'low - 1;
  end;

  function find_rightmost (arg : u_sfixed; y : std_ulogic) return integer is
  begin
    for i in arg'reverse_range loop
      if arg(i) ?= y then
        return i;
      end if;
    end loop;
    return arg'high + 1;
  end;

  -- Conversions from and to numbers.

  -- The bits of a real that is not negative, from index `high` to index `low`.
  function bits_of (arg : real; high, low : integer) return u_unsigned is
    variable result : u_unsigned(high - low downto 0) := (others => '0');
    variable rest : real := arg mod 2.0 ** (high + 1);
    variable weight : real := 2.0 ** high;
  begin
    for i in result'range loop
      exit when rest = 0.0;
      if rest >= weight then
        result(i) := '1';
        rest := rest - weight;
      end if;
      weight := weight / 2.0;
    end loop;
    return result;
  end;

  function to_ufixed (arg : real; constant left_index : integer; constant right_index : integer;
      constant overflow_style : fixed_overflow_style_type := fixed_overflow_style;
      constant round_style : fixed_round_style_type := fixed_round_style;
      constant guard_bits : natural := fixed_guard_bits) return u_ufixed is
    constant low : integer := right_index - guard_bits;
  begin
    if left_index < right_index then
      return null_ufixed;
    elsif arg < 0.0 then
      fail("TO_UFIXED: Negative argument passed " & real'image(arg));
      return to_ufixed(0, left_index, right_index);
    elsif arg >= 2.0 ** (left_index + 1) then
      warn("TO_UFIXED(REAL): vector truncated");
      if overflow_style = fixed_saturate then
        return saturate(left_index, right_index);
      end if;
    end if;
    return resize(placed(bits_of(arg, left_index, low), low), left_index, right_index, overflow_style, round_style);
  end;

  function to_sfixed (arg : real; constant left_index : integer; constant right_index : integer;
      constant overflow_style : fixed_overflow_style_type := fixed_overflow_style;
      constant round_style : fixed_round_style_type := fixed_round_style;
      constant guard_bits : natural := fixed_guard_bits) return u_sfixed is
    constant low : integer := right_index - guard_bits;
    variable bits : u_signed(left_index - low downto 0);
  begin
    if left_index < right_index then
      return null_sfixed;
    elsif arg >= 2.0 ** left_index or arg < -2.0 ** left_index then
      warn("TO_SFIXED(REAL): vector truncated");
      if overflow_style = fixed_saturate then
        return u_sfixed'(saturate(left_index, right_index)) xor to_stdulogic(bit'val(boolean'pos(arg < 0.0)));
      end if;
    end if;
    bits := u_signed(bits_of(abs arg, left_index, low));
    if arg < 0.0 then
      bits := -bits;
    end if;
    return resize(placed(bits, low), left_index, right_index, overflow_style, round_style);
  end;

  function to_ufixed (arg : natural; constant left_index : integer; constant right_index : integer := 0;
      constant overflow_style : fixed_overflow_style_type := fixed_overflow_style;
      constant round_style : fixed_round_style_type := fixed_round_style) return u_ufixed is
  begin
    if left_index >= right_index
        and left_index < 30 and arg >= 2 ** maximum(left_index + 1, 0) then
      warn("TO_UFIXED(NATURAL): vector truncated");
    end if;
    return to_ufixed(to_unsigned(arg, 31), left_index, right_index, overflow_style, round_style);
  end;

  function to_ufixed (arg : u_unsigned; constant left_index : integer; constant right_index : integer := 0;
      constant overflow_style : fixed_overflow_style_type := fixed_overflow_style;
      constant round_style : fixed_round_style_type := fixed_round_style) return u_ufixed is
  begin
    return resize(placed(arg, 0), left_index, right_index, overflow_style, round_style);
  end;

  function to_ufixed (arg : u_unsigned) return u_ufixed is
  begin
    return placed(arg, 0);
  end;

  function to_ufixed (arg : natural; size_res : u_ufixed;
      constant overflow_style : fixed_overflow_style_type := fixed_overflow_style;
      constant round_style : fixed_round_style_type := fixed_round_style) return u_ufixed is
  begin
    return to_ufixed(arg, size_res'high, size_res'low, overflow_style, round_style);
  end;

  function to_ufixed (arg : u_unsigned; size_res : u_ufixed;
      constant overflow_style : fixed_overflow_style_type := fixed_overflow_style;
      constant round_style : fixed_round_style_type := fixed_round_style) return u_ufixed is
  begin
    return to_ufixed(arg, size_res'high, size_res'low, overflow_style, round_style);
  end;

  function to_ufixed (arg : real; size_res : u_ufixed;
      constant overflow_style : fixed_overflow_style_type := fixed_overflow_style;
      constant round_style : fixed_round_style_type := fixed_round_style;
      constant guard_bits : natural := fixed_guard_bits) return u_ufixed is
  begin
    return to_ufixed(arg, size_res'high, size_res'low, overflow_style, round_style, guard_bits);
  end;

  function to_unsigned (arg : u_ufixed; constant size : natural;
      constant overflow_style : fixed_overflow_style_type := fixed_overflow_style;
      constant round_style : fixed_round_style_type := fixed_round_style) return u_unsigned is
    constant result : u_unsigned := raw(resize(arg, size - 1, 0, overflow_style, round_style));
  begin
    return result(result'length - 1 downto 0);
  end;

  function to_unsigned (arg : u_ufixed; size_res : u_unsigned;
      constant overflow_style : fixed_overflow_style_type := fixed_overflow_style;
      constant round_style : fixed_round_style_type := fixed_round_style) return u_unsigned is
  begin
    return to_unsigned(arg, size_res'length, overflow_style, round_style);
  end;

  function to_integer (arg : u_ufixed; constant overflow_style : fixed_overflow_style_type := fixed_overflow_style;
      constant round_style : fixed_round_style_type := fixed_round_style) return natural is
  begin
    if is_x(arg) then
      warn("TO_INTEGER (ufixed): metavalue detected, returning 0");
      return 0;
    elsif arg'length = 0 or arg'high < -1 then
      return 0;
    end if;
    return to_integer(to_unsigned(arg, arg'high + 2, overflow_style, round_style));
  end;

  function to_sfixed (arg : integer; constant left_index : integer; constant right_index : integer := 0;
      constant overflow_style : fixed_overflow_style_type := fixed_overflow_style;
      constant round_style : fixed_round_style_type := fixed_round_style) return u_sfixed is
  begin
    if left_index >= right_index
        and arg /= 0 and left_index < 31 and (left_index < 0 or arg >= 2 ** left_index or arg < -2 ** left_index) then
      warn("TO_SFIXED(INTEGER): vector truncated");
    end if;
    return to_sfixed(to_signed(arg, 32), left_index, right_index, overflow_style, round_style);
  end;

  function to_sfixed (arg : u_signed; constant left_index : integer; constant right_index : integer := 0;
      constant overflow_style : fixed_overflow_style_type := fixed_overflow_style;
      constant round_style : fixed_round_style_type := fixed_round_style) return u_sfixed is
  begin
    return resize(placed(arg, 0), left_index, right_index, overflow_style, round_style);
  end;

  function to_sfixed (arg : u_signed) return u_sfixed is
  begin
    return placed(arg, 0);
  end;

  function to_sfixed (arg : integer; size_res : u_sfixed;
      constant overflow_style : fixed_overflow_style_type := fixed_overflow_style;
      constant round_style : fixed_round_style_type := fixed_round_style) return u_sfixed is
  begin
    return to_sfixed(arg, size_res'high, size_res'low, overflow_style, round_style);
  end;

  function to_sfixed (arg : u_signed; size_res : u_sfixed;
      constant overflow_style : fixed_overflow_style_type := fixed_overflow_style;
      constant round_style : fixed_round_style_type := fixed_round_style) return u_sfixed is
  begin
    return to_sfixed(arg, size_res'high, size_res'low, overflow_style, round_style);
  end;

  function to_sfixed (arg : real; size_res : u_sfixed;
      constant overflow_style : fixed_overflow_style_type := fixed_overflow_style;
      constant round_style : fixed_round_style_type := fixed_round_style;
      constant guard_bits : natural := fixed_guard_bits) return u_sfixed is
  begin
    return to_sfixed(arg, size_res'high, size_res'low, overflow_style, round_style, guard_bits);
  end;

  function to_signed (arg : u_sfixed; constant size : natural;
      constant overflow_style : fixed_overflow_style_type := fixed_overflow_style;
      constant round_style : fixed_round_style_type := fixed_round_style) return u_signed is
    constant result : u_signed := raw(resize(arg, size - 1, 0, overflow_style, round_style));
  begin
    return result(result'length - 1 downto 0);
  end;

  function to_signed (arg : u_sfixed; size_res : u_signed;
      constant overflow_style : fixed_overflow_style_type := fixed_overflow_style;
      constant round_style : fixed_round_style_type := fixed_round_style) return u_signed is
  begin
    return to_signed(arg, size_res'length, overflow_style, round_style);
  end;

  function to_integer (arg : u_sfixed; constant overflow_style : fixed_overflow_style_type := fixed_overflow_style;
      constant round_style : fixed_round_style_type := fixed_round_style) return integer is
  begin
    if is_x(arg) then
      warn("TO_INTEGER (sfixed): metavalue detected, returning 0");
      return 0;
    elsif arg'length = 0 or arg'high < -1 then
      return 0;
    end if;
    return to_integer(to_signed(arg, arg'high + 2, overflow_style, round_style));
  end;

  function to_sfixed (arg : u_ufixed) return u_sfixed is
  begin
    if arg'length = 0 then
      return null_sfixed;
    end if;
    return placed(u_signed(aligned(arg, arg'high + 1, arg'low)), arg'low);
  end;

  function to_real (arg : u_ufixed) return real is
    variable result : real := 0.0;
  begin
    if is_x(arg) then
      warn("TO_REAL (ufixed): metavalue detected, returning 0.0");
      return 0.0;
    end if;
    for i in arg'range loop
      if arg(i) then
        result := result + 2.0 ** i;
      end if;
    end loop;
    return result;
  end;

  function to_real (arg : u_sfixed) return real is
  begin
    if arg'length = 0 then
      return 0.0;
    elsif is_x(arg) then
      warn("TO_REAL (sfixed): metavalue detected, returning 0.0");
      return 0.0;
    elsif is_negative(arg) then
      return -to_real(magnitude(arg));
    end if;
    return to_real(u_ufixed(arg));
  end;

  -- Conversions from and to plain vectors, and strength strippers.

  function mismatch (given, wanted : natural) return string is
  begin
    return "Vector lengths do not match.  Input length is " & integer'image(given) & " and output will be "
      & integer'image(wanted) & " wide.";
  end;

  function to_sulv (arg : u_ufixed) return std_ulogic_vector is
    subtype plain is std_ulogic_vector(arg'length - 1 downto 0);
    constant nothing : std_ulogic_vector(0 downto 1) := (others => '0');
  begin
    if arg'length = 0 then
      return nothing;
    end if;
    return plain(arg);
  end;

  function to_slv (arg : u_ufixed) return std_logic_vector is
  begin
    return to_sulv(arg);
  end;

  function to_ufixed (arg : std_ulogic_vector; constant left_index : integer; constant right_index : integer)
    return u_ufixed is
  begin
    if arg'length = 0 or right_index > left_index then
      return null_ufixed;
    elsif arg'length /= left_index - right_index + 1 then
      fail("TO_UFIXED(SLV) " & mismatch(arg'length, left_index - right_index + 1));
      return null_ufixed;
    end if;
    return placed(u_unsigned(arg), right_index);
  end;

  function to_ufixed (arg : std_ulogic_vector; size_res : u_ufixed) return u_ufixed is
  begin
    return to_ufixed(arg, size_res'high, size_res'low);
  end;

  function to_ufix (arg : std_ulogic_vector; width : natural; fraction : natural) return u_ufixed is
    subtype shape is u_ufixed(width - fraction - 1 downto -fraction);
  begin
    if arg'length /= width then
      fail("TO_UFIX (STD_ULOGIC_VECTOR) " & mismatch(arg'length, width));
      return null_ufixed;
    end if;
    return shape(arg);
  end;

  function to_01 (s : u_ufixed; constant xmap : std_ulogic := '0') return u_ufixed is
  begin
    if s'length = 0 then
      warn("TO_01(ufixed): null detected, returning NULL");
      return null_ufixed;
    end if;
    return placed(to_01(raw(s), xmap), s'low);
  end;

  function is_x (arg : u_ufixed) return boolean is
  begin
    return is_x(raw(arg));
  end;

  function to_x01 (arg : u_ufixed) return u_ufixed is
  begin
    return placed(to_x01(raw(arg)), arg'low);
  end;

  function to_x01z (arg : u_ufixed) return u_ufixed is
  begin
    return placed(to_x01z(raw(arg)), arg'low);
  end;

  function to_ux01 (arg : u_ufixed) return u_ufixed is
  begin
    return placed(to_ux01(raw(arg)), arg'low);
  end;

  function to_sulv (arg : u_sfixed) return std_ulogic_vector is
    subtype plain is std_ulogic_vector(arg'length - 1 downto 0);
    constant nothing : std_ulogic_vector(0 downto 1) := (others => '0');
  begin
    if arg'length = 0 then
      return nothing;
    end if;
    return plain(arg);
  end;

  function to_slv (arg : u_sfixed) return std_logic_vector is
  begin
    return to_sulv(arg);
  end;

  function to_sfixed (arg : std_ulogic_vector; constant left_index : integer; constant right_index : integer)
    return u_sfixed is
  begin
    if arg'length = 0 or right_index > left_index then
      return null_sfixed;
    elsif arg'length /= left_index - right_index + 1 then
      fail("TO_SFIXED(SLV) " & mismatch(arg'length, left_index - right_index + 1));
      return null_sfixed;
    end if;
    return placed(u_signed(arg), right_index);
  end;

  function to_sfixed (arg : std_ulogic_vector; size_res : u_sfixed) return u_sfixed is
  begin
    return to_sfixed(arg, size_res'high, size_res'low);
  end;

  function to_sfix (arg : std_ulogic_vector; width : natural; fraction : natural) return u_sfixed is
    subtype shape is u_sfixed(width - fraction - 1 downto -fraction);
  begin
    if arg'length /= width then
      fail("TO_SFIX (STD_ULOGIC_VECTOR) " & mismatch(arg'length, width));
      return null_sfixed;
    end if;
    return shape(arg);
  end;

  function to_01 (s : u_sfixed; constant xmap : std_ulogic := '0') return u_sfixed is
  begin
    if s'length = 0 then
      warn("TO_01(sfixed): null detected, returning NULL");
      return null_sfixed;
    end if;
    return placed(to_01(raw(s), xmap), s'low);
  end;

  function is_x (arg : u_sfixed) return boolean is
  begin
    return is_x(raw(arg));
  end;

  function to_x01 (arg : u_sfixed) return u_sfixed is
  begin
    return placed(to_x01(raw(arg)), arg'low);
  end;

  function to_x01z (arg : u_sfixed) return u_sfixed is
  begin
    return placed(to_x01z(raw(arg)), arg'low);
  end;

  function to_ux01 (arg : u_sfixed) return u_sfixed is
  begin
    return placed(to_ux01(raw(arg)), arg'low);
  end;

  -- The bounds of a result.

  function ufixed_high (left_index, right_index : integer; operation : character := 'X';
      left_index2, right_index2 : integer := 0) return integer is
  begin
    case operation is
      when '+' | '-' => return maximum(left_index, left_index2) + 1;
      when '*' => return left_index + left_index2 + 1;
      when '/' => return left_index - right_index2;
      when '1' => return -right_index;
      when 'R' | 'r' | 'M' | 'm' => return minimum(left_index, left_index2);
      when others => return left_index;
    end case;
  end;

  function ufixed_low (left_index, right_index : integer; operation : character := 'X';
      left_index2, right_index2 : integer := 0) return integer is
  begin
    case operation is
      when '+' | '-' | 'R' | 'r' | 'M' | 'm' => return minimum(right_index, right_index2);
      when '*' => return right_index + right_index2;
      when '/' => return right_index - left_index2 - 1;
      when '1' => return -left_index - 1;
      when others => return right_index;
    end case;
  end;

  function sfixed_high (left_index, right_index : integer; operation : character := 'X';
      left_index2, right_index2 : integer := 0) return integer is
    constant without_sign : integer := ufixed_high(left_index, right_index, operation, left_index2, right_index2);
  begin
    case operation is
      when '/' | '1' | 'A' | 'a' | 'N' | 'n' => return without_sign + 1;
      when 'M' | 'm' => return left_index2;
      when others => return without_sign;
    end case;
  end;

  function sfixed_low (left_index, right_index : integer; operation : character := 'X';
      left_index2, right_index2 : integer := 0) return integer is
  begin
    return ufixed_low(left_index, right_index, operation, left_index2,
      right_index2) + boolean'pos(operation = '/' or operation = '1');
  end;

  function ufixed_high (size_res : u_ufixed; operation : character := 'X'; size_res2 : u_ufixed) return integer is
  begin
    return ufixed_high(size_res'high, size_res'low, operation, size_res2'high, size_res2'low);
  end;

  function ufix_high (width, fraction : natural; operation : character := 'X'; width2, fraction2 : natural := 0)
    return integer is
  begin
    return ufixed_high(width - fraction - 1, -fraction, operation, width2 - fraction2 - 1, -fraction2);
  end;

  function ufixed_low (size_res : u_ufixed; operation : character := 'X'; size_res2 : u_ufixed) return integer is
  begin
    return ufixed_low(size_res'high, size_res'low, operation, size_res2'high, size_res2'low);
  end;

  function ufix_low (width, fraction : natural; operation : character := 'X'; width2, fraction2 : natural := 0)
    return integer is
  begin
    return ufixed_low(width - fraction - 1, -fraction, operation, width2 - fraction2 - 1, -fraction2);
  end;

  function sfixed_high (size_res : u_sfixed; operation : character := 'X'; size_res2 : u_sfixed) return integer is
  begin
    return sfixed_high(size_res'high, size_res'low, operation, size_res2'high, size_res2'low);
  end;

  function sfix_high (width, fraction : natural; operation : character := 'X'; width2, fraction2 : natural := 0)
    return integer is
  begin
    return sfixed_high(width - fraction, -fraction, operation, width2 - fraction2, -fraction2);
  end;

  function sfixed_low (size_res : u_sfixed; operation : character := 'X'; size_res2 : u_sfixed) return integer is
  begin
    return sfixed_low(size_res'high, size_res'low, operation, size_res2'high, size_res2'low);
  end;

  function sfix_low (width, fraction : natural; operation : character := 'X'; width2, fraction2 : natural := 0)
    return integer is
  begin
    return sfixed_low(width - fraction, -fraction, operation, width2 - fraction2, -fraction2);
  end;

  -- Text.

  function digits_of (bits : u_unsigned; digit_width : positive) return string is
  begin
    case digit_width is
      when 3 => return to_ostring(bits);
      when 4 => return to_hstring(bits);
      when others => return to_string(bits);
    end case;
  end;

  -- The highest index of the digit that holds index i, and the lowest.
  function digit_top (i : integer; digit_width : positive) return integer is
  begin
    return i - i mod digit_width + digit_width - 1;
  end;

  function digit_bottom (i : integer; digit_width : positive) return integer is
  begin
    return i - i mod digit_width;
  end;

  function image (value : u_ufixed; digit_width : positive; with_sign : boolean) return string is
    variable fill : std_ulogic := '0';
    variable padded : u_ufixed(digit_top(maximum(value'high, 0), digit_width) downto digit_bottom(minimum(value'low,
      -1), digit_width));
  begin
    if value'length = 0 then
      return "";
    elsif with_sign or value(value'left) = 'Z' then
      fill := value(value'left);
    end if;
    padded := placed(window(value, padded'high, padded'low, fill), padded'low);
    if value(value'right) = 'Z' or (value'low >= 0 and is_x(value(value'right))) then
      padded(value'low - 1 downto padded'low) := (others => value(value'right));
    end if;
    return digits_of(window(padded, padded'high, 0), digit_width) & '.'
      & digits_of(window(padded, -1, padded'low), digit_width);
  end;

  -- What `write` gives: no padding digits, and `filler` at the end in place of a point that lies outside the range.
  function bare_image (value : u_ufixed; filler : character) return string is
  begin
    if value'high < -1 or value'low > -1 or value'length = 0 then
      return to_string(to_sulv(value)) & filler;
    end if;
    return to_string(window(value, value'high, 0)) & '.' & to_string(window(value, -1, value'low));
  end;

  procedure skip_blanks (l : inout line) is
    variable c : character;
  begin
    while l /= null and l'length > 0 loop
      c := l(l'left);
      exit when c /= ' ' and c /= ht and c /= cr and c /= character'val(160);
      read(l, c);
    end loop;
  end;

  function bad_digit (c : character; digit_width : positive; caller : string) return string is
  begin
    if digit_width = 3 then
      return "OREAD Error: Read a '" & c & "', expected an Octal character (0-7).";
    elsif digit_width = 4 then
      return "HREAD Error: Read a '" & c & "', expected a Hex character (0-F).";
    elsif c = ' ' or c = ht then
      return caller & " Short read, Space encounted in input string";
    end if;
    return caller & " Character '" & c & "' read, expected STD_ULOGIC literal.";
  end;

  function extent (high, low : integer; digit_width : positive) return u_ufixed is
  begin
    if digit_width = 1 then
      return saturate(high, low);
    end if;
    return saturate(digit_top(maximum(high, 0), digit_width), digit_bottom(minimum(low, 0), digit_width));
  end;

  -- Reads the digits that cover the range of `value`. A failure is reported under the name `caller`, unless that is
  -- empty.
  procedure read_digits (l : inout line; value : out u_ufixed; good : out boolean; digit_width : positive;
      with_sign : boolean; caller : string) is
    -- Octal and hexadecimal text always includes the units digit.
    constant reach : u_ufixed := extent(value'high, value'low, digit_width);
    variable padded : u_ufixed(reach'range);
    variable digit : std_ulogic_vector(1 to digit_width);
    variable top : integer := padded'high;
    variable c, previous : character := ' ';
    variable pointed, ok : boolean := false;
    variable sign : std_ulogic;
    variable scratch : line;

    procedure refuse (in_binary, otherwise : string) is
    begin
      if caller'length > 0 and digit_width = 1 then
        fail(caller & in_binary);
      elsif caller'length > 0 then
        fail(caller & otherwise);
      end if;
    end;
  begin
    value := (value'range => 'U');
    good := value'length = 0;
    skip_blanks(l);
    if value'length = 0 then
      return;
    end if;
    while top >= padded'low loop
      previous := c;
      read(l, c, ok);
      if not ok then
        refuse(" End of string encountered", " Error: end of string encountered");
        return;
      elsif c = '_' and top = padded'high and digit_width = 1 then
        refuse(" String begins with an ""_""", "");
        return;
      elsif c = '_' and previous = '_' then
        refuse(" Two underscores detected in input string ""__""",
          " Error: Two underscores detected in input string ""__""");
        return;
      elsif c = '.' and pointed and (digit_width = 1 or top = -1) then
        refuse(" Two binary points found in input string", " Two ""."" encounted in input string");
        return;
      elsif c = '.' and top /= -1 then
        refuse(" Decimal point does not match number format ", " encountered ""."" at wrong index");
        return;
      elsif c = '.' then
        pointed := true;
      elsif c /= '_' then
        scratch := new string'(1 => c);
        case digit_width is
          when 3 => oread(scratch, digit, ok);
          when 4 => hread(scratch, digit, ok);
          when others => read(scratch, digit, ok);
        end case;
        deallocate(scratch);
        if not ok then
          if caller'length > 0 then
            fail(bad_digit(c, digit_width, caller));
          end if;
          return;
        end if;
        padded(top downto top - digit_width + 1) := u_ufixed(digit);
        top := top - digit_width;
      end if;
    end loop;
    sign := padded(value'high) when with_sign else '0';
    if digit_width > 1 and (is_x(sign) or (or (window(padded, padded'high, value'high + 1) xor sign)) /= '0') then
      refuse("", ": Vector truncated.");
      return;
    elsif (or window(padded, value'low - 1, padded'low)) = '1' and caller'length > 0 then
      warn(caller & ": Vector truncated");
    end if;
    value := padded(value'high downto value'low);
    good := true;
  end;

  -- The range that a string of digits spans, with its point between the indices 0 and -1.
  function spanned (digits : string; digit_width : positive) return u_ufixed is
    variable whole, fraction : natural := 0;
    variable pointed : boolean := false;
  begin
    for i in digits'range loop
      case digits(i) is
        when '_' => next;
        when ' ' | ht | character'val(160) => fail("Found a space in the input STRING " & digits);
        when '.' =>
          if not pointed then
            pointed := true;
            next;
          end if;
          fail("Found two binary points in input string " & digits);
        when others => null;
      end case;
      whole := whole + boolean'pos(not pointed);
      fraction := fraction + boolean'pos(pointed);
    end loop;
    return saturate(whole * digit_width - 1, -fraction * digit_width);
  end;

  function to_string (value : u_ufixed) return string is
  begin
    return image(u_ufixed(value), 1, false);
  end;

  procedure write (l : inout line; value : in u_ufixed; justified : in side := right; field : in width := 0) is
  begin
    write(l, bare_image(u_ufixed(value), ' '), justified, field);
  end;

  procedure read (l : inout line; value : out u_ufixed; good : out boolean) is
    variable bits : u_ufixed(value'range);
  begin
    read_digits(l, bits, good, 1, false, "");
    value := u_ufixed(bits);
  end;

  procedure read (l : inout line; value : out u_ufixed) is
    variable bits : u_ufixed(value'range);
    variable good : boolean;
  begin
    read_digits(l, bits, good, 1, false, "READ(ufixed)");
    value := u_ufixed(bits);
  end;

  function from_string (bstring : string; constant left_index : integer; constant right_index : integer)
    return u_ufixed is
    variable source : line := new string'(bstring);
    variable result : u_ufixed(left_index downto right_index);
    variable good : boolean;
  begin
    read(source, result, good);
    deallocate(source);
    assert good report fixed_generic_pkg'instance_name & "from_string: Bad string " & bstring severity error;
    return result;
  end;

  function from_string (bstring : string; size_res : u_ufixed) return u_ufixed is
  begin
    return from_string(bstring, size_res'high, size_res'low);
  end;

  function from_string (bstring : string) return u_ufixed is
  begin
    return from_string(bstring, u_ufixed(spanned(bstring, 1)));
  end;

  function to_ostring (value : u_ufixed) return string is
  begin
    return image(u_ufixed(value), 3, false);
  end;

  procedure owrite (l : inout line; value : in u_ufixed; justified : in side := right; field : in width := 0) is
  begin
    write(l, to_ostring(value), justified, field);
  end;

  procedure oread (l : inout line; value : out u_ufixed; good : out boolean) is
    variable bits : u_ufixed(value'range);
  begin
    read_digits(l, bits, good, 3, false, "");
    value := u_ufixed(bits);
  end;

  procedure oread (l : inout line; value : out u_ufixed) is
    variable bits : u_ufixed(value'range);
    variable good : boolean;
  begin
    read_digits(l, bits, good, 3, false, "OREAD(ufixed)");
    value := u_ufixed(bits);
  end;

  function from_ostring (ostring : string; constant left_index : integer; constant right_index : integer)
    return u_ufixed is
    variable source : line := new string'(ostring);
    variable result : u_ufixed(left_index downto right_index);
    variable good : boolean;
  begin
    oread(source, result, good);
    deallocate(source);
    assert good report fixed_generic_pkg'instance_name & "from_ostring: Bad string " & ostring severity error;
    return result;
  end;

  function from_ostring (ostring : string; size_res : u_ufixed) return u_ufixed is
  begin
    return from_ostring(ostring, size_res'high, size_res'low);
  end;

  function from_ostring (ostring : string) return u_ufixed is
  begin
    return from_ostring(ostring, u_ufixed(spanned(ostring, 3)));
  end;

  function to_hstring (value : u_ufixed) return string is
  begin
    return image(u_ufixed(value), 4, false);
  end;

  procedure hwrite (l : inout line; value : in u_ufixed; justified : in side := right; field : in width := 0) is
  begin
    write(l, to_hstring(value), justified, field);
  end;

  procedure hread (l : inout line; value : out u_ufixed; good : out boolean) is
    variable bits : u_ufixed(value'range);
  begin
    read_digits(l, bits, good, 4, false, "");
    value := u_ufixed(bits);
  end;

  procedure hread (l : inout line; value : out u_ufixed) is
    variable bits : u_ufixed(value'range);
    variable good : boolean;
  begin
    read_digits(l, bits, good, 4, false, "HREAD(ufixed)");
    value := u_ufixed(bits);
  end;

  function from_hstring (hstring : string; constant left_index : integer; constant right_index : integer)
    return u_ufixed is
    variable source : line := new string'(hstring);
    variable result : u_ufixed(left_index downto right_index);
    variable good : boolean;
  begin
    hread(source, result, good);
    deallocate(source);
    assert good report fixed_generic_pkg'instance_name & "from_hstring: Bad string " & hstring severity error;
    return result;
  end;

  function from_hstring (hstring : string; size_res : u_ufixed) return u_ufixed is
  begin
    return from_hstring(hstring, size_res'high, size_res'low);
  end;

  function from_hstring (hstring : string) return u_ufixed is
  begin
    return from_hstring(hstring, u_ufixed(spanned(hstring, 4)));
  end;

  function to_string (value : u_sfixed) return string is
  begin
    return image(u_ufixed(value), 1, true);
  end;

  procedure write (l : inout line; value : in u_sfixed; justified : in side := right; field : in width := 0) is
  begin
    write(l, bare_image(u_ufixed(value), nul), justified, field);
  end;

  procedure read (l : inout line; value : out u_sfixed; good : out boolean) is
    variable bits : u_ufixed(value'range);
  begin
    read_digits(l, bits, good, 1, true, "");
    value := u_sfixed(bits);
  end;

  procedure read (l : inout line; value : out u_sfixed) is
    variable bits : u_ufixed(value'range);
    variable good : boolean;
  begin
    read_digits(l, bits, good, 1, true, "READ(sfixed)");
    value := u_sfixed(bits);
  end;

  function from_string (bstring : string; constant left_index : integer; constant right_index : integer)
    return u_sfixed is
    variable source : line := new string'(bstring);
    variable result : u_sfixed(left_index downto right_index);
    variable good : boolean;
  begin
    read(source, result, good);
    deallocate(source);
    assert good report fixed_generic_pkg'instance_name & "from_string: Bad string " & bstring severity error;
    return result;
  end;

  function from_string (bstring : string; size_res : u_sfixed) return u_sfixed is
  begin
    return from_string(bstring, size_res'high, size_res'low);
  end;

  function from_string (bstring : string) return u_sfixed is
  begin
    return from_string(bstring, u_sfixed(spanned(bstring, 1)));
  end;

  function to_ostring (value : u_sfixed) return string is
  begin
    return image(u_ufixed(value), 3, true);
  end;

  procedure owrite (l : inout line; value : in u_sfixed; justified : in side := right; field : in width := 0) is
  begin
    write(l, to_ostring(value), justified, field);
  end;

  procedure oread (l : inout line; value : out u_sfixed; good : out boolean) is
    variable bits : u_ufixed(value'range);
  begin
    read_digits(l, bits, good, 3, true, "");
    value := u_sfixed(bits);
  end;

  procedure oread (l : inout line; value : out u_sfixed) is
    variable bits : u_ufixed(value'range);
    variable good : boolean;
  begin
    read_digits(l, bits, good, 3, true, "OREAD(sfixed)");
    value := u_sfixed(bits);
  end;

  function from_ostring (ostring : string; constant left_index : integer; constant right_index : integer)
    return u_sfixed is
    variable source : line := new string'(ostring);
    variable result : u_sfixed(left_index downto right_index);
    variable good : boolean;
  begin
    oread(source, result, good);
    deallocate(source);
    assert good report fixed_generic_pkg'instance_name & "from_ostring: Bad string " & ostring severity error;
    return result;
  end;

  function from_ostring (ostring : string; size_res : u_sfixed) return u_sfixed is
  begin
    return from_ostring(ostring, size_res'high, size_res'low);
  end;

  function from_ostring (ostring : string) return u_sfixed is
  begin
    return from_ostring(ostring, u_sfixed(spanned(ostring, 3)));
  end;

  function to_hstring (value : u_sfixed) return string is
  begin
    return image(u_ufixed(value), 4, true);
  end;

  procedure hwrite (l : inout line; value : in u_sfixed; justified : in side := right; field : in width := 0) is
  begin
    write(l, to_hstring(value), justified, field);
  end;

  procedure hread (l : inout line; value : out u_sfixed; good : out boolean) is
    variable bits : u_ufixed(value'range);
  begin
    read_digits(l, bits, good, 4, true, "");
    value := u_sfixed(bits);
  end;

  procedure hread (l : inout line; value : out u_sfixed) is
    variable bits : u_ufixed(value'range);
    variable good : boolean;
  begin
    read_digits(l, bits, good, 4, true, "HREAD(sfixed)");
    value := u_sfixed(bits);
  end;

  function from_hstring (hstring : string; constant left_index : integer; constant right_index : integer)
    return u_sfixed is
    variable source : line := new string'(hstring);
    variable result : u_sfixed(left_index downto right_index);
    variable good : boolean;
  begin
    hread(source, result, good);
    deallocate(source);
    assert good report fixed_generic_pkg'instance_name & "from_hstring: Bad string " & hstring severity error;
    return result;
  end;

  function from_hstring (hstring : string; size_res : u_sfixed) return u_sfixed is
  begin
    return from_hstring(hstring, size_res'high, size_res'low);
  end;

  function from_hstring (hstring : string) return u_sfixed is
  begin
    return from_hstring(hstring, u_sfixed(spanned(hstring, 4)));
  end;
end package body fixed_generic_pkg;
