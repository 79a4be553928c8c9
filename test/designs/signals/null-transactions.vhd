-- options: --std 93
library ieee; use ieee.std_logic_1164.all;
entity pad is port (p : inout std_logic_vector(1 downto 0) bus; enable : in boolean); end;
architecture model of pad is begin
  b : block (enable) begin p <= guarded "10"; end block;
end;

library ieee; use ieee.std_logic_1164.all;
entity tb is end;
architecture test of tb is
  signal s : std_logic bus;
  signal keeper : std_logic_vector(1 downto 0) register;
  signal line : std_logic_vector(1 downto 0);
  signal enable : boolean;
  procedure drop(signal x : out std_logic) is begin x <= null; end;
begin
  u : entity work.pad port map (line, enable);
  line <= "LH";
  process begin
    assert s'driving and s'driving_value = 'U';
    s <= '1', null after 2 ns, '0' after 4 ns;
    keeper <= "01", null after 2 ns;
    wait for 1 ns; assert s = '1' and s'driving and line = "LH";
    enable <= true;
    wait for 2 ns; assert s = 'Z' and not s'driving and keeper = "01" and not keeper'driving and line = "10";
    keeper(0) <= '0';
    wait for 2 ns; assert s = '0' and keeper = "00" and keeper(0)'driving and not keeper'driving;
    drop(s);
    wait on s; assert s = 'Z';
    report "PASSED";
    wait;
  end process;
end;
