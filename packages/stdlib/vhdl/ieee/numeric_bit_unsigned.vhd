-- The `unsigned` operations of numeric_bit, for bit_vector.
package numeric_bit_unsigned is
  constant copyrightnotice : string := "Part of vhdlkit; see its licence.";

  -- Arithmetic.
  function "+" (l, r : bit_vector) return bit_vector;
  function "+" (l : bit_vector; r : natural) return bit_vector;
  function "+" (l : natural; r : bit_vector) return bit_vector;
  function "-" (l, r : bit_vector) return bit_vector;
  function "-" (l : bit_vector; r : natural) return bit_vector;
  function "-" (l : natural; r : bit_vector) return bit_vector;
  function "*" (l, r : bit_vector) return bit_vector;
  function "*" (l : bit_vector; r : natural) return bit_vector;
  function "*" (l : natural; r : bit_vector) return bit_vector;
  function "/" (l, r : bit_vector) return bit_vector;
  function "/" (l : bit_vector; r : natural) return bit_vector;
  function "/" (l : natural; r : bit_vector) return bit_vector;
  function "rem" (l, r : bit_vector) return bit_vector;
  function "rem" (l : bit_vector; r : natural) return bit_vector;
  function "rem" (l : natural; r : bit_vector) return bit_vector;
  function "mod" (l, r : bit_vector) return bit_vector;
  function "mod" (l : bit_vector; r : natural) return bit_vector;
  function "mod" (l : natural; r : bit_vector) return bit_vector;
  function "+" (l : bit_vector; r : bit) return bit_vector;
  function "+" (l : bit; r : bit_vector) return bit_vector;
  function "-" (l : bit_vector; r : bit) return bit_vector;
  function "-" (l : bit; r : bit_vector) return bit_vector;

  -- Comparison by value.
  function ">" (l, r : bit_vector) return boolean;
  function ">" (l : natural; r : bit_vector) return boolean;
  function ">" (l : bit_vector; r : natural) return boolean;
  function "<" (l, r : bit_vector) return boolean;
  function "<" (l : natural; r : bit_vector) return boolean;
  function "<" (l : bit_vector; r : natural) return boolean;
  function "<=" (l, r : bit_vector) return boolean;
  function "<=" (l : natural; r : bit_vector) return boolean;
  function "<=" (l : bit_vector; r : natural) return boolean;
  function ">=" (l, r : bit_vector) return boolean;
  function ">=" (l : natural; r : bit_vector) return boolean;
  function ">=" (l : bit_vector; r : natural) return boolean;
  function "=" (l, r : bit_vector) return boolean;
  function "=" (l : natural; r : bit_vector) return boolean;
  function "=" (l : bit_vector; r : natural) return boolean;
  function "/=" (l, r : bit_vector) return boolean;
  function "/=" (l : natural; r : bit_vector) return boolean;
  function "/=" (l : bit_vector; r : natural) return boolean;
  function "?>" (l, r : bit_vector) return bit;
  function "?>" (l : natural; r : bit_vector) return bit;
  function "?>" (l : bit_vector; r : natural) return bit;
  function "?<" (l, r : bit_vector) return bit;
  function "?<" (l : natural; r : bit_vector) return bit;
  function "?<" (l : bit_vector; r : natural) return bit;
  function "?<=" (l, r : bit_vector) return bit;
  function "?<=" (l : natural; r : bit_vector) return bit;
  function "?<=" (l : bit_vector; r : natural) return bit;
  function "?>=" (l, r : bit_vector) return bit;
  function "?>=" (l : natural; r : bit_vector) return bit;
  function "?>=" (l : bit_vector; r : natural) return bit;
  function "?=" (l, r : bit_vector) return bit;
  function "?=" (l : natural; r : bit_vector) return bit;
  function "?=" (l : bit_vector; r : natural) return bit;
  function "?/=" (l, r : bit_vector) return bit;
  function "?/=" (l : natural; r : bit_vector) return bit;
  function "?/=" (l : bit_vector; r : natural) return bit;
  function minimum (l, r : bit_vector) return bit_vector;
  function minimum (l : natural; r : bit_vector) return bit_vector;
  function minimum (l : bit_vector; r : natural) return bit_vector;
  function maximum (l, r : bit_vector) return bit_vector;
  function maximum (l : natural; r : bit_vector) return bit_vector;
  function maximum (l : bit_vector; r : natural) return bit_vector;

  -- Searches, shifts and rotations.
  function find_leftmost (arg : bit_vector; y : bit) return integer;
  function find_rightmost (arg : bit_vector; y : bit) return integer;
  function shift_left (arg : bit_vector; count : natural) return bit_vector;
  function shift_right (arg : bit_vector; count : natural) return bit_vector;
  function rotate_left (arg : bit_vector; count : natural) return bit_vector;
  function rotate_right (arg : bit_vector; count : natural) return bit_vector;
  function "sla" (arg : bit_vector; count : integer) return bit_vector;
  function "sra" (arg : bit_vector; count : integer) return bit_vector;

  -- Resizing and conversions.
  function resize (arg : bit_vector; new_size : natural) return bit_vector;
  function resize (arg, size_res : bit_vector) return bit_vector;
  function to_integer (arg : bit_vector) return natural;
  function to_bitvector (arg, size : natural) return bit_vector;
  function to_bitvector (arg : natural; size_res : bit_vector) return bit_vector;
  alias to_bit_vector is to_bitvector [natural, natural return bit_vector];
  alias to_bit_vector is to_bitvector [natural, bit_vector return bit_vector];
  alias to_bv is to_bitvector [natural, natural return bit_vector];
  alias to_bv is to_bitvector [natural, bit_vector return bit_vector];
end package numeric_bit_unsigned;
