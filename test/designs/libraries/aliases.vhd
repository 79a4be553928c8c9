-- peer: ghdl
-- The alternative names of conversions and text procedures denote the same subprograms.
use std.textio.all;

library ieee;
context ieee.ieee_std_context;
use ieee.std_logic_textio.all;
use ieee.numeric_std_unsigned.to_slv;
use ieee.fixed_pkg.all;
use ieee.float_pkg.all;

entity aliases is
end;

architecture test of aliases is
begin
  process
    variable l : line;
    variable plain : std_logic_vector(5 downto 0);
    variable number : signed(5 downto 0);
    variable point : ufixed(3 downto -4);
  begin
    assert to_slv(bit_vector'("10")) = "10" and to_bv(std_ulogic_vector'("H0")) = "10" and to_slv(5, 4) = "0101";
    l := new string'("52 101010 A.8");
    octal_read(l, plain);
    binary_read(l, number);
    hex_read(l, point);
    assert to_hex_string(plain) = "2A" and to_hex_string(number) = "EA" and to_bstring(point) = "1010.1000";
    hwrite(l, plain);
    octal_write(l, number, right, 3);
    swrite(l, "!");
    assert l.all = "2A 52!";
    assert to_real(float32'(from_hex_string("3FC00000"))) = 1.5;
    assert to_std_logic_vector(point) = x"A8";
    report "PASSED";
    wait;
  end process;
end;
