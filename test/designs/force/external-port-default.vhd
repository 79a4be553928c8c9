library ieee;
use ieee.std_logic_1164.all;

entity pad is
  port (io : inout std_logic; i : in std_logic);
end;

architecture rtl of pad is
begin
  io <= '0';
end;

library ieee;
use ieee.std_logic_1164.all;

entity tb is
end;

architecture test of tb is
  signal s, t : std_logic := 'L';
begin
  u : entity work.pad port map (s, t);

  process
    alias io is <<signal u.io : std_logic>>;
  begin
    io <= force '1';
    <<signal u.i : std_logic>> <= force '1';
    wait for 1 ns;
    assert s = '1' and t = 'L';
    io <= release;
    wait for 1 ns;
    assert s = '0';
    report "PASSED";
    wait;
  end process;
end;
