-- peer: ghdl
-- The few numeric_std results whose range is not length - 1 downto 0, or whose value depends on a weak sign.
library ieee;
context ieee.ieee_std_context;

entity result_bounds is
end;

architecture test of result_bounds is
  function left_of (value : signed) return integer is
  begin
    return value'left;
  end;

  signal value : signed(7 downto 4) := "H011";
  signal count : natural := 0;
begin
  process
  begin
    assert left_of(value and '1') = 1 and left_of(value and value) = 3;
    assert left_of(shift_right(value, count)) = 7 and left_of(shift_right(value, count + 1)) = 3;
    assert value mod signed'("0011") = 2 and to_01(value) mod signed'("0011") = 1;
    report "PASSED";
    wait;
  end process;
end;
