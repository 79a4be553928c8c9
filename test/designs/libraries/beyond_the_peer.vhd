-- Calls that stop GHDL with a range or overflow error, but have one sensible result.
library ieee;
context ieee.ieee_std_context;
use ieee.float_pkg.all;

entity beyond_the_peer is
end;

architecture test of beyond_the_peer is
  subtype synopsys is ieee.std_logic_arith.unsigned;
begin
  process
    variable divisor : unsigned(2 downto 0) := "111";
    variable nothing : unsigned(0 downto 1);
    variable count : synopsys(39 downto 0) := (1 => '1', others => '0');
    constant sum : unsigned := nothing + '1';
    constant rotated : std_ulogic_vector := std_ulogic_vector(nothing) rol 3;
  begin
    assert 1000 rem divisor = 6;
    assert sum'length = 0 and rotated'length = 0 and to_hstring(nothing) = "";
    assert std_logic_vector(ieee.std_logic_arith.shl(synopsys'("0011"), count)) = "1100";
    assert std_logic_vector(ieee.std_logic_arith.conv_unsigned(integer'low, 32)) = x"80000000";
    assert to_hstring(to_float(integer'low)) = "CF000000";
    report "PASSED";
    wait;
  end process;
end;
