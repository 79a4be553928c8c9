-- A clocked process whose inputs stand still must still do all that can be seen on every edge.
-- peer: ghdl
-- transcript: @5ns:(report note): tick
-- transcript: @15ns:(report note): tick
-- transcript: @25ns:(report note): tick
-- transcript: @51ns:(report note): PASSED
library ieee;
use ieee.std_logic_1164.all;

entity idle_edges is
end entity;

architecture test of idle_edges is
  signal clk, rst, odd_clk : std_logic := '0';
  signal loud : boolean := true;
  signal watched, held, same_delta, late : std_logic := '0';
  signal data : std_logic := '0';
  signal stamp : time;
  signal counted, transactions : natural := 0;
begin
  clk <= not clk after 5 ns when now < 50 ns;
  loud <= false after 30 ns;
  rst <= '1' after 17 ns, '0' after 19 ns;
  data <= '1' after 45 ns;
  odd_clk <= 'X' after 1 ns, '1' after 2 ns, '0' after 3 ns, '1' after 4 ns;

  process (clk) begin
    if rising_edge(clk) then
      if loud then report "tick"; end if;
    end if;
  end process;

  process (clk, rst) begin
    if rst = '1' then held <= '0';
    elsif rising_edge(clk) then held <= '1';
    end if;
  end process;

  process (clk)
    variable count : natural := 0;
  begin
    if rising_edge(clk) then
      count := count + 1;
      counted <= count;
    end if;
  end process;

  stamp <= now when rising_edge(clk);
  watched <= '1' when rising_edge(clk);
  same_delta <= data when rising_edge(clk);
  late <= '1' when rising_edge(odd_clk);

  process begin
    wait on watched'transaction;
    transactions <= transactions + 1;
  end process;

  process begin
    wait for 51 ns;
    assert held = '1' and same_delta = '1' and late = '1';
    assert counted = 5 and transactions = 5 and stamp = 45 ns;
    report "PASSED";
    wait;
  end process;
end architecture;
