-- Touches the parts of vhdlkit that nearly every design needs.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity counter is
  generic (width : positive := 4);
  port (clock, reset : in std_logic; count : out std_logic_vector(width - 1 downto 0));
end entity;

architecture rtl of counter is
  signal value : unsigned(count'range);
begin
  process (clock)
  begin
    if rising_edge(clock) then
      if reset = '1' then
        value <= (others => '0');
      else
        value <= value + 1;
      end if;
    end if;
  end process;
  count <= std_logic_vector(value);
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity warm_up is
end entity;

architecture test of warm_up is
  signal clock, reset : std_logic := '0';
  signal count : std_logic_vector(7 downto 0);
begin
  dut : entity work.counter generic map (width => 8) port map (clock => clock, reset => reset, count => count);
  reset <= '1', '0' after 12 ns;
  process
    variable cycles : natural := 0;
  begin
    for i in 1 to 4 loop
      wait for 5 ns;
      clock <= not clock;
      cycles := cycles + 1;
    end loop;
    wait until count = x"01" for 5 ns;
    assert count = x"01" report "count after " & integer'image(cycles) & " edges" severity failure;
    report "done";
    wait;
  end process;
end architecture;
