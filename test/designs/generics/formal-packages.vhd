package words is
  generic (width : positive; type tag);
  subtype word is bit_vector(width - 1 downto 0);
  type tagged is record
    data : word;
    mark : tag;
  end record;
  type state is (idle, busy);
  constant ones : word;
  function invert (w : tagged) return tagged;
  signal shared_word : word;
end;

package body words is
  constant ones : word := (others => '1');
  function invert (w : tagged) return tagged is
  begin
    return (w.data xor ones, w.mark);
  end;
end;

package pairs is
  generic (package base is new work.words generic map (<>));
  use base.all;
  type pair is array (0 to 1) of tagged;
  constant total : natural := 2 * base.width;
  function flip (p : pair) return pair;
end;

package body pairs is
  function flip (p : pair) return pair is
  begin
    return (invert(p(1)), base.invert(p(0)));
  end;
end;

package nibbles is new work.words generic map (4, character);
package nibble_pairs is new work.pairs generic map (work.nibbles);

entity inverter is
  generic (package w is new work.words generic map (<>));
  port (d : in w.tagged; q : out w.tagged; s : out w.state);
end;

architecture rtl of inverter is
  use w.all;
  package both is new work.pairs generic map (w);
  signal p : both.pair;
begin
  p <= both.flip((d, d));
  q <= p(0);
  s <= busy when d.data /= ones else idle;
  w.shared_word <= d.data;
end;

entity wrapper is
  generic (package w is new work.words generic map (width => 4, tag => character));
  port (d : in w.tagged; q : out w.tagged; s : out w.state);
end;

architecture rtl of wrapper is
begin
  u : entity work.inverter generic map (w) port map (d, q, s);
end;

use work.nibbles.all;

entity tb is
end;

architecture test of tb is
  package bytes is new work.words generic map (width => 8, tag => integer);
  component inverter is
    generic (package w is new work.words generic map (<>));
    port (d : in w.tagged; q : out w.tagged; s : out w.state);
  end component;
  signal a, b : tagged;
  signal c, d : bytes.tagged;
  signal s : state;
  signal t : bytes.state;
  use bytes."=";
begin
  u1 : entity work.wrapper generic map (work.nibbles) port map (a, b, s);
  u2 : inverter generic map (bytes) port map (c, d, t);

  process
  begin
    a <= (x"3", 'k');
    c <= (x"FF", 7);
    wait for 1 ns;
    assert b = (x"C", 'k') and s = busy and shared_word = x"3";
    assert d = (x"00", 7) and t = bytes.idle and bytes.shared_word = x"FF";
    assert work.nibble_pairs.total = 8 and work.nibble_pairs.flip((a, b))(0) = a;
    assert bytes.state'image(t) = "idle" and bytes.word'length = 8;
    report "PASSED";
    wait;
  end process;
end;
