package body std_logic_1164 is
  type logic_map is array (std_ulogic) of std_ulogic;
  type logic_table is array (std_ulogic) of logic_map;

  -- Rows and columns run in the order UX01ZWLH-.
  constant as_x01 : logic_map := "XX01XX01X";
  constant as_x01z : logic_map := "XX01ZX01X";
  constant as_ux01 : logic_map := "UX01XX01X";
  constant inverse : logic_map := "UX10XX10X";
  constant conjunction : logic_table := (
    'U' => "UU0UUU0UU", '0' | 'L' => "000000000", '1' | 'H' => "UX01XX01X", others => "UX0XXX0XX");
  constant disjunction : logic_table := (
    'U' => "UUU1UUU1U", '0' | 'L' => "UX01XX01X", '1' | 'H' => "111111111", others => "UXX1XXX1X");
  constant difference : logic_table := (
    'U' => "UUUUUUUUU", '0' | 'L' => "UX01XX01X", '1' | 'H' => "UX10XX10X", others => "UXXXXXXXX");
  constant wired : logic_table := (
    'U' => "UUUUUUUUU", '0' => "UX0X0000X", '1' => "UXX11111X", 'Z' => "UX01ZWLHX",
    'W' => "UX01WWWWX", 'L' => "UX01LWLWX", 'H' => "UX01HWWHX", others => "UXXXXXXXX");

  function mapped (s : std_ulogic_vector; mapping : logic_map) return std_ulogic_vector is
    variable result : std_ulogic_vector(1 to s'length) := s;
  begin
    for i in result'range loop
      result(i) := mapping(result(i));
    end loop;
    return result;
  end;

  function combined (l, r : std_ulogic_vector; table : logic_table; name : string) return std_ulogic_vector is
    constant a : std_ulogic_vector(1 to l'length) := l;
    constant b : std_ulogic_vector(1 to r'length) := r;
    variable result : std_ulogic_vector(1 to l'length);
  begin
    if l'length /= r'length then
      assert false
        report "STD_LOGIC_1164.""" & name & """: arguments of overloaded '" & name
          & "' operator are not of the same length"
        severity failure;
      return result;
    end if;
    for i in result'range loop
      result(i) := table(a(i))(b(i));
    end loop;
    return result;
  end;

  function folded (s : std_ulogic_vector; table : logic_table; identity : std_ulogic) return std_ulogic is
    variable result : std_ulogic := identity;
  begin
    for i in s'range loop
      result := table(result)(s(i));
    end loop;
    return result;
  end;

  -- A lone driver keeps its value, even '-'.
  function resolved (s : std_ulogic_vector) return std_ulogic is
  begin
    if s'length = 1 then
      return s(s'left);
    end if;
    return folded(s, wired, 'Z');
  end;

  -- Logical operators.

  function "not" (l : std_ulogic) return ux01 is
  begin
    return inverse(l);
  end;

  function "not" (l : std_ulogic_vector) return std_ulogic_vector is
  begin
    return mapped(l, inverse);
  end;

  function "and" (l : std_ulogic; r : std_ulogic) return ux01 is
  begin
    return conjunction(l)(r);
  end;

  function "and" (l, r : std_ulogic_vector) return std_ulogic_vector is
  begin
    return combined(l, r, conjunction, "and");
  end;

  function "and" (l : std_ulogic_vector; r : std_ulogic) return std_ulogic_vector is
  begin
    return mapped(l, conjunction(r));
  end;

  function "and" (l : std_ulogic; r : std_ulogic_vector) return std_ulogic_vector is
  begin
    return mapped(r, conjunction(l));
  end;

  function "and" (l : std_ulogic_vector) return std_ulogic is
  begin
    return folded(l, conjunction, '1');
  end;

  function "nand" (l : std_ulogic; r : std_ulogic) return ux01 is
  begin
    return inverse(conjunction(l)(r));
  end;

  function "nand" (l, r : std_ulogic_vector) return std_ulogic_vector is
  begin
    return not combined(l, r, conjunction, "nand");
  end;

  function "nand" (l : std_ulogic_vector; r : std_ulogic) return std_ulogic_vector is
  begin
    return not (l and r);
  end;

  function "nand" (l : std_ulogic; r : std_ulogic_vector) return std_ulogic_vector is
  begin
    return not (l and r);
  end;

  function "nand" (l : std_ulogic_vector) return std_ulogic is
  begin
    return not (and l);
  end;

  function "or" (l : std_ulogic; r : std_ulogic) return ux01 is
  begin
    return disjunction(l)(r);
  end;

  function "or" (l, r : std_ulogic_vector) return std_ulogic_vector is
  begin
    return combined(l, r, disjunction, "or");
  end;

  function "or" (l : std_ulogic_vector; r : std_ulogic) return std_ulogic_vector is
  begin
    return mapped(l, disjunction(r));
  end;

  function "or" (l : std_ulogic; r : std_ulogic_vector) return std_ulogic_vector is
  begin
    return mapped(r, disjunction(l));
  end;

  function "or" (l : std_ulogic_vector) return std_ulogic is
  begin
    return folded(l, disjunction, '0');
  end;

  function "nor" (l : std_ulogic; r : std_ulogic) return ux01 is
  begin
    return inverse(disjunction(l)(r));
  end;

  function "nor" (l, r : std_ulogic_vector) return std_ulogic_vector is
  begin
    return not combined(l, r, disjunction, "nor");
  end;

  function "nor" (l : std_ulogic_vector; r : std_ulogic) return std_ulogic_vector is
  begin
    return not (l or r);
  end;

  function "nor" (l : std_ulogic; r : std_ulogic_vector) return std_ulogic_vector is
  begin
    return not (l or r);
  end;

  function "nor" (l : std_ulogic_vector) return std_ulogic is
  begin
    return not (or l);
  end;

  function "xor" (l : std_ulogic; r : std_ulogic) return ux01 is
  begin
    return difference(l)(r);
  end;

  function "xor" (l, r : std_ulogic_vector) return std_ulogic_vector is
  begin
    return combined(l, r, difference, "xor");
  end;

  function "xor" (l : std_ulogic_vector; r : std_ulogic) return std_ulogic_vector is
  begin
    return mapped(l, difference(r));
  end;

  function "xor" (l : std_ulogic; r : std_ulogic_vector) return std_ulogic_vector is
  begin
    return mapped(r, difference(l));
  end;

  function "xor" (l : std_ulogic_vector) return std_ulogic is
  begin
    return folded(l, difference, '0');
  end;

  function "xnor" (l : std_ulogic; r : std_ulogic) return ux01 is
  begin
    return inverse(difference(l)(r));
  end;

  function "xnor" (l, r : std_ulogic_vector) return std_ulogic_vector is
  begin
    return not combined(l, r, difference, "xnor");
  end;

  function "xnor" (l : std_ulogic_vector; r : std_ulogic) return std_ulogic_vector is
  begin
    return not (l xor r);
  end;

  function "xnor" (l : std_ulogic; r : std_ulogic_vector) return std_ulogic_vector is
  begin
    return not (l xor r);
  end;

  function "xnor" (l : std_ulogic_vector) return std_ulogic is
  begin
    return not (xor l);
  end;

  -- Shifts and rotations.

  function "sll" (l : std_ulogic_vector; r : integer) return std_ulogic_vector is
    constant source : std_ulogic_vector(1 to l'length) := l;
    variable result : std_ulogic_vector(1 to l'length) := (others => '0');
  begin
    if r >= 0 and r < l'length then
      result(1 to l'length - r) := source(r + 1 to l'length);
    elsif r < 0 and r > -l'length then
      result(1 - r to l'length) := source(1 to l'length + r);
    end if;
    return result;
  end;

  function "srl" (l : std_ulogic_vector; r : integer) return std_ulogic_vector is
  begin
    return l sll -minimum(maximum(r, -l'length), l'length);
  end;

  function "rol" (l : std_ulogic_vector; r : integer) return std_ulogic_vector is
    constant count : natural := r mod maximum(l'length, 1);
    constant source : std_ulogic_vector(1 to l'length) := l;
    constant result : std_ulogic_vector(1 to l'length) := source(count + 1 to l'length) & source(1 to count);
  begin
    return result;
  end;

  function "ror" (l : std_ulogic_vector; r : integer) return std_ulogic_vector is
  begin
    return l rol -(r mod maximum(l'length, 1));
  end;

  -- Conversions.

  function to_bit (s : std_ulogic; xmap : bit := '0') return bit is
  begin
    case s is
      when '0' | 'L' => return '0';
      when '1' | 'H' => return '1';
      when others => return xmap;
    end case;
  end;

  function to_bitvector (s : std_ulogic_vector; xmap : bit := '0') return bit_vector is
    constant source : std_ulogic_vector(s'length - 1 downto 0) := s;
    variable result : bit_vector(source'range);
  begin
    for i in result'range loop
      result(i) := to_bit(source(i), xmap);
    end loop;
    return result;
  end;

  function to_stdulogic (b : bit) return std_ulogic is
  begin
    return std_ulogic'val(std_ulogic'pos('0') + bit'pos(b));
  end;

  function to_stdulogicvector (b : bit_vector) return std_ulogic_vector is
    constant source : bit_vector(b'length - 1 downto 0) := b;
    variable result : std_ulogic_vector(source'range);
  begin
    for i in result'range loop
      result(i) := to_stdulogic(source(i));
    end loop;
    return result;
  end;

  function to_stdulogicvector (s : std_logic_vector) return std_ulogic_vector is
    constant result : std_ulogic_vector(s'length - 1 downto 0) := s;
  begin
    return result;
  end;

  function to_stdlogicvector (b : bit_vector) return std_logic_vector is
  begin
    return to_stdulogicvector(b);
  end;

  function to_stdlogicvector (s : std_ulogic_vector) return std_logic_vector is
  begin
    return to_stdulogicvector(s);
  end;

  -- Strength strippers.

  function to_01 (s : std_ulogic_vector; xmap : std_ulogic := '0') return std_ulogic_vector is
    variable result : std_ulogic_vector(s'length - 1 downto 0) := (others => xmap);
  begin
    if not is_x(s) then
      result := to_x01(s);
    end if;
    return result;
  end;

  function to_01 (s : std_ulogic; xmap : std_ulogic := '0') return std_ulogic is
  begin
    if is_x(s) then
      return xmap;
    end if;
    return as_x01(s);
  end;

  function to_01 (s : bit_vector; xmap : std_ulogic := '0') return std_ulogic_vector is
  begin
    return to_stdulogicvector(s);
  end;

  function to_01 (s : bit; xmap : std_ulogic := '0') return std_ulogic is
  begin
    return to_stdulogic(s);
  end;

  function to_x01 (s : std_ulogic_vector) return std_ulogic_vector is
  begin
    return mapped(s, as_x01);
  end;

  function to_x01 (s : std_ulogic) return x01 is
  begin
    return as_x01(s);
  end;

  function to_x01 (b : bit_vector) return std_ulogic_vector is
  begin
    return to_x01(to_stdulogicvector(b));
  end;

  function to_x01 (b : bit) return x01 is
  begin
    return to_stdulogic(b);
  end;

  function to_x01z (s : std_ulogic_vector) return std_ulogic_vector is
  begin
    return mapped(s, as_x01z);
  end;

  function to_x01z (s : std_ulogic) return x01z is
  begin
    return as_x01z(s);
  end;

  function to_x01z (b : bit_vector) return std_ulogic_vector is
  begin
    return to_x01z(to_stdulogicvector(b));
  end;

  function to_x01z (b : bit) return x01z is
  begin
    return to_stdulogic(b);
  end;

  function to_ux01 (s : std_ulogic_vector) return std_ulogic_vector is
  begin
    return mapped(s, as_ux01);
  end;

  function to_ux01 (s : std_ulogic) return ux01 is
  begin
    return as_ux01(s);
  end;

  function to_ux01 (b : bit_vector) return std_ulogic_vector is
  begin
    return to_ux01(to_stdulogicvector(b));
  end;

  function to_ux01 (b : bit) return ux01 is
  begin
    return to_stdulogic(b);
  end;

  -- Tests.

  function "??" (l : std_ulogic) return boolean is
  begin
    return l = '1' or l = 'H';
  end;

  function rising_edge (signal s : std_ulogic) return boolean is
  begin
    return s'event and as_x01(s) = '1' and as_x01(s'last_value) = '0';
  end;

  function falling_edge (signal s : std_ulogic) return boolean is
  begin
    return s'event and as_x01(s) = '0' and as_x01(s'last_value) = '1';
  end;

  function is_x (s : std_ulogic) return boolean is
  begin
    return as_x01(s) = 'X';
  end;

  function is_x (s : std_ulogic_vector) return boolean is
  begin
    for i in s'range loop
      if as_x01(s(i)) = 'X' then
        return true;
      end if;
    end loop;
    return false;
  end;

  -- Text.

  function digits_of (value : std_ulogic_vector; digit_width : positive) return string is
    constant symbols : string(1 to 16) := "0123456789ABCDEF";
    variable result : string(1 to (value'length + digit_width - 1) / digit_width);
    variable bits : std_ulogic_vector(1 to result'length * digit_width) := (others => '0');
    variable digit, floating, unknown : natural;
  begin
    if value'length > 0 and value(value'left) = 'Z' then
      bits := (others => 'Z');
    end if;
    bits(bits'length - value'length + 1 to bits'length) := to_x01z(value);
    for i in result'range loop
      digit := 0;
      floating := 0;
      unknown := 0;
      for j in (i - 1) * digit_width + 1 to i * digit_width loop
        digit := 2 * digit + boolean'pos(bits(j) = '1');
        floating := floating + boolean'pos(bits(j) = 'Z');
        unknown := unknown + boolean'pos(bits(j) = 'X');
      end loop;
      result(i) := 'Z' when floating = digit_width else 'X' when floating + unknown > 0 else symbols(digit + 1);
    end loop;
    return result;
  end;

  function to_ostring (value : std_ulogic_vector) return string is
  begin
    return digits_of(value, 3);
  end;

  function to_hstring (value : std_ulogic_vector) return string is
  begin
    return digits_of(value, 4);
  end;

  procedure skip_blanks (l : inout line) is
    variable c : character;
  begin
    while l /= null and l'length > 0 loop
      c := l(l'left);
      exit when c /= ' ' and c /= ht and c /= cr and c /= character'val(160);
      read(l, c);
    end loop;
  end;

  -- Gives the bits that the character `c` stands for, as a digit of as many bits as `bits` has.
  procedure decode (c : character; bits : out std_ulogic_vector; good : out boolean) is
    constant literals : string(1 to 9) := "UX01ZWLH-";
    variable digit : natural := 16;
  begin
    good := true;
    for candidate in std_ulogic loop
      if c = literals(std_ulogic'pos(candidate) + 1) and (bits'length = 1 or c = 'X' or c = 'Z') then
        bits := (bits'range => candidate);
        return;
      end if;
    end loop;
    case c is
      when '0' to '9' => digit := character'pos(c) - character'pos('0');
      when 'A' to 'F' => digit := character'pos(c) - character'pos('A') + 10;
      when 'a' to 'f' => digit := character'pos(c) - character'pos('a') + 10;
      when others => null;
    end case;
    good := digit < 2 ** bits'length;
    for i in bits'reverse_range loop
      bits(i) := to_stdulogic(bit'val(digit mod 2));
      digit := digit / 2;
    end loop;
  end;

  function bad_digit (c : character; digit_width : positive) return string is
  begin
    case digit_width is
      when 3 => return "Error: Read a '" & c & "', expected an Octal character (0-7).";
      when 4 => return "Error: Read a '" & c & "', expected a Hex character (0-F).";
      when others => return "Error: Character '" & c & "' read, expected STD_ULOGIC literal.";
    end case;
  end;

  -- Reads digits that single underscores may separate. A failure leaves 'U' in `value`, and is reported under the name
  -- `caller` unless that is empty.
  procedure read_digits (l : inout line; value : out std_ulogic_vector; good : out boolean; digit_width : positive;
      caller : string) is
    variable bits : std_ulogic_vector(1 to (value'length + digit_width - 1) / digit_width * digit_width);
    constant excess : natural := bits'length - value'length;
    variable filled : natural := 0;
    variable c, previous : character := ' ';
    variable ok : boolean;

    procedure fail (message : string) is
    begin
      assert caller'length = 0 report "STD_LOGIC_1164." & caller & " " & message severity error;
    end;
  begin
    value := (value'range => 'U');
    good := false;
    skip_blanks(l);
    while filled < bits'length loop
      previous := c;
      read(l, c, ok);
      if not ok then
        fail("End of string encountered");
        return;
      elsif c /= '_' or caller = "READ(STD_ULOGIC)" then
        decode(c, bits(filled + 1 to filled + digit_width), ok);
        if not ok then
          fail(bad_digit(c, digit_width));
          return;
        end if;
        filled := filled + digit_width;
      elsif filled = 0 then
        fail("String begins with an ""_""");
        return;
      elsif previous = '_' then
        fail("Two underscores detected in input string ""__""");
        return;
      end if;
    end loop;
    if (or bits(1 to excess)) = '1' then
      fail("Vector truncated");
      return;
    end if;
    value := bits(excess + 1 to bits'length);
    good := true;
  end;

  procedure read (l : inout line; value : out std_ulogic; good : out boolean) is
    variable bits : std_ulogic_vector(1 to 1);
  begin
    read_digits(l, bits, good, 1, "");
    value := bits(1);
  end;

  procedure read (l : inout line; value : out std_ulogic) is
    variable bits : std_ulogic_vector(1 to 1);
    variable good : boolean;
  begin
    read_digits(l, bits, good, 1, "READ(STD_ULOGIC)");
    value := bits(1);
  end;

  procedure read (l : inout line; value : out std_ulogic_vector; good : out boolean) is
  begin
    read_digits(l, value, good, 1, "");
  end;

  procedure read (l : inout line; value : out std_ulogic_vector) is
    variable good : boolean;
  begin
    read_digits(l, value, good, 1, "READ(STD_ULOGIC_VECTOR)");
  end;

  procedure oread (l : inout line; value : out std_ulogic_vector; good : out boolean) is
  begin
    read_digits(l, value, good, 3, "");
  end;

  procedure oread (l : inout line; value : out std_ulogic_vector) is
    variable good : boolean;
  begin
    read_digits(l, value, good, 3, "OREAD");
  end;

  procedure hread (l : inout line; value : out std_ulogic_vector; good : out boolean) is
  begin
    read_digits(l, value, good, 4, "");
  end;

  procedure hread (l : inout line; value : out std_ulogic_vector) is
    variable good : boolean;
  begin
    read_digits(l, value, good, 4, "HREAD");
  end;

  procedure write (l : inout line; value : in std_ulogic; justified : in side := right; field : in width := 0) is
  begin
    write(l, to_string(value), justified, field);
  end;

  procedure write (l : inout line; value : in std_ulogic_vector; justified : in side := right; field : in width := 0) is
  begin
    write(l, to_string(value), justified, field);
  end;

  procedure owrite (l : inout line; value : in std_ulogic_vector; justified : in side := right;
      field : in width := 0) is
  begin
    write(l, to_ostring(value), justified, field);
  end;

  procedure hwrite (l : inout line; value : in std_ulogic_vector; justified : in side := right;
      field : in width := 0) is
  begin
    write(l, to_hstring(value), justified, field);
  end;
end package body std_logic_1164;
