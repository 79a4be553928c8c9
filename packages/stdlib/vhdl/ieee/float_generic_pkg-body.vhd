package body float_generic_pkg is
  -- A finite number is taken apart as significand * 2 ** scale, both integers. The operations work on those, and
  -- `rounded` puts every result back together.

  constant null_float : u_float(0 downto 1) := (others => '0');

  procedure warn (message : string) is
  begin
    assert no_warning report float_generic_pkg'instance_name & message severity warning;
  end;

  procedure fail (message : string) is
  begin
    report float_generic_pkg'instance_name & message severity error;
  end;

  function placed (bits : std_ulogic_vector; low : integer) return u_float is
    subtype shape is u_float(low + bits'length - 1 downto low);
  begin
    if bits'length = 0 then
      return null_float;
    end if;
    return shape(bits);
  end;

  function filled (value : std_ulogic; exponent_width, fraction_width : natural) return u_float is
    constant result : u_float(exponent_width downto -fraction_width) := (others => value);
  begin
    return result;
  end;

  function field_of (arg : u_float; high, low : integer) return u_unsigned is
  begin
    return u_unsigned(to_x01(to_sulv(arg(high downto low))));
  end;

  function flag (condition : boolean) return std_ulogic is
  begin
    return to_stdulogic(bit'val(boolean'pos(condition)));
  end;

  function bias (exponent_width : positive) return natural is
  begin
    return 2 ** (exponent_width - 1) - 1;
  end;

  function sign_of (arg : u_float) return std_ulogic is
  begin
    return to_x01(arg(arg'high));
  end;

  function with_sign (arg : u_float; sign : std_ulogic) return u_float is
    variable result : u_float(arg'range) := arg;
  begin
    result(result'high) := sign;
    return result;
  end;

  function is_denormal (arg : u_float; denormalize : boolean) return boolean is
  begin
    return (or field_of(arg, arg'high - 1, 0)) = '0' and (denormalize or (or field_of(arg, -1, arg'low)) = '0');
  end;

  -- The fraction with its hidden bit, and `extra` zeros below.
  function significand (arg : u_float; denormalize : boolean; extra : natural := 0) return u_unsigned is
    variable result : u_unsigned(extra - arg'low downto 0) := (others => '0');
  begin
    result(result'high) := '0' when is_denormal(arg, denormalize) else '1';
    result(result'high - 1 downto extra) := field_of(arg, -1, arg'low);
    return result;
  end;

  -- The power of two that the hidden bit weighs.
  function exponent (arg : u_float; denormalize : boolean) return integer is
  begin
    return to_integer(field_of(arg, arg'high - 1, 0)) + boolean'pos(is_denormal(arg, denormalize)) - bias(arg'high);
  end;

  function scale (arg : u_float; denormalize : boolean) return integer is
  begin
    return exponent(arg, denormalize) + arg'low;
  end;

  -- The index of the highest '1' in a vector that ends at index 0, or -1.
  function top_bit (arg : u_unsigned) return integer is
  begin
    return find_leftmost(arg, '1');
  end;

  -- The power of two that the highest '1' weighs; for zero, less than any.
  function magnitude (arg : u_float; denormalize : boolean) return integer is
    constant top : integer := top_bit(significand(arg, denormalize));
  begin
    if top < 0 then
      return integer'low;
    end if;
    return scale(arg, denormalize) + top;
  end;

  -- bits * 2 ** places in `size` bits; what falls off either end is lost.
  function shifted (bits : u_unsigned; places : integer; size : positive) return u_unsigned is
  begin
    return resize(resize(bits, maximum(bits'length, size)) sll places, size);
  end;

  -- '1' if any of the low `count` bits is.
  function any_below (bits : u_unsigned; count : integer) return std_ulogic is
  begin
    return or resize(bits, minimum(maximum(count, 0), bits'length));
  end;

  -- bits * 2 ** places, rounded to an integer of `size` bits. `sticky` stands for further bits below all of `bits`.
  function rounded_integer (bits : u_unsigned; places : integer; size : positive; sign, sticky : std_ulogic;
      round_style : round_type) return u_unsigned is
    constant kept : u_unsigned(size - 1 downto 0) := shifted(bits, places, size);
    constant half : std_ulogic := shifted(bits, places + 1, 1)(0);
    constant rest : std_ulogic := sticky or any_below(bits, -places - 1);
  begin
    case round_style is
      when round_nearest => return kept + (half and (rest or kept(0)));
      when round_inf => return kept + ((half or rest) and not sign);
      when round_neginf => return kept + ((half or rest) and sign);
      when round_zero => return kept;
    end case;
  end;

  -- The number nearest to bits * 2 ** power in the given style. What is too large for the format is infinite, and what
  -- is below half the smallest number is zero, in every style.
  function rounded (sign : std_ulogic; bits : u_unsigned; power : integer; exponent_width, fraction_width : natural;
      round_style : round_type; denormalize : boolean; sticky : std_ulogic := '0') return u_float is
    constant top : integer := top_bit(resize(bits, bits'length));
    constant biased : integer := top + power + bias(exponent_width);
    constant size : positive := exponent_width + fraction_width + 1;
    -- The exponent field, or 1 for a denormal number, whose bits weigh as they would with that field.
    constant level : integer := maximum(biased, boolean'pos(denormalize));
    variable result : u_unsigned(size - 1 downto 0);
  begin
    if top < 0 or biased < -fraction_width or (biased < 0 and not denormalize) then
      return with_sign(zerofp(exponent_width, fraction_width), sign);
    elsif biased > 2 * bias(exponent_width) then
      return with_sign(pos_inffp(exponent_width, fraction_width), sign);
    end if;
    -- The hidden bit, and any carry of the rounding, add to the exponent field.
    result := rounded_integer(bits, fraction_width - top + biased - level, size, sign, sticky, round_style)
      + shift_left(u_unsigned(to_signed(level - 1, size)), fraction_width);
    result(size - 1) := sign;
    return placed(std_ulogic_vector(result), -fraction_width);
  end;

  function style_for (round_style : round_type; guard : natural) return round_type is
  begin
    if guard = 0 then
      return round_zero;
    end if;
    return round_style;
  end;

  -- Special values.

  function zerofp (constant exponent_width : natural := float_exponent_width;
      constant fraction_width : natural := float_fraction_width) return u_float is
  begin
    return filled('0', exponent_width, fraction_width);
  end;

  function neg_zerofp (constant exponent_width : natural := float_exponent_width;
      constant fraction_width : natural := float_fraction_width) return u_float is
  begin
    return with_sign(zerofp(exponent_width, fraction_width), '1');
  end;

  function pos_inffp (constant exponent_width : natural := float_exponent_width;
      constant fraction_width : natural := float_fraction_width) return u_float is
    variable result : u_float(exponent_width downto -fraction_width) := (others => '0');
  begin
    result(exponent_width - 1 downto 0) := (others => '1');
    return result;
  end;

  function neg_inffp (constant exponent_width : natural := float_exponent_width;
      constant fraction_width : natural := float_fraction_width) return u_float is
  begin
    return with_sign(pos_inffp(exponent_width, fraction_width), '1');
  end;

  function nanfp (constant exponent_width : natural := float_exponent_width;
      constant fraction_width : natural := float_fraction_width) return u_float is
    variable result : u_float(exponent_width downto -fraction_width) := pos_inffp(exponent_width, fraction_width);
  begin
    result(-1) := '1';
    return result;
  end;

  function qnanfp (constant exponent_width : natural := float_exponent_width;
      constant fraction_width : natural := float_fraction_width) return u_float is
    variable result : u_float(exponent_width downto -fraction_width) := pos_inffp(exponent_width, fraction_width);
  begin
    result(-fraction_width) := '1';
    return result;
  end;

  function zerofp (size_res : u_float) return u_float is
  begin
    return zerofp(size_res'high, -size_res'low);
  end;

  function neg_zerofp (size_res : u_float) return u_float is
  begin
    return neg_zerofp(size_res'high, -size_res'low);
  end;

  function pos_inffp (size_res : u_float) return u_float is
  begin
    return pos_inffp(size_res'high, -size_res'low);
  end;

  function neg_inffp (size_res : u_float) return u_float is
  begin
    return neg_inffp(size_res'high, -size_res'low);
  end;

  function nanfp (size_res : u_float) return u_float is
  begin
    return nanfp(size_res'high, -size_res'low);
  end;

  function qnanfp (size_res : u_float) return u_float is
  begin
    return qnanfp(size_res'high, -size_res'low);
  end;

  -- Classification.

  function classfp (x : u_float; check_error : boolean := float_check_error) return valid_fpstate is
    variable result : valid_fpstate := pos_normal;
  begin
    if x'length < 1 or x'high < 3 or x'low > -3 or x'ascending then
      fail("CLASSFP: Floating point number detected with a bad range");
      return isx;
    elsif is_x(x) then
      return isx;
    elsif (or field_of(x, x'high - 1, 0)) = '0' then
      result := pos_denormal when or field_of(x, -1, x'low) else pos_zero;
    elsif check_error and (and field_of(x, x'high - 1, 0)) = '1' then
      if x(-1) then
        return nan;
      elsif or field_of(x, -1, x'low) then
        return quiet_nan;
      end if;
      result := pos_inf;
    end if;
    -- The negative classes mirror the positive ones.
    if x(x'high) then
      return valid_fpstate'val(valid_fpstate'pos(neg_zero) + valid_fpstate'pos(pos_zero) - valid_fpstate'pos(result));
    end if;
    return result;
  end;

  function is_nan (class : valid_fpstate) return boolean is
  begin
    return class <= quiet_nan;
  end;

  function is_infinite (class : valid_fpstate) return boolean is
  begin
    return class = pos_inf or class = neg_inf;
  end;

  function is_zero (class : valid_fpstate) return boolean is
  begin
    return class = pos_zero or class = neg_zero;
  end;

  function isnan (x : u_float) return boolean is
  begin
    return is_nan(classfp(x));
  end;

  function unordered (x, y : u_float) return boolean is
  begin
    return isnan(x) or isnan(y) or is_x(x) or is_x(y);
  end;

  function finite (x : u_float) return boolean is
  begin
    return is_infinite(classfp(x));
  end;

  function is_negative (arg : u_float) return boolean is
  begin
    return ?? arg(arg'high);
  end;

  -- Arithmetic.

  function "abs" (arg : u_float) return u_float is
  begin
    if arg'length = 0 then
      return null_float;
    end if;
    return with_sign(to_01(arg, 'X'), '0');
  end;

  function "-" (arg : u_float) return u_float is
  begin
    if arg'length = 0 then
      return null_float;
    end if;
    return with_sign(to_01(arg, 'X'), not to_01(arg, 'X')(arg'high));
  end;

  function "+" (l, r : u_float) return u_float is
  begin
    return add(l, r);
  end;

  function "-" (l, r : u_float) return u_float is
  begin
    return subtract(l, r);
  end;

  function "*" (l, r : u_float) return u_float is
  begin
    return multiply(l, r);
  end;

  function "/" (l, r : u_float) return u_float is
  begin
    return divide(l, r);
  end;

  function "rem" (l, r : u_float) return u_float is
  begin
    return remainder(l, r);
  end;

  function "mod" (l, r : u_float) return u_float is
  begin
    return modulo(l, r);
  end;

  function add (l, r : u_float; constant round_style : round_type := float_round_style;
      constant guard : natural := float_guard_bits; constant check_error : boolean := float_check_error;
      constant denormalize : boolean := float_denormalize) return u_float is
    constant e : natural := maximum(l'high, r'high);
    constant f : natural := -minimum(l'low, r'low);
    constant l_class : valid_fpstate := classfp(l, check_error);
    constant r_class : valid_fpstate := classfp(r, check_error);
    variable power : integer;
    variable total : u_signed(f + guard + 2 downto 0);
    variable sticky : std_ulogic;

    -- `arg` in units of 2 ** power. The lowest bit also stands for all that were shifted out.
    function term (arg : u_float; power : integer) return u_signed is
      constant bits : u_unsigned := significand(arg, denormalize);
      constant places : integer := scale(arg, denormalize) - power;
      variable result : u_unsigned(f + guard + 2 downto 0) := shifted(bits, places, f + guard + 3);
    begin
      result(0) := result(0) or any_below(bits, -places);
      if is_negative(arg) then
        return -u_signed(result);
      end if;
      return u_signed(result);
    end;
  begin
    if l_class = isx or r_class = isx then
      return filled('X', e, f);
    elsif is_nan(l_class) or is_nan(r_class)
        or (is_infinite(l_class) and is_infinite(r_class) and l_class /= r_class) then
      return qnanfp(e, f);
    elsif l_class = pos_inf or r_class = pos_inf then
      return pos_inffp(e, f);
    elsif l_class = neg_inf or r_class = neg_inf then
      return neg_inffp(e, f);
    elsif l_class = neg_zero and r_class = neg_zero then
      return neg_zerofp(e, f);
    end if;
    power := maximum(magnitude(l, denormalize), magnitude(r, denormalize));
    power := maximum(power, boolean'pos(denormalize) - bias(e)) - f - guard;
    total := term(l, power) + term(r, power);
    sticky := any_below(significand(l, denormalize), power - scale(l, denormalize))
      or any_below(significand(r, denormalize), power - scale(r, denormalize));
    return rounded(total(total'high), u_unsigned(abs total), power, e, f, style_for(round_style, guard), denormalize,
      sticky);
  end;

  function subtract (l, r : u_float; constant round_style : round_type := float_round_style;
      constant guard : natural := float_guard_bits; constant check_error : boolean := float_check_error;
      constant denormalize : boolean := float_denormalize) return u_float is
  begin
    return add(l, -r, round_style, guard, check_error, denormalize);
  end;

  function multiply (l, r : u_float; constant round_style : round_type := float_round_style;
      constant guard : natural := float_guard_bits; constant check_error : boolean := float_check_error;
      constant denormalize : boolean := float_denormalize) return u_float is
    constant e : natural := maximum(l'high, r'high);
    constant f : natural := -minimum(l'low, r'low);
    constant l_class : valid_fpstate := classfp(l, check_error);
    constant r_class : valid_fpstate := classfp(r, check_error);
  begin
    if l_class = isx or r_class = isx then
      return filled('X', e, f);
    elsif is_nan(l_class) or is_nan(r_class) or (is_infinite(l_class) and is_zero(r_class))
        or (is_zero(l_class) and is_infinite(r_class)) then
      return qnanfp(e, f);
    elsif is_infinite(l_class) or is_infinite(r_class) then
      return with_sign(pos_inffp(e, f), sign_of(l) xor sign_of(r));
    end if;
    return rounded(sign_of(l) xor sign_of(r), significand(l, denormalize) * significand(r, denormalize),
      scale(l, denormalize) + scale(r, denormalize), e, f, style_for(round_style, guard), denormalize);
  end;

  -- The quotient of l and divisor * 2 ** divisor_scale. All but that value is taken from r.
  function quotient (l, r : u_float; divisor : u_unsigned; divisor_scale : integer; sticky : std_ulogic;
      round_style : round_type; guard : natural; check_error, denormalize : boolean; caller : string) return u_float is
    constant e : natural := maximum(l'high, r'high);
    constant f : natural := -minimum(l'low, r'low);
    constant l_class : valid_fpstate := classfp(l, check_error);
    constant r_class : valid_fpstate := classfp(r, check_error);
    constant sign : std_ulogic := sign_of(l) xor sign_of(r);
    -- Enough for a whole fraction and a rounding bit, even from the smallest dividend.
    constant extra : natural := 2 * f + 2;
  begin
    if l_class = isx or r_class = isx then
      return filled('X', e, f);
    elsif is_nan(l_class) or is_nan(r_class) or (is_infinite(l_class) and is_infinite(r_class))
        or (is_zero(l_class) and is_zero(r_class)) then
      return qnanfp(e, f);
    elsif is_infinite(r_class) or is_zero(l_class) then
      return with_sign(zerofp(e, f), sign);
    elsif is_zero(r_class) or is_infinite(l_class) then
      if is_zero(r_class) then
        fail(caller & ": Floating Point divide by zero");
      end if;
      return with_sign(pos_inffp(e, f), sign);
    end if;
    return rounded(sign, significand(l, denormalize, extra) / divisor, scale(l, denormalize) - extra - divisor_scale,
      e, f, style_for(round_style, guard), denormalize, sticky);
  end;

  -- The standard rounds every quotient as if it were inexact.
  function divide (l, r : u_float; constant round_style : round_type := float_round_style;
      constant guard : natural := float_guard_bits; constant check_error : boolean := float_check_error;
      constant denormalize : boolean := float_denormalize) return u_float is
  begin
    return quotient(l, r, significand(to_01(r), denormalize), scale(to_01(r), denormalize), '1', round_style, guard,
      check_error, denormalize, "DIVIDE");
  end;

  function dividebyp2 (l, r : u_float; constant round_style : round_type := float_round_style;
      constant guard : natural := float_guard_bits; constant check_error : boolean := float_check_error;
      constant denormalize : boolean := float_denormalize) return u_float is
    constant divisor : u_unsigned := significand(to_01(r), denormalize);
  begin
    if top_bit(divisor) /= find_rightmost(divisor, '1') and not isnan(r) and not is_zero(classfp(l)) then
      fail("DIVIDEBYP2: Dividebyp2 called with a non power of two divisor");
    end if;
    return quotient(l, r, "1", scale(to_01(r), denormalize) + top_bit(divisor), '0', round_style, guard, check_error,
      denormalize, "DIVIDEBYP2");
  end;

  function reciprocal (arg : u_float; constant round_style : round_type := float_round_style;
      constant guard : natural := float_guard_bits; constant check_error : boolean := float_check_error;
      constant denormalize : boolean := float_denormalize) return u_float is
  begin
    return quotient(to_float(1, arg), arg, significand(to_01(arg), denormalize), scale(to_01(arg), denormalize), '1',
      round_style, guard, check_error, denormalize, "RECIPROCAL");
  end;

  function remainder (l, r : u_float; constant round_style : round_type := float_round_style;
      constant guard : natural := float_guard_bits; constant check_error : boolean := float_check_error;
      constant denormalize : boolean := float_denormalize) return u_float is
    constant e : natural := maximum(l'high, r'high);
    constant f : natural := -minimum(l'low, r'low);
    constant l_class : valid_fpstate := classfp(l, check_error);
    constant r_class : valid_fpstate := classfp(r, check_error);
    variable power : integer;
  begin
    if l_class = isx or r_class = isx then
      return filled('X', e, f);
    elsif is_nan(l_class) or is_nan(r_class) or is_infinite(l_class) or is_zero(r_class) then
      return qnanfp(e, f);
    elsif is_infinite(r_class) then
      return zerofp(e, f);
    elsif lt(abs l, abs r, check_error, denormalize) then
      return resize(l, e, f, round_style, check_error, denormalize, denormalize);
    end if;
    power := minimum(scale(l, denormalize), scale(r, denormalize));
    return rounded(sign_of(l),
      significand(l, denormalize, scale(l, denormalize) - power)
        rem significand(r, denormalize, scale(r, denormalize) - power),
      power, e, f, style_for(round_style, guard), denormalize);
  end;

  function modulo (l, r : u_float; constant round_style : round_type := float_round_style;
      constant guard : natural := float_guard_bits; constant check_error : boolean := float_check_error;
      constant denormalize : boolean := float_denormalize) return u_float is
    constant rest : u_float := remainder(abs l, abs r, round_style, guard, check_error, denormalize);
  begin
    if unordered(rest, rest) or is_infinite(classfp(r, check_error)) then
      return rest;
    elsif is_negative(l) /= is_negative(r) and not is_zero(classfp(rest)) then
      return add(with_sign(rest, sign_of(l)), r, round_style, guard, check_error, denormalize);
    end if;
    return with_sign(rest, sign_of(l));
  end;

  -- l * r + c, rounded once: the product is exact in a format with twice the fraction and two more exponent bits.
  function mac (l, r, c : u_float; constant round_style : round_type := float_round_style;
      constant guard : natural := float_guard_bits; constant check_error : boolean := float_check_error;
      constant denormalize : boolean := float_denormalize) return u_float is
    constant e : natural := maximum(maximum(l'high, r'high), c'high);
    constant f : natural := -minimum(minimum(l'low, r'low), c'low);

    function widened (arg : u_float) return u_float is
    begin
      return resize(arg, e + 2, 2 * f + 2, round_zero, check_error, denormalize);
    end;

    constant product : u_float := multiply(widened(l), widened(r), round_zero, 3, true);
    constant below : u_float := add(product, widened(c), round_neginf, 3, true);
    constant above : u_float := add(product, widened(c), round_inf, 3, true);
    variable odd : u_float(below'range) := below;
  begin
    -- Of the two neighbours of an inexact sum, the odd one rounds as the sum itself would.
    if below(below'low) = '0' then
      odd := above;
    end if;
    return resize(odd, e, f, style_for(round_style, guard), true, true, denormalize);
  end;

  function sqrt (arg : u_float; constant round_style : round_type := float_round_style;
      constant guard : natural := float_guard_bits; constant check_error : boolean := float_check_error;
      constant denormalize : boolean := float_denormalize) return u_float is
    constant f : natural := -arg'low;
    constant class : valid_fpstate := classfp(arg, check_error);
    variable extra : natural;
    variable rest, root, trial : u_unsigned(3 * f + 7 downto 0) := (others => '0');
  begin
    case class is
      when isx => return filled('X', arg'high, f);
      when nan | quiet_nan | neg_inf | neg_normal | neg_denormal => return qnanfp(arg);
      when pos_inf | pos_zero | neg_zero => return to_01(arg);
      when others => null;
    end case;
    -- The integer square root, a bit at a time, of the significand scaled to an even power of two.
    extra := 2 * f + 4 + scale(arg, denormalize) mod 2;
    rest := resize(significand(arg, denormalize, extra), rest'length);
    for i in top_bit(rest) / 2 downto 0 loop
      trial := root;
      trial(2 * i) := '1';
      root := shift_right(root, 1);
      if rest >= trial then
        rest := rest - trial;
        root(2 * i) := '1';
      end if;
    end loop;
    return rounded('0', root, (scale(arg, denormalize) - extra) / 2, arg'high, f, style_for(round_style, guard),
      denormalize, or rest);
  end;

  -- Comparison.

  type ordering is (less, equal, greater, none);

  function order (l, r : u_float; check_error, denormalize : boolean) return ordering is
    constant e : natural := maximum(l'high, r'high);
    constant f : natural := -minimum(l'low, r'low);

    -- In one format, numbers are ordered as their bits are when read as sign and magnitude.
    function key (arg : u_float) return u_signed is
      constant bits : u_signed := u_signed(to_sulv(abs resize(arg, e + 1, f, round_zero, check_error, denormalize)));
    begin
      if is_negative(arg) then
        return -bits;
      end if;
      return bits;
    end;
  begin
    if l'length < 7 or r'length < 7 or is_x(l) or is_x(r) or is_nan(classfp(l, check_error)) or is_nan(classfp(r,
      check_error)) then
      return none;
    elsif key(l) < key(r) then
      return less;
    elsif key(l) = key(r) then
      return equal;
    end if;
    return greater;
  end;

  function eq (l, r : u_float; constant check_error : boolean := float_check_error;
      constant denormalize : boolean := float_denormalize) return boolean is
  begin
    return order(l, r, check_error, denormalize) = equal;
  end;

  function ne (l, r : u_float; constant check_error : boolean := float_check_error;
      constant denormalize : boolean := float_denormalize) return boolean is
  begin
    return order(l, r, check_error, denormalize) /= equal;
  end;

  function lt (l, r : u_float; constant check_error : boolean := float_check_error;
      constant denormalize : boolean := float_denormalize) return boolean is
  begin
    return order(l, r, check_error, denormalize) = less;
  end;

  function gt (l, r : u_float; constant check_error : boolean := float_check_error;
      constant denormalize : boolean := float_denormalize) return boolean is
  begin
    return order(l, r, check_error, denormalize) = greater;
  end;

  function le (l, r : u_float; constant check_error : boolean := float_check_error;
      constant denormalize : boolean := float_denormalize) return boolean is
  begin
    return order(l, r, check_error, denormalize) <= equal;
  end;

  function ge (l, r : u_float; constant check_error : boolean := float_check_error;
      constant denormalize : boolean := float_denormalize) return boolean is
  begin
    return le(r, l, check_error, denormalize);
  end;

  function "=" (l, r : u_float) return boolean is
  begin
    return eq(l, r);
  end;

  function "/=" (l, r : u_float) return boolean is
  begin
    return ne(l, r);
  end;

  function "<" (l, r : u_float) return boolean is
  begin
    return lt(l, r);
  end;

  function ">" (l, r : u_float) return boolean is
  begin
    return gt(l, r);
  end;

  function "<=" (l, r : u_float) return boolean is
  begin
    return le(l, r);
  end;

  function ">=" (l, r : u_float) return boolean is
  begin
    return ge(l, r);
  end;

  function has_dont_care (arg : u_float) return boolean is
  begin
    return arg'length > 0 and maximum(to_sulv(arg)) = '-';
  end;

  function "?<" (l, r : u_float) return std_ulogic is
  begin
    if has_dont_care(l) or has_dont_care(r) then
      fail(" ""?<"": '-' found in compare string");
      return 'X';
    elsif is_x(l) or is_x(r) then
      return 'X';
    end if;
    return flag(l < r);
  end;

  function "?>" (l, r : u_float) return std_ulogic is
  begin
    if has_dont_care(l) or has_dont_care(r) then
      fail(" ""?>"": '-' found in compare string");
      return 'X';
    elsif is_x(l) or is_x(r) then
      return 'X';
    end if;
    return flag(l > r);
  end;

  function "?<=" (l, r : u_float) return std_ulogic is
  begin
    if has_dont_care(l) or has_dont_care(r) then
      fail(" ""?<="": '-' found in compare string");
      return 'X';
    elsif is_x(l) or is_x(r) then
      return 'X';
    end if;
    return flag(l <= r);
  end;

  function "?>=" (l, r : u_float) return std_ulogic is
  begin
    if has_dont_care(l) or has_dont_care(r) then
      fail(" ""?>="": '-' found in compare string");
      return 'X';
    elsif is_x(l) or is_x(r) then
      return 'X';
    end if;
    return flag(l >= r);
  end;

  function "?=" (l, r : u_float) return std_ulogic is
  begin
    if not (is_x(l) or is_x(r)) then
      return flag(l = r);
    elsif l'high = r'high and l'low = r'low then
      return to_sulv(l) ?= to_sulv(r);
    end if;
    return 'X';
  end;

  function "?/=" (l, r : u_float) return std_ulogic is
  begin
    return not (l ?= r);
  end;

  function std_match (l, r : u_float) return boolean is
  begin
    if l'high /= r'high or l'low /= r'low then
      warn("STD_MATCH: L'RANGE /= R'RANGE, returning FALSE");
      return false;
    end if;
    return std_match(to_sulv(l), to_sulv(r));
  end;

  function maximum (l, r : u_float) return u_float is
    constant e : natural := maximum(l'high, r'high);
    constant f : natural := -minimum(l'low, r'low);
  begin
    if l'length = 0 or r'length = 0 then
      return null_float;
    elsif l > r then
      return resize(l, e, f);
    end if;
    return resize(r, e, f);
  end;

  function minimum (l, r : u_float) return u_float is
    constant e : natural := maximum(l'high, r'high);
    constant f : natural := -minimum(l'low, r'low);
  begin
    if l'length = 0 or r'length = 0 then
      return null_float;
    elsif l > r then
      return resize(r, e, f);
    end if;
    return resize(l, e, f);
  end;

  -- Operations with a real or an integer, which is first converted to the format of the other operand.

  function "+" (l : u_float; r : real) return u_float is
  begin
    return l + to_float(r, l);
  end;

  function "+" (l : real; r : u_float) return u_float is
  begin
    return to_float(l, r) + r;
  end;

  function "-" (l : u_float; r : real) return u_float is
  begin
    return l - to_float(r, l);
  end;

  function "-" (l : real; r : u_float) return u_float is
  begin
    return to_float(l, r) - r;
  end;

  function "*" (l : u_float; r : real) return u_float is
  begin
    return l * to_float(r, l);
  end;

  function "*" (l : real; r : u_float) return u_float is
  begin
    return to_float(l, r) * r;
  end;

  function "/" (l : u_float; r : real) return u_float is
  begin
    return l / to_float(r, l);
  end;

  function "/" (l : real; r : u_float) return u_float is
  begin
    return to_float(l, r) / r;
  end;

  function "rem" (l : u_float; r : real) return u_float is
  begin
    return l rem to_float(r, l);
  end;

  function "rem" (l : real; r : u_float) return u_float is
  begin
    return to_float(l, r) rem r;
  end;

  function "mod" (l : u_float; r : real) return u_float is
  begin
    return l mod to_float(r, l);
  end;

  function "mod" (l : real; r : u_float) return u_float is
  begin
    return to_float(l, r) mod r;
  end;

  function ">" (l : u_float; r : real) return boolean is
  begin
    return l > to_float(r, l);
  end;

  function ">" (l : real; r : u_float) return boolean is
  begin
    return to_float(l, r) > r;
  end;

  function "<" (l : u_float; r : real) return boolean is
  begin
    return l < to_float(r, l);
  end;

  function "<" (l : real; r : u_float) return boolean is
  begin
    return to_float(l, r) < r;
  end;

  function "<=" (l : u_float; r : real) return boolean is
  begin
    return l <= to_float(r, l);
  end;

  function "<=" (l : real; r : u_float) return boolean is
  begin
    return to_float(l, r) <= r;
  end;

  function ">=" (l : u_float; r : real) return boolean is
  begin
    return l >= to_float(r, l);
  end;

  function ">=" (l : real; r : u_float) return boolean is
  begin
    return to_float(l, r) >= r;
  end;

  function "=" (l : u_float; r : real) return boolean is
  begin
    return l = to_float(r, l);
  end;

  function "=" (l : real; r : u_float) return boolean is
  begin
    return to_float(l, r) = r;
  end;

  function "/=" (l : u_float; r : real) return boolean is
  begin
    return l /= to_float(r, l);
  end;

  function "/=" (l : real; r : u_float) return boolean is
  begin
    return to_float(l, r) /= r;
  end;

  function "?>" (l : u_float; r : real) return std_ulogic is
  begin
    return l ?> to_float(r, l);
  end;

  function "?>" (l : real; r : u_float) return std_ulogic is
  begin
    return to_float(l, r) ?> r;
  end;

  function "?<" (l : u_float; r : real) return std_ulogic is
  begin
    return l ?< to_float(r, l);
  end;

  function "?<" (l : real; r : u_float) return std_ulogic is
  begin
    return to_float(l, r) ?< r;
  end;

  function "?<=" (l : u_float; r : real) return std_ulogic is
  begin
    return l ?<= to_float(r, l);
  end;

  function "?<=" (l : real; r : u_float) return std_ulogic is
  begin
    return to_float(l, r) ?<= r;
  end;

  function "?>=" (l : u_float; r : real) return std_ulogic is
  begin
    return l ?>= to_float(r, l);
  end;

  function "?>=" (l : real; r : u_float) return std_ulogic is
  begin
    return to_float(l, r) ?>= r;
  end;

  function "?=" (l : u_float; r : real) return std_ulogic is
  begin
    return l ?= to_float(r, l);
  end;

  function "?=" (l : real; r : u_float) return std_ulogic is
  begin
    return to_float(l, r) ?= r;
  end;

  function "?/=" (l : u_float; r : real) return std_ulogic is
  begin
    return l ?/= to_float(r, l);
  end;

  function "?/=" (l : real; r : u_float) return std_ulogic is
  begin
    return to_float(l, r) ?/= r;
  end;

  function maximum (l : u_float; r : real) return u_float is
  begin
    return maximum(l, to_float(r, l));
  end;

  function maximum (l : real; r : u_float) return u_float is
  begin
    return maximum(to_float(l, r), r);
  end;

  function minimum (l : u_float; r : real) return u_float is
  begin
    return minimum(l, to_float(r, l));
  end;

  function minimum (l : real; r : u_float) return u_float is
  begin
    return minimum(to_float(l, r), r);
  end;

  function "+" (l : u_float; r : integer) return u_float is
  begin
    return l + to_float(r, l);
  end;

  function "+" (l : integer; r : u_float) return u_float is
  begin
    return to_float(l, r) + r;
  end;

  function "-" (l : u_float; r : integer) return u_float is
  begin
    return l - to_float(r, l);
  end;

  function "-" (l : integer; r : u_float) return u_float is
  begin
    return to_float(l, r) - r;
  end;

  function "*" (l : u_float; r : integer) return u_float is
  begin
    return l * to_float(r, l);
  end;

  function "*" (l : integer; r : u_float) return u_float is
  begin
    return to_float(l, r) * r;
  end;

  function "/" (l : u_float; r : integer) return u_float is
  begin
    return l / to_float(r, l);
  end;

  function "/" (l : integer; r : u_float) return u_float is
  begin
    return to_float(l, r) / r;
  end;

  function "rem" (l : u_float; r : integer) return u_float is
  begin
    return l rem to_float(r, l);
  end;

  function "rem" (l : integer; r : u_float) return u_float is
  begin
    return to_float(l, r) rem r;
  end;

  function "mod" (l : u_float; r : integer) return u_float is
  begin
    return l mod to_float(r, l);
  end;

  function "mod" (l : integer; r : u_float) return u_float is
  begin
    return to_float(l, r) mod r;
  end;

  function ">" (l : u_float; r : integer) return boolean is
  begin
    return l > to_float(r, l);
  end;

  function ">" (l : integer; r : u_float) return boolean is
  begin
    return to_float(l, r) > r;
  end;

  function "<" (l : u_float; r : integer) return boolean is
  begin
    return l < to_float(r, l);
  end;

  function "<" (l : integer; r : u_float) return boolean is
  begin
    return to_float(l, r) < r;
  end;

  function "<=" (l : u_float; r : integer) return boolean is
  begin
    return l <= to_float(r, l);
  end;

  function "<=" (l : integer; r : u_float) return boolean is
  begin
    return to_float(l, r) <= r;
  end;

  function ">=" (l : u_float; r : integer) return boolean is
  begin
    return l >= to_float(r, l);
  end;

  function ">=" (l : integer; r : u_float) return boolean is
  begin
    return to_float(l, r) >= r;
  end;

  function "=" (l : u_float; r : integer) return boolean is
  begin
    return l = to_float(r, l);
  end;

  function "=" (l : integer; r : u_float) return boolean is
  begin
    return to_float(l, r) = r;
  end;

  function "/=" (l : u_float; r : integer) return boolean is
  begin
    return l /= to_float(r, l);
  end;

  function "/=" (l : integer; r : u_float) return boolean is
  begin
    return to_float(l, r) /= r;
  end;

  function "?>" (l : u_float; r : integer) return std_ulogic is
  begin
    return l ?> to_float(r, l);
  end;

  function "?>" (l : integer; r : u_float) return std_ulogic is
  begin
    return to_float(l, r) ?> r;
  end;

  function "?<" (l : u_float; r : integer) return std_ulogic is
  begin
    return l ?< to_float(r, l);
  end;

  function "?<" (l : integer; r : u_float) return std_ulogic is
  begin
    return to_float(l, r) ?< r;
  end;

  function "?<=" (l : u_float; r : integer) return std_ulogic is
  begin
    return l ?<= to_float(r, l);
  end;

  function "?<=" (l : integer; r : u_float) return std_ulogic is
  begin
    return to_float(l, r) ?<= r;
  end;

  function "?>=" (l : u_float; r : integer) return std_ulogic is
  begin
    return l ?>= to_float(r, l);
  end;

  function "?>=" (l : integer; r : u_float) return std_ulogic is
  begin
    return to_float(l, r) ?>= r;
  end;

  function "?=" (l : u_float; r : integer) return std_ulogic is
  begin
    return l ?= to_float(r, l);
  end;

  function "?=" (l : integer; r : u_float) return std_ulogic is
  begin
    return to_float(l, r) ?= r;
  end;

  function "?/=" (l : u_float; r : integer) return std_ulogic is
  begin
    return l ?/= to_float(r, l);
  end;

  function "?/=" (l : integer; r : u_float) return std_ulogic is
  begin
    return to_float(l, r) ?/= r;
  end;

  function maximum (l : u_float; r : integer) return u_float is
  begin
    return maximum(l, to_float(r, l));
  end;

  function maximum (l : integer; r : u_float) return u_float is
  begin
    return maximum(to_float(l, r), r);
  end;

  function minimum (l : u_float; r : integer) return u_float is
  begin
    return minimum(l, to_float(r, l));
  end;

  function minimum (l : integer; r : u_float) return u_float is
  begin
    return minimum(to_float(l, r), r);
  end;

  -- Changes of format.

  function resize (arg : u_float; constant exponent_width : natural := float_exponent_width;
      constant fraction_width : natural := float_fraction_width;
      constant round_style : round_type := float_round_style; constant check_error : boolean := float_check_error;
      constant denormalize_in : boolean := float_denormalize;
      constant denormalize : boolean := float_denormalize) return u_float is
    constant class : valid_fpstate := classfp(arg, check_error);
    variable result : u_float(exponent_width downto -fraction_width) := pos_inffp(exponent_width, fraction_width);
  begin
    if exponent_width = arg'high and fraction_width = -arg'low then
      return arg;
    end if;
    case class is
      when isx => return filled('X', exponent_width, fraction_width);
      when nan | quiet_nan =>
        -- A NaN keeps its sign and payload where they fit.
        if exponent_width < arg'high or fraction_width < -arg'low then
          return qnanfp(result);
        end if;
        result(-1 downto arg'low) := arg(-1 downto arg'low);
        return with_sign(result, sign_of(arg));
      when pos_inf | neg_inf => return with_sign(result, sign_of(arg));
      when others =>
        return rounded(sign_of(arg), significand(arg, denormalize_in), scale(arg, denormalize_in), exponent_width,
          fraction_width, round_style, denormalize);
    end case;
  end;

  function resize (arg : u_float; size_res : u_float; constant round_style : round_type := float_round_style;
      constant check_error : boolean := float_check_error; constant denormalize_in : boolean := float_denormalize;
      constant denormalize : boolean := float_denormalize) return u_float is
  begin
    return resize(arg, size_res'high, -size_res'low, round_style, check_error, denormalize_in, denormalize);
  end;

  function to_float32 (arg : u_float; constant round_style : round_type := float_round_style;
      constant check_error : boolean := float_check_error; constant denormalize_in : boolean := float_denormalize;
      constant denormalize : boolean := float_denormalize) return u_float32 is
  begin
    return resize(arg, float32'high, -float32'low, round_style, check_error, denormalize_in, denormalize);
  end;

  function to_float64 (arg : u_float; constant round_style : round_type := float_round_style;
      constant check_error : boolean := float_check_error; constant denormalize_in : boolean := float_denormalize;
      constant denormalize : boolean := float_denormalize) return u_float64 is
  begin
    return resize(arg, float64'high, -float64'low, round_style, check_error, denormalize_in, denormalize);
  end;

  function to_float128 (arg : u_float; constant round_style : round_type := float_round_style;
      constant check_error : boolean := float_check_error; constant denormalize_in : boolean := float_denormalize;
      constant denormalize : boolean := float_denormalize) return u_float128 is
  begin
    return resize(arg, float128'high, -float128'low, round_style, check_error, denormalize_in, denormalize);
  end;

  -- Conversions from numbers.

  function to_float (arg : integer; constant exponent_width : natural := float_exponent_width;
      constant fraction_width : natural := float_fraction_width;
      constant round_style : round_type := float_round_style) return u_float is
  begin
    return to_float(to_signed(arg, 32), exponent_width, fraction_width, round_style);
  end;

  function to_float (arg : real; constant exponent_width : natural := float_exponent_width;
      constant fraction_width : natural := float_fraction_width;
      constant round_style : round_type := float_round_style;
      constant denormalize : boolean := float_denormalize) return u_float is
    variable rest : real := abs arg;
    variable power : integer := 0;
    variable high_part : natural;
  begin
    if arg = 0.0 then
      return zerofp(exponent_width, fraction_width);
    end if;
    -- Scaling by powers of two is exact. It brings the 53 bits of a real to 26 before the point and 27 after.
    for i in 9 downto 0 loop
      while rest >= 2.0 ** (25 + 2 ** i) loop
        rest := rest / 2.0 ** (2 ** i);
        power := power + 2 ** i;
      end loop;
      while rest < 2.0 ** (26 - 2 ** i) loop
        rest := rest * 2.0 ** (2 ** i);
        power := power - 2 ** i;
      end loop;
    end loop;
    if power + 25 < 1 - bias(exponent_width) - fraction_width then
      rest := 0.0;
    end if;
    high_part := integer(rest);
    high_part := high_part - boolean'pos(real(high_part) > rest);
    return rounded(flag(arg < 0.0),
      to_unsigned(high_part, 26) & to_unsigned(integer((rest - real(high_part)) * 2.0 ** 27), 27),
      power - 27, exponent_width, fraction_width, round_style, denormalize);
  end;

  function to_float (arg : u_unsigned; constant exponent_width : natural := float_exponent_width;
      constant fraction_width : natural := float_fraction_width;
      constant round_style : round_type := float_round_style) return u_float is
  begin
    return to_float(to_ufixed(arg), exponent_width, fraction_width, round_style);
  end;

  function to_float (arg : u_signed; constant exponent_width : natural := float_exponent_width;
      constant fraction_width : natural := float_fraction_width;
      constant round_style : round_type := float_round_style) return u_float is
  begin
    return to_float(to_sfixed(arg), exponent_width, fraction_width, round_style);
  end;

  function to_float (arg : u_ufixed; constant exponent_width : natural := float_exponent_width;
      constant fraction_width : natural := float_fraction_width;
      constant round_style : round_type := float_round_style;
      constant denormalize : boolean := float_denormalize) return u_float is
  begin
    return to_float(to_sfixed(arg), exponent_width, fraction_width, round_style, denormalize);
  end;

  function to_float (arg : u_sfixed; constant exponent_width : natural := float_exponent_width;
      constant fraction_width : natural := float_fraction_width;
      constant round_style : round_type := float_round_style;
      constant denormalize : boolean := float_denormalize) return u_float is
  begin
    if arg'length = 0 then
      return null_float;
    elsif is_x(arg) then
      return filled('X', exponent_width, fraction_width);
    end if;
    return rounded(to_x01(arg(arg'left)), u_unsigned(abs u_signed(to_sulv(arg))), arg'low, exponent_width,
      fraction_width, round_style, denormalize);
  end;

  function to_float (arg : integer; size_res : u_float; constant round_style : round_type := float_round_style)
    return u_float is
  begin
    return to_float(arg, size_res'high, -size_res'low, round_style);
  end;

  function to_float (arg : u_unsigned; size_res : u_float;
      constant round_style : round_type := float_round_style) return u_float is
  begin
    return to_float(arg, size_res'high, -size_res'low, round_style);
  end;

  function to_float (arg : u_signed; size_res : u_float; constant round_style : round_type := float_round_style)
    return u_float is
  begin
    return to_float(arg, size_res'high, -size_res'low, round_style);
  end;

  function to_float (arg : real; size_res : u_float; constant round_style : round_type := float_round_style;
      constant denormalize : boolean := float_denormalize) return u_float is
  begin
    return to_float(arg, size_res'high, -size_res'low, round_style, denormalize);
  end;

  function to_float (arg : u_ufixed; size_res : u_float; constant round_style : round_type := float_round_style;
      constant denormalize : boolean := float_denormalize) return u_float is
  begin
    return to_float(arg, size_res'high, -size_res'low, round_style, denormalize);
  end;

  function to_float (arg : u_sfixed; size_res : u_float; constant round_style : round_type := float_round_style;
      constant denormalize : boolean := float_denormalize) return u_float is
  begin
    return to_float(arg, size_res'high, -size_res'low, round_style, denormalize);
  end;

  -- Conversions to numbers.

  -- The magnitude of `arg`, rounded to an integer, or all ones if that needs more than `size` bits. As in the standard,
  -- rounding to the nearest sees only `reach` bits after the point, and the other styles only one.
  function whole_magnitude (arg : u_float; size, reach : positive; round_style : round_type;
      check_error : boolean) return u_unsigned is
    constant all_ones : u_unsigned(size - 1 downto 0) := (others => '1');
    constant guard : positive := maximum(1, reach * boolean'pos(round_style = round_nearest));
    variable result : u_unsigned(size downto 0);
  begin
    if is_infinite(classfp(arg, check_error)) or exponent(arg, true) >= size then
      return all_ones;
    end if;
    result := rounded_integer(shifted(significand(arg, true), scale(arg, true) + guard, size + guard), -guard,
      size + 1, sign_of(arg), '0', round_style);
    return resize(result, size) or (all_ones and result(size));
  end;

  function to_unsigned (arg : u_float; constant size : natural;
      constant round_style : round_type := float_round_style;
      constant check_error : boolean := float_check_error) return u_unsigned is
    constant class : valid_fpstate := classfp(arg, check_error);
    constant unknown : u_unsigned(size - 1 downto 0) := (others => 'X');
  begin
    if class = isx or is_nan(class) or size = 0 then
      return unknown;
    elsif is_negative(arg) then
      return to_unsigned(0, size);
    end if;
    return whole_magnitude(arg, size, 3, round_style, check_error);
  end;

  function whole (arg : u_float; size, reach : positive; round_style : round_type; check_error : boolean)
    return u_signed is
    constant result : u_sfixed := to_sfixed(to_ufixed(whole_magnitude(arg, size, reach, round_style, check_error)));
  begin
    if is_negative(arg) then
      return to_signed(-result, size, fixed_saturate);
    end if;
    return to_signed(result, size, fixed_saturate);
  end;

  function to_signed (arg : u_float; constant size : natural; constant round_style : round_type := float_round_style;
      constant check_error : boolean := float_check_error) return u_signed is
    constant class : valid_fpstate := classfp(arg, check_error);
  begin
    if class = isx or is_nan(class) or size = 0 then
      return u_signed(to_unsigned(arg, size, round_style, check_error));
    end if;
    return whole(arg, size, 3, round_style, check_error);
  end;

  function to_unsigned (arg : u_float; size_res : u_unsigned; constant round_style : round_type := float_round_style;
      constant check_error : boolean := float_check_error) return u_unsigned is
    constant result : u_unsigned(size_res'range) := to_unsigned(arg, size_res'length, round_style, check_error);
  begin
    return result;
  end;

  function to_signed (arg : u_float; size_res : u_signed; constant round_style : round_type := float_round_style;
      constant check_error : boolean := float_check_error) return u_signed is
    constant result : u_signed(size_res'range) := to_signed(arg, size_res'length, round_style, check_error);
  begin
    return result;
  end;

  function to_integer (arg : u_float; constant round_style : round_type := float_round_style;
      constant check_error : boolean := float_check_error) return integer is
    constant class : valid_fpstate := classfp(arg, check_error);
  begin
    if class = isx or is_nan(class) then
      return 0;
    end if;
    return to_integer(whole(arg, 32, arg'length, round_style, check_error));
  end;

  -- The magnitude of a finite `arg` as a fixed-point number, cut off three guard bits below `right_index`.
  function fixed_magnitude (arg : u_float; left_index, right_index : integer; denormalize : boolean) return u_ufixed is
  begin
    return scalb(to_ufixed(shifted(significand(arg, denormalize), scale(arg, denormalize) - right_index + 3,
      left_index - right_index + 4)), right_index - 3);
  end;

  function to_ufixed (arg : u_float; constant left_index : integer; constant right_index : integer;
      constant overflow_style : fixed_overflow_style_type := fixed_overflow_style;
      constant round_style : fixed_round_style_type := fixed_round_style;
      constant check_error : boolean := float_check_error;
      constant denormalize : boolean := float_denormalize) return u_ufixed is
    constant class : valid_fpstate := classfp(arg, check_error);
    constant unknown : u_ufixed(left_index downto right_index) := (others => 'X');
  begin
    if class = isx or is_nan(class) or unknown'length = 0 then
      return unknown;
    elsif is_negative(arg) or is_zero(class) then
      return to_ufixed(0, left_index, right_index);
    elsif class = pos_inf or exponent(arg, denormalize) > left_index then
      return resize(u_ufixed'(saturate(left_index, right_index - 3)), unknown, overflow_style, round_style);
    end if;
    return resize(fixed_magnitude(arg, left_index, right_index, denormalize), left_index, right_index, overflow_style,
      round_style);
  end;

  function to_sfixed (arg : u_float; constant left_index : integer; constant right_index : integer;
      constant overflow_style : fixed_overflow_style_type := fixed_overflow_style;
      constant round_style : fixed_round_style_type := fixed_round_style;
      constant check_error : boolean := float_check_error;
      constant denormalize : boolean := float_denormalize) return u_sfixed is
    constant class : valid_fpstate := classfp(arg, check_error);
    constant unknown : u_sfixed(left_index downto right_index) := (others => 'X');
    variable value : u_sfixed(left_index + 1 downto right_index - 3);
  begin
    if class = isx or is_nan(class) or unknown'length = 0 then
      return unknown;
    elsif is_zero(class) then
      return to_sfixed(0, left_index, right_index);
    elsif is_infinite(class) then
      return saturate(unknown) xor sign_of(arg);
    elsif exponent(arg, denormalize) >= left_index then
      return resize(u_sfixed'(saturate(left_index, right_index - 3)) xor sign_of(arg), unknown, overflow_style,
        round_style);
    end if;
    value := to_sfixed(fixed_magnitude(arg, left_index, right_index, denormalize));
    if is_negative(arg) then
      return resize(-value, left_index, right_index, overflow_style, round_style);
    end if;
    return resize(value, left_index, right_index, overflow_style, round_style);
  end;

  function to_ufixed (arg : u_float; size_res : u_ufixed;
      constant overflow_style : fixed_overflow_style_type := fixed_overflow_style;
      constant round_style : fixed_round_style_type := fixed_round_style;
      constant check_error : boolean := float_check_error;
      constant denormalize : boolean := float_denormalize) return u_ufixed is
  begin
    return to_ufixed(arg, size_res'high, size_res'low, overflow_style, round_style, check_error, denormalize);
  end;

  function to_sfixed (arg : u_float; size_res : u_sfixed;
      constant overflow_style : fixed_overflow_style_type := fixed_overflow_style;
      constant round_style : fixed_round_style_type := fixed_round_style;
      constant check_error : boolean := float_check_error;
      constant denormalize : boolean := float_denormalize) return u_sfixed is
  begin
    return to_sfixed(arg, size_res'high, size_res'low, overflow_style, round_style, check_error, denormalize);
  end;

  function to_real (arg : u_float; constant check_error : boolean := float_check_error;
      constant denormalize : boolean := float_denormalize) return real is
    constant class : valid_fpstate := classfp(arg, check_error);
    variable result : real := real'high;
    variable power : integer;
  begin
    if class = isx or is_nan(class) or is_zero(class) then
      return 0.0;
    elsif not is_infinite(class) and exponent(arg, denormalize) < 1024 then
      -- In two steps, since 2.0 ** power alone may be too small for a real.
      power := maximum(exponent(arg, denormalize), -2000);
      result := to_real(scalb(to_ufixed(significand(arg, denormalize)),
        arg'low)) * 2.0 ** (power / 2) * 2.0 ** (power - power / 2);
    end if;
    if is_negative(arg) then
      return -result;
    end if;
    return result;
  end;

  function realtobits (arg : real) return std_ulogic_vector is
  begin
    return to_sulv(to_float(arg, float64'high, -float64'low));
  end;

  function bitstoreal (arg : std_ulogic_vector) return real is
  begin
    return to_real(to_float(arg, float64'high, -float64'low));
  end;

  -- Conversions from and to plain vectors, and strength strippers.

  function to_sulv (arg : u_float) return std_ulogic_vector is
    subtype plain is std_ulogic_vector(arg'length - 1 downto 0);
    constant nothing : std_ulogic_vector(0 downto 1) := (others => '0');
  begin
    if arg'length = 0 then
      return nothing;
    end if;
    return plain(arg);
  end;

  function to_slv (arg : u_float) return std_logic_vector is
  begin
    return to_sulv(arg);
  end;

  function to_float (arg : std_ulogic_vector; constant exponent_width : natural := float_exponent_width;
      constant fraction_width : natural := float_fraction_width) return u_float is
    subtype shape is u_float(exponent_width downto -fraction_width);
  begin
    if arg'length = 0 then
      return null_float;
    end if;
    return shape(arg);
  end;

  function to_float (arg : std_ulogic_vector; size_res : u_float) return u_float is
  begin
    return to_float(arg, size_res'high, -size_res'low);
  end;

  function to_01 (arg : u_float; xmap : std_logic := '0') return u_float is
  begin
    if arg'length = 0 then
      warn("TO_01: null detected, returning NULL");
    end if;
    return placed(to_01(to_sulv(arg), xmap), arg'low);
  end;

  function is_x (arg : u_float) return boolean is
  begin
    return is_x(to_sulv(arg));
  end;

  function to_x01 (arg : u_float) return u_float is
  begin
    return placed(to_x01(to_sulv(arg)), arg'low);
  end;

  function to_x01z (arg : u_float) return u_float is
  begin
    return placed(to_x01z(to_sulv(arg)), arg'low);
  end;

  function to_ux01 (arg : u_float) return u_float is
  begin
    return placed(to_ux01(to_sulv(arg)), arg'low);
  end;

  -- Taking a number apart and putting it together.

  procedure break_number (arg : in u_float; denormalize : in boolean := float_denormalize;
      check_error : in boolean := float_check_error; fract : out u_unsigned; expon : out u_signed;
      sign : out std_ulogic) is
  begin
    sign := sign_of(arg);
    fract := significand(arg, denormalize);
    expon := u_signed(not arg(arg'high - 1) & field_of(arg, arg'high - 2, 0));
    if is_denormal(arg, denormalize) then
      expon := expon + 1;
    elsif is_nan(classfp(arg, check_error)) then
      warn("BREAK_NUMBER: Meta state detected in fp_break_number process");
      expon := (expon'range => '1');
    end if;
  end;

  procedure break_number (arg : in u_float; denormalize : in boolean := float_denormalize;
      check_error : in boolean := float_check_error; fract : out u_ufixed; expon : out u_signed;
      sign : out std_ulogic) is
    variable bits : u_unsigned(-arg'low downto 0);
  begin
    break_number(arg, denormalize, check_error, bits, expon, sign);
    fract := u_ufixed(bits);
  end;

  function normalize (fract : u_unsigned; expon : u_signed; sign : std_ulogic; sticky : std_ulogic := '0';
      constant exponent_width : natural := float_exponent_width;
      constant fraction_width : natural := float_fraction_width;
      constant round_style : round_type := float_round_style; constant denormalize : boolean := float_denormalize;
      constant nguard : natural := float_guard_bits) return u_float is
  begin
    return rounded(sign, to_01(fract), to_integer(expon) + 1 - fraction_width - nguard, exponent_width,
      fraction_width, style_for(round_style, nguard), denormalize, sticky);
  end;

  function normalize (fract : u_ufixed; expon : u_signed; sign : std_ulogic; sticky : std_ulogic := '0';
      constant exponent_width : natural := float_exponent_width;
      constant fraction_width : natural := float_fraction_width;
      constant round_style : round_type := float_round_style; constant denormalize : boolean := float_denormalize;
      constant nguard : natural := float_guard_bits) return u_float is
  begin
    return normalize(u_unsigned(to_sulv(resize(fract, fract'high, -fraction_width - nguard, fixed_wrap,
      fixed_truncate))), expon, sign, sticky, exponent_width, fraction_width, round_style, denormalize, nguard);
  end;

  function normalize (fract : u_unsigned; expon : u_signed; sign : std_ulogic; sticky : std_ulogic := '0';
      size_res : u_float; constant round_style : round_type := float_round_style;
      constant denormalize : boolean := float_denormalize;
      constant nguard : natural := float_guard_bits) return u_float is
  begin
    return normalize(fract, expon, sign, sticky, size_res'high, -size_res'low, round_style, denormalize, nguard);
  end;

  function normalize (fract : u_ufixed; expon : u_signed; sign : std_ulogic; sticky : std_ulogic := '0';
      size_res : u_float; constant round_style : round_type := float_round_style;
      constant denormalize : boolean := float_denormalize;
      constant nguard : natural := float_guard_bits) return u_float is
  begin
    return normalize(fract, expon, sign, sticky, size_res'high, -size_res'low, round_style, denormalize, nguard);
  end;

  -- The functions that IEEE 754 recommends.

  function copysign (x, y : u_float) return u_float is
  begin
    return with_sign(x, y(y'high));
  end;

  function scalb (y : u_float; n : integer; constant round_style : round_type := float_round_style;
      constant check_error : boolean := float_check_error;
      constant denormalize : boolean := float_denormalize) return u_float is
  begin
    case classfp(y, check_error) is
      when isx => return filled('X', y'high, -y'low);
      when nan | quiet_nan => return qnanfp(y);
      when pos_inf | neg_inf => return to_01(y);
      when others =>
        return rounded(sign_of(y), significand(y, denormalize), scale(y, denormalize) + n, y'high, -y'low, round_zero,
          denormalize);
    end case;
  end;

  function scalb (y : u_float; n : u_signed; constant round_style : round_type := float_round_style;
      constant check_error : boolean := float_check_error;
      constant denormalize : boolean := float_denormalize) return u_float is
  begin
    return scalb(y, to_integer(n), round_style, check_error, denormalize);
  end;

  function logb (x : u_float) return integer is
  begin
    case classfp(x) is
      when pos_denormal | neg_denormal | pos_normal | neg_normal =>
        return magnitude(x, true);
      when pos_zero | neg_zero => return -bias(x'high);
      when pos_inf | neg_inf => return -bias(x'high) - 1;
      when others => return 0;
    end case;
  end;

  function logb (x : u_float) return u_signed is
  begin
    return to_signed(logb(x), x'high);
  end;

  function nextafter (x, y : u_float; constant check_error : boolean := float_check_error;
      constant denormalize : boolean := float_denormalize) return u_float is
    constant class : valid_fpstate := classfp(x, check_error);
    constant bits : u_unsigned := u_unsigned(to_sulv(to_01(x)));
  begin
    if class = isx or is_x(y) then
      return filled('X', x'high, -x'low);
    elsif class = nan or classfp(y) = nan then
      return nanfp(x);
    elsif is_nan(class) or isnan(y) then
      return qnanfp(x);
    elsif x = y then
      return x;
    elsif is_zero(class) then
      return copysign(placed(std_ulogic_vector(to_unsigned(1, bits'length)), x'low), y);
    elsif resize(bits, bits'length - 1) = 1 and (x < y) = is_negative(x) then
      return zerofp(x);
    elsif (x < y) = is_negative(x) then
      return placed(std_ulogic_vector(bits - 1), x'low);
    end if;
    return placed(std_ulogic_vector(bits + 1), x'low);
  end;

  -- Logical operators and searches.

  function "not" (l : u_float) return u_float is
  begin
    return placed(not to_sulv(l), l'low);
  end;

  function "and" (l, r : u_float) return u_float is
  begin
    if l'high /= r'high or l'low /= r'low then
      warn("""and"": Range error L'RANGE /= R'RANGE");
      return filled('X', l'high, -l'low);
    end if;
    return placed(to_sulv(l) and to_sulv(r), l'low);
  end;

  function "and" (l : std_ulogic; r : u_float) return u_float is
  begin
    return placed(l and to_sulv(r), r'low);
  end;

  function "and" (l : u_float; r : std_ulogic) return u_float is
  begin
    return placed(to_sulv(l) and r, l'low);
  end;

  function "and" (l : u_float) return std_ulogic is
  begin
    return and to_sulv(l);
  end;

  function "or" (l, r : u_float) return u_float is
  begin
    if l'high /= r'high or l'low /= r'low then
      warn("""or"": Range error L'RANGE /= R'RANGE");
      return filled('X', l'high, -l'low);
    end if;
    return placed(to_sulv(l) or to_sulv(r), l'low);
  end;

  function "or" (l : std_ulogic; r : u_float) return u_float is
  begin
    return placed(l or to_sulv(r), r'low);
  end;

  function "or" (l : u_float; r : std_ulogic) return u_float is
  begin
    return placed(to_sulv(l) or r, l'low);
  end;

  function "or" (l : u_float) return std_ulogic is
  begin
    return or to_sulv(l);
  end;

  function "nand" (l, r : u_float) return u_float is
  begin
    if l'high /= r'high or l'low /= r'low then
      warn("""nand"": Range error L'RANGE /= R'RANGE");
      return filled('X', l'high, -l'low);
    end if;
    return placed(to_sulv(l) nand to_sulv(r), l'low);
  end;

  function "nand" (l : std_ulogic; r : u_float) return u_float is
  begin
    return placed(l nand to_sulv(r), r'low);
  end;

  function "nand" (l : u_float; r : std_ulogic) return u_float is
  begin
    return placed(to_sulv(l) nand r, l'low);
  end;

  function "nand" (l : u_float) return std_ulogic is
  begin
    return nand to_sulv(l);
  end;

  function "nor" (l, r : u_float) return u_float is
  begin
    if l'high /= r'high or l'low /= r'low then
      warn("""nor"": Range error L'RANGE /= R'RANGE");
      return filled('X', l'high, -l'low);
    end if;
    return placed(to_sulv(l) nor to_sulv(r), l'low);
  end;

  function "nor" (l : std_ulogic; r : u_float) return u_float is
  begin
    return placed(l nor to_sulv(r), r'low);
  end;

  function "nor" (l : u_float; r : std_ulogic) return u_float is
  begin
    return placed(to_sulv(l) nor r, l'low);
  end;

  function "nor" (l : u_float) return std_ulogic is
  begin
    return nor to_sulv(l);
  end;

  function "xor" (l, r : u_float) return u_float is
  begin
    if l'high /= r'high or l'low /= r'low then
      warn("""xor"": Range error L'RANGE /= R'RANGE");
      return filled('X', l'high, -l'low);
    end if;
    return placed(to_sulv(l) xor to_sulv(r), l'low);
  end;

  function "xor" (l : std_ulogic; r : u_float) return u_float is
  begin
    return placed(l xor to_sulv(r), r'low);
  end;

  function "xor" (l : u_float; r : std_ulogic) return u_float is
  begin
    return placed(to_sulv(l) xor r, l'low);
  end;

  function "xor" (l : u_float) return std_ulogic is
  begin
    return xor to_sulv(l);
  end;

  function "xnor" (l, r : u_float) return u_float is
  begin
    if l'high /= r'high or l'low /= r'low then
      warn("""xnor"": Range error L'RANGE /= R'RANGE");
      return filled('X', l'high, -l'low);
    end if;
    return placed(to_sulv(l) xnor to_sulv(r), l'low);
  end;

  function "xnor" (l : std_ulogic; r : u_float) return u_float is
  begin
    return placed(l xnor to_sulv(r), r'low);
  end;

  function "xnor" (l : u_float; r : std_ulogic) return u_float is
  begin
    return placed(to_sulv(l) xnor r, l'low);
  end;

  function "xnor" (l : u_float) return std_ulogic is
  begin
    return xnor to_sulv(l);
  end;

  function find_leftmost (arg : u_float; y : std_ulogic) return integer is
  begin
    return find_leftmost(u_ufixed(arg), y);
  end;

  function find_rightmost (arg : u_float; y : std_ulogic) return integer is
  begin
    return find_rightmost(u_ufixed(arg), y);
  end;

  -- Text.

  function to_string (value : u_float) return string is
  begin
    if value'length = 0 then
      return "";
    end if;
    return to_string(value(value'high)) & ':' & to_string(to_sulv(value(value'high - 1 downto 0))) & ':'
      & to_string(to_sulv(value(-1 downto value'low)));
  end;

  function to_ostring (value : u_float) return string is
  begin
    return to_ostring(to_sulv(value));
  end;

  function to_hstring (value : u_float) return string is
  begin
    return to_hstring(to_sulv(value));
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

  -- Reads the digits that cover `value`. A failure is reported under the name `caller`, unless that is empty.
  procedure read_digits (l : inout line; value : out u_float; good : out boolean; digit_width : positive;
      caller : string) is
    variable bits : std_ulogic_vector(value'length + (-value'length) mod digit_width - 1 downto 0);
    variable top : integer := bits'left;
    variable c, previous : character := ' ';
    variable scratch : line;
    variable ok : boolean := true;

    procedure refuse (message : string) is
    begin
      ok := false;
      if caller'length > 0 then
        fail(caller & ": " & message);
      end if;
    end;
  begin
    skip_blanks(l);
    while ok and top >= 0 loop
      previous := c;
      read(l, c, ok);
      if not ok then
        refuse("Error end of file encountered.");
      elsif c = '_' and top = bits'left then
        refuse("String begins with an ""_""");
      elsif c = '_' and previous = '_' then
        refuse("Two underscores detected in input string ""__""");
      elsif (c = ':' or c = '.') and digit_width = 1 and top /= bits'left - 1 and top /= -value'low - 1 then
        refuse("Separator point does not match number format");
      elsif c /= '_' and c /= ':' and c /= '.' then
        scratch := new string'(1 => c);
        case digit_width is
          when 3 => oread(scratch, bits(top downto top - 2), ok);
          when 4 => hread(scratch, bits(top downto top - 3), ok);
          when others => read(scratch, bits(top), ok);
        end case;
        deallocate(scratch);
        top := top - digit_width;
        if not ok then
          refuse("Error: Character '" & c & "' read, expected STD_ULOGIC literal.");
        end if;
      end if;
    end loop;
    if ok and (or bits(bits'left downto value'length)) = '1' then
      refuse("Vector truncated.");
    end if;
    value := placed(bits(value'length - 1 downto 0), value'low) when ok else (value'range => 'U');
    good := ok;
  end;

  procedure write (l : inout line; value : in u_float; justified : in side := right; field : in width := 0) is
  begin
    write(l, to_string(value), justified, field);
  end;

  procedure read (l : inout line; value : out u_float; good : out boolean) is
  begin
    read_digits(l, value, good, 1, "");
  end;

  procedure read (l : inout line; value : out u_float) is
    variable good : boolean;
  begin
    read_digits(l, value, good, 1, "READ(float)");
  end;

  function from_string (bstring : string; constant exponent_width : natural := float_exponent_width;
      constant fraction_width : natural := float_fraction_width) return u_float is
    variable source : line := new string'(bstring);
    variable result : u_float(exponent_width downto -fraction_width);
    variable good : boolean;
  begin
    read(source, result, good);
    deallocate(source);
    assert good report float_generic_pkg'instance_name & "from_string: Bad string " & bstring severity error;
    return result;
  end;

  function from_string (bstring : string; size_res : u_float) return u_float is
  begin
    return from_string(bstring, size_res'high, -size_res'low);
  end;

  procedure owrite (l : inout line; value : in u_float; justified : in side := right; field : in width := 0) is
  begin
    write(l, to_ostring(value), justified, field);
  end;

  procedure oread (l : inout line; value : out u_float; good : out boolean) is
  begin
    read_digits(l, value, good, 3, "");
  end;

  procedure oread (l : inout line; value : out u_float) is
    variable good : boolean;
  begin
    read_digits(l, value, good, 3, "OREAD");
  end;

  function from_ostring (ostring : string; constant exponent_width : natural := float_exponent_width;
      constant fraction_width : natural := float_fraction_width) return u_float is
    variable source : line := new string'(ostring);
    variable result : u_float(exponent_width downto -fraction_width);
    variable good : boolean;
  begin
    oread(source, result, good);
    deallocate(source);
    assert good report float_generic_pkg'instance_name & "from_ostring: Bad string " & ostring severity error;
    return result;
  end;

  function from_ostring (ostring : string; size_res : u_float) return u_float is
  begin
    return from_ostring(ostring, size_res'high, -size_res'low);
  end;

  procedure hwrite (l : inout line; value : in u_float; justified : in side := right; field : in width := 0) is
  begin
    write(l, to_hstring(value), justified, field);
  end;

  procedure hread (l : inout line; value : out u_float; good : out boolean) is
  begin
    read_digits(l, value, good, 4, "");
  end;

  procedure hread (l : inout line; value : out u_float) is
    variable good : boolean;
  begin
    read_digits(l, value, good, 4, "HREAD");
  end;

  function from_hstring (hstring : string; constant exponent_width : natural := float_exponent_width;
      constant fraction_width : natural := float_fraction_width) return u_float is
    variable source : line := new string'(hstring);
    variable result : u_float(exponent_width downto -fraction_width);
    variable good : boolean;
  begin
    hread(source, result, good);
    deallocate(source);
    assert good report float_generic_pkg'instance_name & "from_hstring: Bad string " & hstring severity error;
    return result;
  end;

  function from_hstring (hstring : string; size_res : u_float) return u_float is
  begin
    return from_hstring(hstring, size_res'high, -size_res'low);
  end;
end package body float_generic_pkg;
