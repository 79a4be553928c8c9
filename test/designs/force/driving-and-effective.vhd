library ieee;
use ieee.std_logic_1164.all;

entity tb is
end;

architecture test of tb is
  signal s : integer := 0;
  signal w : std_logic;
begin
  s <= 1;
  w <= '0';
  w <= 'Z';

  process
  begin
    s <= force out 2;
    w <= force out 'H';
    wait for 1 ns;
    assert s = 2 and w = 'H';
    s <= force in 3;
    wait for 1 ns;
    assert s = 3;
    s <= release in;
    wait for 1 ns;
    assert s = 2 report "the driving value is still forced";
    s <= force in 4;
    s <= release out;
    w <= release out;
    wait for 1 ns;
    assert s = 4 and w = '0';
    s <= release;
    wait for 1 ns;
    assert s = 1;
    report "PASSED";
    wait;
  end process;
end;
