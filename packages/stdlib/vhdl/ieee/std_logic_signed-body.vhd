library ieee;
use ieee.std_logic_arith.all;

package body std_logic_signed is
  function with_range (value, model : std_logic_vector) return std_logic_vector is
    constant result : std_logic_vector(model'range) := value;
  begin
    return result;
  end;

  -- Arithmetic.

  function "+" (l : std_logic_vector; r : std_logic_vector) return std_logic_vector is
  begin
    return signed(l) + signed(r);
  end;

  function "+" (l : std_logic_vector; r : integer) return std_logic_vector is
  begin
    return with_range(signed(l) + r, l);
  end;

  function "+" (l : integer; r : std_logic_vector) return std_logic_vector is
  begin
    return with_range(l + signed(r), r);
  end;

  function "+" (l : std_logic_vector; r : std_logic) return std_logic_vector is
  begin
    return with_range(signed(l) + r, l);
  end;

  function "+" (l : std_logic; r : std_logic_vector) return std_logic_vector is
  begin
    return with_range(l + signed(r), r);
  end;

  function "-" (l : std_logic_vector; r : std_logic_vector) return std_logic_vector is
  begin
    return signed(l) - signed(r);
  end;

  function "-" (l : std_logic_vector; r : integer) return std_logic_vector is
  begin
    return with_range(signed(l) - r, l);
  end;

  function "-" (l : integer; r : std_logic_vector) return std_logic_vector is
  begin
    return with_range(l - signed(r), r);
  end;

  function "-" (l : std_logic_vector; r : std_logic) return std_logic_vector is
  begin
    return with_range(signed(l) - r, l);
  end;

  function "-" (l : std_logic; r : std_logic_vector) return std_logic_vector is
  begin
    return with_range(l - signed(r), r);
  end;

  function "*" (l : std_logic_vector; r : std_logic_vector) return std_logic_vector is
  begin
    return signed(l) * signed(r);
  end;

  function "+" (l : std_logic_vector) return std_logic_vector is
  begin
    return l;
  end;

  function "-" (l : std_logic_vector) return std_logic_vector is
  begin
    return with_range(-signed(l), l);
  end;

  function "abs" (l : std_logic_vector) return std_logic_vector is
  begin
    return with_range(abs signed(l), l);
  end;

  -- Comparison by value.

  function "<" (l : std_logic_vector; r : std_logic_vector) return boolean is
  begin
    return signed(l) < signed(r);
  end;

  function "<" (l : std_logic_vector; r : integer) return boolean is
  begin
    return signed(l) < r;
  end;

  function "<" (l : integer; r : std_logic_vector) return boolean is
  begin
    return l < signed(r);
  end;

  function "<=" (l : std_logic_vector; r : std_logic_vector) return boolean is
  begin
    return signed(l) <= signed(r);
  end;

  function "<=" (l : std_logic_vector; r : integer) return boolean is
  begin
    return signed(l) <= r;
  end;

  function "<=" (l : integer; r : std_logic_vector) return boolean is
  begin
    return l <= signed(r);
  end;

  function ">" (l : std_logic_vector; r : std_logic_vector) return boolean is
  begin
    return signed(l) > signed(r);
  end;

  function ">" (l : std_logic_vector; r : integer) return boolean is
  begin
    return signed(l) > r;
  end;

  function ">" (l : integer; r : std_logic_vector) return boolean is
  begin
    return l > signed(r);
  end;

  function ">=" (l : std_logic_vector; r : std_logic_vector) return boolean is
  begin
    return signed(l) >= signed(r);
  end;

  function ">=" (l : std_logic_vector; r : integer) return boolean is
  begin
    return signed(l) >= r;
  end;

  function ">=" (l : integer; r : std_logic_vector) return boolean is
  begin
    return l >= signed(r);
  end;

  function "=" (l : std_logic_vector; r : std_logic_vector) return boolean is
  begin
    return signed(l) = signed(r);
  end;

  function "=" (l : std_logic_vector; r : integer) return boolean is
  begin
    return signed(l) = r;
  end;

  function "=" (l : integer; r : std_logic_vector) return boolean is
  begin
    return l = signed(r);
  end;

  function "/=" (l : std_logic_vector; r : std_logic_vector) return boolean is
  begin
    return signed(l) /= signed(r);
  end;

  function "/=" (l : std_logic_vector; r : integer) return boolean is
  begin
    return signed(l) /= r;
  end;

  function "/=" (l : integer; r : std_logic_vector) return boolean is
  begin
    return l /= signed(r);
  end;

  -- Shifts and conversion.

  function shl (arg : std_logic_vector; count : std_logic_vector) return std_logic_vector is
  begin
    return std_logic_vector(shl(signed(arg), unsigned(count)));
  end;

  function shr (arg : std_logic_vector; count : std_logic_vector) return std_logic_vector is
  begin
    return std_logic_vector(shr(signed(arg), unsigned(count)));
  end;

  function conv_integer (arg : std_logic_vector) return integer is
  begin
    return conv_integer(signed(arg));
  end;
end package body std_logic_signed;
