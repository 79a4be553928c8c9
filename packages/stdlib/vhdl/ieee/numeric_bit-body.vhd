-- The arithmetic is that of numeric_std. Whatever would make it warn is caught here first, to be reported under this
-- package's name.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

package body numeric_bit is
  procedure warn (message : string) is
  begin
    assert false report "NUMERIC_BIT." & message severity warning;
  end;

  function logic (arg : unsigned) return u_unsigned is
  begin
    return u_unsigned(to_stdulogicvector(bit_vector(arg)));
  end;

  function bits (arg : u_unsigned) return unsigned is
    constant nothing : unsigned(0 downto 1) := (others => '0');
  begin
    if arg'length = 0 then
      return nothing;
    end if;
    return unsigned(to_bitvector(std_ulogic_vector(arg)));
  end;

  function descending (arg : unsigned) return unsigned is
    constant result : unsigned(arg'length - 1 downto 0) := arg;
  begin
    return result;
  end;

  function logic (arg : signed) return u_signed is
  begin
    return u_signed(to_stdulogicvector(bit_vector(arg)));
  end;

  function bits (arg : u_signed) return signed is
    constant nothing : signed(0 downto 1) := (others => '0');
  begin
    if arg'length = 0 then
      return nothing;
    end if;
    return signed(to_bitvector(std_ulogic_vector(arg)));
  end;

  function descending (arg : signed) return signed is
    constant result : signed(arg'length - 1 downto 0) := arg;
  begin
    return result;
  end;

  function fits_unsigned (arg, size : natural) return boolean is
  begin
    return size > 30 or arg < 2 ** size;
  end;

  function fits_signed (arg : integer; size : natural) return boolean is
  begin
    return size > 31 or (size > 0 and arg >= -2 ** (size - 1) and arg < 2 ** (size - 1));
  end;

  -- Sign operators.

  function "abs" (arg : signed) return signed is
  begin
    return bits(abs logic(arg));
  end;

  function "-" (arg : signed) return signed is
  begin
    return bits(-logic(arg));
  end;

  -- Addition, subtraction and multiplication.

  function "+" (l, r : unsigned) return unsigned is
  begin
    return bits(logic(l) + logic(r));
  end;

  function "+" (l : unsigned; r : natural) return unsigned is
  begin
    return l + to_unsigned(r, l'length);
  end;

  function "+" (l : natural; r : unsigned) return unsigned is
  begin
    return to_unsigned(l, r'length) + r;
  end;

  function "-" (l, r : unsigned) return unsigned is
  begin
    return bits(logic(l) - logic(r));
  end;

  function "-" (l : unsigned; r : natural) return unsigned is
  begin
    return l - to_unsigned(r, l'length);
  end;

  function "-" (l : natural; r : unsigned) return unsigned is
  begin
    return to_unsigned(l, r'length) - r;
  end;

  function "*" (l, r : unsigned) return unsigned is
  begin
    return bits(logic(l) * logic(r));
  end;

  function "*" (l : unsigned; r : natural) return unsigned is
  begin
    return l * to_unsigned(r, l'length);
  end;

  function "*" (l : natural; r : unsigned) return unsigned is
  begin
    return to_unsigned(l, r'length) * r;
  end;

  function "+" (l : unsigned; r : bit) return unsigned is
  begin
    return bits(logic(l) + to_stdulogic(r));
  end;

  function "+" (l : bit; r : unsigned) return unsigned is
  begin
    return bits(to_stdulogic(l) + logic(r));
  end;

  function "-" (l : unsigned; r : bit) return unsigned is
  begin
    return bits(logic(l) - to_stdulogic(r));
  end;

  function "-" (l : bit; r : unsigned) return unsigned is
  begin
    return bits(to_stdulogic(l) - logic(r));
  end;

  function "+" (l, r : signed) return signed is
  begin
    return bits(logic(l) + logic(r));
  end;

  function "+" (l : signed; r : integer) return signed is
  begin
    return l + to_signed(r, l'length);
  end;

  function "+" (l : integer; r : signed) return signed is
  begin
    return to_signed(l, r'length) + r;
  end;

  function "-" (l, r : signed) return signed is
  begin
    return bits(logic(l) - logic(r));
  end;

  function "-" (l : signed; r : integer) return signed is
  begin
    return l - to_signed(r, l'length);
  end;

  function "-" (l : integer; r : signed) return signed is
  begin
    return to_signed(l, r'length) - r;
  end;

  function "*" (l, r : signed) return signed is
  begin
    return bits(logic(l) * logic(r));
  end;

  function "*" (l : signed; r : integer) return signed is
  begin
    return l * to_signed(r, l'length);
  end;

  function "*" (l : integer; r : signed) return signed is
  begin
    return to_signed(l, r'length) * r;
  end;

  function "+" (l : signed; r : bit) return signed is
  begin
    return bits(logic(l) + to_stdulogic(r));
  end;

  function "+" (l : bit; r : signed) return signed is
  begin
    return bits(to_stdulogic(l) + logic(r));
  end;

  function "-" (l : signed; r : bit) return signed is
  begin
    return bits(logic(l) - to_stdulogic(r));
  end;

  function "-" (l : bit; r : signed) return signed is
  begin
    return bits(to_stdulogic(l) - logic(r));
  end;

  -- Division.

  function by_zero (l, r : bit_vector) return boolean is
    constant result : boolean := l'length > 0 and r'length > 0 and (or r) = '0';
  begin
    assert not result report "NUMERIC_BIT.DIVMOD: DIV, MOD, or REM by zero" severity error;
    return result;
  end;

  -- `arg` as a vector of `size` bits, or of more if it needs them.
  function widened_unsigned (arg : natural; size : natural) return unsigned is
  begin
    if fits_unsigned(arg, size) then
      return to_unsigned(arg, size);
    end if;
    return to_unsigned(arg, 31);
  end;

  function narrowed (arg : unsigned; size : natural; message : string) return unsigned is
    constant result : unsigned := resize(arg, size);
  begin
    if size > 0 and result /= arg then
      warn(message & " Truncated");
    end if;
    return result;
  end;

  function "/" (l, r : unsigned) return unsigned is
  begin
    if by_zero(bit_vector(l), bit_vector(r)) then
      return descending(unsigned'(l'range => '1'));
    end if;
    return bits(logic(l) / logic(r));
  end;

  function "rem" (l, r : unsigned) return unsigned is
  begin
    if by_zero(bit_vector(l), bit_vector(r)) then
      return descending(unsigned'(r'range => '0'));
    end if;
    return bits(logic(l) rem logic(r));
  end;

  function "mod" (l, r : unsigned) return unsigned is
  begin
    if by_zero(bit_vector(l), bit_vector(r)) then
      return descending(unsigned'(r'range => '0'));
    end if;
    return bits(logic(l) mod logic(r));
  end;

  function "/" (l : unsigned; r : natural) return unsigned is
  begin
    if not fits_unsigned(r, l'length) then
      return to_unsigned(0, l'length);
    end if;
    return l / to_unsigned(r, l'length);
  end;

  function "/" (l : natural; r : unsigned) return unsigned is
  begin
    return narrowed(widened_unsigned(l, r'length) / r, r'length, """/"": Quotient");
  end;

  function "rem" (l : unsigned; r : natural) return unsigned is
  begin
    return narrowed(l rem widened_unsigned(r, l'length), l'length, """rem"": Remainder");
  end;

  function "rem" (l : natural; r : unsigned) return unsigned is
  begin
    return widened_unsigned(l, r'length) rem r;
  end;

  function "mod" (l : unsigned; r : natural) return unsigned is
  begin
    return narrowed(l mod widened_unsigned(r, l'length), l'length, """mod"": modulus");
  end;

  function "mod" (l : natural; r : unsigned) return unsigned is
  begin
    return widened_unsigned(l, r'length) mod r;
  end;

  -- `arg` as a vector of `size` bits, or of more if it needs them.
  function widened_signed (arg : integer; size : natural) return signed is
  begin
    if fits_signed(arg, size) then
      return to_signed(arg, size);
    end if;
    return to_signed(arg, 32);
  end;

  function narrowed (arg : signed; size : natural; message : string) return signed is
    constant result : signed := resize(arg, size);
  begin
    if size > 0 and result /= arg then
      warn(message & " Truncated");
    end if;
    return result;
  end;

  function "/" (l, r : signed) return signed is
  begin
    if by_zero(bit_vector(l), bit_vector(r)) then
      return descending(signed'(l'range => '1'));
    end if;
    return bits(logic(l) / logic(r));
  end;

  function "rem" (l, r : signed) return signed is
  begin
    if by_zero(bit_vector(l), bit_vector(r)) then
      return descending(signed'(r'range => '0'));
    end if;
    return bits(logic(l) rem logic(r));
  end;

  function "mod" (l, r : signed) return signed is
  begin
    if by_zero(bit_vector(l), bit_vector(r)) then
      return descending(signed'(r'range => '0'));
    end if;
    return bits(logic(l) mod logic(r));
  end;

  function "/" (l : signed; r : integer) return signed is
  begin
    if not fits_signed(r, l'length) then
      return to_signed(0, l'length);
    end if;
    return l / to_signed(r, l'length);
  end;

  function "/" (l : integer; r : signed) return signed is
  begin
    return narrowed(widened_signed(l, r'length) / r, r'length, """/"": Quotient");
  end;

  function "rem" (l : signed; r : integer) return signed is
  begin
    return narrowed(l rem widened_signed(r, l'length), l'length, """rem"": Remainder");
  end;

  function "rem" (l : integer; r : signed) return signed is
  begin
    return widened_signed(l, r'length) rem r;
  end;

  function "mod" (l : signed; r : integer) return signed is
  begin
    return narrowed(l mod widened_signed(r, l'length), l'length, """mod"": Modulus");
  end;

  function "mod" (l : integer; r : signed) return signed is
  begin
    return widened_signed(l, r'length) mod r;
  end;

  -- Comparison by value.

  function comparable (shortest : natural; operator : string; fallback : string := "FALSE") return boolean is
  begin
    if shortest = 0 then
      warn('"' & operator & """: null argument detected, returning " & fallback);
    end if;
    return shortest > 0;
  end;

  function ">" (l, r : unsigned) return boolean is
  begin
    return comparable(minimum(l'length, r'length), ">") and logic(l) > logic(r);
  end;

  function ">" (l : natural; r : unsigned) return boolean is
  begin
    return comparable(r'length, ">") and l > logic(r);
  end;

  function ">" (l : unsigned; r : natural) return boolean is
  begin
    return comparable(l'length, ">") and logic(l) > r;
  end;

  function "<" (l, r : unsigned) return boolean is
  begin
    return comparable(minimum(l'length, r'length), "<") and logic(l) < logic(r);
  end;

  function "<" (l : natural; r : unsigned) return boolean is
  begin
    return comparable(r'length, "<") and l < logic(r);
  end;

  function "<" (l : unsigned; r : natural) return boolean is
  begin
    return comparable(l'length, "<") and logic(l) < r;
  end;

  function "<=" (l, r : unsigned) return boolean is
  begin
    return comparable(minimum(l'length, r'length), "<=") and logic(l) <= logic(r);
  end;

  function "<=" (l : natural; r : unsigned) return boolean is
  begin
    return comparable(r'length, "<=") and l <= logic(r);
  end;

  function "<=" (l : unsigned; r : natural) return boolean is
  begin
    return comparable(l'length, "<=") and logic(l) <= r;
  end;

  function ">=" (l, r : unsigned) return boolean is
  begin
    return comparable(minimum(l'length, r'length), ">=") and logic(l) >= logic(r);
  end;

  function ">=" (l : natural; r : unsigned) return boolean is
  begin
    return comparable(r'length, ">=") and l >= logic(r);
  end;

  function ">=" (l : unsigned; r : natural) return boolean is
  begin
    return comparable(l'length, ">=") and logic(l) >= r;
  end;

  function "=" (l, r : unsigned) return boolean is
  begin
    return comparable(minimum(l'length, r'length), "=") and logic(l) = logic(r);
  end;

  function "=" (l : natural; r : unsigned) return boolean is
  begin
    return comparable(r'length, "=") and l = logic(r);
  end;

  function "=" (l : unsigned; r : natural) return boolean is
  begin
    return comparable(l'length, "=") and logic(l) = r;
  end;

  function "/=" (l, r : unsigned) return boolean is
  begin
    return not comparable(minimum(l'length, r'length), "/=", "TRUE") or logic(l) /= logic(r);
  end;

  function "/=" (l : natural; r : unsigned) return boolean is
  begin
    return not comparable(r'length, "/=", "TRUE") or l /= logic(r);
  end;

  function "/=" (l : unsigned; r : natural) return boolean is
  begin
    return not comparable(l'length, "/=", "TRUE") or logic(l) /= r;
  end;

  function "?>" (l, r : unsigned) return bit is
  begin
    return bit'val(boolean'pos(l > r));
  end;

  function "?>" (l : natural; r : unsigned) return bit is
  begin
    return bit'val(boolean'pos(l > r));
  end;

  function "?>" (l : unsigned; r : natural) return bit is
  begin
    return bit'val(boolean'pos(l > r));
  end;

  function "?<" (l, r : unsigned) return bit is
  begin
    return bit'val(boolean'pos(l < r));
  end;

  function "?<" (l : natural; r : unsigned) return bit is
  begin
    return bit'val(boolean'pos(l < r));
  end;

  function "?<" (l : unsigned; r : natural) return bit is
  begin
    return bit'val(boolean'pos(l < r));
  end;

  function "?<=" (l, r : unsigned) return bit is
  begin
    return bit'val(boolean'pos(l <= r));
  end;

  function "?<=" (l : natural; r : unsigned) return bit is
  begin
    return bit'val(boolean'pos(l <= r));
  end;

  function "?<=" (l : unsigned; r : natural) return bit is
  begin
    return bit'val(boolean'pos(l <= r));
  end;

  function "?>=" (l, r : unsigned) return bit is
  begin
    return bit'val(boolean'pos(l >= r));
  end;

  function "?>=" (l : natural; r : unsigned) return bit is
  begin
    return bit'val(boolean'pos(l >= r));
  end;

  function "?>=" (l : unsigned; r : natural) return bit is
  begin
    return bit'val(boolean'pos(l >= r));
  end;

  function "?=" (l, r : unsigned) return bit is
  begin
    return bit'val(boolean'pos(l = r));
  end;

  function "?=" (l : natural; r : unsigned) return bit is
  begin
    return bit'val(boolean'pos(l = r));
  end;

  function "?=" (l : unsigned; r : natural) return bit is
  begin
    return bit'val(boolean'pos(l = r));
  end;

  function "?/=" (l, r : unsigned) return bit is
  begin
    return bit'val(boolean'pos(l /= r));
  end;

  function "?/=" (l : natural; r : unsigned) return bit is
  begin
    return bit'val(boolean'pos(l /= r));
  end;

  function "?/=" (l : unsigned; r : natural) return bit is
  begin
    return bit'val(boolean'pos(l /= r));
  end;

  function minimum (l, r : unsigned) return unsigned is
  begin
    return bits(minimum(logic(l), logic(r)));
  end;

  function minimum (l : natural; r : unsigned) return unsigned is
  begin
    return minimum(to_unsigned(l, r'length), r);
  end;

  function minimum (l : unsigned; r : natural) return unsigned is
  begin
    return minimum(l, to_unsigned(r, l'length));
  end;

  function maximum (l, r : unsigned) return unsigned is
  begin
    return bits(maximum(logic(l), logic(r)));
  end;

  function maximum (l : natural; r : unsigned) return unsigned is
  begin
    return maximum(to_unsigned(l, r'length), r);
  end;

  function maximum (l : unsigned; r : natural) return unsigned is
  begin
    return maximum(l, to_unsigned(r, l'length));
  end;

  function ">" (l, r : signed) return boolean is
  begin
    return comparable(minimum(l'length, r'length), ">") and logic(l) > logic(r);
  end;

  function ">" (l : integer; r : signed) return boolean is
  begin
    return comparable(r'length, ">") and l > logic(r);
  end;

  function ">" (l : signed; r : integer) return boolean is
  begin
    return comparable(l'length, ">") and logic(l) > r;
  end;

  function "<" (l, r : signed) return boolean is
  begin
    return comparable(minimum(l'length, r'length), "<") and logic(l) < logic(r);
  end;

  function "<" (l : integer; r : signed) return boolean is
  begin
    return comparable(r'length, "<") and l < logic(r);
  end;

  function "<" (l : signed; r : integer) return boolean is
  begin
    return comparable(l'length, "<") and logic(l) < r;
  end;

  function "<=" (l, r : signed) return boolean is
  begin
    return comparable(minimum(l'length, r'length), "<=") and logic(l) <= logic(r);
  end;

  function "<=" (l : integer; r : signed) return boolean is
  begin
    return comparable(r'length, "<=") and l <= logic(r);
  end;

  function "<=" (l : signed; r : integer) return boolean is
  begin
    return comparable(l'length, "<=") and logic(l) <= r;
  end;

  function ">=" (l, r : signed) return boolean is
  begin
    return comparable(minimum(l'length, r'length), ">=") and logic(l) >= logic(r);
  end;

  function ">=" (l : integer; r : signed) return boolean is
  begin
    return comparable(r'length, ">=") and l >= logic(r);
  end;

  function ">=" (l : signed; r : integer) return boolean is
  begin
    return comparable(l'length, ">=") and logic(l) >= r;
  end;

  function "=" (l, r : signed) return boolean is
  begin
    return comparable(minimum(l'length, r'length), "=") and logic(l) = logic(r);
  end;

  function "=" (l : integer; r : signed) return boolean is
  begin
    return comparable(r'length, "=") and l = logic(r);
  end;

  function "=" (l : signed; r : integer) return boolean is
  begin
    return comparable(l'length, "=") and logic(l) = r;
  end;

  function "/=" (l, r : signed) return boolean is
  begin
    return not comparable(minimum(l'length, r'length), "/=", "TRUE") or logic(l) /= logic(r);
  end;

  function "/=" (l : integer; r : signed) return boolean is
  begin
    return not comparable(r'length, "/=", "TRUE") or l /= logic(r);
  end;

  function "/=" (l : signed; r : integer) return boolean is
  begin
    return not comparable(l'length, "/=", "TRUE") or logic(l) /= r;
  end;

  function "?>" (l, r : signed) return bit is
  begin
    return bit'val(boolean'pos(l > r));
  end;

  function "?>" (l : integer; r : signed) return bit is
  begin
    return bit'val(boolean'pos(l > r));
  end;

  function "?>" (l : signed; r : integer) return bit is
  begin
    return bit'val(boolean'pos(l > r));
  end;

  function "?<" (l, r : signed) return bit is
  begin
    return bit'val(boolean'pos(l < r));
  end;

  function "?<" (l : integer; r : signed) return bit is
  begin
    return bit'val(boolean'pos(l < r));
  end;

  function "?<" (l : signed; r : integer) return bit is
  begin
    return bit'val(boolean'pos(l < r));
  end;

  function "?<=" (l, r : signed) return bit is
  begin
    return bit'val(boolean'pos(l <= r));
  end;

  function "?<=" (l : integer; r : signed) return bit is
  begin
    return bit'val(boolean'pos(l <= r));
  end;

  function "?<=" (l : signed; r : integer) return bit is
  begin
    return bit'val(boolean'pos(l <= r));
  end;

  function "?>=" (l, r : signed) return bit is
  begin
    return bit'val(boolean'pos(l >= r));
  end;

  function "?>=" (l : integer; r : signed) return bit is
  begin
    return bit'val(boolean'pos(l >= r));
  end;

  function "?>=" (l : signed; r : integer) return bit is
  begin
    return bit'val(boolean'pos(l >= r));
  end;

  function "?=" (l, r : signed) return bit is
  begin
    return bit'val(boolean'pos(l = r));
  end;

  function "?=" (l : integer; r : signed) return bit is
  begin
    return bit'val(boolean'pos(l = r));
  end;

  function "?=" (l : signed; r : integer) return bit is
  begin
    return bit'val(boolean'pos(l = r));
  end;

  function "?/=" (l, r : signed) return bit is
  begin
    return bit'val(boolean'pos(l /= r));
  end;

  function "?/=" (l : integer; r : signed) return bit is
  begin
    return bit'val(boolean'pos(l /= r));
  end;

  function "?/=" (l : signed; r : integer) return bit is
  begin
    return bit'val(boolean'pos(l /= r));
  end;

  function minimum (l, r : signed) return signed is
  begin
    return bits(minimum(logic(l), logic(r)));
  end;

  function minimum (l : integer; r : signed) return signed is
  begin
    return minimum(to_signed(l, r'length), r);
  end;

  function minimum (l : signed; r : integer) return signed is
  begin
    return minimum(l, to_signed(r, l'length));
  end;

  function maximum (l, r : signed) return signed is
  begin
    return bits(maximum(logic(l), logic(r)));
  end;

  function maximum (l : integer; r : signed) return signed is
  begin
    return maximum(to_signed(l, r'length), r);
  end;

  function maximum (l : signed; r : integer) return signed is
  begin
    return maximum(l, to_signed(r, l'length));
  end;

  -- Searches.

  function find_leftmost (arg : unsigned; y : bit) return integer is
  begin
    for i in arg'range loop
      if arg(i) = y then
        return i;
      end if;
    end loop;
    return -1;
  end;

  function find_leftmost (arg : signed; y : bit) return integer is
  begin
    return find_leftmost(unsigned(arg), y);
  end;

  function find_rightmost (arg : unsigned; y : bit) return integer is
  begin
    for i in arg'reverse_range loop
      if arg(i) = y then
        return i;
      end if;
    end loop;
    return -1;
  end;

  function find_rightmost (arg : signed; y : bit) return integer is
  begin
    return find_rightmost(unsigned(arg), y);
  end;

  -- Shifts and rotations.

  function shift_left (arg : unsigned; count : natural) return unsigned is
  begin
    return bits(shift_left(logic(arg), count));
  end;

  function shift_right (arg : unsigned; count : natural) return unsigned is
  begin
    return bits(shift_right(logic(arg), count));
  end;

  function rotate_left (arg : unsigned; count : natural) return unsigned is
  begin
    return bits(rotate_left(logic(arg), count));
  end;

  function rotate_right (arg : unsigned; count : natural) return unsigned is
  begin
    return bits(rotate_right(logic(arg), count));
  end;

  function shift_left (arg : signed; count : natural) return signed is
  begin
    return bits(shift_left(logic(arg), count));
  end;

  function rotate_left (arg : signed; count : natural) return signed is
  begin
    return bits(rotate_left(logic(arg), count));
  end;

  function rotate_right (arg : signed; count : natural) return signed is
  begin
    return bits(rotate_right(logic(arg), count));
  end;

  function shift_right (arg : signed; count : natural) return signed is
  begin
    if arg'length = 1 or (arg'length > 0 and count = 0) then
      return arg;
    end if;
    return bits(shift_right(logic(arg), count));
  end;

  function "sll" (arg : unsigned; count : integer) return unsigned is
  begin
    return bits(logic(arg) sll count);
  end;

  function "sll" (arg : signed; count : integer) return signed is
  begin
    return bits(logic(arg) sll count);
  end;

  function "srl" (arg : unsigned; count : integer) return unsigned is
  begin
    return bits(logic(arg) srl count);
  end;

  function "srl" (arg : signed; count : integer) return signed is
  begin
    return bits(logic(arg) srl count);
  end;

  function "rol" (arg : unsigned; count : integer) return unsigned is
  begin
    return bits(logic(arg) rol count);
  end;

  function "rol" (arg : signed; count : integer) return signed is
  begin
    return bits(logic(arg) rol count);
  end;

  function "ror" (arg : unsigned; count : integer) return unsigned is
  begin
    return bits(logic(arg) ror count);
  end;

  function "ror" (arg : signed; count : integer) return signed is
  begin
    return bits(logic(arg) ror count);
  end;

  function "sla" (arg : unsigned; count : integer) return unsigned is
  begin
    return arg sll count;
  end;

  function "sla" (arg : signed; count : integer) return signed is
  begin
    if count < 0 then
      return shift_right(arg, -count);
    end if;
    return shift_left(arg, count);
  end;

  function "sra" (arg : unsigned; count : integer) return unsigned is
  begin
    return arg srl count;
  end;

  function "sra" (arg : signed; count : integer) return signed is
  begin
    if count < 0 then
      return shift_left(arg, -count);
    end if;
    return shift_right(arg, count);
  end;

  -- Resizing and conversions.

  function resize (arg : unsigned; new_size : natural) return unsigned is
  begin
    return bits(resize(logic(arg), new_size));
  end;

  function resize (arg, size_res : unsigned) return unsigned is
  begin
    return resize(arg, size_res'length);
  end;

  function to_unsigned (arg : natural; size : natural) return unsigned is
    constant whole : u_unsigned := to_unsigned(arg, maximum(size, 31));
  begin
    if size > 0 and not fits_unsigned(arg, size) then
      warn("TO_UNSIGNED: vector truncated");
    end if;
    return bits(whole(size - 1 downto 0));
  end;

  function to_unsigned (arg : natural; size_res : unsigned) return unsigned is
  begin
    return to_unsigned(arg, size_res'length);
  end;

  function resize (arg : signed; new_size : natural) return signed is
  begin
    return bits(resize(logic(arg), new_size));
  end;

  function resize (arg, size_res : signed) return signed is
  begin
    return resize(arg, size_res'length);
  end;

  function to_signed (arg : integer; size : natural) return signed is
    constant whole : u_signed := to_signed(arg, maximum(size, 32));
  begin
    if size > 0 and not fits_signed(arg, size) then
      warn("TO_SIGNED: vector truncated");
    end if;
    return bits(whole(size - 1 downto 0));
  end;

  function to_signed (arg : integer; size_res : signed) return signed is
  begin
    return to_signed(arg, size_res'length);
  end;

  function to_integer (arg : unsigned) return natural is
  begin
    if arg'length = 0 then
      warn("TO_INTEGER: null detected, returning 0");
      return 0;
    end if;
    return to_integer(logic(arg));
  end;

  function to_integer (arg : signed) return integer is
  begin
    if arg'length = 0 or arg(arg'left) = '0' then
      return to_integer(unsigned(arg));
    elsif arg'length = 1 then
      -- The standard warns here although nothing is lost.
      warn("TO_SIGNED: vector truncated");
    end if;
    return -to_integer(unsigned(not arg)) - 1;
  end;

  -- Logical operators.

  function "not" (l : unsigned) return unsigned is
  begin
    return descending(unsigned(not bit_vector(l)));
  end;

  function "and" (l, r : unsigned) return unsigned is
  begin
    return descending(unsigned(bit_vector(l) and bit_vector(r)));
  end;

  function "and" (l : bit; r : unsigned) return unsigned is
  begin
    return unsigned(l and bit_vector(r));
  end;

  function "and" (l : unsigned; r : bit) return unsigned is
  begin
    return unsigned(bit_vector(l) and r);
  end;

  function "and" (l : unsigned) return bit is
  begin
    return and bit_vector(l);
  end;

  function "or" (l, r : unsigned) return unsigned is
  begin
    return descending(unsigned(bit_vector(l) or bit_vector(r)));
  end;

  function "or" (l : bit; r : unsigned) return unsigned is
  begin
    return unsigned(l or bit_vector(r));
  end;

  function "or" (l : unsigned; r : bit) return unsigned is
  begin
    return unsigned(bit_vector(l) or r);
  end;

  function "or" (l : unsigned) return bit is
  begin
    return or bit_vector(l);
  end;

  function "nand" (l, r : unsigned) return unsigned is
  begin
    return descending(unsigned(bit_vector(l) nand bit_vector(r)));
  end;

  function "nand" (l : bit; r : unsigned) return unsigned is
  begin
    return unsigned(l nand bit_vector(r));
  end;

  function "nand" (l : unsigned; r : bit) return unsigned is
  begin
    return unsigned(bit_vector(l) nand r);
  end;

  function "nand" (l : unsigned) return bit is
  begin
    return nand bit_vector(l);
  end;

  function "nor" (l, r : unsigned) return unsigned is
  begin
    return descending(unsigned(bit_vector(l) nor bit_vector(r)));
  end;

  function "nor" (l : bit; r : unsigned) return unsigned is
  begin
    return unsigned(l nor bit_vector(r));
  end;

  function "nor" (l : unsigned; r : bit) return unsigned is
  begin
    return unsigned(bit_vector(l) nor r);
  end;

  function "nor" (l : unsigned) return bit is
  begin
    return nor bit_vector(l);
  end;

  function "xor" (l, r : unsigned) return unsigned is
  begin
    return descending(unsigned(bit_vector(l) xor bit_vector(r)));
  end;

  function "xor" (l : bit; r : unsigned) return unsigned is
  begin
    return unsigned(l xor bit_vector(r));
  end;

  function "xor" (l : unsigned; r : bit) return unsigned is
  begin
    return unsigned(bit_vector(l) xor r);
  end;

  function "xor" (l : unsigned) return bit is
  begin
    return xor bit_vector(l);
  end;

  function "xnor" (l, r : unsigned) return unsigned is
  begin
    return descending(unsigned(bit_vector(l) xnor bit_vector(r)));
  end;

  function "xnor" (l : bit; r : unsigned) return unsigned is
  begin
    return unsigned(l xnor bit_vector(r));
  end;

  function "xnor" (l : unsigned; r : bit) return unsigned is
  begin
    return unsigned(bit_vector(l) xnor r);
  end;

  function "xnor" (l : unsigned) return bit is
  begin
    return xnor bit_vector(l);
  end;

  function "not" (l : signed) return signed is
  begin
    return descending(signed(not bit_vector(l)));
  end;

  function "and" (l, r : signed) return signed is
  begin
    return descending(signed(bit_vector(l) and bit_vector(r)));
  end;

  function "and" (l : bit; r : signed) return signed is
  begin
    return signed(l and bit_vector(r));
  end;

  function "and" (l : signed; r : bit) return signed is
  begin
    return signed(bit_vector(l) and r);
  end;

  function "and" (l : signed) return bit is
  begin
    return and bit_vector(l);
  end;

  function "or" (l, r : signed) return signed is
  begin
    return descending(signed(bit_vector(l) or bit_vector(r)));
  end;

  function "or" (l : bit; r : signed) return signed is
  begin
    return signed(l or bit_vector(r));
  end;

  function "or" (l : signed; r : bit) return signed is
  begin
    return signed(bit_vector(l) or r);
  end;

  function "or" (l : signed) return bit is
  begin
    return or bit_vector(l);
  end;

  function "nand" (l, r : signed) return signed is
  begin
    return descending(signed(bit_vector(l) nand bit_vector(r)));
  end;

  function "nand" (l : bit; r : signed) return signed is
  begin
    return signed(l nand bit_vector(r));
  end;

  function "nand" (l : signed; r : bit) return signed is
  begin
    return signed(bit_vector(l) nand r);
  end;

  function "nand" (l : signed) return bit is
  begin
    return nand bit_vector(l);
  end;

  function "nor" (l, r : signed) return signed is
  begin
    return descending(signed(bit_vector(l) nor bit_vector(r)));
  end;

  function "nor" (l : bit; r : signed) return signed is
  begin
    return signed(l nor bit_vector(r));
  end;

  function "nor" (l : signed; r : bit) return signed is
  begin
    return signed(bit_vector(l) nor r);
  end;

  function "nor" (l : signed) return bit is
  begin
    return nor bit_vector(l);
  end;

  function "xor" (l, r : signed) return signed is
  begin
    return descending(signed(bit_vector(l) xor bit_vector(r)));
  end;

  function "xor" (l : bit; r : signed) return signed is
  begin
    return signed(l xor bit_vector(r));
  end;

  function "xor" (l : signed; r : bit) return signed is
  begin
    return signed(bit_vector(l) xor r);
  end;

  function "xor" (l : signed) return bit is
  begin
    return xor bit_vector(l);
  end;

  function "xnor" (l, r : signed) return signed is
  begin
    return descending(signed(bit_vector(l) xnor bit_vector(r)));
  end;

  function "xnor" (l : bit; r : signed) return signed is
  begin
    return signed(l xnor bit_vector(r));
  end;

  function "xnor" (l : signed; r : bit) return signed is
  begin
    return signed(bit_vector(l) xnor r);
  end;

  function "xnor" (l : signed) return bit is
  begin
    return xnor bit_vector(l);
  end;

  -- Text.

  function to_ostring (value : unsigned) return string is
  begin
    return to_ostring(logic(value));
  end;

  function to_ostring (value : signed) return string is
  begin
    return to_ostring(logic(value));
  end;

  function to_hstring (value : unsigned) return string is
  begin
    return to_hstring(logic(value));
  end;

  function to_hstring (value : signed) return string is
  begin
    return to_hstring(logic(value));
  end;

  procedure read (l : inout line; value : out unsigned; good : out boolean) is
    variable digits : bit_vector(value'range);
  begin
    read(l, digits, good);
    value := unsigned(digits);
  end;

  procedure read (l : inout line; value : out unsigned) is
    variable digits : bit_vector(value'range);
  begin
    read(l, digits);
    value := unsigned(digits);
  end;

  procedure read (l : inout line; value : out signed; good : out boolean) is
    variable digits : bit_vector(value'range);
  begin
    read(l, digits, good);
    value := signed(digits);
  end;

  procedure read (l : inout line; value : out signed) is
    variable digits : bit_vector(value'range);
  begin
    read(l, digits);
    value := signed(digits);
  end;

  procedure oread (l : inout line; value : out unsigned; good : out boolean) is
    variable digits : bit_vector(value'range);
  begin
    oread(l, digits, good);
    value := unsigned(digits);
  end;

  procedure oread (l : inout line; value : out unsigned) is
    variable digits : bit_vector(value'range);
  begin
    oread(l, digits);
    value := unsigned(digits);
  end;

  procedure hread (l : inout line; value : out unsigned; good : out boolean) is
    variable digits : bit_vector(value'range);
  begin
    hread(l, digits, good);
    value := unsigned(digits);
  end;

  procedure hread (l : inout line; value : out unsigned) is
    variable digits : bit_vector(value'range);
  begin
    hread(l, digits);
    value := unsigned(digits);
  end;

  -- Whether the bits above the low `size` only repeat the sign.
  function fits_signed (digits : bit_vector; size : natural) return boolean is
  begin
    return size = 0 or digits(digits'left downto size) = (digits'left downto size => digits(size - 1));
  end;

  procedure oread (l : inout line; value : out signed; good : out boolean) is
    variable digits : bit_vector(value'length + (-value'length) mod 3 - 1 downto 0);
    variable ok : boolean;
  begin
    oread(l, digits, ok);
    good := ok and fits_signed(digits, value'length);
    if good then
      value := signed(digits(value'length - 1 downto 0));
    end if;
  end;

  procedure oread (l : inout line; value : out signed) is
    variable digits : bit_vector(value'length + (-value'length) mod 3 - 1 downto 0);
  begin
    oread(l, digits);
    if fits_signed(digits, value'length) then
      value := signed(digits(value'length - 1 downto 0));
    else
      assert false report "NUMERIC_BIT.OREAD Error: Signed vector truncated" severity error;
    end if;
  end;

  procedure hread (l : inout line; value : out signed; good : out boolean) is
    variable digits : bit_vector(value'length + (-value'length) mod 4 - 1 downto 0);
    variable ok : boolean;
  begin
    hread(l, digits, ok);
    good := ok and fits_signed(digits, value'length);
    if good then
      value := signed(digits(value'length - 1 downto 0));
    end if;
  end;

  procedure hread (l : inout line; value : out signed) is
    variable digits : bit_vector(value'length + (-value'length) mod 4 - 1 downto 0);
  begin
    hread(l, digits);
    if fits_signed(digits, value'length) then
      value := signed(digits(value'length - 1 downto 0));
    else
      assert false report "NUMERIC_BIT.HREAD Error: Signed vector truncated" severity error;
    end if;
  end;

  procedure write (l : inout line; value : in unsigned; justified : in side := right; field : in width := 0) is
  begin
    write(l, to_string(value), justified, field);
  end;

  procedure owrite (l : inout line; value : in unsigned; justified : in side := right; field : in width := 0) is
  begin
    write(l, to_ostring(value), justified, field);
  end;

  procedure hwrite (l : inout line; value : in unsigned; justified : in side := right; field : in width := 0) is
  begin
    write(l, to_hstring(value), justified, field);
  end;

  procedure write (l : inout line; value : in signed; justified : in side := right; field : in width := 0) is
  begin
    write(l, to_string(value), justified, field);
  end;

  procedure owrite (l : inout line; value : in signed; justified : in side := right; field : in width := 0) is
  begin
    write(l, to_ostring(value), justified, field);
  end;

  procedure hwrite (l : inout line; value : in signed; justified : in side := right; field : in width := 0) is
  begin
    write(l, to_hstring(value), justified, field);
  end;
end package body numeric_bit;
