-- The predefined types of VHDL-2008 and VHDL-AMS. The analyzer declares the two universal types and each type's
-- implicit operations, and hides from a design whatever its language version lacks.
package standard is
  type boolean is (false, true);
  type bit is ('0', '1');

  -- ISO 8859-1. Position 160 is the no-break space and position 173 the soft hyphen.
  type character is (
    nul, soh, stx, etx, eot, enq, ack, bel, bs, ht, lf, vt, ff, cr, so, si,
    dle, dc1, dc2, dc3, dc4, nak, syn, etb, can, em, sub, esc, fsp, gsp, rsp, usp,
    ' ', '!', '"', '#', '$', '%', '&', ''', '(', ')', '*', '+', ',', '-', '.', '/',
    '0', '1', '2', '3', '4', '5', '6', '7', '8', '9', ':', ';', '<', '=', '>', '?',
    '@', 'A', 'B', 'C', 'D', 'E', 'F', 'G', 'H', 'I', 'J', 'K', 'L', 'M', 'N', 'O',
    'P', 'Q', 'R', 'S', 'T', 'U', 'V', 'W', 'X', 'Y', 'Z', '[', '\', ']', '^', '_',
    '`', 'a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i', 'j', 'k', 'l', 'm', 'n', 'o',
    'p', 'q', 'r', 's', 't', 'u', 'v', 'w', 'x', 'y', 'z', '{', '|', '}', '~', del,
    c128, c129, c130, c131, c132, c133, c134, c135, c136, c137, c138, c139, c140, c141, c142, c143,
    c144, c145, c146, c147, c148, c149, c150, c151, c152, c153, c154, c155, c156, c157, c158, c159,
    ' ', '¡', '¢', '£', '¤', '¥', '¦', '§', '¨', '©', 'ª', '«', '¬', '­', '®', '¯',
    '°', '±', '²', '³', '´', 'µ', '¶', '·', '¸', '¹', 'º', '»', '¼', '½', '¾', '¿',
    'À', 'Á', 'Â', 'Ã', 'Ä', 'Å', 'Æ', 'Ç', 'È', 'É', 'Ê', 'Ë', 'Ì', 'Í', 'Î', 'Ï',
    'Ð', 'Ñ', 'Ò', 'Ó', 'Ô', 'Õ', 'Ö', '×', 'Ø', 'Ù', 'Ú', 'Û', 'Ü', 'Ý', 'Þ', 'ß',
    'à', 'á', 'â', 'ã', 'ä', 'å', 'æ', 'ç', 'è', 'é', 'ê', 'ë', 'ì', 'í', 'î', 'ï',
    'ð', 'ñ', 'ò', 'ó', 'ô', 'õ', 'ö', '÷', 'ø', 'ù', 'ú', 'û', 'ü', 'ý', 'þ', 'ÿ');

  type severity_level is (note, warning, error, failure);
  type integer is range -2147483648 to 2147483647;
  type real is range -1.7976931348623157e308 to 1.7976931348623157e308;

  type time is range -9223372036854775807 - 1 to 9223372036854775807
    units
      fs;
      ps = 1000 fs;
      ns = 1000 ps;
      us = 1000 ns;
      ms = 1000 us;
      sec = 1000 ms;
      min = 60 sec;
      hr = 60 min;
    end units;

  subtype delay_length is time range 0 fs to time'high;
  subtype natural is integer range 0 to integer'high;
  subtype positive is integer range 1 to integer'high;

  type string is array (positive range <>) of character;
  type boolean_vector is array (natural range <>) of boolean;
  type bit_vector is array (natural range <>) of bit;
  type integer_vector is array (natural range <>) of integer;
  type real_vector is array (natural range <>) of real;
  type time_vector is array (natural range <>) of time;

  type file_open_kind is (read_mode, write_mode, append_mode);
  type file_open_status is (open_ok, status_error, name_error, mode_error);

  attribute foreign : string;

  impure function now return delay_length;
  attribute foreign of now [return delay_length] : function is "vhdlkit:now";

  -- VHDL-2008.
  function rising_edge (signal s : boolean) return boolean;
  function falling_edge (signal s : boolean) return boolean;
  function rising_edge (signal s : bit) return boolean;
  function falling_edge (signal s : bit) return boolean;
  attribute foreign of rising_edge [boolean return boolean] : function is "vhdlkit:rising_edge";
  attribute foreign of falling_edge [boolean return boolean] : function is "vhdlkit:falling_edge";
  attribute foreign of rising_edge [bit return boolean] : function is "vhdlkit:rising_edge";
  attribute foreign of falling_edge [bit return boolean] : function is "vhdlkit:falling_edge";

  function to_string (value : time; unit : time) return string;
  function to_string (value : real; digits : natural) return string;
  function to_string (value : real; format : string) return string;
  function to_ostring (value : bit_vector) return string;
  function to_hstring (value : bit_vector) return string;
  attribute foreign of to_string [time, time return string] : function is "vhdlkit:to_string_time";
  attribute foreign of to_string [real, natural return string] : function is "vhdlkit:to_string_digits";
  attribute foreign of to_string [real, string return string] : function is "vhdlkit:to_string_format";
  attribute foreign of to_ostring [bit_vector return string] : function is "vhdlkit:to_ostring";
  attribute foreign of to_hstring [bit_vector return string] : function is "vhdlkit:to_hstring";

  alias to_bstring is to_string [bit_vector return string];
  alias to_binary_string is to_string [bit_vector return string];
  alias to_octal_string is to_ostring [bit_vector return string];
  alias to_hex_string is to_hstring [bit_vector return string];

  -- VHDL-AMS. Only the kernel drives `domain`.
  type domain_type is (quiescent_domain, time_domain, frequency_domain);
  signal domain : domain_type := quiescent_domain;

  impure function now return real;
  function frequency return real;
  attribute foreign of now [return real] : function is "vhdlkit:now_real";
  attribute foreign of frequency [return real] : function is "vhdlkit:frequency";
end package standard;
