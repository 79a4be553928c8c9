library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity counter is
  generic (width : positive);
  port (clock, reset : in std_logic; count : out unsigned(width - 1 downto 0));
end entity;

architecture rtl of counter is
begin
  process (clock)
  begin
    if rising_edge(clock) then
      count <= (others => '0') when reset = '1' else count + 1;
    end if;
  end process;
end architecture;
