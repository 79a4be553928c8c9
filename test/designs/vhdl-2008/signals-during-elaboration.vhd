library ieee;
use ieee.std_logic_1164.all;

entity tb is
end;

architecture test of tb is
  signal s : std_logic := '1';
  signal v : bit_vector(1 downto 0) := "10";
  function moved (signal x : std_logic; signal y : bit_vector) return boolean is
  begin
    return rising_edge(x) or y'active or y'event or x'last_event < 1 ns or y'last_value /= "10" or y /= "10";
  end;
  impure function high return boolean is
  begin
    return s = '1';
  end;
  constant still : boolean := not moved(s, v) and high;
begin
  g : if still generate
    assert false report "PASSED" severity note;
  end generate;
end;
