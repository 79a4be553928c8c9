-- The nine-valued logic system of IEEE 1164, as VHDL-2008 defines it.
use std.textio.all;

package std_logic_1164 is
  -- Uninitialized; forcing unknown, 0 and 1; high impedance; weak unknown, 0 and 1; don't care.
  type std_ulogic is ('U', 'X', '0', '1', 'Z', 'W', 'L', 'H', '-');
  type std_ulogic_vector is array (natural range <>) of std_ulogic;

  function resolved (s : std_ulogic_vector) return std_ulogic;

  subtype std_logic is resolved std_ulogic;
  subtype std_logic_vector is (resolved) std_ulogic_vector;
  subtype x01 is resolved std_ulogic range 'X' to '1';
  subtype x01z is resolved std_ulogic range 'X' to 'Z';
  subtype ux01 is resolved std_ulogic range 'U' to '1';
  subtype ux01z is resolved std_ulogic range 'U' to 'Z';

  -- Logical operators. A vector result has the range 1 to its length.
  function "not" (l : std_ulogic) return ux01;
  function "not" (l : std_ulogic_vector) return std_ulogic_vector;
  function "and" (l : std_ulogic; r : std_ulogic) return ux01;
  function "and" (l, r : std_ulogic_vector) return std_ulogic_vector;
  function "and" (l : std_ulogic_vector; r : std_ulogic) return std_ulogic_vector;
  function "and" (l : std_ulogic; r : std_ulogic_vector) return std_ulogic_vector;
  function "and" (l : std_ulogic_vector) return std_ulogic;
  function "nand" (l : std_ulogic; r : std_ulogic) return ux01;
  function "nand" (l, r : std_ulogic_vector) return std_ulogic_vector;
  function "nand" (l : std_ulogic_vector; r : std_ulogic) return std_ulogic_vector;
  function "nand" (l : std_ulogic; r : std_ulogic_vector) return std_ulogic_vector;
  function "nand" (l : std_ulogic_vector) return std_ulogic;
  function "or" (l : std_ulogic; r : std_ulogic) return ux01;
  function "or" (l, r : std_ulogic_vector) return std_ulogic_vector;
  function "or" (l : std_ulogic_vector; r : std_ulogic) return std_ulogic_vector;
  function "or" (l : std_ulogic; r : std_ulogic_vector) return std_ulogic_vector;
  function "or" (l : std_ulogic_vector) return std_ulogic;
  function "nor" (l : std_ulogic; r : std_ulogic) return ux01;
  function "nor" (l, r : std_ulogic_vector) return std_ulogic_vector;
  function "nor" (l : std_ulogic_vector; r : std_ulogic) return std_ulogic_vector;
  function "nor" (l : std_ulogic; r : std_ulogic_vector) return std_ulogic_vector;
  function "nor" (l : std_ulogic_vector) return std_ulogic;
  function "xor" (l : std_ulogic; r : std_ulogic) return ux01;
  function "xor" (l, r : std_ulogic_vector) return std_ulogic_vector;
  function "xor" (l : std_ulogic_vector; r : std_ulogic) return std_ulogic_vector;
  function "xor" (l : std_ulogic; r : std_ulogic_vector) return std_ulogic_vector;
  function "xor" (l : std_ulogic_vector) return std_ulogic;
  function "xnor" (l : std_ulogic; r : std_ulogic) return ux01;
  function "xnor" (l, r : std_ulogic_vector) return std_ulogic_vector;
  function "xnor" (l : std_ulogic_vector; r : std_ulogic) return std_ulogic_vector;
  function "xnor" (l : std_ulogic; r : std_ulogic_vector) return std_ulogic_vector;
  function "xnor" (l : std_ulogic_vector) return std_ulogic;

  -- Shifts and rotations. A negative count goes the other way.
  function "sll" (l : std_ulogic_vector; r : integer) return std_ulogic_vector;
  function "srl" (l : std_ulogic_vector; r : integer) return std_ulogic_vector;
  function "rol" (l : std_ulogic_vector; r : integer) return std_ulogic_vector;
  function "ror" (l : std_ulogic_vector; r : integer) return std_ulogic_vector;

  -- Conversions. A vector result has the range length - 1 downto 0.
  function to_bit (s : std_ulogic; xmap : bit := '0') return bit;
  function to_bitvector (s : std_ulogic_vector; xmap : bit := '0') return bit_vector;
  function to_stdulogic (b : bit) return std_ulogic;
  function to_stdulogicvector (b : bit_vector) return std_ulogic_vector;
  function to_stdulogicvector (s : std_logic_vector) return std_ulogic_vector;
  function to_stdlogicvector (b : bit_vector) return std_logic_vector;
  function to_stdlogicvector (s : std_ulogic_vector) return std_logic_vector;
  alias to_bit_vector is to_bitvector [std_ulogic_vector, bit return bit_vector];
  alias to_bv is to_bitvector [std_ulogic_vector, bit return bit_vector];
  alias to_std_logic_vector is to_stdlogicvector [bit_vector return std_logic_vector];
  alias to_std_logic_vector is to_stdlogicvector [std_ulogic_vector return std_logic_vector];
  alias to_slv is to_stdlogicvector [bit_vector return std_logic_vector];
  alias to_slv is to_stdlogicvector [std_ulogic_vector return std_logic_vector];
  alias to_std_ulogic_vector is to_stdulogicvector [bit_vector return std_ulogic_vector];
  alias to_std_ulogic_vector is to_stdulogicvector [std_logic_vector return std_ulogic_vector];
  alias to_sulv is to_stdulogicvector [bit_vector return std_ulogic_vector];
  alias to_sulv is to_stdulogicvector [std_logic_vector return std_ulogic_vector];

  -- Strength strippers. One metavalue makes `to_01` fill the whole vector with `xmap`.
  function to_01 (s : std_ulogic_vector; xmap : std_ulogic := '0') return std_ulogic_vector;
  function to_01 (s : std_ulogic; xmap : std_ulogic := '0') return std_ulogic;
  function to_01 (s : bit_vector; xmap : std_ulogic := '0') return std_ulogic_vector;
  function to_01 (s : bit; xmap : std_ulogic := '0') return std_ulogic;
  function to_x01 (s : std_ulogic_vector) return std_ulogic_vector;
  function to_x01 (s : std_ulogic) return x01;
  function to_x01 (b : bit_vector) return std_ulogic_vector;
  function to_x01 (b : bit) return x01;
  function to_x01z (s : std_ulogic_vector) return std_ulogic_vector;
  function to_x01z (s : std_ulogic) return x01z;
  function to_x01z (b : bit_vector) return std_ulogic_vector;
  function to_x01z (b : bit) return x01z;
  function to_ux01 (s : std_ulogic_vector) return std_ulogic_vector;
  function to_ux01 (s : std_ulogic) return ux01;
  function to_ux01 (b : bit_vector) return std_ulogic_vector;
  function to_ux01 (b : bit) return ux01;

  -- Tests.
  function "??" (l : std_ulogic) return boolean;
  function rising_edge (signal s : std_ulogic) return boolean;
  function falling_edge (signal s : std_ulogic) return boolean;
  function is_x (s : std_ulogic) return boolean;
  function is_x (s : std_ulogic_vector) return boolean;

  -- Text. An octal or hexadecimal digit is Z if all its bits are, and X if it has any other metavalue.
  function to_ostring (value : std_ulogic_vector) return string;
  function to_hstring (value : std_ulogic_vector) return string;
  procedure read (l : inout line; value : out std_ulogic; good : out boolean);
  procedure read (l : inout line; value : out std_ulogic);
  procedure read (l : inout line; value : out std_ulogic_vector; good : out boolean);
  procedure read (l : inout line; value : out std_ulogic_vector);
  procedure oread (l : inout line; value : out std_ulogic_vector; good : out boolean);
  procedure oread (l : inout line; value : out std_ulogic_vector);
  procedure hread (l : inout line; value : out std_ulogic_vector; good : out boolean);
  procedure hread (l : inout line; value : out std_ulogic_vector);
  procedure write (l : inout line; value : in std_ulogic; justified : in side := right; field : in width := 0);
  procedure write (l : inout line; value : in std_ulogic_vector; justified : in side := right; field : in width := 0);
  procedure owrite (l : inout line; value : in std_ulogic_vector; justified : in side := right; field : in width := 0);
  procedure hwrite (l : inout line; value : in std_ulogic_vector; justified : in side := right; field : in width := 0);
  alias to_bstring is to_string [std_ulogic_vector return string];
  alias to_binary_string is to_string [std_ulogic_vector return string];
  alias to_octal_string is to_ostring [std_ulogic_vector return string];
  alias to_hex_string is to_hstring [std_ulogic_vector return string];
  alias bread is read [line, std_ulogic_vector, boolean];
  alias bread is read [line, std_ulogic_vector];
  alias binary_read is read [line, std_ulogic_vector, boolean];
  alias binary_read is read [line, std_ulogic_vector];
  alias octal_read is oread [line, std_ulogic_vector, boolean];
  alias octal_read is oread [line, std_ulogic_vector];
  alias hex_read is hread [line, std_ulogic_vector, boolean];
  alias hex_read is hread [line, std_ulogic_vector];
  alias bwrite is write [line, std_ulogic_vector, side, width];
  alias binary_write is write [line, std_ulogic_vector, side, width];
  alias octal_write is owrite [line, std_ulogic_vector, side, width];
  alias hex_write is hwrite [line, std_ulogic_vector, side, width];
end package std_logic_1164;
