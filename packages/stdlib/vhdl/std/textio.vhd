-- Formatted reading and writing of text files, a line at a time.
package textio is
  type line is access string;
  type text is file of string;
  type side is (right, left);
  subtype width is natural;

  file input : text open read_mode is "STD_INPUT";
  file output : text open write_mode is "STD_OUTPUT";

  procedure readline (file f : text; l : inout line);
  procedure writeline (file f : text; l : inout line);
  attribute foreign of readline [text, line] : procedure is "vhdlkit:readline";
  attribute foreign of writeline [text, line] : procedure is "vhdlkit:writeline";

  procedure tee (file f : text; l : inout line);
  function justify (value : string; justified : side := right; field : width := 0) return string;

  -- Reading. A read that fails leaves the text of the line as it was; without `good`, it ends the simulation.
  procedure read (l : inout line; value : out bit; good : out boolean);
  procedure read (l : inout line; value : out bit_vector; good : out boolean);
  procedure oread (l : inout line; value : out bit_vector; good : out boolean);
  procedure hread (l : inout line; value : out bit_vector; good : out boolean);
  procedure read (l : inout line; value : out boolean; good : out boolean);
  procedure read (l : inout line; value : out character; good : out boolean);
  procedure read (l : inout line; value : out string; good : out boolean);
  procedure read (l : inout line; value : out integer; good : out boolean);
  procedure read (l : inout line; value : out real; good : out boolean);
  procedure read (l : inout line; value : out time; good : out boolean);
  procedure read (l : inout line; value : out bit);
  procedure read (l : inout line; value : out bit_vector);
  procedure read (l : inout line; value : out boolean);
  procedure read (l : inout line; value : out character);
  procedure read (l : inout line; value : out integer);
  procedure read (l : inout line; value : out real);
  procedure read (l : inout line; value : out string);
  procedure read (l : inout line; value : out time);
  procedure oread (l : inout line; value : out bit_vector);
  procedure hread (l : inout line; value : out bit_vector);
  procedure sread (l : inout line; value : out string; strlen : out natural);
  alias string_read is sread [line, string, natural];
  alias bread is read [line, bit_vector, boolean];
  alias bread is read [line, bit_vector];
  alias binary_read is read [line, bit_vector, boolean];
  alias binary_read is read [line, bit_vector];
  alias octal_read is oread [line, bit_vector, boolean];
  alias octal_read is oread [line, bit_vector];
  alias hex_read is hread [line, bit_vector, boolean];
  alias hex_read is hread [line, bit_vector];

  -- Writing. Each procedure appends to the line.
  procedure write (l : inout line; value : in string; justified : in side := right; field : in width := 0);
  procedure write (l : inout line; value : in bit; justified : in side := right; field : in width := 0);
  procedure write (l : inout line; value : in bit_vector; justified : in side := right; field : in width := 0);
  procedure write (l : inout line; value : in character; justified : in side := right; field : in width := 0);
  procedure write (l : inout line; value : in integer; justified : in side := right; field : in width := 0);
  procedure owrite (l : inout line; value : in bit_vector; justified : in side := right; field : in width := 0);
  procedure hwrite (l : inout line; value : in bit_vector; justified : in side := right; field : in width := 0);
  procedure write (l : inout line; value : in boolean; justified : in side := right; field : in width := 0);
  procedure write (l : inout line; value : in real; justified : in side := right; field : in width := 0;
      digits : in natural := 0);
  procedure write (l : inout line; value : in real; format : in string);
  procedure write (l : inout line; value : in time; justified : in side := right; field : in width := 0;
      unit : in time := ns);
  alias swrite is write [line, string, side, width];
  alias string_write is write [line, string, side, width];
  alias bwrite is write [line, bit_vector, side, width];
  alias binary_write is write [line, bit_vector, side, width];
  alias octal_write is owrite [line, bit_vector, side, width];
  alias hex_write is hwrite [line, bit_vector, side, width];
end package textio;
