package kinds is
  type counter is protected
    procedure bump;
    impure function get return integer;
  end protected;
end;

package body kinds is
  type counter is protected body
    variable n : integer := 0;
    procedure bump is
    begin
      n := n + 1;
    end;
    impure function get return integer is
    begin
      return n;
    end;
  end protected body;
end;

package sized is
  generic (n : natural);
  signal s : natural := n;
end;

package four is new work.sized generic map (4);

library ieee;
use ieee.std_logic_1164.all;

entity pin is
  port (q : out std_logic);
begin
  assert <<constant ^.k : integer>> = 1;
end;

architecture rtl of pin is
  shared variable hits : work.kinds.counter;
begin
  q <= 'L';
  assert q /= '1' report "an out port reads its own driving value";
end;

library ieee;
use ieee.std_logic_1164.all;

entity board is
end;

architecture rtl of board is
  constant k : integer := 1;
  signal wire : std_logic;
  signal v : bit_vector(3 downto 0);
  alias low is v(1 downto 0);
  component pin is
    port (q : out std_logic);
  end component;
begin
  p : pin port map (wire);
end;

library ieee;
use ieee.std_logic_1164.all;

entity tb is
end;

architecture test of tb is
begin
  b : entity work.board;
  <<signal b.wire : std_logic>> <= '1';

  process
    alias hits is <<variable b.p.hits : work.kinds.counter>>;
    alias wire is <<signal b.wire : std_logic>>;
  begin
    hits.bump;
    <<variable b.p.hits : work.kinds.counter>>.bump;
    <<signal b.v : bit_vector>>(2) <= '1';
    (<<signal b.v : bit_vector>>(3), <<signal b.v : bit_vector>>(0)) <= bit_vector'("11");
    wait for 2 ns;
    assert hits.get = 2 and wire = '1' and wire'stable(1 ns) and wire'last_event = 2 ns;
    assert <<signal b.low : bit_vector>> = "01" and <<signal @work.four.s : natural>> = 4;
    assert <<signal b.v : bit_vector>>'length = 4 and wire'simple_name = "wire";
    report "PASSED";
    wait;
  end process;
end;
