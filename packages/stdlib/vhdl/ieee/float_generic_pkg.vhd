-- Floating-point arithmetic of any width, laid out as in IEEE 754. A number with the range e downto -f has its sign at
-- index e, its exponent from e - 1 to 0, and its fraction below. A result is as wide as the wider operand.
use std.textio.all;

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use ieee.fixed_float_types.all;

package float_generic_pkg is
  generic (
    float_exponent_width : natural := 8;
    float_fraction_width : natural := 23;
    float_round_style : round_type := round_nearest;
    -- Whether the smallest exponent stands for denormal numbers.
    float_denormalize : boolean := true;
    -- Whether the largest exponent stands for infinities and NaNs.
    float_check_error : boolean := true;
    -- How many bits below a result are computed for its rounding. With none, results are truncated.
    float_guard_bits : natural := 3;
    no_warning : boolean := false;
    package fixed_pkg is new ieee.fixed_generic_pkg generic map (<>));

  use fixed_pkg.all;

  constant copyrightnotice : string := "Part of vhdlkit; see its licence.";
  constant fphdlsynth_or_real : boolean := true;

  type unresolved_float is array (integer range <>) of std_ulogic;
  alias u_float is unresolved_float;
  subtype float is (resolved) unresolved_float;

  subtype unresolved_float32 is unresolved_float(8 downto -23);
  alias u_float32 is unresolved_float32;
  subtype float32 is float(8 downto -23);

  subtype unresolved_float64 is unresolved_float(11 downto -52);
  alias u_float64 is unresolved_float64;
  subtype float64 is float(11 downto -52);

  subtype unresolved_float128 is unresolved_float(15 downto -112);
  alias u_float128 is unresolved_float128;
  subtype float128 is float(15 downto -112);

  -- `nan` is the signalling NaN, and `isx` a vector that holds a metavalue.
  type valid_fpstate is (
    nan, quiet_nan, neg_inf, neg_normal, neg_denormal, neg_zero, pos_zero, pos_denormal, pos_normal, pos_inf, isx);

  -- Special values.
  function zerofp (constant exponent_width : natural := float_exponent_width;
      constant fraction_width : natural := float_fraction_width) return u_float;
  function neg_zerofp (constant exponent_width : natural := float_exponent_width;
      constant fraction_width : natural := float_fraction_width) return u_float;
  function pos_inffp (constant exponent_width : natural := float_exponent_width;
      constant fraction_width : natural := float_fraction_width) return u_float;
  function neg_inffp (constant exponent_width : natural := float_exponent_width;
      constant fraction_width : natural := float_fraction_width) return u_float;
  function nanfp (constant exponent_width : natural := float_exponent_width;
      constant fraction_width : natural := float_fraction_width) return u_float;
  function qnanfp (constant exponent_width : natural := float_exponent_width;
      constant fraction_width : natural := float_fraction_width) return u_float;
  function zerofp (size_res : u_float) return u_float;
  function neg_zerofp (size_res : u_float) return u_float;
  function pos_inffp (size_res : u_float) return u_float;
  function neg_inffp (size_res : u_float) return u_float;
  function nanfp (size_res : u_float) return u_float;
  function qnanfp (size_res : u_float) return u_float;

  -- Classification.
  function classfp (x : u_float; check_error : boolean := float_check_error) return valid_fpstate;
  function isnan (x : u_float) return boolean;
  function unordered (x, y : u_float) return boolean;
  function finite (x : u_float) return boolean;
  function is_negative (arg : u_float) return boolean;

  -- Arithmetic.
  function "abs" (arg : u_float) return u_float;
  function "-" (arg : u_float) return u_float;
  function "+" (l, r : u_float) return u_float;
  function "-" (l, r : u_float) return u_float;
  function "*" (l, r : u_float) return u_float;
  function "/" (l, r : u_float) return u_float;
  function "rem" (l, r : u_float) return u_float;
  function "mod" (l, r : u_float) return u_float;
  function add (l, r : u_float; constant round_style : round_type := float_round_style;
      constant guard : natural := float_guard_bits; constant check_error : boolean := float_check_error;
      constant denormalize : boolean := float_denormalize) return u_float;
  function subtract (l, r : u_float; constant round_style : round_type := float_round_style;
      constant guard : natural := float_guard_bits; constant check_error : boolean := float_check_error;
      constant denormalize : boolean := float_denormalize) return u_float;
  function multiply (l, r : u_float; constant round_style : round_type := float_round_style;
      constant guard : natural := float_guard_bits; constant check_error : boolean := float_check_error;
      constant denormalize : boolean := float_denormalize) return u_float;
  function divide (l, r : u_float; constant round_style : round_type := float_round_style;
      constant guard : natural := float_guard_bits; constant check_error : boolean := float_check_error;
      constant denormalize : boolean := float_denormalize) return u_float;
  function dividebyp2 (l, r : u_float; constant round_style : round_type := float_round_style;
      constant guard : natural := float_guard_bits; constant check_error : boolean := float_check_error;
      constant denormalize : boolean := float_denormalize) return u_float;
  function reciprocal (arg : u_float; constant round_style : round_type := float_round_style;
      constant guard : natural := float_guard_bits; constant check_error : boolean := float_check_error;
      constant denormalize : boolean := float_denormalize) return u_float;
  function remainder (l, r : u_float; constant round_style : round_type := float_round_style;
      constant guard : natural := float_guard_bits; constant check_error : boolean := float_check_error;
      constant denormalize : boolean := float_denormalize) return u_float;
  function modulo (l, r : u_float; constant round_style : round_type := float_round_style;
      constant guard : natural := float_guard_bits; constant check_error : boolean := float_check_error;
      constant denormalize : boolean := float_denormalize) return u_float;
  function mac (l, r, c : u_float; constant round_style : round_type := float_round_style;
      constant guard : natural := float_guard_bits; constant check_error : boolean := float_check_error;
      constant denormalize : boolean := float_denormalize) return u_float;
  function sqrt (arg : u_float; constant round_style : round_type := float_round_style;
      constant guard : natural := float_guard_bits; constant check_error : boolean := float_check_error;
      constant denormalize : boolean := float_denormalize) return u_float;

  -- Comparison. A NaN or a metavalue makes every comparison false but "not equal".
  function eq (l, r : u_float; constant check_error : boolean := float_check_error;
      constant denormalize : boolean := float_denormalize) return boolean;
  function ne (l, r : u_float; constant check_error : boolean := float_check_error;
      constant denormalize : boolean := float_denormalize) return boolean;
  function lt (l, r : u_float; constant check_error : boolean := float_check_error;
      constant denormalize : boolean := float_denormalize) return boolean;
  function gt (l, r : u_float; constant check_error : boolean := float_check_error;
      constant denormalize : boolean := float_denormalize) return boolean;
  function le (l, r : u_float; constant check_error : boolean := float_check_error;
      constant denormalize : boolean := float_denormalize) return boolean;
  function ge (l, r : u_float; constant check_error : boolean := float_check_error;
      constant denormalize : boolean := float_denormalize) return boolean;
  function "=" (l, r : u_float) return boolean;
  function "/=" (l, r : u_float) return boolean;
  function "<" (l, r : u_float) return boolean;
  function ">" (l, r : u_float) return boolean;
  function "<=" (l, r : u_float) return boolean;
  function ">=" (l, r : u_float) return boolean;
  function "?<" (l, r : u_float) return std_ulogic;
  function "?>" (l, r : u_float) return std_ulogic;
  function "?<=" (l, r : u_float) return std_ulogic;
  function "?>=" (l, r : u_float) return std_ulogic;
  function "?=" (l, r : u_float) return std_ulogic;
  function "?/=" (l, r : u_float) return std_ulogic;
  function std_match (l, r : u_float) return boolean;
  function maximum (l, r : u_float) return u_float;
  function minimum (l, r : u_float) return u_float;

  -- Operations with a real or an integer, which is first converted to the format of the other operand.
  function "+" (l : u_float; r : real) return u_float;
  function "+" (l : real; r : u_float) return u_float;
  function "-" (l : u_float; r : real) return u_float;
  function "-" (l : real; r : u_float) return u_float;
  function "*" (l : u_float; r : real) return u_float;
  function "*" (l : real; r : u_float) return u_float;
  function "/" (l : u_float; r : real) return u_float;
  function "/" (l : real; r : u_float) return u_float;
  function "rem" (l : u_float; r : real) return u_float;
  function "rem" (l : real; r : u_float) return u_float;
  function "mod" (l : u_float; r : real) return u_float;
  function "mod" (l : real; r : u_float) return u_float;
  function ">" (l : u_float; r : real) return boolean;
  function ">" (l : real; r : u_float) return boolean;
  function "<" (l : u_float; r : real) return boolean;
  function "<" (l : real; r : u_float) return boolean;
  function "<=" (l : u_float; r : real) return boolean;
  function "<=" (l : real; r : u_float) return boolean;
  function ">=" (l : u_float; r : real) return boolean;
  function ">=" (l : real; r : u_float) return boolean;
  function "=" (l : u_float; r : real) return boolean;
  function "=" (l : real; r : u_float) return boolean;
  function "/=" (l : u_float; r : real) return boolean;
  function "/=" (l : real; r : u_float) return boolean;
  function "?>" (l : u_float; r : real) return std_ulogic;
  function "?>" (l : real; r : u_float) return std_ulogic;
  function "?<" (l : u_float; r : real) return std_ulogic;
  function "?<" (l : real; r : u_float) return std_ulogic;
  function "?<=" (l : u_float; r : real) return std_ulogic;
  function "?<=" (l : real; r : u_float) return std_ulogic;
  function "?>=" (l : u_float; r : real) return std_ulogic;
  function "?>=" (l : real; r : u_float) return std_ulogic;
  function "?=" (l : u_float; r : real) return std_ulogic;
  function "?=" (l : real; r : u_float) return std_ulogic;
  function "?/=" (l : u_float; r : real) return std_ulogic;
  function "?/=" (l : real; r : u_float) return std_ulogic;
  function maximum (l : u_float; r : real) return u_float;
  function maximum (l : real; r : u_float) return u_float;
  function minimum (l : u_float; r : real) return u_float;
  function minimum (l : real; r : u_float) return u_float;
  function "+" (l : u_float; r : integer) return u_float;
  function "+" (l : integer; r : u_float) return u_float;
  function "-" (l : u_float; r : integer) return u_float;
  function "-" (l : integer; r : u_float) return u_float;
  function "*" (l : u_float; r : integer) return u_float;
  function "*" (l : integer; r : u_float) return u_float;
  function "/" (l : u_float; r : integer) return u_float;
  function "/" (l : integer; r : u_float) return u_float;
  function "rem" (l : u_float; r : integer) return u_float;
  function "rem" (l : integer; r : u_float) return u_float;
  function "mod" (l : u_float; r : integer) return u_float;
  function "mod" (l : integer; r : u_float) return u_float;
  function ">" (l : u_float; r : integer) return boolean;
  function ">" (l : integer; r : u_float) return boolean;
  function "<" (l : u_float; r : integer) return boolean;
  function "<" (l : integer; r : u_float) return boolean;
  function "<=" (l : u_float; r : integer) return boolean;
  function "<=" (l : integer; r : u_float) return boolean;
  function ">=" (l : u_float; r : integer) return boolean;
  function ">=" (l : integer; r : u_float) return boolean;
  function "=" (l : u_float; r : integer) return boolean;
  function "=" (l : integer; r : u_float) return boolean;
  function "/=" (l : u_float; r : integer) return boolean;
  function "/=" (l : integer; r : u_float) return boolean;
  function "?>" (l : u_float; r : integer) return std_ulogic;
  function "?>" (l : integer; r : u_float) return std_ulogic;
  function "?<" (l : u_float; r : integer) return std_ulogic;
  function "?<" (l : integer; r : u_float) return std_ulogic;
  function "?<=" (l : u_float; r : integer) return std_ulogic;
  function "?<=" (l : integer; r : u_float) return std_ulogic;
  function "?>=" (l : u_float; r : integer) return std_ulogic;
  function "?>=" (l : integer; r : u_float) return std_ulogic;
  function "?=" (l : u_float; r : integer) return std_ulogic;
  function "?=" (l : integer; r : u_float) return std_ulogic;
  function "?/=" (l : u_float; r : integer) return std_ulogic;
  function "?/=" (l : integer; r : u_float) return std_ulogic;
  function maximum (l : u_float; r : integer) return u_float;
  function maximum (l : integer; r : u_float) return u_float;
  function minimum (l : u_float; r : integer) return u_float;
  function minimum (l : integer; r : u_float) return u_float;

  -- Changes of format.
  function resize (arg : u_float; constant exponent_width : natural := float_exponent_width;
      constant fraction_width : natural := float_fraction_width;
      constant round_style : round_type := float_round_style; constant check_error : boolean := float_check_error;
      constant denormalize_in : boolean := float_denormalize;
      constant denormalize : boolean := float_denormalize) return u_float;
  function resize (arg : u_float; size_res : u_float; constant round_style : round_type := float_round_style;
      constant check_error : boolean := float_check_error; constant denormalize_in : boolean := float_denormalize;
      constant denormalize : boolean := float_denormalize) return u_float;
  function to_float32 (arg : u_float; constant round_style : round_type := float_round_style;
      constant check_error : boolean := float_check_error; constant denormalize_in : boolean := float_denormalize;
      constant denormalize : boolean := float_denormalize) return u_float32;
  function to_float64 (arg : u_float; constant round_style : round_type := float_round_style;
      constant check_error : boolean := float_check_error; constant denormalize_in : boolean := float_denormalize;
      constant denormalize : boolean := float_denormalize) return u_float64;
  function to_float128 (arg : u_float; constant round_style : round_type := float_round_style;
      constant check_error : boolean := float_check_error; constant denormalize_in : boolean := float_denormalize;
      constant denormalize : boolean := float_denormalize) return u_float128;

  -- Conversions from numbers.
  function to_float (arg : integer; constant exponent_width : natural := float_exponent_width;
      constant fraction_width : natural := float_fraction_width;
      constant round_style : round_type := float_round_style) return u_float;
  function to_float (arg : real; constant exponent_width : natural := float_exponent_width;
      constant fraction_width : natural := float_fraction_width;
      constant round_style : round_type := float_round_style;
      constant denormalize : boolean := float_denormalize) return u_float;
  function to_float (arg : u_unsigned; constant exponent_width : natural := float_exponent_width;
      constant fraction_width : natural := float_fraction_width;
      constant round_style : round_type := float_round_style) return u_float;
  function to_float (arg : u_signed; constant exponent_width : natural := float_exponent_width;
      constant fraction_width : natural := float_fraction_width;
      constant round_style : round_type := float_round_style) return u_float;
  function to_float (arg : u_ufixed; constant exponent_width : natural := float_exponent_width;
      constant fraction_width : natural := float_fraction_width;
      constant round_style : round_type := float_round_style;
      constant denormalize : boolean := float_denormalize) return u_float;
  function to_float (arg : u_sfixed; constant exponent_width : natural := float_exponent_width;
      constant fraction_width : natural := float_fraction_width;
      constant round_style : round_type := float_round_style;
      constant denormalize : boolean := float_denormalize) return u_float;
  function to_float (arg : integer; size_res : u_float; constant round_style : round_type := float_round_style)
    return u_float;
  function to_float (arg : u_unsigned; size_res : u_float;
      constant round_style : round_type := float_round_style) return u_float;
  function to_float (arg : u_signed; size_res : u_float; constant round_style : round_type := float_round_style)
    return u_float;
  function to_float (arg : real; size_res : u_float; constant round_style : round_type := float_round_style;
      constant denormalize : boolean := float_denormalize) return u_float;
  function to_float (arg : u_ufixed; size_res : u_float; constant round_style : round_type := float_round_style;
      constant denormalize : boolean := float_denormalize) return u_float;
  function to_float (arg : u_sfixed; size_res : u_float; constant round_style : round_type := float_round_style;
      constant denormalize : boolean := float_denormalize) return u_float;

  -- Conversions to numbers. What is too large saturates, and a NaN gives zero.
  function to_unsigned (arg : u_float; constant size : natural;
      constant round_style : round_type := float_round_style;
      constant check_error : boolean := float_check_error) return u_unsigned;
  function to_signed (arg : u_float; constant size : natural; constant round_style : round_type := float_round_style;
      constant check_error : boolean := float_check_error) return u_signed;
  function to_unsigned (arg : u_float; size_res : u_unsigned; constant round_style : round_type := float_round_style;
      constant check_error : boolean := float_check_error) return u_unsigned;
  function to_signed (arg : u_float; size_res : u_signed; constant round_style : round_type := float_round_style;
      constant check_error : boolean := float_check_error) return u_signed;
  function to_integer (arg : u_float; constant round_style : round_type := float_round_style;
      constant check_error : boolean := float_check_error) return integer;
  function to_ufixed (arg : u_float; constant left_index : integer; constant right_index : integer;
      constant overflow_style : fixed_overflow_style_type := fixed_overflow_style;
      constant round_style : fixed_round_style_type := fixed_round_style;
      constant check_error : boolean := float_check_error;
      constant denormalize : boolean := float_denormalize) return u_ufixed;
  function to_sfixed (arg : u_float; constant left_index : integer; constant right_index : integer;
      constant overflow_style : fixed_overflow_style_type := fixed_overflow_style;
      constant round_style : fixed_round_style_type := fixed_round_style;
      constant check_error : boolean := float_check_error;
      constant denormalize : boolean := float_denormalize) return u_sfixed;
  function to_ufixed (arg : u_float; size_res : u_ufixed;
      constant overflow_style : fixed_overflow_style_type := fixed_overflow_style;
      constant round_style : fixed_round_style_type := fixed_round_style;
      constant check_error : boolean := float_check_error;
      constant denormalize : boolean := float_denormalize) return u_ufixed;
  function to_sfixed (arg : u_float; size_res : u_sfixed;
      constant overflow_style : fixed_overflow_style_type := fixed_overflow_style;
      constant round_style : fixed_round_style_type := fixed_round_style;
      constant check_error : boolean := float_check_error;
      constant denormalize : boolean := float_denormalize) return u_sfixed;
  function to_real (arg : u_float; constant check_error : boolean := float_check_error;
      constant denormalize : boolean := float_denormalize) return real;
  function realtobits (arg : real) return std_ulogic_vector;
  function bitstoreal (arg : std_ulogic_vector) return real;

  -- Conversions from and to plain vectors, and strength strippers.
  function to_sulv (arg : u_float) return std_ulogic_vector;
  function to_slv (arg : u_float) return std_logic_vector;
  alias to_stdlogicvector is to_slv [u_float return std_logic_vector];
  alias to_std_logic_vector is to_slv [u_float return std_logic_vector];
  alias to_stdulogicvector is to_sulv [u_float return std_ulogic_vector];
  alias to_std_ulogic_vector is to_sulv [u_float return std_ulogic_vector];
  function to_float (arg : std_ulogic_vector; constant exponent_width : natural := float_exponent_width;
      constant fraction_width : natural := float_fraction_width) return u_float;
  function to_float (arg : std_ulogic_vector; size_res : u_float) return u_float;
  function to_01 (arg : u_float; xmap : std_logic := '0') return u_float;
  function is_x (arg : u_float) return boolean;
  function to_x01 (arg : u_float) return u_float;
  function to_x01z (arg : u_float) return u_float;
  function to_ux01 (arg : u_float) return u_float;

  -- Taking a number apart and putting it together. `expon` is one less than the power of two of the hidden bit.
  procedure break_number (arg : in u_float; denormalize : in boolean := float_denormalize;
      check_error : in boolean := float_check_error; fract : out u_unsigned; expon : out u_signed;
      sign : out std_ulogic);
  procedure break_number (arg : in u_float; denormalize : in boolean := float_denormalize;
      check_error : in boolean := float_check_error; fract : out u_ufixed; expon : out u_signed; sign : out std_ulogic);
  function normalize (fract : u_unsigned; expon : u_signed; sign : std_ulogic; sticky : std_ulogic := '0';
      constant exponent_width : natural := float_exponent_width;
      constant fraction_width : natural := float_fraction_width;
      constant round_style : round_type := float_round_style; constant denormalize : boolean := float_denormalize;
      constant nguard : natural := float_guard_bits) return u_float;
  function normalize (fract : u_ufixed; expon : u_signed; sign : std_ulogic; sticky : std_ulogic := '0';
      constant exponent_width : natural := float_exponent_width;
      constant fraction_width : natural := float_fraction_width;
      constant round_style : round_type := float_round_style; constant denormalize : boolean := float_denormalize;
      constant nguard : natural := float_guard_bits) return u_float;
  function normalize (fract : u_unsigned; expon : u_signed; sign : std_ulogic; sticky : std_ulogic := '0';
      size_res : u_float; constant round_style : round_type := float_round_style;
      constant denormalize : boolean := float_denormalize;
      constant nguard : natural := float_guard_bits) return u_float;
  function normalize (fract : u_ufixed; expon : u_signed; sign : std_ulogic; sticky : std_ulogic := '0';
      size_res : u_float; constant round_style : round_type := float_round_style;
      constant denormalize : boolean := float_denormalize;
      constant nguard : natural := float_guard_bits) return u_float;

  -- The functions that IEEE 754 recommends.
  function copysign (x, y : u_float) return u_float;
  function scalb (y : u_float; n : integer; constant round_style : round_type := float_round_style;
      constant check_error : boolean := float_check_error;
      constant denormalize : boolean := float_denormalize) return u_float;
  function scalb (y : u_float; n : u_signed; constant round_style : round_type := float_round_style;
      constant check_error : boolean := float_check_error;
      constant denormalize : boolean := float_denormalize) return u_float;
  function logb (x : u_float) return integer;
  function logb (x : u_float) return u_signed;
  function nextafter (x, y : u_float; constant check_error : boolean := float_check_error;
      constant denormalize : boolean := float_denormalize) return u_float;

  -- Logical operators and searches.
  function "not" (l : u_float) return u_float;
  function "and" (l, r : u_float) return u_float;
  function "and" (l : std_ulogic; r : u_float) return u_float;
  function "and" (l : u_float; r : std_ulogic) return u_float;
  function "and" (l : u_float) return std_ulogic;
  function "or" (l, r : u_float) return u_float;
  function "or" (l : std_ulogic; r : u_float) return u_float;
  function "or" (l : u_float; r : std_ulogic) return u_float;
  function "or" (l : u_float) return std_ulogic;
  function "nand" (l, r : u_float) return u_float;
  function "nand" (l : std_ulogic; r : u_float) return u_float;
  function "nand" (l : u_float; r : std_ulogic) return u_float;
  function "nand" (l : u_float) return std_ulogic;
  function "nor" (l, r : u_float) return u_float;
  function "nor" (l : std_ulogic; r : u_float) return u_float;
  function "nor" (l : u_float; r : std_ulogic) return u_float;
  function "nor" (l : u_float) return std_ulogic;
  function "xor" (l, r : u_float) return u_float;
  function "xor" (l : std_ulogic; r : u_float) return u_float;
  function "xor" (l : u_float; r : std_ulogic) return u_float;
  function "xor" (l : u_float) return std_ulogic;
  function "xnor" (l, r : u_float) return u_float;
  function "xnor" (l : std_ulogic; r : u_float) return u_float;
  function "xnor" (l : u_float; r : std_ulogic) return u_float;
  function "xnor" (l : u_float) return std_ulogic;
  function find_leftmost (arg : u_float; y : std_ulogic) return integer;
  function find_rightmost (arg : u_float; y : std_ulogic) return integer;

  -- Text. In binary, colons separate the sign, the exponent and the fraction; a point may stand for either colon.
  function to_string (value : u_float) return string;
  function to_ostring (value : u_float) return string;
  function to_hstring (value : u_float) return string;
  procedure write (l : inout line; value : in u_float; justified : in side := right; field : in width := 0);
  procedure read (l : inout line; value : out u_float; good : out boolean);
  procedure read (l : inout line; value : out u_float);
  function from_string (bstring : string; constant exponent_width : natural := float_exponent_width;
      constant fraction_width : natural := float_fraction_width) return u_float;
  function from_string (bstring : string; size_res : u_float) return u_float;
  procedure owrite (l : inout line; value : in u_float; justified : in side := right; field : in width := 0);
  procedure oread (l : inout line; value : out u_float; good : out boolean);
  procedure oread (l : inout line; value : out u_float);
  function from_ostring (ostring : string; constant exponent_width : natural := float_exponent_width;
      constant fraction_width : natural := float_fraction_width) return u_float;
  function from_ostring (ostring : string; size_res : u_float) return u_float;
  procedure hwrite (l : inout line; value : in u_float; justified : in side := right; field : in width := 0);
  procedure hread (l : inout line; value : out u_float; good : out boolean);
  procedure hread (l : inout line; value : out u_float);
  function from_hstring (hstring : string; constant exponent_width : natural := float_exponent_width;
      constant fraction_width : natural := float_fraction_width) return u_float;
  function from_hstring (hstring : string; size_res : u_float) return u_float;
  alias from_bstring is from_string [string, natural, natural return u_float];
  alias from_bstring is from_string [string, u_float return u_float];
  alias from_binary_string is from_string [string, natural, natural return u_float];
  alias from_binary_string is from_string [string, u_float return u_float];
  alias from_octal_string is from_ostring [string, natural, natural return u_float];
  alias from_octal_string is from_ostring [string, u_float return u_float];
  alias from_hex_string is from_hstring [string, natural, natural return u_float];
  alias from_hex_string is from_hstring [string, u_float return u_float];
  alias to_bstring is to_string [u_float return string];
  alias to_binary_string is to_string [u_float return string];
  alias to_octal_string is to_ostring [u_float return string];
  alias to_hex_string is to_hstring [u_float return string];
  alias bread is read [line, u_float, boolean];
  alias bread is read [line, u_float];
  alias binary_read is read [line, u_float, boolean];
  alias binary_read is read [line, u_float];
  alias octal_read is oread [line, u_float, boolean];
  alias octal_read is oread [line, u_float];
  alias hex_read is hread [line, u_float, boolean];
  alias hex_read is hread [line, u_float];
  alias bwrite is write [line, u_float, side, width];
  alias binary_write is write [line, u_float, side, width];
  alias octal_write is owrite [line, u_float, side, width];
  alias hex_write is hwrite [line, u_float, side, width];
end package float_generic_pkg;
