library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use std.textio.all;

entity tb is
end;

architecture test of tb is
  type colour is (red, \Deep Blue\, 'x');
  type distance is range 0 to 1e9 units
    um;
    mm = 1000 um;
  end units;
  type letter is ('a', 'b');
  type letters is array (natural range <>) of letter;
  subtype slv is std_logic_vector;
begin
  /* A delimited comment, -- with
     another inside. */
  process
    variable l : line;
    variable b : bit_vector(7 downto 0);
    variable s : string(1 to 4);
    variable n : natural;
    variable good : boolean;
    variable v : slv(5 downto 0);
  begin
    assert slv'(6x"F") = "001111" and slv'(6sx"F") = "111111" and slv'(3ux"7") = "111" and slv'(3sx"F") = "111";
    assert slv'(x"Z-") = "ZZZZ----" and slv'(5sb"X1") = "XXXX1" and slv'(8d"200") = x"C8" and slv'(d"5") = "101";
    assert slv'(7o"1_W") = "0001WWW" and string'(x"g1") = "gggg0001" and slv'(0x"") = "";
    assert unsigned'(70d"590295810358705651712") = shift_left(to_unsigned(1, 70), 69);
    assert to_string(red) = "red" and to_string(\Deep Blue\) = "Deep Blue" and to_string(colour'('x')) = "x";
    assert to_string(2 mm) = "2000 um" and to_string(-5) = "-5" and to_string(true) = "true";
    assert to_string(letters'("ab")) = string'("ab") and to_string(1500 ps, ns) = "1.5 ns" and to_string(3.14159, 2) = "3.14";
    assert to_string(1.5, "%6.2f") = "  1.50" and to_hstring(bit_vector'("11111")) = "1F" and to_ostring(slv'("ZZZ1X0")) = "ZX";
    assert to_bstring(bit_vector'("01")) = "01" and to_hex_string(signed'("101")) = "D";
    assert minimum(3, -2) = -2 and maximum(1 ns, 2 ps) = 1 ns and maximum(red, colour'('x')) = 'x';
    assert minimum(integer_vector'(4, 2, 9)) = 2 and maximum(real_vector'(1.0, 2.5)) = 2.5;
    assert maximum(string'("abc"), "abd") = "abd" and minimum(time_vector'(1 to 0 => 0 ns)) = time'high;
    assert 7 ns mod 3 ns = 1 ns and (-7 ns) rem 3 ns = -1 ns and std.env.resolution_limit = 1 fs;
    assert justify("ab", right, 4) = "  ab";
    swrite(l, "  word A5 17 2Z");
    sread(l, s, n);
    hread(l, b);
    assert s = "word" and n = 4 and b = x"A5";
    oread(l, b(5 downto 0), good);
    assert good and b = x"8F";
    hread(l, v, good);
    deallocate(l);
    hwrite(l, b, left, 3);
    write(l, 2.5, "%.1f");
    owrite(l, unsigned'("111000"));
    assert l.all = "8F 2.570";
    report "PASSED";
    std.env.finish;
    assert false;
  end process;
end;
