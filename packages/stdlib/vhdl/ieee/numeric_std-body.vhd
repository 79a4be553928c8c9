package body numeric_std is
  constant null_unsigned : u_unsigned(0 downto 1) := (others => '0');
  constant null_signed : u_signed(0 downto 1) := (others => '0');

  -- The outcome of a comparison; the last two say why there was none.
  type ordering is (less, equal, greater, null_operand, metavalue);

  procedure warn (message : string) is
  begin
    assert false report "NUMERIC_STD." & message severity warning;
  end;

  function descending (arg : u_unsigned) return u_unsigned is
    constant result : u_unsigned(arg'length - 1 downto 0) := arg;
  begin
    return result;
  end;

  function descending (arg : u_signed) return u_signed is
    constant result : u_signed(arg'length - 1 downto 0) := arg;
  begin
    return result;
  end;

  function filled (value : std_ulogic; size : natural) return u_unsigned is
    constant result : u_unsigned(size - 1 downto 0) := (others => value);
  begin
    return result;
  end;

  -- The fewest bits that hold `arg`, without and with a sign bit.
  function unsigned_width (arg : natural) return positive is
    variable rest : natural := arg / 2;
    variable result : positive := 1;
  begin
    while rest > 0 loop
      rest := rest / 2;
      result := result + 1;
    end loop;
    return result;
  end;

  function signed_width (arg : integer) return positive is
  begin
    if arg > 0 then
      return unsigned_width(arg) + 1;
    elsif arg < -1 then
      return unsigned_width(-(arg + 1)) + 1;
    end if;
    return 1;
  end;

  -- The low `size` bits of `arg` in two's complement.
  function low_bits (arg : integer; size : positive) return u_unsigned is
    variable result : u_unsigned(size - 1 downto 0) := (others => to_stdulogic(bit'val(boolean'pos(arg < 0))));
    variable rest : integer := arg;
  begin
    for i in 0 to minimum(size, 31) - 1 loop
      result(i) := '1' when rest mod 2 = 1 else '0';
      rest := (rest - rest mod 2) / 2;
    end loop;
    return result;
  end;

  -- l + r or l - r, for operands of one length.
  function sum (l, r : u_unsigned; subtract : std_ulogic) return u_unsigned is
    variable result : u_unsigned(l'length - 1 downto 0) := l xor r;
    constant addend : u_unsigned(result'range) := r xor subtract;
    variable carry : std_ulogic := subtract;
    variable differ : std_ulogic;
  begin
    if is_x(result) then
      return filled('X', l'length);
    end if;
    for i in result'reverse_range loop
      differ := result(i) xor subtract;
      result(i) := differ xor carry;
      if differ = '0' then
        carry := addend(i);
      end if;
    end loop;
    return result;
  end;

  -- The low bits of l * r, for operands of one length.
  function product (l, r : u_unsigned) return u_unsigned is
    constant multiplier : u_unsigned(r'length - 1 downto 0) := r;
    variable result : u_unsigned(l'length - 1 downto 0) := (others => '0');
  begin
    if is_x(l) or is_x(r) then
      return filled('X', l'length);
    end if;
    for i in multiplier'range loop
      if multiplier(i) then
        result := result + shift_left(l, i);
      end if;
    end loop;
    return result;
  end;

  -- Long division of operands without metavalues: the quotient (as long as l), then the remainder (as long as r).
  function division (l, r : u_unsigned) return u_unsigned is
    constant divisor : u_unsigned(r'length downto 0) := '0' & to_x01(r);
    variable quotient : u_unsigned(l'length - 1 downto 0) := to_x01(l);
    variable remainder : u_unsigned(r'length downto 0) := (others => '0');
  begin
    if (or divisor) = '0' then
      assert false report "NUMERIC_STD.DIVMOD: DIV, MOD, or REM by zero" severity error;
      return descending(filled('1', l'length) & filled('0', r'length));
    end if;
    for i in quotient'range loop
      remainder := remainder(r'length - 1 downto 0) & quotient(i);
      quotient(i) := '1' when remainder >= divisor else '0';
      if quotient(i) then
        remainder := remainder - divisor;
      end if;
    end loop;
    return descending(quotient & remainder(r'length - 1 downto 0));
  end;

  function is_negative (arg : u_signed) return boolean is
  begin
    return ?? arg(arg'left);
  end;

  function with_sign (magnitude : u_unsigned; negative : boolean) return u_signed is
  begin
    if negative then
      return -u_signed(magnitude);
    end if;
    return u_signed(magnitude);
  end;

  -- Resizes a quotient or remainder, with a warning if that changes its value.
  function narrowed (arg : u_unsigned; size : natural; message : string) return u_unsigned is
    constant result : u_unsigned := resize(arg, size);
  begin
    if size > 0 and not is_x(arg) and result /= arg then
      warn(message & " Truncated");
    end if;
    return result;
  end;

  -- Resizes a quotient or remainder, with a warning if that changes its value.
  function narrowed (arg : u_signed; size : natural; message : string) return u_signed is
    constant result : u_signed := resize(arg, size);
  begin
    if size > 0 and not is_x(arg) and result /= arg then
      warn(message & " Truncated");
    end if;
    return result;
  end;

  -- Sign operators.

  function "-" (arg : u_signed) return u_signed is
  begin
    return u_signed(filled('0', arg'length)) - arg;
  end;

  function "abs" (arg : u_signed) return u_signed is
  begin
    if arg'length = 0 then
      return null_signed;
    elsif is_negative(arg) then
      return -arg;
    end if;
    return to_01(arg, 'X');
  end;

  -- Addition and subtraction.

  function "+" (l, r : u_unsigned) return u_unsigned is
    constant size : natural := maximum(l'length, r'length);
  begin
    if l'length = 0 or r'length = 0 then
      return null_unsigned;
    end if;
    return sum(resize(l, size), resize(r, size), '0');
  end;

  function "+" (l, r : u_signed) return u_signed is
    constant size : natural := maximum(l'length, r'length);
  begin
    if l'length = 0 or r'length = 0 then
      return null_signed;
    end if;
    return u_signed(u_unsigned(resize(l, size)) + u_unsigned(resize(r, size)));
  end;

  function "+" (l : u_unsigned; r : natural) return u_unsigned is
  begin
    return l + to_unsigned(r, l'length);
  end;

  function "+" (l : natural; r : u_unsigned) return u_unsigned is
  begin
    return to_unsigned(l, r'length) + r;
  end;

  function "+" (l : u_signed; r : integer) return u_signed is
  begin
    return l + to_signed(r, l'length);
  end;

  function "+" (l : integer; r : u_signed) return u_signed is
  begin
    return to_signed(l, r'length) + r;
  end;

  function "+" (l : u_unsigned; r : std_ulogic) return u_unsigned is
  begin
    return l + filled(r, 1);
  end;

  function "+" (l : std_ulogic; r : u_unsigned) return u_unsigned is
  begin
    return filled(l, 1) + r;
  end;

  function "+" (l : u_signed; r : std_ulogic) return u_signed is
  begin
    return u_signed(u_unsigned(l) + r);
  end;

  function "+" (l : std_ulogic; r : u_signed) return u_signed is
  begin
    return u_signed(l + u_unsigned(r));
  end;

  function "-" (l, r : u_unsigned) return u_unsigned is
    constant size : natural := maximum(l'length, r'length);
  begin
    if l'length = 0 or r'length = 0 then
      return null_unsigned;
    end if;
    return sum(resize(l, size), resize(r, size), '1');
  end;

  function "-" (l, r : u_signed) return u_signed is
    constant size : natural := maximum(l'length, r'length);
  begin
    if l'length = 0 or r'length = 0 then
      return null_signed;
    end if;
    return u_signed(u_unsigned(resize(l, size)) - u_unsigned(resize(r, size)));
  end;

  function "-" (l : u_unsigned; r : natural) return u_unsigned is
  begin
    return l - to_unsigned(r, l'length);
  end;

  function "-" (l : natural; r : u_unsigned) return u_unsigned is
  begin
    return to_unsigned(l, r'length) - r;
  end;

  function "-" (l : u_signed; r : integer) return u_signed is
  begin
    return l - to_signed(r, l'length);
  end;

  function "-" (l : integer; r : u_signed) return u_signed is
  begin
    return to_signed(l, r'length) - r;
  end;

  function "-" (l : u_unsigned; r : std_ulogic) return u_unsigned is
  begin
    return l - filled(r, 1);
  end;

  function "-" (l : std_ulogic; r : u_unsigned) return u_unsigned is
  begin
    return filled(l, 1) - r;
  end;

  function "-" (l : u_signed; r : std_ulogic) return u_signed is
  begin
    return u_signed(u_unsigned(l) - r);
  end;

  function "-" (l : std_ulogic; r : u_signed) return u_signed is
  begin
    return u_signed(l - u_unsigned(r));
  end;

  -- Multiplication.

  function "*" (l, r : u_unsigned) return u_unsigned is
    constant size : natural := l'length + r'length;
  begin
    if l'length = 0 or r'length = 0 then
      return null_unsigned;
    end if;
    return product(resize(l, size), resize(r, size));
  end;

  function "*" (l : u_unsigned; r : natural) return u_unsigned is
  begin
    return l * to_unsigned(r, l'length);
  end;

  function "*" (l : natural; r : u_unsigned) return u_unsigned is
  begin
    return to_unsigned(l, r'length) * r;
  end;

  function "*" (l, r : u_signed) return u_signed is
    constant size : natural := l'length + r'length;
  begin
    if l'length = 0 or r'length = 0 then
      return null_signed;
    end if;
    return u_signed(product(u_unsigned(resize(l, size)), u_unsigned(resize(r, size))));
  end;

  function "*" (l : u_signed; r : integer) return u_signed is
  begin
    return l * to_signed(r, l'length);
  end;

  function "*" (l : integer; r : u_signed) return u_signed is
  begin
    return to_signed(l, r'length) * r;
  end;

  -- Division.

  function "/" (l, r : u_unsigned) return u_unsigned is
  begin
    if l'length = 0 or r'length = 0 then
      return null_unsigned;
    elsif is_x(l) or is_x(r) then
      return filled('X', l'length);
    end if;
    return descending(division(l, r)(l'length + r'length - 1 downto r'length));
  end;

  function "/" (l, r : u_signed) return u_signed is
  begin
    if l'length = 0 or r'length = 0 then
      return null_signed;
    end if;
    return with_sign(u_unsigned(abs l) / u_unsigned(abs r), is_negative(l) xor is_negative(r));
  end;

  function "rem" (l, r : u_unsigned) return u_unsigned is
  begin
    if l'length = 0 or r'length = 0 then
      return null_unsigned;
    elsif is_x(l) or is_x(r) then
      return filled('X', r'length);
    end if;
    return division(l, r)(r'length - 1 downto 0);
  end;

  function "rem" (l, r : u_signed) return u_signed is
  begin
    if l'length = 0 or r'length = 0 then
      return null_signed;
    end if;
    return with_sign(u_unsigned(abs l) rem u_unsigned(abs r), is_negative(l));
  end;

  function "mod" (l, r : u_unsigned) return u_unsigned is
  begin
    return l rem r;
  end;

  function "mod" (l, r : u_signed) return u_signed is
    variable magnitude : u_unsigned(r'length - 1 downto 0);
  begin
    if l'length = 0 or r'length = 0 then
      return null_signed;
    end if;
    magnitude := u_unsigned(abs l) rem u_unsigned(abs r);
    -- The standard takes only a forcing '1' for the sign of l here.
    if (l(l'left) = '1') /= is_negative(r) and (or magnitude) = '1' then
      magnitude := u_unsigned(abs r) - magnitude;
    end if;
    return with_sign(magnitude, is_negative(r));
  end;

  -- `arg` as a vector at least `size` long.
  function widened_unsigned (arg : natural; size : natural) return u_unsigned is
  begin
    return to_unsigned(arg, maximum(size, unsigned_width(arg)));
  end;

  function "/" (l : u_unsigned; r : natural) return u_unsigned is
  begin
    if unsigned_width(r) > l'length then
      return to_unsigned(0, l'length);
    end if;
    return l / to_unsigned(r, l'length);
  end;

  function "/" (l : natural; r : u_unsigned) return u_unsigned is
  begin
    return narrowed(widened_unsigned(l, r'length) / r, r'length, """/"": Quotient");
  end;

  function "rem" (l : u_unsigned; r : natural) return u_unsigned is
  begin
    return narrowed(l rem widened_unsigned(r, l'length), l'length, """rem"": Remainder");
  end;

  function "rem" (l : natural; r : u_unsigned) return u_unsigned is
  begin
    return widened_unsigned(l, r'length) rem r;
  end;

  function "mod" (l : u_unsigned; r : natural) return u_unsigned is
  begin
    return narrowed(l mod widened_unsigned(r, l'length), l'length, """mod"": Modulus");
  end;

  function "mod" (l : natural; r : u_unsigned) return u_unsigned is
  begin
    return widened_unsigned(l, r'length) mod r;
  end;

  -- `arg` as a vector at least `size` long.
  function widened_signed (arg : integer; size : natural) return u_signed is
  begin
    return to_signed(arg, maximum(size, signed_width(arg)));
  end;

  function "/" (l : u_signed; r : integer) return u_signed is
  begin
    if signed_width(r) > l'length then
      return to_signed(0, l'length);
    end if;
    return l / to_signed(r, l'length);
  end;

  function "/" (l : integer; r : u_signed) return u_signed is
  begin
    return narrowed(widened_signed(l, r'length) / r, r'length, """/"": Quotient");
  end;

  function "rem" (l : u_signed; r : integer) return u_signed is
  begin
    return narrowed(l rem widened_signed(r, l'length), l'length, """rem"": Remainder");
  end;

  function "rem" (l : integer; r : u_signed) return u_signed is
  begin
    return widened_signed(l, r'length) rem r;
  end;

  function "mod" (l : u_signed; r : integer) return u_signed is
  begin
    return narrowed(l mod widened_signed(r, l'length), l'length, """mod"": Modulus");
  end;

  function "mod" (l : integer; r : u_signed) return u_signed is
  begin
    return widened_signed(l, r'length) mod r;
  end;

  -- Comparison by value.

  function order (l, r : u_unsigned) return ordering is
    constant size : natural := maximum(l'length, r'length);
    -- At one length, the predefined order of arrays is the numeric one.
    constant a : std_ulogic_vector(1 to size) := to_x01(std_ulogic_vector(resize(l, size)));
    constant b : std_ulogic_vector(1 to size) := to_x01(std_ulogic_vector(resize(r, size)));
  begin
    if l'length = 0 or r'length = 0 then
      return null_operand;
    elsif is_x(a) or is_x(b) then
      return metavalue;
    elsif a = b then
      return equal;
    elsif a < b then
      return less;
    end if;
    return greater;
  end;

  function order (l, r : u_signed) return ordering is
    constant size : natural := maximum(l'length, r'length);
    variable a : u_unsigned(size - 1 downto 0) := u_unsigned(resize(l, size));
    variable b : u_unsigned(size - 1 downto 0) := u_unsigned(resize(r, size));
  begin
    if l'length = 0 or r'length = 0 then
      return null_operand;
    end if;
    a(size - 1) := not a(size - 1);
    b(size - 1) := not b(size - 1);
    return order(a, b);
  end;

  -- Whether `outcome` lies from `low` to `high`. The operator "/=" passes `equal` and negates the answer.
  function within (outcome, low, high : ordering; operator : string; fallback : string := "FALSE") return boolean is
  begin
    if outcome = null_operand then
      warn('"' & operator & """: null argument detected, returning " & fallback);
    elsif outcome = metavalue then
      warn('"' & operator & """: metavalue detected, returning " & fallback);
    end if;
    return outcome >= low and outcome <= high;
  end;

  function ">" (l, r : u_unsigned) return boolean is
  begin
    return within(order(l, r), greater, greater, ">");
  end;

  function ">" (l : natural; r : u_unsigned) return boolean is
  begin
    return widened_unsigned(l, r'length) > r;
  end;

  function ">" (l : u_unsigned; r : natural) return boolean is
  begin
    return l > widened_unsigned(r, l'length);
  end;

  function ">" (l, r : u_signed) return boolean is
  begin
    return within(order(l, r), greater, greater, ">");
  end;

  function ">" (l : integer; r : u_signed) return boolean is
  begin
    return widened_signed(l, r'length) > r;
  end;

  function ">" (l : u_signed; r : integer) return boolean is
  begin
    return l > widened_signed(r, l'length);
  end;

  function "<" (l, r : u_unsigned) return boolean is
  begin
    return within(order(l, r), less, less, "<");
  end;

  function "<" (l : natural; r : u_unsigned) return boolean is
  begin
    return widened_unsigned(l, r'length) < r;
  end;

  function "<" (l : u_unsigned; r : natural) return boolean is
  begin
    return l < widened_unsigned(r, l'length);
  end;

  function "<" (l, r : u_signed) return boolean is
  begin
    return within(order(l, r), less, less, "<");
  end;

  function "<" (l : integer; r : u_signed) return boolean is
  begin
    return widened_signed(l, r'length) < r;
  end;

  function "<" (l : u_signed; r : integer) return boolean is
  begin
    return l < widened_signed(r, l'length);
  end;

  function "<=" (l, r : u_unsigned) return boolean is
  begin
    return within(order(l, r), less, equal, "<=");
  end;

  function "<=" (l : natural; r : u_unsigned) return boolean is
  begin
    return widened_unsigned(l, r'length) <= r;
  end;

  function "<=" (l : u_unsigned; r : natural) return boolean is
  begin
    return l <= widened_unsigned(r, l'length);
  end;

  function "<=" (l, r : u_signed) return boolean is
  begin
    return within(order(l, r), less, equal, "<=");
  end;

  function "<=" (l : integer; r : u_signed) return boolean is
  begin
    return widened_signed(l, r'length) <= r;
  end;

  function "<=" (l : u_signed; r : integer) return boolean is
  begin
    return l <= widened_signed(r, l'length);
  end;

  function ">=" (l, r : u_unsigned) return boolean is
  begin
    return within(order(l, r), equal, greater, ">=");
  end;

  function ">=" (l : natural; r : u_unsigned) return boolean is
  begin
    return widened_unsigned(l, r'length) >= r;
  end;

  function ">=" (l : u_unsigned; r : natural) return boolean is
  begin
    return l >= widened_unsigned(r, l'length);
  end;

  function ">=" (l, r : u_signed) return boolean is
  begin
    return within(order(l, r), equal, greater, ">=");
  end;

  function ">=" (l : integer; r : u_signed) return boolean is
  begin
    return widened_signed(l, r'length) >= r;
  end;

  function ">=" (l : u_signed; r : integer) return boolean is
  begin
    return l >= widened_signed(r, l'length);
  end;

  function "=" (l, r : u_unsigned) return boolean is
  begin
    return within(order(l, r), equal, equal, "=");
  end;

  function "=" (l : natural; r : u_unsigned) return boolean is
  begin
    return widened_unsigned(l, r'length) = r;
  end;

  function "=" (l : u_unsigned; r : natural) return boolean is
  begin
    return l = widened_unsigned(r, l'length);
  end;

  function "=" (l, r : u_signed) return boolean is
  begin
    return within(order(l, r), equal, equal, "=");
  end;

  function "=" (l : integer; r : u_signed) return boolean is
  begin
    return widened_signed(l, r'length) = r;
  end;

  function "=" (l : u_signed; r : integer) return boolean is
  begin
    return l = widened_signed(r, l'length);
  end;

  function "/=" (l, r : u_unsigned) return boolean is
  begin
    return not within(order(l, r), equal, equal, "/=", "TRUE");
  end;

  function "/=" (l : natural; r : u_unsigned) return boolean is
  begin
    return widened_unsigned(l, r'length) /= r;
  end;

  function "/=" (l : u_unsigned; r : natural) return boolean is
  begin
    return l /= widened_unsigned(r, l'length);
  end;

  function "/=" (l, r : u_signed) return boolean is
  begin
    return not within(order(l, r), equal, equal, "/=", "TRUE");
  end;

  function "/=" (l : integer; r : u_signed) return boolean is
  begin
    return widened_signed(l, r'length) /= r;
  end;

  function "/=" (l : u_signed; r : integer) return boolean is
  begin
    return l /= widened_signed(r, l'length);
  end;

  function minimum (l, r : u_unsigned) return u_unsigned is
    constant size : natural := maximum(l'length, r'length);
  begin
    if l'length = 0 or r'length = 0 then
      return null_unsigned;
    elsif is_x(l) or is_x(r) then
      return u_unsigned(filled('X', size));
    elsif l < r then
      return to_01(resize(l, size));
    end if;
    return to_01(resize(r, size));
  end;

  function minimum (l : natural; r : u_unsigned) return u_unsigned is
  begin
    return minimum(to_unsigned(l, r'length), r);
  end;

  function minimum (l : u_unsigned; r : natural) return u_unsigned is
  begin
    return minimum(l, to_unsigned(r, l'length));
  end;

  function minimum (l, r : u_signed) return u_signed is
    constant size : natural := maximum(l'length, r'length);
  begin
    if l'length = 0 or r'length = 0 then
      return null_signed;
    elsif is_x(l) or is_x(r) then
      return u_signed(filled('X', size));
    elsif l < r then
      return to_01(resize(l, size));
    end if;
    return to_01(resize(r, size));
  end;

  function minimum (l : integer; r : u_signed) return u_signed is
  begin
    return minimum(to_signed(l, r'length), r);
  end;

  function minimum (l : u_signed; r : integer) return u_signed is
  begin
    return minimum(l, to_signed(r, l'length));
  end;

  function maximum (l, r : u_unsigned) return u_unsigned is
    constant size : natural := maximum(l'length, r'length);
  begin
    if l'length = 0 or r'length = 0 then
      return null_unsigned;
    elsif is_x(l) or is_x(r) then
      return u_unsigned(filled('X', size));
    elsif l > r then
      return to_01(resize(l, size));
    end if;
    return to_01(resize(r, size));
  end;

  function maximum (l : natural; r : u_unsigned) return u_unsigned is
  begin
    return maximum(to_unsigned(l, r'length), r);
  end;

  function maximum (l : u_unsigned; r : natural) return u_unsigned is
  begin
    return maximum(l, to_unsigned(r, l'length));
  end;

  function maximum (l, r : u_signed) return u_signed is
    constant size : natural := maximum(l'length, r'length);
  begin
    if l'length = 0 or r'length = 0 then
      return null_signed;
    elsif is_x(l) or is_x(r) then
      return u_signed(filled('X', size));
    elsif l > r then
      return to_01(resize(l, size));
    end if;
    return to_01(resize(r, size));
  end;

  function maximum (l : integer; r : u_signed) return u_signed is
  begin
    return maximum(to_signed(l, r'length), r);
  end;

  function maximum (l : u_signed; r : integer) return u_signed is
  begin
    return maximum(l, to_signed(r, l'length));
  end;

  -- Matching comparison.

  function has_dont_care (arg : std_ulogic_vector) return boolean is
  begin
    return arg'length > 0 and maximum(arg) = '-';
  end;

  function has_order (l, r : std_ulogic_vector; operator : string) return boolean is
  begin
    if l'length = 0 or r'length = 0 then
      warn('"' & operator & """: null detected, returning X");
      return false;
    elsif not (is_x(l) or is_x(r)) then
      return true;
    elsif has_dont_care(l) or has_dont_care(r) then
      report "NUMERIC_STD.""" & operator & """: '-' found in compare string" severity error;
    end if;
    return false;
  end;

  function "?>" (l, r : u_unsigned) return std_ulogic is
  begin
    if has_order(std_ulogic_vector(l), std_ulogic_vector(r), "?>") then
      return to_stdulogic(bit'val(boolean'pos(l > r)));
    end if;
    return 'X';
  end;

  function "?>" (l : natural; r : u_unsigned) return std_ulogic is
  begin
    return to_unsigned(l, r'length) ?> r;
  end;

  function "?>" (l : u_unsigned; r : natural) return std_ulogic is
  begin
    return l ?> to_unsigned(r, l'length);
  end;

  function "?>" (l, r : u_signed) return std_ulogic is
  begin
    if has_order(std_ulogic_vector(l), std_ulogic_vector(r), "?>") then
      return to_stdulogic(bit'val(boolean'pos(l > r)));
    end if;
    return 'X';
  end;

  function "?>" (l : integer; r : u_signed) return std_ulogic is
  begin
    return to_signed(l, r'length) ?> r;
  end;

  function "?>" (l : u_signed; r : integer) return std_ulogic is
  begin
    return l ?> to_signed(r, l'length);
  end;

  function "?<" (l, r : u_unsigned) return std_ulogic is
  begin
    if has_order(std_ulogic_vector(l), std_ulogic_vector(r), "?<") then
      return to_stdulogic(bit'val(boolean'pos(l < r)));
    end if;
    return 'X';
  end;

  function "?<" (l : natural; r : u_unsigned) return std_ulogic is
  begin
    return to_unsigned(l, r'length) ?< r;
  end;

  function "?<" (l : u_unsigned; r : natural) return std_ulogic is
  begin
    return l ?< to_unsigned(r, l'length);
  end;

  function "?<" (l, r : u_signed) return std_ulogic is
  begin
    if has_order(std_ulogic_vector(l), std_ulogic_vector(r), "?<") then
      return to_stdulogic(bit'val(boolean'pos(l < r)));
    end if;
    return 'X';
  end;

  function "?<" (l : integer; r : u_signed) return std_ulogic is
  begin
    return to_signed(l, r'length) ?< r;
  end;

  function "?<" (l : u_signed; r : integer) return std_ulogic is
  begin
    return l ?< to_signed(r, l'length);
  end;

  function "?<=" (l, r : u_unsigned) return std_ulogic is
  begin
    if has_order(std_ulogic_vector(l), std_ulogic_vector(r), "?<=") then
      return to_stdulogic(bit'val(boolean'pos(l <= r)));
    end if;
    return 'X';
  end;

  function "?<=" (l : natural; r : u_unsigned) return std_ulogic is
  begin
    return to_unsigned(l, r'length) ?<= r;
  end;

  function "?<=" (l : u_unsigned; r : natural) return std_ulogic is
  begin
    return l ?<= to_unsigned(r, l'length);
  end;

  function "?<=" (l, r : u_signed) return std_ulogic is
  begin
    if has_order(std_ulogic_vector(l), std_ulogic_vector(r), "?<=") then
      return to_stdulogic(bit'val(boolean'pos(l <= r)));
    end if;
    return 'X';
  end;

  function "?<=" (l : integer; r : u_signed) return std_ulogic is
  begin
    return to_signed(l, r'length) ?<= r;
  end;

  function "?<=" (l : u_signed; r : integer) return std_ulogic is
  begin
    return l ?<= to_signed(r, l'length);
  end;

  function "?>=" (l, r : u_unsigned) return std_ulogic is
  begin
    if has_order(std_ulogic_vector(l), std_ulogic_vector(r), "?>=") then
      return to_stdulogic(bit'val(boolean'pos(l >= r)));
    end if;
    return 'X';
  end;

  function "?>=" (l : natural; r : u_unsigned) return std_ulogic is
  begin
    return to_unsigned(l, r'length) ?>= r;
  end;

  function "?>=" (l : u_unsigned; r : natural) return std_ulogic is
  begin
    return l ?>= to_unsigned(r, l'length);
  end;

  function "?>=" (l, r : u_signed) return std_ulogic is
  begin
    if has_order(std_ulogic_vector(l), std_ulogic_vector(r), "?>=") then
      return to_stdulogic(bit'val(boolean'pos(l >= r)));
    end if;
    return 'X';
  end;

  function "?>=" (l : integer; r : u_signed) return std_ulogic is
  begin
    return to_signed(l, r'length) ?>= r;
  end;

  function "?>=" (l : u_signed; r : integer) return std_ulogic is
  begin
    return l ?>= to_signed(r, l'length);
  end;

  -- Unlike the predefined "?=" of arrays, an unknown pair of elements outweighs a pair that differs.
  function matched (l, r : u_unsigned; operator : string) return std_ulogic is
    constant size : natural := maximum(l'length, r'length);
    constant a : u_unsigned(1 to size) := resize(l, size);
    constant b : u_unsigned(1 to size) := resize(r, size);
    variable result : std_ulogic := '1';
  begin
    if l'length = 0 or r'length = 0 then
      warn('"' & operator & """: null detected, returning X");
      return 'X';
    elsif not (is_x(a) or is_x(b)) then
      return std_ulogic_vector(a) ?= std_ulogic_vector(b);
    end if;
    for i in a'range loop
      result := minimum(result, a(i) ?= b(i));
    end loop;
    return result;
  end;

  -- Unlike the predefined "?=" of arrays, an unknown pair of elements outweighs a pair that differs.
  function matched (l, r : u_signed; operator : string) return std_ulogic is
    constant size : natural := maximum(l'length, r'length);
    constant a : u_signed(1 to size) := resize(l, size);
    constant b : u_signed(1 to size) := resize(r, size);
    variable result : std_ulogic := '1';
  begin
    if l'length = 0 or r'length = 0 then
      warn('"' & operator & """: null detected, returning X");
      return 'X';
    elsif not (is_x(a) or is_x(b)) then
      return std_ulogic_vector(a) ?= std_ulogic_vector(b);
    end if;
    for i in a'range loop
      result := minimum(result, a(i) ?= b(i));
    end loop;
    return result;
  end;

  function "?=" (l, r : u_unsigned) return std_ulogic is
  begin
    return matched(l, r, "?=");
  end;

  function "?=" (l : natural; r : u_unsigned) return std_ulogic is
  begin
    return to_unsigned(l, r'length) ?= r;
  end;

  function "?=" (l : u_unsigned; r : natural) return std_ulogic is
  begin
    return l ?= to_unsigned(r, l'length);
  end;

  function "?=" (l, r : u_signed) return std_ulogic is
  begin
    return matched(l, r, "?=");
  end;

  function "?=" (l : integer; r : u_signed) return std_ulogic is
  begin
    return to_signed(l, r'length) ?= r;
  end;

  function "?=" (l : u_signed; r : integer) return std_ulogic is
  begin
    return l ?= to_signed(r, l'length);
  end;

  function "?/=" (l, r : u_unsigned) return std_ulogic is
  begin
    return not matched(l, r, "?/=");
  end;

  function "?/=" (l : natural; r : u_unsigned) return std_ulogic is
  begin
    return to_unsigned(l, r'length) ?/= r;
  end;

  function "?/=" (l : u_unsigned; r : natural) return std_ulogic is
  begin
    return l ?/= to_unsigned(r, l'length);
  end;

  function "?/=" (l, r : u_signed) return std_ulogic is
  begin
    return not matched(l, r, "?/=");
  end;

  function "?/=" (l : integer; r : u_signed) return std_ulogic is
  begin
    return to_signed(l, r'length) ?/= r;
  end;

  function "?/=" (l : u_signed; r : integer) return std_ulogic is
  begin
    return l ?/= to_signed(r, l'length);
  end;

  function std_match (l, r : std_ulogic) return boolean is
  begin
    return (l ?= r) = '1';
  end;

  function std_match (l, r : std_ulogic_vector) return boolean is
  begin
    if l'length = 0 or r'length = 0 then
      warn("STD_MATCH: null detected, returning FALSE");
      return false;
    elsif l'length /= r'length then
      warn("STD_MATCH: L'LENGTH /= R'LENGTH, returning FALSE");
      return false;
    end if;
    return (l ?= r) = '1';
  end;

  function std_match (l, r : u_unsigned) return boolean is
  begin
    return std_match(std_ulogic_vector(l), std_ulogic_vector(r));
  end;

  function std_match (l, r : u_signed) return boolean is
  begin
    return std_match(std_ulogic_vector(l), std_ulogic_vector(r));
  end;

  -- Searches.

  function find_leftmost (arg : u_unsigned; y : std_ulogic) return integer is
  begin
    for i in arg'range loop
      if arg(i) ?= y then
        return i;
      end if;
    end loop;
    return -1;
  end;

  function find_leftmost (arg : u_signed; y : std_ulogic) return integer is
  begin
    return find_leftmost(u_unsigned(arg), y);
  end;

  function find_rightmost (arg : u_unsigned; y : std_ulogic) return integer is
  begin
    for i in arg'reverse_range loop
      if arg(i) ?= y then
        return i;
      end if;
    end loop;
    return -1;
  end;

  function find_rightmost (arg : u_signed; y : std_ulogic) return integer is
  begin
    return find_rightmost(u_unsigned(arg), y);
  end;

  -- Shifts and rotations.

  function renumbered (arg : std_ulogic_vector) return u_unsigned is
  begin
    return resize(u_unsigned(arg), arg'length);
  end;

  function shift_left (arg : u_unsigned; count : natural) return u_unsigned is
  begin
    return renumbered(std_ulogic_vector(arg) sll count);
  end;

  function shift_right (arg : u_unsigned; count : natural) return u_unsigned is
  begin
    return renumbered(std_ulogic_vector(arg) srl count);
  end;

  function rotate_left (arg : u_unsigned; count : natural) return u_unsigned is
  begin
    return renumbered(std_ulogic_vector(arg) rol count);
  end;

  function rotate_right (arg : u_unsigned; count : natural) return u_unsigned is
  begin
    return renumbered(std_ulogic_vector(arg) ror count);
  end;

  function shift_left (arg : u_signed; count : natural) return u_signed is
  begin
    return u_signed(shift_left(u_unsigned(arg), count));
  end;

  function rotate_left (arg : u_signed; count : natural) return u_signed is
  begin
    return u_signed(rotate_left(u_unsigned(arg), count));
  end;

  function rotate_right (arg : u_signed; count : natural) return u_signed is
  begin
    return u_signed(rotate_right(u_unsigned(arg), count));
  end;

  function shift_right (arg : u_signed; count : natural) return u_signed is
    constant source : u_signed(arg'length - 1 downto 0) := arg;
  begin
    if arg'length = 0 then
      return null_signed;
    elsif arg'length = 1 or count = 0 then
      return arg;
    end if;
    return resize(source(source'left downto minimum(count, source'left)), arg'length);
  end;

  function "sll" (arg : u_unsigned; count : integer) return u_unsigned is
  begin
    return u_unsigned(renumbered(std_ulogic_vector(arg) sll count));
  end;

  function "sll" (arg : u_signed; count : integer) return u_signed is
  begin
    return u_signed(renumbered(std_ulogic_vector(arg) sll count));
  end;

  function "srl" (arg : u_unsigned; count : integer) return u_unsigned is
  begin
    return u_unsigned(renumbered(std_ulogic_vector(arg) srl count));
  end;

  function "srl" (arg : u_signed; count : integer) return u_signed is
  begin
    return u_signed(renumbered(std_ulogic_vector(arg) srl count));
  end;

  function "rol" (arg : u_unsigned; count : integer) return u_unsigned is
  begin
    return u_unsigned(renumbered(std_ulogic_vector(arg) rol count));
  end;

  function "rol" (arg : u_signed; count : integer) return u_signed is
  begin
    return u_signed(renumbered(std_ulogic_vector(arg) rol count));
  end;

  function "ror" (arg : u_unsigned; count : integer) return u_unsigned is
  begin
    return u_unsigned(renumbered(std_ulogic_vector(arg) ror count));
  end;

  function "ror" (arg : u_signed; count : integer) return u_signed is
  begin
    return u_signed(renumbered(std_ulogic_vector(arg) ror count));
  end;

  function "sla" (arg : u_unsigned; count : integer) return u_unsigned is
  begin
    return arg sll count;
  end;

  function "sla" (arg : u_signed; count : integer) return u_signed is
  begin
    if count < 0 then
      return shift_right(arg, -count);
    end if;
    return shift_left(arg, count);
  end;

  function "sra" (arg : u_unsigned; count : integer) return u_unsigned is
  begin
    return arg srl count;
  end;

  function "sra" (arg : u_signed; count : integer) return u_signed is
  begin
    if count < 0 then
      return shift_left(arg, -count);
    end if;
    return shift_right(arg, count);
  end;

  -- Resizing.

  function resize (arg : u_unsigned; new_size : natural) return u_unsigned is
    constant source : u_unsigned(arg'length - 1 downto 0) := arg;
    constant kept : natural := minimum(arg'length, new_size);
    variable result : u_unsigned(new_size - 1 downto 0) := (others => '0');
  begin
    if new_size = 0 then
      return null_unsigned;
    end if;
    result(kept - 1 downto 0) := source(kept - 1 downto 0);
    return result;
  end;

  function resize (arg : u_signed; new_size : natural) return u_signed is
    constant source : u_signed(arg'length - 1 downto 0) := arg;
    constant kept : integer := minimum(arg'length, new_size) - 1;
    variable result : u_signed(new_size - 1 downto 0) := (others => '0');
  begin
    if new_size = 0 then
      return null_signed;
    elsif arg'length > 0 then
      result := (others => source(source'left));
      result(kept - 1 downto 0) := source(kept - 1 downto 0);
    end if;
    return result;
  end;

  function resize (arg, size_res : u_unsigned) return u_unsigned is
  begin
    return resize(arg, size_res'length);
  end;

  function resize (arg, size_res : u_signed) return u_signed is
  begin
    return resize(arg, size_res'length);
  end;

  -- Conversions.

  function to_integer (arg : u_unsigned) return natural is
    variable result : natural := 0;
  begin
    if arg'length = 0 then
      warn("TO_INTEGER: null detected, returning 0");
    elsif is_x(arg) then
      warn("TO_INTEGER: metavalue detected, returning 0");
    else
      for i in arg'range loop
        result := 2 * result + boolean'pos(?? arg(i));
      end loop;
    end if;
    return result;
  end;

  function to_integer (arg : u_signed) return integer is
  begin
    if arg'length > 0 and is_negative(arg) and not is_x(arg) then
      -- The standard warns here although nothing is lost.
      if arg'length = 1 then
        warn("TO_SIGNED: vector truncated");
      end if;
      return -to_integer(u_unsigned(not arg)) - 1;
    end if;
    return to_integer(u_unsigned(arg));
  end;

  function to_unsigned (arg, size : natural) return u_unsigned is
  begin
    if size = 0 then
      return null_unsigned;
    elsif unsigned_width(arg) > size then
      warn("TO_UNSIGNED: vector truncated");
    end if;
    return low_bits(arg, size);
  end;

  function to_signed (arg : integer; size : natural) return u_signed is
  begin
    if size = 0 then
      return null_signed;
    elsif signed_width(arg) > size then
      warn("TO_SIGNED: vector truncated");
    end if;
    return u_signed(low_bits(arg, size));
  end;

  function to_unsigned (arg : natural; size_res : u_unsigned) return u_unsigned is
  begin
    return to_unsigned(arg, size_res'length);
  end;

  function to_signed (arg : integer; size_res : u_signed) return u_signed is
  begin
    return to_signed(arg, size_res'length);
  end;

  -- Logical operators and strength strippers, as in std_logic_1164.

  function "not" (l : u_unsigned) return u_unsigned is
  begin
    return descending(u_unsigned(not std_ulogic_vector(l)));
  end;

  function "and" (l, r : u_unsigned) return u_unsigned is
  begin
    return descending(u_unsigned(std_ulogic_vector(l) and std_ulogic_vector(r)));
  end;

  function "and" (l : std_ulogic; r : u_unsigned) return u_unsigned is
  begin
    return u_unsigned(l and std_ulogic_vector(r));
  end;

  function "and" (l : u_unsigned; r : std_ulogic) return u_unsigned is
  begin
    return u_unsigned(std_ulogic_vector(l) and r);
  end;

  function "and" (l : u_unsigned) return std_ulogic is
  begin
    return and std_ulogic_vector(l);
  end;

  function "or" (l, r : u_unsigned) return u_unsigned is
  begin
    return descending(u_unsigned(std_ulogic_vector(l) or std_ulogic_vector(r)));
  end;

  function "or" (l : std_ulogic; r : u_unsigned) return u_unsigned is
  begin
    return u_unsigned(l or std_ulogic_vector(r));
  end;

  function "or" (l : u_unsigned; r : std_ulogic) return u_unsigned is
  begin
    return u_unsigned(std_ulogic_vector(l) or r);
  end;

  function "or" (l : u_unsigned) return std_ulogic is
  begin
    return or std_ulogic_vector(l);
  end;

  function "nand" (l, r : u_unsigned) return u_unsigned is
  begin
    return descending(u_unsigned(std_ulogic_vector(l) nand std_ulogic_vector(r)));
  end;

  function "nand" (l : std_ulogic; r : u_unsigned) return u_unsigned is
  begin
    return u_unsigned(l nand std_ulogic_vector(r));
  end;

  function "nand" (l : u_unsigned; r : std_ulogic) return u_unsigned is
  begin
    return u_unsigned(std_ulogic_vector(l) nand r);
  end;

  function "nand" (l : u_unsigned) return std_ulogic is
  begin
    return nand std_ulogic_vector(l);
  end;

  function "nor" (l, r : u_unsigned) return u_unsigned is
  begin
    return descending(u_unsigned(std_ulogic_vector(l) nor std_ulogic_vector(r)));
  end;

  function "nor" (l : std_ulogic; r : u_unsigned) return u_unsigned is
  begin
    return u_unsigned(l nor std_ulogic_vector(r));
  end;

  function "nor" (l : u_unsigned; r : std_ulogic) return u_unsigned is
  begin
    return u_unsigned(std_ulogic_vector(l) nor r);
  end;

  function "nor" (l : u_unsigned) return std_ulogic is
  begin
    return nor std_ulogic_vector(l);
  end;

  function "xor" (l, r : u_unsigned) return u_unsigned is
  begin
    return descending(u_unsigned(std_ulogic_vector(l) xor std_ulogic_vector(r)));
  end;

  function "xor" (l : std_ulogic; r : u_unsigned) return u_unsigned is
  begin
    return u_unsigned(l xor std_ulogic_vector(r));
  end;

  function "xor" (l : u_unsigned; r : std_ulogic) return u_unsigned is
  begin
    return u_unsigned(std_ulogic_vector(l) xor r);
  end;

  function "xor" (l : u_unsigned) return std_ulogic is
  begin
    return xor std_ulogic_vector(l);
  end;

  function "xnor" (l, r : u_unsigned) return u_unsigned is
  begin
    return descending(u_unsigned(std_ulogic_vector(l) xnor std_ulogic_vector(r)));
  end;

  function "xnor" (l : std_ulogic; r : u_unsigned) return u_unsigned is
  begin
    return u_unsigned(l xnor std_ulogic_vector(r));
  end;

  function "xnor" (l : u_unsigned; r : std_ulogic) return u_unsigned is
  begin
    return u_unsigned(std_ulogic_vector(l) xnor r);
  end;

  function "xnor" (l : u_unsigned) return std_ulogic is
  begin
    return xnor std_ulogic_vector(l);
  end;

  function to_01 (s : u_unsigned; xmap : std_ulogic := '0') return u_unsigned is
  begin
    if s'length = 0 then
      warn("TO_01: null detected, returning NAU");
      return null_unsigned;
    end if;
    return u_unsigned(to_01(std_ulogic_vector(s), xmap));
  end;

  function to_x01 (s : u_unsigned) return u_unsigned is
  begin
    return u_unsigned(to_x01(std_ulogic_vector(s)));
  end;

  function to_x01z (s : u_unsigned) return u_unsigned is
  begin
    return u_unsigned(to_x01z(std_ulogic_vector(s)));
  end;

  function to_ux01 (s : u_unsigned) return u_unsigned is
  begin
    return u_unsigned(to_ux01(std_ulogic_vector(s)));
  end;

  function is_x (s : u_unsigned) return boolean is
  begin
    return is_x(std_ulogic_vector(s));
  end;

  function "not" (l : u_signed) return u_signed is
  begin
    return descending(u_signed(not std_ulogic_vector(l)));
  end;

  function "and" (l, r : u_signed) return u_signed is
  begin
    return descending(u_signed(std_ulogic_vector(l) and std_ulogic_vector(r)));
  end;

  function "and" (l : std_ulogic; r : u_signed) return u_signed is
  begin
    return u_signed(l and std_ulogic_vector(r));
  end;

  function "and" (l : u_signed; r : std_ulogic) return u_signed is
  begin
    return u_signed(std_ulogic_vector(l) and r);
  end;

  function "and" (l : u_signed) return std_ulogic is
  begin
    return and std_ulogic_vector(l);
  end;

  function "or" (l, r : u_signed) return u_signed is
  begin
    return descending(u_signed(std_ulogic_vector(l) or std_ulogic_vector(r)));
  end;

  function "or" (l : std_ulogic; r : u_signed) return u_signed is
  begin
    return u_signed(l or std_ulogic_vector(r));
  end;

  function "or" (l : u_signed; r : std_ulogic) return u_signed is
  begin
    return u_signed(std_ulogic_vector(l) or r);
  end;

  function "or" (l : u_signed) return std_ulogic is
  begin
    return or std_ulogic_vector(l);
  end;

  function "nand" (l, r : u_signed) return u_signed is
  begin
    return descending(u_signed(std_ulogic_vector(l) nand std_ulogic_vector(r)));
  end;

  function "nand" (l : std_ulogic; r : u_signed) return u_signed is
  begin
    return u_signed(l nand std_ulogic_vector(r));
  end;

  function "nand" (l : u_signed; r : std_ulogic) return u_signed is
  begin
    return u_signed(std_ulogic_vector(l) nand r);
  end;

  function "nand" (l : u_signed) return std_ulogic is
  begin
    return nand std_ulogic_vector(l);
  end;

  function "nor" (l, r : u_signed) return u_signed is
  begin
    return descending(u_signed(std_ulogic_vector(l) nor std_ulogic_vector(r)));
  end;

  function "nor" (l : std_ulogic; r : u_signed) return u_signed is
  begin
    return u_signed(l nor std_ulogic_vector(r));
  end;

  function "nor" (l : u_signed; r : std_ulogic) return u_signed is
  begin
    return u_signed(std_ulogic_vector(l) nor r);
  end;

  function "nor" (l : u_signed) return std_ulogic is
  begin
    return nor std_ulogic_vector(l);
  end;

  function "xor" (l, r : u_signed) return u_signed is
  begin
    return descending(u_signed(std_ulogic_vector(l) xor std_ulogic_vector(r)));
  end;

  function "xor" (l : std_ulogic; r : u_signed) return u_signed is
  begin
    return u_signed(l xor std_ulogic_vector(r));
  end;

  function "xor" (l : u_signed; r : std_ulogic) return u_signed is
  begin
    return u_signed(std_ulogic_vector(l) xor r);
  end;

  function "xor" (l : u_signed) return std_ulogic is
  begin
    return xor std_ulogic_vector(l);
  end;

  function "xnor" (l, r : u_signed) return u_signed is
  begin
    return descending(u_signed(std_ulogic_vector(l) xnor std_ulogic_vector(r)));
  end;

  function "xnor" (l : std_ulogic; r : u_signed) return u_signed is
  begin
    return u_signed(l xnor std_ulogic_vector(r));
  end;

  function "xnor" (l : u_signed; r : std_ulogic) return u_signed is
  begin
    return u_signed(std_ulogic_vector(l) xnor r);
  end;

  function "xnor" (l : u_signed) return std_ulogic is
  begin
    return xnor std_ulogic_vector(l);
  end;

  function to_01 (s : u_signed; xmap : std_ulogic := '0') return u_signed is
  begin
    if s'length = 0 then
      warn("TO_01: null detected, returning NAS");
      return null_signed;
    end if;
    return u_signed(to_01(std_ulogic_vector(s), xmap));
  end;

  function to_x01 (s : u_signed) return u_signed is
  begin
    return u_signed(to_x01(std_ulogic_vector(s)));
  end;

  function to_x01z (s : u_signed) return u_signed is
  begin
    return u_signed(to_x01z(std_ulogic_vector(s)));
  end;

  function to_ux01 (s : u_signed) return u_signed is
  begin
    return u_signed(to_ux01(std_ulogic_vector(s)));
  end;

  function is_x (s : u_signed) return boolean is
  begin
    return is_x(std_ulogic_vector(s));
  end;

  -- Text.

  function sign_filled (value : u_signed; digit_width : positive) return std_ulogic_vector is
  begin
    return std_ulogic_vector(resize(value, value'length + (-value'length) mod digit_width));
  end;

  function to_ostring (value : u_unsigned) return string is
  begin
    return to_ostring(std_ulogic_vector(value));
  end;

  function to_ostring (value : u_signed) return string is
  begin
    return to_ostring(sign_filled(value, 3));
  end;

  function to_hstring (value : u_unsigned) return string is
  begin
    return to_hstring(std_ulogic_vector(value));
  end;

  function to_hstring (value : u_signed) return string is
  begin
    return to_hstring(sign_filled(value, 4));
  end;

  procedure read (l : inout line; value : out u_unsigned; good : out boolean) is
    variable bits : std_ulogic_vector(value'range);
  begin
    read(l, bits, good);
    value := u_unsigned(bits);
  end;

  procedure read (l : inout line; value : out u_unsigned) is
    variable bits : std_ulogic_vector(value'range);
  begin
    read(l, bits);
    value := u_unsigned(bits);
  end;

  procedure read (l : inout line; value : out u_signed; good : out boolean) is
    variable bits : std_ulogic_vector(value'range);
  begin
    read(l, bits, good);
    value := u_signed(bits);
  end;

  procedure read (l : inout line; value : out u_signed) is
    variable bits : std_ulogic_vector(value'range);
  begin
    read(l, bits);
    value := u_signed(bits);
  end;

  procedure oread (l : inout line; value : out u_unsigned; good : out boolean) is
    variable bits : std_ulogic_vector(value'range);
  begin
    oread(l, bits, good);
    value := u_unsigned(bits);
  end;

  procedure oread (l : inout line; value : out u_unsigned) is
    variable bits : std_ulogic_vector(value'range);
  begin
    oread(l, bits);
    value := u_unsigned(bits);
  end;

  procedure hread (l : inout line; value : out u_unsigned; good : out boolean) is
    variable bits : std_ulogic_vector(value'range);
  begin
    hread(l, bits, good);
    value := u_unsigned(bits);
  end;

  procedure hread (l : inout line; value : out u_unsigned) is
    variable bits : std_ulogic_vector(value'range);
  begin
    hread(l, bits);
    value := u_unsigned(bits);
  end;

  -- Whether the bits above the low `size` only repeat the sign.
  function fits_signed (bits : std_ulogic_vector; size : natural) return boolean is
  begin
    return size = 0 or bits(bits'left downto size) = (bits'left downto size => bits(size - 1));
  end;

  procedure oread (l : inout line; value : out u_signed; good : out boolean) is
    variable bits : std_ulogic_vector(value'length + (-value'length) mod 3 - 1 downto 0);
    variable ok : boolean;
  begin
    oread(l, bits, ok);
    good := ok and fits_signed(bits, value'length);
    if good then
      value := u_signed(bits(value'length - 1 downto 0));
    end if;
  end;

  procedure oread (l : inout line; value : out u_signed) is
    variable bits : std_ulogic_vector(value'length + (-value'length) mod 3 - 1 downto 0);
  begin
    oread(l, bits);
    if fits_signed(bits, value'length) then
      value := u_signed(bits(value'length - 1 downto 0));
    else
      assert false report "NUMERIC_STD.OREAD Error: Signed vector truncated" severity error;
    end if;
  end;

  procedure hread (l : inout line; value : out u_signed; good : out boolean) is
    variable bits : std_ulogic_vector(value'length + (-value'length) mod 4 - 1 downto 0);
    variable ok : boolean;
  begin
    hread(l, bits, ok);
    good := ok and fits_signed(bits, value'length);
    if good then
      value := u_signed(bits(value'length - 1 downto 0));
    end if;
  end;

  procedure hread (l : inout line; value : out u_signed) is
    variable bits : std_ulogic_vector(value'length + (-value'length) mod 4 - 1 downto 0);
  begin
    hread(l, bits);
    if fits_signed(bits, value'length) then
      value := u_signed(bits(value'length - 1 downto 0));
    else
      assert false report "NUMERIC_STD.HREAD Error: Signed vector truncated" severity error;
    end if;
  end;

  procedure write (l : inout line; value : in u_unsigned; justified : in side := right; field : in width := 0) is
  begin
    write(l, to_string(value), justified, field);
  end;

  procedure owrite (l : inout line; value : in u_unsigned; justified : in side := right; field : in width := 0) is
  begin
    write(l, to_ostring(value), justified, field);
  end;

  procedure hwrite (l : inout line; value : in u_unsigned; justified : in side := right; field : in width := 0) is
  begin
    write(l, to_hstring(value), justified, field);
  end;

  procedure write (l : inout line; value : in u_signed; justified : in side := right; field : in width := 0) is
  begin
    write(l, to_string(value), justified, field);
  end;

  procedure owrite (l : inout line; value : in u_signed; justified : in side := right; field : in width := 0) is
  begin
    write(l, to_ostring(value), justified, field);
  end;

  procedure hwrite (l : inout line; value : in u_signed; justified : in side := right; field : in width := 0) is
  begin
    write(l, to_hstring(value), justified, field);
  end;
end package body numeric_std;
