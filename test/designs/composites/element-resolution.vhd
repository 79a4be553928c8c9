library ieee;
use ieee.std_logic_1164.all;

entity tb is
end;

architecture test of tb is
  function sum (v : integer_vector) return integer is
    variable total : integer := 0;
  begin
    for i in v'range loop
      total := total + v(i);
    end loop;
    return total;
  end;
  function any (v : bit_vector) return bit is
  begin
    return or v;
  end;
  type pair is record
    count : integer;
    wires : std_ulogic_vector;
    flags : bit_vector(1 downto 0);
  end record;
  type rows is array (natural range <>) of std_ulogic_vector;
  subtype shared_pair is (count sum, wires (resolved), flags (any)) pair;
  signal p : shared_pair(wires(1 downto 0)) := (0, "ZZ", "00");
  signal m : ((resolved)) rows(0 to 1)(1 downto 0);
  signal n : (sum) integer_vector(0 to 1) := (0, 0);
begin
  p <= (1, "1Z", "10");
  p <= (2, "L0", "00");
  m <= ("01", "ZH");
  m <= ("11", "0Z");
  n <= (1, 2);
  n(1) <= 5;

  process
  begin
    wait for 1 ns;
    assert p = (3, "10", "10") and m = ("X1", "0H") and n = (1, 7);
    report "PASSED";
    wait;
  end process;
end;
