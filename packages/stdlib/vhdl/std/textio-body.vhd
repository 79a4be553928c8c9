package body textio is
  function parse_real (image : string) return real;
  attribute foreign of parse_real [string return real] : function is "vhdlkit:parse_real";

  procedure tee (file f : text; l : inout line) is
    variable copy : line;
  begin
    if l /= null then
      copy := new string'(l.all);
    end if;
    writeline(f, l);
    writeline(output, copy);
    deallocate(copy);
  end;

  function justify (value : string; justified : side := right; field : width := 0) return string is
    constant padding : string(1 to field - value'length) := (others => ' ');
  begin
    if field <= value'length then
      return value;
    elsif justified = right then
      return padding & value;
    end if;
    return value & padding;
  end;

  -- The scanners below count characters from the left of a line, starting at 1, whatever its index range is.

  procedure normalize (l : inout line) is
    variable old : line := l;
  begin
    if l = null then
      l := new string'("");
    elsif l'left /= 1 or not l'ascending then
      l := new string(1 to old'length);
      l.all := old.all;
      deallocate(old);
    end if;
  end;

  -- Removes the characters that come before `position`.
  procedure consume (l : inout line; position : positive) is
    variable rest : line := new string(1 to l'length - position + 1);
  begin
    rest.all := l(position to l'length);
    deallocate(l);
    l := rest;
  end;

  -- CR counts as a blank, so that data with CRLF line ends reads like any other.
  function is_blank (c : character) return boolean is
  begin
    return c = ' ' or c = ht or c = cr or c = character'val(160);
  end;

  procedure start_scan (l : inout line; position : out positive) is
    variable i : positive := 1;
  begin
    normalize(l);
    while i <= l'length and is_blank(l(i)) loop
      i := i + 1;
    end loop;
    position := i;
  end;

  function lower_case (c : character) return character is
  begin
    if c >= 'A' and c <= 'Z' then
      return character'val(character'pos(c) + 32);
    end if;
    return c;
  end;

  -- The value of a hexadecimal digit. Any other character, and the end of the text, gives 16.
  function digit_at (source : string; position : positive) return natural is
  begin
    if position <= source'length then
      case source(position) is
        when '0' to '9' => return character'pos(source(position)) - character'pos('0');
        when 'a' to 'f' => return character'pos(source(position)) - character'pos('a') + 10;
        when 'A' to 'F' => return character'pos(source(position)) - character'pos('A') + 10;
        when others => null;
      end case;
    end if;
    return 16;
  end;

  -- Whether `word`, given in lower case, stands at `position` in either case.
  function word_at (source : string; position : positive; word : string) return boolean is
  begin
    if position + word'length - 1 > source'length then
      return false;
    end if;
    for i in 0 to word'length - 1 loop
      if lower_case(source(position + i)) /= word(word'left + i) then
        return false;
      end if;
    end loop;
    return true;
  end;

  function after_sign (source : string; position : positive) return positive is
  begin
    if position <= source'length and (source(position) = '-' or source(position) = '+') then
      return position + 1;
    end if;
    return position;
  end;

  -- The position after a run of decimal digits, which single underscores may separate.
  function after_digits (source : string; position : positive) return positive is
    variable i : positive := position;
  begin
    while digit_at(source, i) < 10 loop
      i := i + 1;
      if i < source'length and source(i) = '_' and digit_at(source, i + 1) < 10 then
        i := i + 1;
      end if;
    end loop;
    return i;
  end;

  -- Finds the parts of `[sign] digits [. digits] [e [sign] digits]`. An absent part ends where the one before it does,
  -- and if there is no number at all, every part ends at `first`.
  procedure scan_decimal (source : string; first : positive; whole_end, fraction_end, number_end : out positive) is
    variable i : positive := after_sign(source, first);
  begin
    i := after_digits(source, i) when digit_at(source, i) < 10 else first;
    whole_end := i;
    if i > first and word_at(source, i, ".") and digit_at(source, i + 1) < 10 then
      i := after_digits(source, i + 1);
    end if;
    fraction_end := i;
    if i > first and word_at(source, i, "e") and digit_at(source, after_sign(source, i + 1)) < 10 then
      i := after_digits(source, after_sign(source, i + 1));
    end if;
    number_end := i;
  end;

  -- The exponent written from `first` (its letter) to just before `past`, limited to what could matter.
  function exponent_of (source : string; first, past : positive) return integer is
    variable magnitude : natural := 0;
  begin
    for i in first + 1 to past - 1 loop
      if digit_at(source, i) < 10 then
        magnitude := minimum(10 * magnitude + digit_at(source, i), 9999);
      end if;
    end loop;
    if past > first and source(first + 1) = '-' then
      return -magnitude;
    end if;
    return magnitude;
  end;

  -- Whether mantissa * 10 ** exponent is beyond real'high, by more than this test's own rounding error.
  function overflows (mantissa : real; exponent : positive) return boolean is
    constant half : natural := exponent / 2;
  begin
    return exponent > 616 or abs mantissa > real'high / 10.0 ** half / 10.0 ** (exponent - half) * 1.000000000000001;
  end;

  -- Reads digits of `digit_width` bits each. Bits beyond the length of `value` must be zero.
  procedure read_bits (l : inout line; value : out bit_vector; good : out boolean; digit_width : positive) is
    constant digits : natural := (value'length + digit_width - 1) / digit_width;
    variable bits : bit_vector(digits * digit_width - 1 downto 0);
    variable position : positive;
    variable digit : natural;
  begin
    good := false;
    start_scan(l, position);
    for i in digits - 1 downto 0 loop
      if i < digits - 1 and position <= l'length and l(position) = '_' then
        position := position + 1;
      end if;
      digit := digit_at(l.all, position);
      if digit >= 2 ** digit_width then
        return;
      end if;
      for j in 0 to digit_width - 1 loop
        bits(i * digit_width + j) := bit'val(digit mod 2);
        digit := digit / 2;
      end loop;
      position := position + 1;
    end loop;
    if (or bits(bits'left downto value'length)) = '0' then
      value := bits(value'length - 1 downto 0);
      good := true;
      consume(l, position);
    end if;
  end;

  -- Reading.

  procedure read (l : inout line; value : out bit; good : out boolean) is
    variable bits : bit_vector(0 to 0);
  begin
    read_bits(l, bits, good, 1);
    value := bits(0);
  end;

  procedure read (l : inout line; value : out bit_vector; good : out boolean) is
  begin
    read_bits(l, value, good, 1);
  end;

  procedure oread (l : inout line; value : out bit_vector; good : out boolean) is
  begin
    read_bits(l, value, good, 3);
  end;

  procedure hread (l : inout line; value : out bit_vector; good : out boolean) is
  begin
    read_bits(l, value, good, 4);
  end;

  procedure read (l : inout line; value : out boolean; good : out boolean) is
    variable position : positive;
  begin
    good := false;
    start_scan(l, position);
    for candidate in boolean loop
      if word_at(l.all, position, boolean'image(candidate)) then
        value := candidate;
        good := true;
        consume(l, position + (5 - boolean'pos(candidate)));
        return;
      end if;
    end loop;
  end;

  procedure read (l : inout line; value : out character; good : out boolean) is
  begin
    normalize(l);
    good := l'length > 0;
    if l'length > 0 then
      value := l(1);
      consume(l, 2);
    end if;
  end;

  procedure read (l : inout line; value : out string; good : out boolean) is
  begin
    normalize(l);
    good := l'length >= value'length;
    if l'length >= value'length then
      value := l(1 to value'length);
      consume(l, value'length + 1);
    end if;
  end;

  procedure read (l : inout line; value : out integer; good : out boolean) is
    variable first, first_digit, past : positive;
    variable digit : natural;
    -- Accumulated below zero, where there is room for integer'low.
    variable negated : integer := 0;
  begin
    good := false;
    start_scan(l, first);
    first_digit := after_sign(l.all, first);
    past := after_digits(l.all, first_digit);
    for i in first_digit to past - 1 loop
      next when l(i) = '_';
      digit := digit_at(l.all, i);
      if negated < (integer'low + digit) / 10 then
        return;
      end if;
      negated := 10 * negated - digit;
    end loop;
    if past > first_digit and (l(first) = '-' or negated > integer'low) then
      value := negated when l(first) = '-' else -negated;
      good := true;
      consume(l, past);
    end if;
  end;

  procedure read (l : inout line; value : out real; good : out boolean) is
    variable first, whole_end, fraction_end, number_end : positive;
    variable mantissa : real;
    variable exponent : integer;
  begin
    good := false;
    start_scan(l, first);
    scan_decimal(l.all, first, whole_end, fraction_end, number_end);
    if number_end = first then
      return;
    end if;
    exponent := exponent_of(l.all, fraction_end, number_end);
    if fraction_end = whole_end then
      mantissa := parse_real(l(first to whole_end - 1) & ".0");
    else
      mantissa := parse_real(l(first to fraction_end - 1));
    end if;
    if exponent = 0 or mantissa = 0.0 then
      value := mantissa;
    elsif exponent > 0 and overflows(mantissa, exponent) then
      return;
    elsif fraction_end = whole_end then
      value := parse_real(l(first to whole_end - 1) & ".0" & l(whole_end to number_end - 1));
    else
      value := parse_real(l(first to number_end - 1));
    end if;
    good := true;
    consume(l, number_end);
  end;

  -- The digits are weighted one by one in `time` itself, since a real has too few bits to hold every time.
  procedure read (l : inout line; value : out time; good : out boolean) is
    constant unit_names : string := "fs ps ns us ms secminhr ";
    constant unit_values : time_vector(0 to 7) := (fs, ps, ns, us, ms, sec, min, hr);
    variable first, whole_end, fraction_end, number_end, position : positive;
    variable name_length : positive;
    variable unit, whole, fraction : time := 0 fs;
    -- How many digits stand before the decimal point, once the exponent has moved it.
    variable places : integer;
  begin
    good := false;
    start_scan(l, first);
    scan_decimal(l.all, first, whole_end, fraction_end, number_end);
    position := number_end;
    while position <= l'length and is_blank(l(position)) loop
      position := position + 1;
    end loop;
    for i in unit_values'range loop
      name_length := 2 when unit_names(3 * i + 3) = ' ' else 3;
      if word_at(l.all, position, unit_names(3 * i + 1 to 3 * i + name_length)) then
        unit := unit_values(i);
        exit;
      end if;
    end loop;
    if number_end = first or position = number_end or unit = 0 fs then
      return;
    end if;

    places := exponent_of(l.all, fraction_end, number_end);
    for i in first to whole_end - 1 loop
      places := places + boolean'pos(digit_at(l.all, i) < 10);
    end loop;
    for i in first to fraction_end - 1 loop
      next when digit_at(l.all, i) >= 10;
      if places <= 0 then
        for j in fraction_end - 1 downto i loop
          if digit_at(l.all, j) < 10 then
            -- Nine hours would overflow, so the unit is divided first.
            fraction := digit_at(l.all, j) * (unit / 10) + (fraction + digit_at(l.all, j) * (unit mod 10 fs)) / 10;
          end if;
        end loop;
        exit;
      elsif whole > time'high / 10
          or (digit_at(l.all, i) > 0 and unit > (time'high - 10 * whole) / digit_at(l.all, i)) then
        return;
      end if;
      whole := 10 * whole + digit_at(l.all, i) * unit;
      places := places - 1;
    end loop;
    for i in 1 to places loop
      if whole > time'high / 10 then
        return;
      end if;
      whole := 10 * whole;
    end loop;
    for i in places to -1 loop
      fraction := fraction / 10;
    end loop;
    if fraction <= time'high - whole then
      value := -(whole + fraction) when l(first) = '-' else whole + fraction;
      good := true;
      consume(l, position + name_length);
    end if;
  end;

  procedure read (l : inout line; value : out bit) is
    variable good : boolean;
  begin
    read(l, value, good);
    assert good report "textio.read: cannot read a value of type bit from """ & l.all & """" severity failure;
  end;

  procedure read (l : inout line; value : out bit_vector) is
    variable good : boolean;
  begin
    read(l, value, good);
    assert good report "textio.read: cannot read a value of type bit_vector from """ & l.all & """" severity failure;
  end;

  procedure read (l : inout line; value : out boolean) is
    variable good : boolean;
  begin
    read(l, value, good);
    assert good report "textio.read: cannot read a value of type boolean from """ & l.all & """" severity failure;
  end;

  procedure read (l : inout line; value : out character) is
    variable good : boolean;
  begin
    read(l, value, good);
    assert good report "textio.read: cannot read a value of type character from """ & l.all & """" severity failure;
  end;

  procedure read (l : inout line; value : out integer) is
    variable good : boolean;
  begin
    read(l, value, good);
    assert good report "textio.read: cannot read a value of type integer from """ & l.all & """" severity failure;
  end;

  procedure read (l : inout line; value : out real) is
    variable good : boolean;
  begin
    read(l, value, good);
    assert good report "textio.read: cannot read a value of type real from """ & l.all & """" severity failure;
  end;

  procedure read (l : inout line; value : out string) is
    variable good : boolean;
  begin
    read(l, value, good);
    assert good report "textio.read: cannot read a value of type string from """ & l.all & """" severity failure;
  end;

  procedure read (l : inout line; value : out time) is
    variable good : boolean;
  begin
    read(l, value, good);
    assert good report "textio.read: cannot read a value of type time from """ & l.all & """" severity failure;
  end;

  procedure oread (l : inout line; value : out bit_vector) is
    variable good : boolean;
  begin
    oread(l, value, good);
    assert good report "textio.oread: cannot read a value of type bit_vector from """ & l.all & """" severity failure;
  end;

  procedure hread (l : inout line; value : out bit_vector) is
    variable good : boolean;
  begin
    hread(l, value, good);
    assert good report "textio.hread: cannot read a value of type bit_vector from """ & l.all & """" severity failure;
  end;

  procedure sread (l : inout line; value : out string; strlen : out natural) is
    alias word : string(1 to value'length) is value;
    variable first : positive;
    variable count : natural := 0;
  begin
    start_scan(l, first);
    while count < word'length and first + count <= l'length and not is_blank(l(first + count)) loop
      count := count + 1;
    end loop;
    word(1 to count) := l(first to first + count - 1);
    strlen := count;
    consume(l, first + count);
  end;

  -- Writing.

  procedure write (l : inout line; value : in string; justified : in side := right; field : in width := 0) is
    variable old : line;
  begin
    normalize(l);
    old := l;
    l := new string(1 to old'length + maximum(value'length, field));
    l.all := old.all & justify(value, justified, field);
    deallocate(old);
  end;

  procedure write (l : inout line; value : in bit; justified : in side := right; field : in width := 0) is
  begin
    write(l, to_string(value), justified, field);
  end;

  procedure write (l : inout line; value : in bit_vector; justified : in side := right; field : in width := 0) is
  begin
    write(l, to_string(value), justified, field);
  end;

  procedure write (l : inout line; value : in character; justified : in side := right; field : in width := 0) is
  begin
    write(l, string'(1 => value), justified, field);
  end;

  procedure write (l : inout line; value : in integer; justified : in side := right; field : in width := 0) is
  begin
    write(l, integer'image(value), justified, field);
  end;

  procedure owrite (l : inout line; value : in bit_vector; justified : in side := right; field : in width := 0) is
  begin
    write(l, to_ostring(value), justified, field);
  end;

  procedure hwrite (l : inout line; value : in bit_vector; justified : in side := right; field : in width := 0) is
  begin
    write(l, to_hstring(value), justified, field);
  end;

  procedure write (l : inout line; value : in boolean; justified : in side := right; field : in width := 0) is
  begin
    if value then
      write(l, string'("TRUE"), justified, field);
    else
      write(l, string'("FALSE"), justified, field);
    end if;
  end;

  procedure write (l : inout line; value : in real; justified : in side := right; field : in width := 0;
      digits : in natural := 0) is
  begin
    if digits = 0 then
      write(l, real'image(value), justified, field);
    else
      write(l, to_string(value, digits), justified, field);
    end if;
  end;

  procedure write (l : inout line; value : in real; format : in string) is
  begin
    write(l, to_string(value, format));
  end;

  procedure write (l : inout line; value : in time; justified : in side := right; field : in width := 0;
      unit : in time := ns) is
  begin
    write(l, to_string(value, unit), justified, field);
  end;
end package body textio;
