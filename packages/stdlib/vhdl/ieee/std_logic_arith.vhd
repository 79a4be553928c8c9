-- The arithmetic package of Synopsys. Unlike numeric_std, it mixes `signed` with `unsigned`, can give any result as a
-- std_logic_vector, warns of every operand that holds a metavalue, and drops the high bits of an integer silently.
library ieee;
use ieee.std_logic_1164.all;

package std_logic_arith is
  type unsigned is array (natural range <>) of std_logic;
  type signed is array (natural range <>) of std_logic;
  subtype small_int is integer range 0 to 1;

  -- Addition and subtraction. An `unsigned` beside a `signed` counts one bit longer.
  function "+" (l : unsigned; r : unsigned) return unsigned;
  function "+" (l : unsigned; r : unsigned) return std_logic_vector;
  function "+" (l : signed; r : signed) return signed;
  function "+" (l : signed; r : signed) return std_logic_vector;
  function "+" (l : unsigned; r : signed) return signed;
  function "+" (l : unsigned; r : signed) return std_logic_vector;
  function "+" (l : signed; r : unsigned) return signed;
  function "+" (l : signed; r : unsigned) return std_logic_vector;
  function "+" (l : signed; r : integer) return signed;
  function "+" (l : signed; r : integer) return std_logic_vector;
  function "+" (l : integer; r : signed) return signed;
  function "+" (l : integer; r : signed) return std_logic_vector;
  function "+" (l : signed; r : std_ulogic) return signed;
  function "+" (l : signed; r : std_ulogic) return std_logic_vector;
  function "+" (l : std_ulogic; r : signed) return signed;
  function "+" (l : std_ulogic; r : signed) return std_logic_vector;
  function "+" (l : unsigned; r : integer) return unsigned;
  function "+" (l : unsigned; r : integer) return std_logic_vector;
  function "+" (l : integer; r : unsigned) return unsigned;
  function "+" (l : integer; r : unsigned) return std_logic_vector;
  function "-" (l : unsigned; r : unsigned) return unsigned;
  function "-" (l : unsigned; r : unsigned) return std_logic_vector;
  function "-" (l : signed; r : signed) return signed;
  function "-" (l : signed; r : signed) return std_logic_vector;
  function "-" (l : unsigned; r : signed) return signed;
  function "-" (l : unsigned; r : signed) return std_logic_vector;
  function "-" (l : signed; r : unsigned) return signed;
  function "-" (l : signed; r : unsigned) return std_logic_vector;
  function "-" (l : signed; r : integer) return signed;
  function "-" (l : signed; r : integer) return std_logic_vector;
  function "-" (l : integer; r : signed) return signed;
  function "-" (l : integer; r : signed) return std_logic_vector;
  function "-" (l : signed; r : std_ulogic) return signed;
  function "-" (l : signed; r : std_ulogic) return std_logic_vector;
  function "-" (l : std_ulogic; r : signed) return signed;
  function "-" (l : std_ulogic; r : signed) return std_logic_vector;
  function "-" (l : unsigned; r : integer) return unsigned;
  function "-" (l : unsigned; r : integer) return std_logic_vector;
  function "-" (l : integer; r : unsigned) return unsigned;
  function "-" (l : integer; r : unsigned) return std_logic_vector;
  function "+" (l : unsigned; r : std_ulogic) return unsigned;
  function "-" (l : unsigned; r : std_ulogic) return unsigned;
  function "+" (l : unsigned; r : std_ulogic) return std_logic_vector;
  function "-" (l : unsigned; r : std_ulogic) return std_logic_vector;
  function "+" (l : std_ulogic; r : unsigned) return unsigned;
  function "-" (l : std_ulogic; r : unsigned) return unsigned;
  function "+" (l : std_ulogic; r : unsigned) return std_logic_vector;
  function "-" (l : std_ulogic; r : unsigned) return std_logic_vector;

  -- Sign operators.
  function "+" (l : unsigned) return unsigned;
  function "+" (l : signed) return signed;
  function "-" (l : signed) return signed;
  function "abs" (l : signed) return signed;
  function "+" (l : unsigned) return std_logic_vector;
  function "+" (l : signed) return std_logic_vector;
  function "-" (l : signed) return std_logic_vector;
  function "abs" (l : signed) return std_logic_vector;

  -- Multiplication. The lengths add up.
  function "*" (l : unsigned; r : unsigned) return unsigned;
  function "*" (l : signed; r : signed) return signed;
  function "*" (l : signed; r : unsigned) return signed;
  function "*" (l : unsigned; r : signed) return signed;
  function "*" (l : unsigned; r : unsigned) return std_logic_vector;
  function "*" (l : signed; r : signed) return std_logic_vector;
  function "*" (l : signed; r : unsigned) return std_logic_vector;
  function "*" (l : unsigned; r : signed) return std_logic_vector;

  -- Comparison. An integer is cut to the length of the vector, plus a sign bit beside an `unsigned`.
  function "<" (l : unsigned; r : unsigned) return boolean;
  function "<" (l : signed; r : signed) return boolean;
  function "<" (l : unsigned; r : signed) return boolean;
  function "<" (l : signed; r : unsigned) return boolean;
  function "<" (l : unsigned; r : integer) return boolean;
  function "<" (l : integer; r : unsigned) return boolean;
  function "<" (l : signed; r : integer) return boolean;
  function "<" (l : integer; r : signed) return boolean;
  function "<=" (l : unsigned; r : unsigned) return boolean;
  function "<=" (l : signed; r : signed) return boolean;
  function "<=" (l : unsigned; r : signed) return boolean;
  function "<=" (l : signed; r : unsigned) return boolean;
  function "<=" (l : unsigned; r : integer) return boolean;
  function "<=" (l : integer; r : unsigned) return boolean;
  function "<=" (l : signed; r : integer) return boolean;
  function "<=" (l : integer; r : signed) return boolean;
  function "=" (l : unsigned; r : unsigned) return boolean;
  function "=" (l : signed; r : signed) return boolean;
  function "=" (l : unsigned; r : signed) return boolean;
  function "=" (l : signed; r : unsigned) return boolean;
  function "=" (l : unsigned; r : integer) return boolean;
  function "=" (l : integer; r : unsigned) return boolean;
  function "=" (l : signed; r : integer) return boolean;
  function "=" (l : integer; r : signed) return boolean;
  function ">" (l : unsigned; r : unsigned) return boolean;
  function ">" (l : signed; r : signed) return boolean;
  function ">" (l : unsigned; r : signed) return boolean;
  function ">" (l : signed; r : unsigned) return boolean;
  function ">" (l : unsigned; r : integer) return boolean;
  function ">" (l : integer; r : unsigned) return boolean;
  function ">" (l : signed; r : integer) return boolean;
  function ">" (l : integer; r : signed) return boolean;
  function ">=" (l : unsigned; r : unsigned) return boolean;
  function ">=" (l : signed; r : signed) return boolean;
  function ">=" (l : unsigned; r : signed) return boolean;
  function ">=" (l : signed; r : unsigned) return boolean;
  function ">=" (l : unsigned; r : integer) return boolean;
  function ">=" (l : integer; r : unsigned) return boolean;
  function ">=" (l : signed; r : integer) return boolean;
  function ">=" (l : integer; r : signed) return boolean;
  function "/=" (l : unsigned; r : unsigned) return boolean;
  function "/=" (l : signed; r : signed) return boolean;
  function "/=" (l : unsigned; r : signed) return boolean;
  function "/=" (l : signed; r : unsigned) return boolean;
  function "/=" (l : unsigned; r : integer) return boolean;
  function "/=" (l : integer; r : unsigned) return boolean;
  function "/=" (l : signed; r : integer) return boolean;
  function "/=" (l : integer; r : signed) return boolean;

  -- Shifts. `shr` of a `signed` copies its sign bit.
  function shl (arg : unsigned; count : unsigned) return unsigned;
  function shl (arg : signed; count : unsigned) return signed;
  function shr (arg : unsigned; count : unsigned) return unsigned;
  function shr (arg : signed; count : unsigned) return signed;

  -- Conversions. `conv_integer` takes a metavalue for 0, with a warning.
  function conv_integer (arg : integer) return integer;
  function conv_integer (arg : std_ulogic) return small_int;
  function conv_integer (arg : unsigned) return integer;
  function conv_integer (arg : signed) return integer;
  function conv_unsigned (arg : integer; size : integer) return unsigned;
  function conv_unsigned (arg : unsigned; size : integer) return unsigned;
  function conv_unsigned (arg : signed; size : integer) return unsigned;
  function conv_unsigned (arg : std_ulogic; size : integer) return unsigned;
  function conv_signed (arg : integer; size : integer) return signed;
  function conv_signed (arg : unsigned; size : integer) return signed;
  function conv_signed (arg : signed; size : integer) return signed;
  function conv_signed (arg : std_ulogic; size : integer) return signed;
  function conv_std_logic_vector (arg : integer; size : integer) return std_logic_vector;
  function conv_std_logic_vector (arg : unsigned; size : integer) return std_logic_vector;
  function conv_std_logic_vector (arg : signed; size : integer) return std_logic_vector;
  function conv_std_logic_vector (arg : std_ulogic; size : integer) return std_logic_vector;
  function ext (arg : std_logic_vector; size : integer) return std_logic_vector;
  function sxt (arg : std_logic_vector; size : integer) return std_logic_vector;
end package std_logic_arith;
