-- Wide datapaths: a ring of 128-, 256- and 512-bit stages that add, rotate and exclusive-or.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity wide_stage is
  generic (width, seed : positive);
  port (clk : in std_logic; d : in unsigned(127 downto 0); q : out unsigned(127 downto 0));
end entity;

architecture rtl of wide_stage is
  signal acc : unsigned(width - 1 downto 0) := to_unsigned(seed, width);
  signal mixed : unsigned(width - 1 downto 0) := (others => '0');
begin
  mixed <= rotate_left(acc, 37) xor (acc + d);

  process (clk)
  begin
    if rising_edge(clk) then
      if mixed > acc then
        acc <= mixed - shift_right(acc, 5);
      else
        acc <= (mixed(width / 2 - 1 downto 0) & not mixed(width - 1 downto width / 2)) + 1;
      end if;
    end if;
  end process;

  q <= acc(width - 1 downto width - 128);
end architecture;

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity wide is
  generic (stages : positive := 12; cycles : positive := 30_000);
end entity;

architecture bench of wide is
  type words is array (0 to stages - 1) of unsigned(127 downto 0);
  signal ring : words;
  signal clk : std_logic := '0';
begin
  chain : for i in ring'range generate
    stage : entity work.wide_stage
      generic map (width => 128 * 2 ** (i mod 3), seed => 977 * i + 1)
      port map (clk, ring((i + 1) mod stages), ring(i));
  end generate;

  process
  begin
    for cycle in 1 to cycles loop
      wait for 5 ns; clk <= '1';
      wait for 5 ns; clk <= '0';
    end loop;
    report "checksum " & to_hstring(ring(0)(31 downto 0));
    wait;
  end process;
end architecture;
