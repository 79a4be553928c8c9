library ieee;
use ieee.numeric_std.all;

package body std_logic_arith is
  -- Operands are brought to one length as a `word`, which holds either only '0' and '1' or only 'X'. The arithmetic is
  -- that of numeric_std: modulo the length, it is the same with and without a sign.
  subtype word is u_unsigned;

  procedure warn_of_metavalue is
  begin
    assert false
      report "There is an 'U'|'X'|'W'|'Z'|'-' in an arithmetic operand, the result will be 'X'(es)."
      severity warning;
  end;

  function unknown (size : integer) return word is
    constant result : word(size - 1 downto 0) := (others => 'X');
  begin
    return result;
  end;

  function extended (arg : std_ulogic_vector; size : integer; with_sign : boolean) return word is
    constant source : word(arg'length - 1 downto 0) := word(to_x01(arg));
    constant kept : integer := minimum(arg'length, size);
    variable result : word(size - 1 downto 0) := (others => '0');
  begin
    if is_x(source) then
      warn_of_metavalue;
      return unknown(size);
    elsif with_sign and arg'length > 0 then
      result := (others => source(source'left));
    end if;
    result(kept - 1 downto 0) := source(kept - 1 downto 0);
    return result;
  end;

  function sized (arg : unsigned; size : integer) return word is
  begin
    return extended(std_ulogic_vector(arg), size, false);
  end;

  function sized (arg : signed; size : integer) return word is
  begin
    return extended(std_ulogic_vector(arg), size, true);
  end;

  function sized (arg : std_ulogic; size : integer) return word is
  begin
    return extended((0 => arg), size, false);
  end;

  function sized (arg : integer; size : integer) return word is
    constant whole : u_signed := to_signed(arg, maximum(size, 32));
  begin
    return word(whole(size - 1 downto 0));
  end;

  function is_unknown (arg : word) return boolean is
  begin
    return arg'length > 0 and arg(arg'left) = 'X';
  end;

  -- Addition and subtraction.

  function "+" (l : unsigned; r : unsigned) return unsigned is
    constant size : natural := maximum(l'length, r'length);
  begin
    return unsigned(sized(l, size) + sized(r, size));
  end;

  function "+" (l : unsigned; r : unsigned) return std_logic_vector is
  begin
    return std_logic_vector(unsigned'(l + r));
  end;

  function "+" (l : signed; r : signed) return signed is
    constant size : natural := maximum(l'length, r'length);
  begin
    return signed(sized(l, size) + sized(r, size));
  end;

  function "+" (l : signed; r : signed) return std_logic_vector is
  begin
    return std_logic_vector(signed'(l + r));
  end;

  function "+" (l : unsigned; r : signed) return signed is
    constant size : natural := maximum(l'length + 1, r'length);
  begin
    return signed(sized(l, size) + sized(r, size));
  end;

  function "+" (l : unsigned; r : signed) return std_logic_vector is
  begin
    return std_logic_vector(signed'(l + r));
  end;

  function "+" (l : signed; r : unsigned) return signed is
    constant size : natural := maximum(l'length, r'length + 1);
  begin
    return signed(sized(l, size) + sized(r, size));
  end;

  function "+" (l : signed; r : unsigned) return std_logic_vector is
  begin
    return std_logic_vector(signed'(l + r));
  end;

  function "+" (l : signed; r : integer) return signed is
    constant size : natural := l'length;
  begin
    return signed(sized(l, size) + sized(r, size));
  end;

  function "+" (l : signed; r : integer) return std_logic_vector is
  begin
    return std_logic_vector(signed'(l + r));
  end;

  function "+" (l : integer; r : signed) return signed is
    constant size : natural := r'length;
  begin
    return signed(sized(l, size) + sized(r, size));
  end;

  function "+" (l : integer; r : signed) return std_logic_vector is
  begin
    return std_logic_vector(signed'(l + r));
  end;

  function "+" (l : signed; r : std_ulogic) return signed is
    constant size : natural := l'length;
  begin
    return signed(sized(l, size) + sized(r, size));
  end;

  function "+" (l : signed; r : std_ulogic) return std_logic_vector is
  begin
    return std_logic_vector(signed'(l + r));
  end;

  function "+" (l : std_ulogic; r : signed) return signed is
    constant size : natural := r'length;
  begin
    return signed(sized(l, size) + sized(r, size));
  end;

  function "+" (l : std_ulogic; r : signed) return std_logic_vector is
  begin
    return std_logic_vector(signed'(l + r));
  end;

  function "+" (l : unsigned; r : integer) return unsigned is
  begin
    return conv_unsigned(unsigned(sized(l, l'length) + sized(r, l'length)), l'length);
  end;

  function "+" (l : unsigned; r : integer) return std_logic_vector is
  begin
    return std_logic_vector(unsigned'(l + r));
  end;

  function "+" (l : integer; r : unsigned) return unsigned is
  begin
    return conv_unsigned(unsigned(sized(l, r'length) + sized(r, r'length)), r'length);
  end;

  function "+" (l : integer; r : unsigned) return std_logic_vector is
  begin
    return std_logic_vector(unsigned'(l + r));
  end;

  function "-" (l : unsigned; r : unsigned) return unsigned is
    constant size : natural := maximum(l'length, r'length);
  begin
    return unsigned(sized(l, size) - sized(r, size));
  end;

  function "-" (l : unsigned; r : unsigned) return std_logic_vector is
  begin
    return std_logic_vector(unsigned'(l - r));
  end;

  function "-" (l : signed; r : signed) return signed is
    constant size : natural := maximum(l'length, r'length);
  begin
    return signed(sized(l, size) - sized(r, size));
  end;

  function "-" (l : signed; r : signed) return std_logic_vector is
  begin
    return std_logic_vector(signed'(l - r));
  end;

  function "-" (l : unsigned; r : signed) return signed is
    constant size : natural := maximum(l'length + 1, r'length);
  begin
    return signed(sized(l, size) - sized(r, size));
  end;

  function "-" (l : unsigned; r : signed) return std_logic_vector is
  begin
    return std_logic_vector(signed'(l - r));
  end;

  function "-" (l : signed; r : unsigned) return signed is
    constant size : natural := maximum(l'length, r'length + 1);
  begin
    return signed(sized(l, size) - sized(r, size));
  end;

  function "-" (l : signed; r : unsigned) return std_logic_vector is
  begin
    return std_logic_vector(signed'(l - r));
  end;

  function "-" (l : signed; r : integer) return signed is
    constant size : natural := l'length;
  begin
    return signed(sized(l, size) - sized(r, size));
  end;

  function "-" (l : signed; r : integer) return std_logic_vector is
  begin
    return std_logic_vector(signed'(l - r));
  end;

  function "-" (l : integer; r : signed) return signed is
    constant size : natural := r'length;
  begin
    return signed(sized(l, size) - sized(r, size));
  end;

  function "-" (l : integer; r : signed) return std_logic_vector is
  begin
    return std_logic_vector(signed'(l - r));
  end;

  function "-" (l : signed; r : std_ulogic) return signed is
    constant size : natural := l'length;
  begin
    return signed(sized(l, size) - sized(r, size));
  end;

  function "-" (l : signed; r : std_ulogic) return std_logic_vector is
  begin
    return std_logic_vector(signed'(l - r));
  end;

  function "-" (l : std_ulogic; r : signed) return signed is
    constant size : natural := r'length;
  begin
    return signed(sized(l, size) - sized(r, size));
  end;

  function "-" (l : std_ulogic; r : signed) return std_logic_vector is
  begin
    return std_logic_vector(signed'(l - r));
  end;

  function "-" (l : unsigned; r : integer) return unsigned is
  begin
    return conv_unsigned(unsigned(sized(l, l'length) - sized(r, l'length)), l'length);
  end;

  function "-" (l : unsigned; r : integer) return std_logic_vector is
  begin
    return std_logic_vector(unsigned'(l - r));
  end;

  function "-" (l : integer; r : unsigned) return unsigned is
  begin
    return conv_unsigned(unsigned(sized(l, r'length) - sized(r, r'length)), r'length);
  end;

  function "-" (l : integer; r : unsigned) return std_logic_vector is
  begin
    return std_logic_vector(unsigned'(l - r));
  end;

  function "+" (l : unsigned; r : std_ulogic) return unsigned is
  begin
    return unsigned(sized(l, l'length) + sized(r, l'length));
  end;

  function "-" (l : unsigned; r : std_ulogic) return unsigned is
  begin
    return conv_unsigned(unsigned(sized(l, l'length) - sized(r, l'length)), l'length);
  end;

  function "+" (l : unsigned; r : std_ulogic) return std_logic_vector is
  begin
    return std_logic_vector(unsigned'(l + r));
  end;

  function "-" (l : unsigned; r : std_ulogic) return std_logic_vector is
  begin
    return std_logic_vector(unsigned'(l - r));
  end;

  function "+" (l : std_ulogic; r : unsigned) return unsigned is
  begin
    return unsigned(sized(l, r'length) + sized(r, r'length));
  end;

  function "-" (l : std_ulogic; r : unsigned) return unsigned is
  begin
    return conv_unsigned(unsigned(sized(l, r'length) - sized(r, r'length)), r'length);
  end;

  function "+" (l : std_ulogic; r : unsigned) return std_logic_vector is
  begin
    return std_logic_vector(unsigned'(l + r));
  end;

  function "-" (l : std_ulogic; r : unsigned) return std_logic_vector is
  begin
    return std_logic_vector(unsigned'(l - r));
  end;

  -- Sign operators.

  function "+" (l : unsigned) return unsigned is
  begin
    return l;
  end;

  function "+" (l : signed) return signed is
  begin
    return l;
  end;

  function "-" (l : signed) return signed is
  begin
    return 0 - l;
  end;

  function "abs" (l : signed) return signed is
  begin
    if l(l'left) = '0' or l(l'left) = 'L' then
      return l;
    end if;
    return 0 - l;
  end;

  function "+" (l : unsigned) return std_logic_vector is
  begin
    return std_logic_vector(unsigned'(+ l));
  end;

  function "+" (l : signed) return std_logic_vector is
  begin
    return std_logic_vector(signed'(+ l));
  end;

  function "-" (l : signed) return std_logic_vector is
  begin
    return std_logic_vector(signed'(- l));
  end;

  function "abs" (l : signed) return std_logic_vector is
  begin
    return std_logic_vector(signed'(abs l));
  end;

  -- Multiplication.

  function "*" (l : unsigned; r : unsigned) return unsigned is
  begin
    return unsigned(sized(l, l'length) * sized(r, r'length));
  end;

  function "*" (l : signed; r : signed) return signed is
  begin
    return signed(u_signed(sized(l, l'length)) * u_signed(sized(r, r'length)));
  end;

  function "*" (l : signed; r : unsigned) return signed is
  begin
    return signed(u_signed(sized(l, l'length)) * u_signed(sized(r, r'length + 1)));
  end;

  function "*" (l : unsigned; r : signed) return signed is
  begin
    return signed(u_signed(sized(l, l'length + 1)) * u_signed(sized(r, r'length)));
  end;

  function "*" (l : unsigned; r : unsigned) return std_logic_vector is
  begin
    return std_logic_vector(unsigned'(l * r));
  end;

  function "*" (l : signed; r : signed) return std_logic_vector is
  begin
    return std_logic_vector(signed'(l * r));
  end;

  function "*" (l : signed; r : unsigned) return std_logic_vector is
  begin
    return std_logic_vector(signed'(l * r));
  end;

  function "*" (l : unsigned; r : signed) return std_logic_vector is
  begin
    return std_logic_vector(signed'(l * r));
  end;

  -- Comparison.

  -- Whether l < r, or l <= r. An unknown operand counts as all ones on the left and as all zeros on the right; but
  -- with a sign, it is above every negative number when on the right, and below no number when on the left.
  function precedes (l, r : word; with_sign, or_equal : boolean) return boolean is
  begin
    if with_sign and l(l'left) /= r(r'left) then
      return l(l'left) = '1';
    elsif is_unknown(l) then
      return or_equal and ((and r) = '1' or (with_sign and r'length = 1));
    elsif is_unknown(r) then
      return or_equal and (or l) = '0';
    end if;
    return l < r or (or_equal and l = r);
  end;

  function "<" (l : unsigned; r : unsigned) return boolean is
    constant size : natural := maximum(l'length, r'length);
  begin
    return precedes(sized(l, size), sized(r, size), false, false);
  end;

  function "<" (l : signed; r : signed) return boolean is
    constant size : natural := maximum(l'length, r'length);
  begin
    return precedes(sized(l, size), sized(r, size), true, false);
  end;

  function "<" (l : unsigned; r : signed) return boolean is
    constant size : natural := maximum(l'length + 1, r'length);
  begin
    return precedes(sized(l, size), sized(r, size), true, false);
  end;

  function "<" (l : signed; r : unsigned) return boolean is
    constant size : natural := maximum(l'length, r'length + 1);
  begin
    return precedes(sized(l, size), sized(r, size), true, false);
  end;

  function "<" (l : unsigned; r : integer) return boolean is
    constant size : natural := l'length + 1;
  begin
    return precedes(sized(l, size), sized(r, size), true, false);
  end;

  function "<" (l : integer; r : unsigned) return boolean is
    constant size : natural := r'length + 1;
  begin
    return precedes(sized(l, size), sized(r, size), true, false);
  end;

  function "<" (l : signed; r : integer) return boolean is
    constant size : natural := l'length;
  begin
    return precedes(sized(l, size), sized(r, size), true, false);
  end;

  function "<" (l : integer; r : signed) return boolean is
    constant size : natural := r'length;
  begin
    return precedes(sized(l, size), sized(r, size), true, false);
  end;

  function "<=" (l : unsigned; r : unsigned) return boolean is
    constant size : natural := maximum(l'length, r'length);
  begin
    return precedes(sized(l, size), sized(r, size), false, true);
  end;

  function "<=" (l : signed; r : signed) return boolean is
    constant size : natural := maximum(l'length, r'length);
  begin
    return precedes(sized(l, size), sized(r, size), true, true);
  end;

  function "<=" (l : unsigned; r : signed) return boolean is
    constant size : natural := maximum(l'length + 1, r'length);
  begin
    return precedes(sized(l, size), sized(r, size), true, true);
  end;

  function "<=" (l : signed; r : unsigned) return boolean is
    constant size : natural := maximum(l'length, r'length + 1);
  begin
    return precedes(sized(l, size), sized(r, size), true, true);
  end;

  function "<=" (l : unsigned; r : integer) return boolean is
    constant size : natural := l'length + 1;
  begin
    return precedes(sized(l, size), sized(r, size), true, true);
  end;

  function "<=" (l : integer; r : unsigned) return boolean is
    constant size : natural := r'length + 1;
  begin
    return precedes(sized(l, size), sized(r, size), true, true);
  end;

  function "<=" (l : signed; r : integer) return boolean is
    constant size : natural := l'length;
  begin
    return precedes(sized(l, size), sized(r, size), true, true);
  end;

  function "<=" (l : integer; r : signed) return boolean is
    constant size : natural := r'length;
  begin
    return precedes(sized(l, size), sized(r, size), true, true);
  end;

  function "=" (l : unsigned; r : unsigned) return boolean is
    constant size : natural := maximum(l'length, r'length);
  begin
    return std_ulogic_vector(sized(l, size)) = std_ulogic_vector(sized(r, size));
  end;

  function "=" (l : signed; r : signed) return boolean is
    constant size : natural := maximum(l'length, r'length);
  begin
    return std_ulogic_vector(sized(l, size)) = std_ulogic_vector(sized(r, size));
  end;

  function "=" (l : unsigned; r : signed) return boolean is
    constant size : natural := maximum(l'length + 1, r'length);
  begin
    return std_ulogic_vector(sized(l, size)) = std_ulogic_vector(sized(r, size));
  end;

  function "=" (l : signed; r : unsigned) return boolean is
    constant size : natural := maximum(l'length, r'length + 1);
  begin
    return std_ulogic_vector(sized(l, size)) = std_ulogic_vector(sized(r, size));
  end;

  function "=" (l : unsigned; r : integer) return boolean is
    constant size : natural := l'length + 1;
  begin
    return std_ulogic_vector(sized(l, size)) = std_ulogic_vector(sized(r, size));
  end;

  function "=" (l : integer; r : unsigned) return boolean is
    constant size : natural := r'length + 1;
  begin
    return std_ulogic_vector(sized(l, size)) = std_ulogic_vector(sized(r, size));
  end;

  function "=" (l : signed; r : integer) return boolean is
    constant size : natural := l'length;
  begin
    return std_ulogic_vector(sized(l, size)) = std_ulogic_vector(sized(r, size));
  end;

  function "=" (l : integer; r : signed) return boolean is
    constant size : natural := r'length;
  begin
    return std_ulogic_vector(sized(l, size)) = std_ulogic_vector(sized(r, size));
  end;

  function ">" (l : unsigned; r : unsigned) return boolean is
  begin
    return r < l;
  end;

  function ">" (l : signed; r : signed) return boolean is
  begin
    return r < l;
  end;

  function ">" (l : unsigned; r : signed) return boolean is
  begin
    return r < l;
  end;

  function ">" (l : signed; r : unsigned) return boolean is
  begin
    return r < l;
  end;

  function ">" (l : unsigned; r : integer) return boolean is
  begin
    return r < l;
  end;

  function ">" (l : integer; r : unsigned) return boolean is
  begin
    return r < l;
  end;

  function ">" (l : signed; r : integer) return boolean is
  begin
    return r < l;
  end;

  function ">" (l : integer; r : signed) return boolean is
  begin
    return r < l;
  end;

  function ">=" (l : unsigned; r : unsigned) return boolean is
  begin
    return r <= l;
  end;

  function ">=" (l : signed; r : signed) return boolean is
  begin
    return r <= l;
  end;

  function ">=" (l : unsigned; r : signed) return boolean is
  begin
    return r <= l;
  end;

  function ">=" (l : signed; r : unsigned) return boolean is
  begin
    return r <= l;
  end;

  function ">=" (l : unsigned; r : integer) return boolean is
  begin
    return r <= l;
  end;

  function ">=" (l : integer; r : unsigned) return boolean is
  begin
    return r <= l;
  end;

  function ">=" (l : signed; r : integer) return boolean is
  begin
    return r <= l;
  end;

  function ">=" (l : integer; r : signed) return boolean is
  begin
    return r <= l;
  end;

  function "/=" (l : unsigned; r : unsigned) return boolean is
  begin
    return not (l = r);
  end;

  function "/=" (l : signed; r : signed) return boolean is
  begin
    return not (l = r);
  end;

  function "/=" (l : unsigned; r : signed) return boolean is
  begin
    return not (l = r);
  end;

  function "/=" (l : signed; r : unsigned) return boolean is
  begin
    return not (l = r);
  end;

  function "/=" (l : unsigned; r : integer) return boolean is
  begin
    return not (l = r);
  end;

  function "/=" (l : integer; r : unsigned) return boolean is
  begin
    return not (l = r);
  end;

  function "/=" (l : signed; r : integer) return boolean is
  begin
    return not (l = r);
  end;

  function "/=" (l : integer; r : signed) return boolean is
  begin
    return not (l = r);
  end;

  -- Shifts.

  -- The count, limited to `most`; -1 if it holds a metavalue.
  function distance (count : unsigned; most : natural) return integer is
    constant value : word := sized(count, count'length);
  begin
    if is_unknown(value) then
      return -1;
    elsif value > most then
      return most;
    end if;
    return to_integer(value);
  end;

  function shl (arg : unsigned; count : unsigned) return unsigned is
    constant places : integer := distance(count, arg'length);
    constant source : u_unsigned(arg'length - 1 downto 0) := u_unsigned(arg);
  begin
    if places < 0 then
      return unsigned(unknown(arg'length));
    end if;
    return unsigned(shift_left(source, places));
  end;

  function shl (arg : signed; count : unsigned) return signed is
    constant places : integer := distance(count, arg'length);
    constant source : u_signed(arg'length - 1 downto 0) := u_signed(arg);
  begin
    if places < 0 then
      return signed(unknown(arg'length));
    end if;
    return signed(shift_left(source, places));
  end;

  function shr (arg : unsigned; count : unsigned) return unsigned is
    constant places : integer := distance(count, arg'length);
    constant source : u_unsigned(arg'length - 1 downto 0) := u_unsigned(arg);
  begin
    if places < 0 then
      return unsigned(unknown(arg'length));
    end if;
    return unsigned(shift_right(source, places));
  end;

  function shr (arg : signed; count : unsigned) return signed is
    constant places : integer := distance(count, arg'length);
    constant source : u_signed(arg'length - 1 downto 0) := u_signed(arg);
  begin
    if places < 0 then
      return signed(unknown(arg'length));
    end if;
    return signed(shift_right(source, places));
  end;

  -- Conversions.

  function binary_digit (arg : std_ulogic) return small_int is
  begin
    assert not is_x(arg)
      report "CONV_INTEGER: There is an 'U'|'X'|'W'|'Z'|'-' in an arithmetic operand, and it has been converted to 0."
      severity warning;
    return boolean'pos(?? arg);
  end;

  function known_bits (arg : std_ulogic_vector; sign_bits : small_int) return std_ulogic_vector is
    variable result : std_ulogic_vector(1 to arg'length) := arg;
  begin
    for i in 1 + sign_bits to result'high loop
      result(i) := to_stdulogic(bit'val(binary_digit(result(i))));
    end loop;
    if is_x(result(1)) then
      warn_of_metavalue;
      result(1) := '0';
    end if;
    return result;
  end;

  function conv_integer (arg : integer) return integer is
  begin
    return arg;
  end;

  function conv_integer (arg : std_ulogic) return small_int is
  begin
    return binary_digit(arg);
  end;

  function conv_integer (arg : unsigned) return integer is
    variable bits : u_unsigned(arg'length - 1 downto 0) := u_unsigned(arg);
  begin
    assert arg'length <= 31 report "ARG is too large in CONV_INTEGER" severity failure;
    if is_x(bits) then
      bits := u_unsigned(known_bits(std_ulogic_vector(bits), 0));
    end if;
    return to_integer(resize(bits, 32));
  end;

  function conv_integer (arg : signed) return integer is
    variable bits : u_signed(arg'length - 1 downto 0) := u_signed(arg);
  begin
    assert arg'length <= 32 report "ARG is too large in CONV_INTEGER" severity failure;
    if is_x(bits) then
      bits := u_signed(known_bits(std_ulogic_vector(bits), 1));
    end if;
    return to_integer(resize(bits, 32));
  end;

  function conv_unsigned (arg : integer; size : integer) return unsigned is
  begin
    return unsigned(sized(arg, size));
  end;

  function conv_unsigned (arg : unsigned; size : integer) return unsigned is
  begin
    return unsigned(sized(arg, size));
  end;

  function conv_unsigned (arg : signed; size : integer) return unsigned is
  begin
    return unsigned(sized(arg, size));
  end;

  function conv_unsigned (arg : std_ulogic; size : integer) return unsigned is
  begin
    return unsigned(sized(arg, size));
  end;

  function conv_signed (arg : integer; size : integer) return signed is
  begin
    return signed(sized(arg, size));
  end;

  function conv_signed (arg : unsigned; size : integer) return signed is
  begin
    return signed(sized(arg, size));
  end;

  function conv_signed (arg : signed; size : integer) return signed is
  begin
    return signed(sized(arg, size));
  end;

  function conv_signed (arg : std_ulogic; size : integer) return signed is
  begin
    return signed(sized(arg, size));
  end;

  function conv_std_logic_vector (arg : integer; size : integer) return std_logic_vector is
  begin
    return std_logic_vector(sized(arg, size));
  end;

  function conv_std_logic_vector (arg : unsigned; size : integer) return std_logic_vector is
  begin
    return std_logic_vector(sized(arg, size));
  end;

  function conv_std_logic_vector (arg : signed; size : integer) return std_logic_vector is
  begin
    return std_logic_vector(sized(arg, size));
  end;

  function conv_std_logic_vector (arg : std_ulogic; size : integer) return std_logic_vector is
  begin
    return std_logic_vector(sized(arg, size));
  end;

  function ext (arg : std_logic_vector; size : integer) return std_logic_vector is
  begin
    return std_logic_vector(extended(arg, size, false));
  end;

  function sxt (arg : std_logic_vector; size : integer) return std_logic_vector is
  begin
    return std_logic_vector(extended(arg, size, true));
  end;
end package body std_logic_arith;
