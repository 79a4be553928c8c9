library ieee;
use ieee.std_logic_1164.all;

entity tb is
end;

architecture test of tb is
  type levels is array (natural range <>) of x01;
begin
  process
    variable a : std_logic_vector(1 downto 0) := "X1";
    variable b : levels(1 downto 0);
  begin
    b := levels(a);
    assert b = "X1" severity failure;
    a := "Z1";
    b := levels(a); -- error: range-check
    wait;
  end process;
end;
