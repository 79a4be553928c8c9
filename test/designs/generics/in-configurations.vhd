entity source is
  generic (type t; value : t; function f (x : t) return t);
  port (q : out t);
end;

architecture rtl of source is
  type list is array (positive range <>) of t;
  constant both : list := (value, f(value));
  signal held : t;
  procedure last (l : list; signal s : out t) is
  begin
    s <= l(l'right);
  end;
begin
  last(value & both, held);
  q <= held'delayed(1 ns);
end;

entity chain is
  generic (type t; depth : natural; function next_of (x : t) return t);
  port (d : in t; q : out t);
end;

architecture rtl of chain is
begin
  g : if depth = 0 generate
    q <= d;
  else generate
    u : entity work.chain generic map (t, depth - 1, next_of) port map (next_of(d), q);
  end generate;
end;

library ieee;
use ieee.std_logic_1164.all;

package my_fixed is new ieee.fixed_generic_pkg
  generic map (fixed_round_style => ieee.fixed_float_types.fixed_truncate, no_warning => true);

library ieee;

entity scaler is
  generic (package f is new ieee.fixed_generic_pkg generic map (<>));
  port (a : in f.ufixed; q : out f.ufixed);
end;

architecture rtl of scaler is
  use f.all;
begin
  q <= resize(a, q'high, q'low);
end;

library ieee;
use ieee.std_logic_1164.all;
use work.my_fixed.all;

entity tb is
end;

architecture test of tb is
  component number is
    port (q : out integer);
  end component;
  component anything is
    generic (type kind; start : kind; function op (x : kind) return kind);
    port (q : out kind);
  end component;
  for u1 : number use entity work.source generic map (t => integer, value => 3, f => "-");
  for u2 : anything use entity work.source generic map (t => kind, value => start, f => op);
  function successor (c : character) return character is
  begin
    return character'succ(c);
  end;
  signal i : integer;
  signal v, w : std_logic_vector(2 downto 0);
  signal c : character;
  signal coarse : ufixed(1 downto -1);
begin
  u1 : number port map (i);
  u2 : anything generic map (v'subtype, "001", "not") port map (v);
  u3 : entity work.chain generic map (character, 3, successor) port map ('a', c);
  u4 : entity work.scaler generic map (work.my_fixed) port map (to_ufixed(1.875, 1, -3), coarse);
  u5 : entity work.chain generic map (std_logic_vector, 0, "not") port map (v, w);

  process
  begin
    wait for 2 ns;
    assert i = -3 and v = "110" and c = 'd' and to_real(coarse) = 1.5 and w = v;
    report "PASSED";
    wait;
  end process;
end;
