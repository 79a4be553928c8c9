library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity tb is
end;

architecture test of tb is
  signal request : std_logic_vector(3 downto 0) := "0000";
  signal grant : integer;
  signal b : bit_vector(1 downto 0) := "10";
begin
  with request select? grant <= 3 when "1---", 2 when "01--", 1 when "001-" | "0001", 0 when others;

  process
    variable l : std_ulogic := 'H';
    variable n : integer;
    variable u : unsigned(3 downto 0) := "0H1L";
  begin
    assert (l ?= '1') = '1' and (l ?= '-') = '1' and (l ?= 'U') = 'U' and (l ?/= 'Z') = 'X' and (l ?> 'L') = '1';
    assert (l ?<= '0') = '0' and (l ?< 'W') = 'X' and (b ?= "10") = '1' and (b(0) ?< b(1)) = '1';
    assert (request ?= "0-L0") = '1' and (request ?/= "X001") = '1' and (request ?= "X00U") = 'U';
    assert (u ?= 6) = '1' and (u ?> "101") = '1' and (3 ?>= u) = '0';
    assert l;
    assert ?? b(1);
    assert (and b) = '0' and (or b) = '1' and (xor u) = '0' and (xnor u) = '1' and (nand u) = '1' and (nor request) = '1';
    assert (b and '1') = "10" and ('1' xor b) = "01" and (l and u) = "0110" and (or boolean_vector'(false, true));
    assert (and b(0 downto 1)) = '1' and (or request(0 downto 1)) = '0';
    case? l is
      when '1' => n := 1;
      when others => n := 0;
    end case?;
    assert n = 1;
    case? b is
      when "10" => n := 2;
      when others => n := 0;
    end case?;
    request <= "0HX1";
    wait until request(2);
    wait for 0 ns;
    assert grant = 2 and n = 2;
    report "PASSED";
    wait;
  end process;
end;
