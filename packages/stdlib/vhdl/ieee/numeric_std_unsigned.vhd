-- The `unsigned` operations of numeric_std, for std_ulogic_vector.
library ieee;
use ieee.std_logic_1164.all;

package numeric_std_unsigned is
  constant copyrightnotice : string := "Part of vhdlkit; see its licence.";

  -- Arithmetic.
  function "+" (l, r : std_ulogic_vector) return std_ulogic_vector;
  function "+" (l : std_ulogic_vector; r : natural) return std_ulogic_vector;
  function "+" (l : natural; r : std_ulogic_vector) return std_ulogic_vector;
  function "-" (l, r : std_ulogic_vector) return std_ulogic_vector;
  function "-" (l : std_ulogic_vector; r : natural) return std_ulogic_vector;
  function "-" (l : natural; r : std_ulogic_vector) return std_ulogic_vector;
  function "*" (l, r : std_ulogic_vector) return std_ulogic_vector;
  function "*" (l : std_ulogic_vector; r : natural) return std_ulogic_vector;
  function "*" (l : natural; r : std_ulogic_vector) return std_ulogic_vector;
  function "/" (l, r : std_ulogic_vector) return std_ulogic_vector;
  function "/" (l : std_ulogic_vector; r : natural) return std_ulogic_vector;
  function "/" (l : natural; r : std_ulogic_vector) return std_ulogic_vector;
  function "rem" (l, r : std_ulogic_vector) return std_ulogic_vector;
  function "rem" (l : std_ulogic_vector; r : natural) return std_ulogic_vector;
  function "rem" (l : natural; r : std_ulogic_vector) return std_ulogic_vector;
  function "mod" (l, r : std_ulogic_vector) return std_ulogic_vector;
  function "mod" (l : std_ulogic_vector; r : natural) return std_ulogic_vector;
  function "mod" (l : natural; r : std_ulogic_vector) return std_ulogic_vector;
  function "+" (l : std_ulogic_vector; r : std_ulogic) return std_ulogic_vector;
  function "+" (l : std_ulogic; r : std_ulogic_vector) return std_ulogic_vector;
  function "-" (l : std_ulogic_vector; r : std_ulogic) return std_ulogic_vector;
  function "-" (l : std_ulogic; r : std_ulogic_vector) return std_ulogic_vector;

  -- Comparison by value.
  function ">" (l, r : std_ulogic_vector) return boolean;
  function ">" (l : natural; r : std_ulogic_vector) return boolean;
  function ">" (l : std_ulogic_vector; r : natural) return boolean;
  function "<" (l, r : std_ulogic_vector) return boolean;
  function "<" (l : natural; r : std_ulogic_vector) return boolean;
  function "<" (l : std_ulogic_vector; r : natural) return boolean;
  function "<=" (l, r : std_ulogic_vector) return boolean;
  function "<=" (l : natural; r : std_ulogic_vector) return boolean;
  function "<=" (l : std_ulogic_vector; r : natural) return boolean;
  function ">=" (l, r : std_ulogic_vector) return boolean;
  function ">=" (l : natural; r : std_ulogic_vector) return boolean;
  function ">=" (l : std_ulogic_vector; r : natural) return boolean;
  function "=" (l, r : std_ulogic_vector) return boolean;
  function "=" (l : natural; r : std_ulogic_vector) return boolean;
  function "=" (l : std_ulogic_vector; r : natural) return boolean;
  function "/=" (l, r : std_ulogic_vector) return boolean;
  function "/=" (l : natural; r : std_ulogic_vector) return boolean;
  function "/=" (l : std_ulogic_vector; r : natural) return boolean;
  function "?>" (l, r : std_ulogic_vector) return std_ulogic;
  function "?>" (l : natural; r : std_ulogic_vector) return std_ulogic;
  function "?>" (l : std_ulogic_vector; r : natural) return std_ulogic;
  function "?<" (l, r : std_ulogic_vector) return std_ulogic;
  function "?<" (l : natural; r : std_ulogic_vector) return std_ulogic;
  function "?<" (l : std_ulogic_vector; r : natural) return std_ulogic;
  function "?<=" (l, r : std_ulogic_vector) return std_ulogic;
  function "?<=" (l : natural; r : std_ulogic_vector) return std_ulogic;
  function "?<=" (l : std_ulogic_vector; r : natural) return std_ulogic;
  function "?>=" (l, r : std_ulogic_vector) return std_ulogic;
  function "?>=" (l : natural; r : std_ulogic_vector) return std_ulogic;
  function "?>=" (l : std_ulogic_vector; r : natural) return std_ulogic;
  function "?=" (l, r : std_ulogic_vector) return std_ulogic;
  function "?=" (l : natural; r : std_ulogic_vector) return std_ulogic;
  function "?=" (l : std_ulogic_vector; r : natural) return std_ulogic;
  function "?/=" (l, r : std_ulogic_vector) return std_ulogic;
  function "?/=" (l : natural; r : std_ulogic_vector) return std_ulogic;
  function "?/=" (l : std_ulogic_vector; r : natural) return std_ulogic;
  function minimum (l, r : std_ulogic_vector) return std_ulogic_vector;
  function minimum (l : natural; r : std_ulogic_vector) return std_ulogic_vector;
  function minimum (l : std_ulogic_vector; r : natural) return std_ulogic_vector;
  function maximum (l, r : std_ulogic_vector) return std_ulogic_vector;
  function maximum (l : natural; r : std_ulogic_vector) return std_ulogic_vector;
  function maximum (l : std_ulogic_vector; r : natural) return std_ulogic_vector;

  -- Searches, shifts and rotations.
  function find_leftmost (arg : std_ulogic_vector; y : std_ulogic) return integer;
  function find_rightmost (arg : std_ulogic_vector; y : std_ulogic) return integer;
  function shift_left (arg : std_ulogic_vector; count : natural) return std_ulogic_vector;
  function shift_right (arg : std_ulogic_vector; count : natural) return std_ulogic_vector;
  function rotate_left (arg : std_ulogic_vector; count : natural) return std_ulogic_vector;
  function rotate_right (arg : std_ulogic_vector; count : natural) return std_ulogic_vector;
  function "sla" (arg : std_ulogic_vector; count : integer) return std_ulogic_vector;
  function "sra" (arg : std_ulogic_vector; count : integer) return std_ulogic_vector;

  -- Resizing and conversions.
  function resize (arg : std_ulogic_vector; new_size : natural) return std_ulogic_vector;
  function resize (arg, size_res : std_ulogic_vector) return std_ulogic_vector;
  function to_integer (arg : std_ulogic_vector) return natural;
  function to_stdlogicvector (arg, size : natural) return std_logic_vector;
  function to_stdlogicvector (arg : natural; size_res : std_ulogic_vector) return std_logic_vector;
  alias to_std_logic_vector is to_stdlogicvector [natural, natural return std_logic_vector];
  alias to_std_logic_vector is to_stdlogicvector [natural, std_ulogic_vector return std_logic_vector];
  alias to_slv is to_stdlogicvector [natural, natural return std_logic_vector];
  alias to_slv is to_stdlogicvector [natural, std_ulogic_vector return std_logic_vector];
  function to_stdulogicvector (arg, size : natural) return std_ulogic_vector;
  function to_stdulogicvector (arg : natural; size_res : std_ulogic_vector) return std_ulogic_vector;
  alias to_std_ulogic_vector is to_stdulogicvector [natural, natural return std_ulogic_vector];
  alias to_std_ulogic_vector is to_stdulogicvector [natural, std_ulogic_vector return std_ulogic_vector];
  alias to_sulv is to_stdulogicvector [natural, natural return std_ulogic_vector];
  alias to_sulv is to_stdulogicvector [natural, std_ulogic_vector return std_ulogic_vector];
end package numeric_std_unsigned;
