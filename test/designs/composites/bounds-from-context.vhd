library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity sink is
  generic (table : integer_vector := (1, 2); names : string := "");
  port (r : in std_logic_vector; n : out natural);
end;

architecture rtl of sink is
begin
  n <= r'length + table'length;
end;

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity tb is
end;

architecture test of tb is
  type words is array (natural range <>) of unsigned;
  type nested is array (natural range <>) of words;
  type pair is record
    a : unsigned;
    b : words;
  end record;
  type wrap is record
    p : pair;
    n : integer;
  end record;
  type word_file is file of words;
  function make (n : natural) return pair is
    constant zero : unsigned(n - 1 downto 0) := (others => '0');
  begin
    return (a => zero + 1, b => (0 to n - 1 => zero));
  end;
  function sizes (w : wrap) return natural is
    variable copy : w.p'subtype := w.p;
    subtype element is w.p.b'element;
    alias inner is w.p.b;
  begin
    return copy.a'length + element'length + inner'length;
  end;
  function reverse (w : words) return words is
  begin
    if w'length <= 1 then
      return w;
    end if;
    return reverse(w(w'low + 1 to w'high)) & w(w'low);
  end;
  function to_pair (n : integer) return pair is
  begin
    return (to_unsigned(n, 4), (0 => "1"));
  end;
  function is_new (signal w : words) return boolean is
  begin
    return w(w'left)'event and w'last_value(w'left) /= w(w'left);
  end;
  constant empty : words(1 to 0)(3 downto 0) := (others => x"0");
  constant deep : nested := (0 => ("10", "01"), 1 => ("11", "00"));
  constant made : pair := make(3);
  signal like : made'subtype := made;
  signal list : words(0 to 1)(1 downto 0) := ("00", "00");
  signal count : natural;
  signal number : integer := 5;
  attribute sample : pair;
  attribute sample of like : signal is make(2);
begin
  u : entity work.sink generic map (table(0) => 4, table(1 to 2) => (5, 6))
    port map (r(3 downto 2) => std_logic_vector(list(0)), r(1 downto 0) => "01", n => count);

  b : block
    port (p : in pair; w : in wrap);
    port map (p => to_pair(number), w.p.a => list(0), w.p.b => list, w.n => number);
  begin
    assert p.a = 5 and p.b'length = 1 and sizes(w) = 6;
  end block;

  process
    variable n : natural := 2;
    variable w : words(0 to 2)(1 downto 0) := ("01", "10", "11");
    variable d : deep'subtype;
    variable p : pair(a(1 downto 0), b(0 to 1)(1 downto 0));
    variable x : unsigned(1 downto 0);
    variable y : words(0 to 1)(1 downto 0);
  begin
    assert sizes((make(n), 0)) = 6 and sizes((p => made, n => 1)) = 9 and like'sample.a'length = 2;
    assert reverse(w) = ("11", "10", "01") and reverse(empty)'length = 0 and empty & empty = empty;
    assert make(n) /= made and make(n + 1) = like and deep(1)(0) = 3;
    d := (others => (others => (others => '1')));
    assert d(1)(1) = 3;
    p := make(n);
    (x, y) := p;
    (w(0), w(1)) := y;
    assert x = 1 and w = ("00", "00", "11");
    for i in w'element'range loop
      n := n + i;
    end loop;
    list <= ("01", "00");
    wait on list;
    assert is_new(list) and n = 3 and count = 7;
    report "PASSED";
    wait;
  end process;
end;
