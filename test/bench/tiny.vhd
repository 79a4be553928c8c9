-- Start-up benchmark: a ten-line testbench.
library ieee;
use ieee.std_logic_1164.all, ieee.numeric_std.all;
entity tiny is end entity;
architecture test of tiny is
  signal count : unsigned(7 downto 0) := x"00";
begin
  count <= count + 1 after 10 ns when count < 10;
  process begin wait for 1 us; report "count is " & integer'image(to_integer(count)); wait; end process;
end architecture;
