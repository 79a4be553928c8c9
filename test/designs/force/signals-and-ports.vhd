library ieee;
use ieee.std_logic_1164.all;

entity stage is
  port (d : in std_logic_vector(3 downto 0); q : out std_logic_vector(3 downto 0); io : inout std_logic := 'Z');
end;

architecture rtl of stage is
begin
  q <= d;
  io <= 'L';
end;

library ieee;
use ieee.std_logic_1164.all;

entity tb is
end;

architecture test of tb is
  type pair is record
    n : integer;
    b : bit;
  end record;
  signal d, q : std_logic_vector(3 downto 0) := x"0";
  signal io : std_logic;
  signal r : pair := (1, '0');
  signal list : integer_vector(0 to 2) := (1, 2, 3);
  signal wide : std_logic_vector(39 downto 0) := (others => '0');
begin
  u : entity work.stage port map (d, q, io);
  io <= 'Z';

  process
    alias inner_d is <<signal u.d : std_logic_vector(3 downto 0)>>;
    alias inner_q is <<signal u.q : std_logic_vector(3 downto 0)>>;
    alias inner_io is <<signal u.io : std_logic>>;
    procedure hold (signal s : inout integer; n : integer) is
    begin
      s <= force in n;
    end;
    variable i : natural := 2;
  begin
    d <= force x"5";
    assert d = x"0";
    wait for 0 ns;
    assert d = x"5" and d'event and inner_d = x"5";
    d <= x"3";
    wait for 1 ns;
    assert d = x"5" and q = x"5";
    d(1 downto 0) <= release;
    wait for 1 ns;
    assert d = x"7";
    d <= release;
    inner_d(3) <= force '1';
    wait for 1 ns;
    assert d = x"3" and inner_d = x"B" and q = x"B";
    inner_d <= release;
    inner_q <= force x"E";
    wait for 1 ns;
    assert q = x"E" and inner_d = x"3";
    inner_q <= release;
    q <= force x"1";
    wait for 1 ns;
    assert q = x"1" and inner_q = x"3";
    inner_io <= force in '1';
    wait for 1 ns;
    assert io = 'L' and inner_io = '1';
    inner_io <= release in;
    inner_io <= force out '0';
    wait for 1 ns;
    assert io = '0' and inner_io = '0';
    inner_io <= release out;
    r <= force (7, '1') when i = 2 else (8, '0');
    with i select wide(35 downto 28) <= force x"FF" when 2, x"11" when others;
    hold(list(1), 20);
    list(i) <= force 30;
    wait for 1 ns;
    assert io = 'L' and r = (7, '1') and list = (1, 20, 30) and wide = x"0FF0000000";
    list(0) <= force 9;
    list(0) <= release;
    wait for 0 ns;
    assert list(0)'active and not list(0)'event;
    r.n <= release;
    wait for 1 ns;
    assert r.b = '1';
    report "PASSED";
    wait;
  end process;
end;
