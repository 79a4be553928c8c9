-- The `unsigned` operations of the Synopsys package std_logic_arith, for std_logic_vector.
library ieee;
use ieee.std_logic_1164.all;

package std_logic_unsigned is
  -- Arithmetic. With one vector operand, the result has its range.
  function "+" (l : std_logic_vector; r : std_logic_vector) return std_logic_vector;
  function "+" (l : std_logic_vector; r : integer) return std_logic_vector;
  function "+" (l : integer; r : std_logic_vector) return std_logic_vector;
  function "+" (l : std_logic_vector; r : std_logic) return std_logic_vector;
  function "+" (l : std_logic; r : std_logic_vector) return std_logic_vector;
  function "-" (l : std_logic_vector; r : std_logic_vector) return std_logic_vector;
  function "-" (l : std_logic_vector; r : integer) return std_logic_vector;
  function "-" (l : integer; r : std_logic_vector) return std_logic_vector;
  function "-" (l : std_logic_vector; r : std_logic) return std_logic_vector;
  function "-" (l : std_logic; r : std_logic_vector) return std_logic_vector;
  function "*" (l : std_logic_vector; r : std_logic_vector) return std_logic_vector;
  function "+" (l : std_logic_vector) return std_logic_vector;

  -- Comparison by value.
  function "<" (l : std_logic_vector; r : std_logic_vector) return boolean;
  function "<" (l : std_logic_vector; r : integer) return boolean;
  function "<" (l : integer; r : std_logic_vector) return boolean;
  function "<=" (l : std_logic_vector; r : std_logic_vector) return boolean;
  function "<=" (l : std_logic_vector; r : integer) return boolean;
  function "<=" (l : integer; r : std_logic_vector) return boolean;
  function ">" (l : std_logic_vector; r : std_logic_vector) return boolean;
  function ">" (l : std_logic_vector; r : integer) return boolean;
  function ">" (l : integer; r : std_logic_vector) return boolean;
  function ">=" (l : std_logic_vector; r : std_logic_vector) return boolean;
  function ">=" (l : std_logic_vector; r : integer) return boolean;
  function ">=" (l : integer; r : std_logic_vector) return boolean;
  function "=" (l : std_logic_vector; r : std_logic_vector) return boolean;
  function "=" (l : std_logic_vector; r : integer) return boolean;
  function "=" (l : integer; r : std_logic_vector) return boolean;
  function "/=" (l : std_logic_vector; r : std_logic_vector) return boolean;
  function "/=" (l : std_logic_vector; r : integer) return boolean;
  function "/=" (l : integer; r : std_logic_vector) return boolean;

  -- Shifts and conversion.
  function shl (arg : std_logic_vector; count : std_logic_vector) return std_logic_vector;
  function shr (arg : std_logic_vector; count : std_logic_vector) return std_logic_vector;
  function conv_integer (arg : std_logic_vector) return integer;
end package std_logic_unsigned;
