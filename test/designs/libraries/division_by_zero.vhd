-- transcript: @0ms:(assertion error): NUMERIC_STD.DIVMOD: DIV, MOD, or REM by zero
-- status: 1
library ieee;
context ieee.ieee_std_context;

entity division_by_zero is
end;

architecture test of division_by_zero is
begin
  process
    variable dividend : unsigned(7 downto 0) := x"2A";
    variable divisor : unsigned(7 downto 0) := x"00";
  begin
    dividend := dividend / divisor;
    wait;
  end process;
end;
