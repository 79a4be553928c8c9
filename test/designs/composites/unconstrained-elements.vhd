library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

package shapes is
  type words is array (natural range <>) of std_logic_vector;
  type grid is array (natural range <>, natural range <>) of unsigned;
  type bus_t is record
    valid : std_logic;
    data : std_logic_vector;
    extra : words;
  end record;
  type buses is array (natural range <>) of bus_t;
  subtype bytes is words(open)(7 downto 0);
  subtype two is words(0 to 1);
  subtype narrow is bus_t(data(1 downto 0));
  type fixed_count is array (1 to 2) of string;
end;

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use work.shapes.all;

entity mirror is
  port (d : in buses; q : out buses; parts : in words; width : out natural);
end;

architecture rtl of mirror is
  signal held : d'subtype;
  subtype one is d'element;
begin
  held <= d;
  each : for i in d'range generate
    signal item : one;
  begin
    item <= held(i);
    q(q'high - i) <= item;
  end generate;
  width <= parts'length * parts'element'length + parts(parts'left)'left;
end;

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use work.shapes.all;

entity tb is
end;

architecture test of tb is
  signal a, b : buses(0 to 1)(data(39 downto 0), extra(0 to 1)(2 downto 0));
  signal x, y : std_logic_vector(4 downto 0);
  signal width : natural;
  constant names : fixed_count := ("abc", "def");
  constant g : grid := (("01", "10"), ("11", "00"));
  constant k : bus_t := (valid => '1', data => x"AB", extra => (3 => "101", 4 => "010"));
  function widen (w : words; n : natural) return words is
    variable result : words(w'range)(n - 1 downto 0);
  begin
    for i in w'range loop
      result(i) := std_logic_vector(resize(unsigned(w(i)), n));
    end loop;
    return result;
  end;
  procedure clear (r : out bus_t) is
  begin
    r := (valid => '0', data => (r.data'range => '0'), extra => (r.extra'range => (r.extra'element'range => '1')));
  end;
  procedure fill (signal r : out bus_t) is
  begin
    r.data <= (r.data'range => '1');
    for i in r.extra'range loop
      r.extra(i) <= std_logic_vector(to_unsigned(i + 1, r.extra(i)'length));
    end loop;
    r.valid <= '1';
  end;
  type words_pointer is access words;
  type bus_pointer is access bus_t;
begin
  u : entity work.mirror port map (d => a, q => b, parts(0) => x, parts(1) => y, width => width);

  process
    variable v : narrow(extra(1 to 2)(0 to 0));
    variable w : bytes(0 to 2) := (others => (others => '0'));
    variable t : two(open)(3 downto 0) := (x"1", x"2");
    variable p : words_pointer;
    variable r : bus_pointer;
    variable n : natural := 8;
    alias flipped : words(1 downto 0)(0 to 3) is t;
    type others_t is array (natural range <>) of unsigned;
    variable converted : others_t(0 to 1)(3 downto 0);
  begin
    assert names(2)'length = 3 and g(1, 0) = 3 and g'element'length = 2 and g(0, 0)'ascending;
    assert k.data'right = 7 and k.extra'left = 3 and k.extra(4) = "010";
    w(0 to 1) := widen(t, n);
    assert w = (x"01", x"02", x"00") and widen(t, n)(1)'left = 7;
    w := w(1 to 2) & std_logic_vector'(x"77");
    assert w(2) = x"77" and flipped(0)(2) = '1';
    converted := others_t(t);
    assert converted(1) = 2;
    clear(v);
    assert v = ('0', "00", ("1", "1"));
    p := new words(1 to n)(n downto 1);
    p(3) := x"5A";
    assert p'length = 8 and p(1)'left = 8 and p.all(3)(2) = '1';
    p := new words'(widen(t, n + 1));
    r := new bus_t'(k);
    assert p(0)'length = 9 and r.extra(3) = "101" and r.data'length = 8;
    r := new v'subtype;
    clear(r.all);
    assert r.all = v;
    a(1) <= ('0', (others => '0'), (others => (others => 'Z')));
    fill(a(0));
    wait for 1 ns;
    assert b(1) = ('1', x"FFFFFFFFFF", ("001", "010")) and b(0).extra(1) = "ZZZ" and width = 14;
    report "PASSED";
    wait;
  end process;
end;
