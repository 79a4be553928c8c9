package settings is
  signal mode : integer := 3;
  constant depth : integer := 12;
end;

library ieee;
use ieee.std_logic_1164.all;

entity leaf is
  generic (n : natural);
  port (p : in std_logic_vector(3 downto 0) := x"0");
end;

architecture rtl of leaf is
  type counter is protected
    impure function get return integer;
  end protected;
  signal value : std_logic_vector(n downto 0) := (others => '1');
  signal poked : integer;
  signal clk : std_logic := '0';
  constant twice : natural := 2 * n;
  package local is
    constant k : integer := n + 100;
  end package;
  type counter is protected body
    impure function get return integer is
    begin
      return n;
    end;
  end protected body;
begin
  clk <= '1' after 2 ns;
  assert <<constant ^.^.top_constant : integer>> = 42;
end;

library ieee;
use ieee.std_logic_1164.all;

entity watcher is
  generic (k : integer);
  port (v : in std_logic_vector; width : out integer);
end;

architecture rtl of watcher is
begin
  width <= v'length + k;
end;

library ieee;
use ieee.std_logic_1164.all;

entity tb is
end;

architecture test of tb is
  constant top_constant : integer := 42;
  signal width, echo : integer;
  signal edges : natural;
begin
  each : for i in 1 to 2 generate
    u : entity work.leaf generic map (i);
  end generate;
  chosen : if top_constant = 0 generate
  else other : generate
    signal inside : boolean := true;
  begin
  end generate;

  w : entity work.watcher
    generic map (<<constant each(2).u.twice : natural>>)
    port map (<<signal .tb.each(2).u.value : std_logic_vector>>, width);

  echo <= <<signal each(1).u.poked : integer>> + 1;

  process (all)
  begin
    if rising_edge(<<signal each(1).u.clk : std_logic>>) then
      edges <= edges + 1;
    end if;
  end process;

  process
    alias value is <<signal each(1).u.value : std_logic_vector>>;
    alias poked is <<signal .tb.each(1).u.poked : integer>>;
    constant k : integer := <<constant each(2).u.local.k : integer>>;
    variable copy : value'subtype;
    procedure set (signal s : out integer) is
    begin
      s <= 9;
    end;
  begin
    assert value'length = 2 and copy'left = 1 and k = 102 and <<constant each(2).u.n : natural>> = 2;
    assert <<signal @work.settings.mode : integer>> = 3 and <<constant @work.settings.depth : integer>> = 12;
    assert <<signal chosen.inside : boolean>> and <<signal each(1).u.p : std_logic_vector(0 to 3)>> = x"0";
    assert <<constant each(2).i : integer>> = 2;
    poked <= 5;
    set(<<signal each(2).u.poked : integer>>);
    wait on echo until echo = 6;
    assert <<signal each(2).u.poked : integer>> = 9 and width = 7;
    wait until <<signal each(2).u.clk : std_logic>> = '1';
    wait for 1 ns;
    assert now = 3 ns and edges = 1 and <<signal each(2).u.value : std_logic_vector>>(2) = '1';
    report "PASSED";
    wait;
  end process;
end;
