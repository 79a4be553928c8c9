-- options: --std 93 --top tb
library ieee; use ieee.std_logic_1164.all;
entity core is
  port (i : in integer := 4; tied : in bit_vector := "110"; b : buffer integer := 1; silent : out std_logic := 'H';
        half : out bit_vector(1 downto 0) := "10"; io : inout integer := 8; loose : inout std_logic := 'L';
        l : linkage integer; small : out integer range 0 to 9);
end;
architecture model of core is begin
  b <= b + i after 1 ns when b < 5 else b;
  half(0) <= tied(tied'left) after 1 ns;
  small <= tied'length;
  loose <= '1' after 1 ns;
  process begin
    assert io = 8 and loose = 'L';
    wait on loose;
    assert loose = '1';
    wait;
  end process;
end;

library ieee; use ieee.std_logic_1164.all;
entity tb is port (unconnected : in integer := 6; result : out bit); end;
architecture test of tb is
  signal b, io, small : integer := 99;
  signal silent : std_logic := '0';
  signal half : bit_vector(0 to 1) := "01";
  signal through : integer;
begin
  u : entity work.core port map (i => open, tied => "1001", b => b, silent => silent, half => half, io => io, small => small);
  inner : block
    port (x : in integer; y : out integer := 2);
    port map (x => unconnected, y => through);
  begin
    y <= x after 1 ns;
  end block;
  process begin
    assert b = 1 and io = 8 and small = 0 and silent = 'H' and half = "10" and through = 2;
    wait for 5 ns;
    assert b = 5 and half = "11" and small = 4 and through = 6;
    report "PASSED";
    wait;
  end process;
end;
