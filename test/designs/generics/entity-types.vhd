library ieee;
use ieee.std_logic_1164.all;

entity delay is
  generic (
    type item;
    initial : item;
    function combine (a, b : item) return item;
    function to_string (a : item) return string is <>);
  port (clk : in bit; d : in item; q : out item := initial);
end;

architecture rtl of delay is
  type pair is array (0 to 1) of item;
  type boxed is record
    value : item;
    full : boolean;
  end record;
  type pointer is access item;
  signal stages : pair := (others => initial);
begin
  process (clk)
    variable box : boxed;
    variable p : pointer;
  begin
    if rising_edge(clk) then
      box := (d, true);
      p := new item'(box.value);
      stages <= p.all & stages(0);
      q <= combine(stages(0), p.all);
      assert p.all = d and not (box.value /= d) and to_string(d)'length > 0;
    end if;
  end process;
end;

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity tb is
end;

architecture test of tb is
  type point is record
    x, y : integer;
  end record;
  function add (a, b : point) return point is
  begin
    return (a.x + b.x, a.y + b.y);
  end;
  function show (a : point) return string is
  begin
    return to_string(a.x);
  end;
  component delay is
    generic (
      type item;
      initial : item;
      function combine (a, b : item) return item;
      function to_string (a : item) return string is <>);
    port (clk : in bit; d : in item; q : out item);
  end component;
  signal clk : bit;
  signal i : integer;
  signal l : std_logic;
  signal b : bit;
  signal u : unsigned(3 downto 0);
  signal p : point;
  signal r : real;
begin
  u1 : entity work.delay generic map (integer, 1, "+") port map (clk, 5, i);
  u2 : entity work.delay generic map (std_logic, '0', "xor") port map (clk, '1', l);
  u3 : delay generic map (unsigned(3 downto 0), x"1", "+") port map (clk, x"3", u);
  u4 : delay generic map (item => point, initial => (1, 2), combine => add, to_string => show) port map (clk, (3, 4), p);
  u5 : delay generic map (real, 9.0, maximum) port map (clk, 2.0, r);
  u6 : delay generic map (bit, '1', "nand") port map (clk, '0', b);

  process
  begin
    assert i = 1 and l = '0' and u = 1 and p = (1, 2) and r = 9.0;
    clk <= '1', '0' after 1 ns, '1' after 2 ns;
    wait for 1 ns;
    assert i = 6 and l = '1' and u = 4 and p = (4, 6) and r = 9.0 and b = '1';
    wait for 2 ns;
    assert i = 10 and l = '0' and u = 6 and p = (6, 8) and r = 2.0;
    report "PASSED";
    wait;
  end process;
end;
