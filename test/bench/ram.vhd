-- A 16 MB memory held in a signal, read and written at scattered addresses with byte enables.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity ram is
  generic (address_bits : positive := 22; cycles : positive := 1_000_000);
end entity;

architecture bench of ram is
  type words is array (0 to 2 ** address_bits - 1) of std_logic_vector(31 downto 0);
  signal memory : words := (others => (others => '0'));
  signal clk : std_logic := '0';
  signal state : unsigned(31 downto 0) := x"00000001";
  signal data, sum : unsigned(31 downto 0) := (others => '0');
begin
  process (clk)
    variable address : natural;
  begin
    if rising_edge(clk) then
      address := to_integer(state(address_bits + 3 downto 4));
      for lane in 0 to 3 loop
        if state(lane) = '1' then
          memory(address)(8 * lane + 7 downto 8 * lane) <= std_logic_vector(state(8 * lane + 7 downto 8 * lane));
        end if;
      end loop;
      data <= unsigned(memory(address));
      sum <= rotate_left(sum, 1) + data;
      state <= state + shift_left(state, 10) + shift_left(state, 2) + 12345;
    end if;
  end process;

  process
  begin
    for cycle in 1 to cycles loop
      wait for 5 ns; clk <= '1';
      wait for 5 ns; clk <= '0';
    end loop;
    report "checksum " & to_hstring(sum xor state);
    wait;
  end process;
end architecture;
