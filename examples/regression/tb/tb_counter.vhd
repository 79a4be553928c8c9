library ieee, rtl, clocking;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use clocking.clocks.all;

entity tb_counter is
  generic (width : positive := 4);
end entity;

architecture test of tb_counter is
  signal clock, reset : std_logic;
  signal count : unsigned(width - 1 downto 0);
begin
  dut : entity rtl.counter generic map (width) port map (clock, reset, count);

  process
  begin
    reset <= '1';
    tick(clock);
    reset <= '0';
    for cycle in 0 to 2 ** width loop
      assert count = cycle mod 2 ** width report "wrong count in cycle " & to_string(cycle);
      tick(clock);
    end loop;
    report "wrapped at " & to_string(2 ** width);
    wait;
  end process;
end architecture;
