-- peer: ghdl
-- A math_real result that is too large is a large real and a note, never an infinity.
-- message: X > LOG(REAL'HIGH) in EXP(X)
library ieee;
use ieee.math_real.all;

entity real_overflow is
end;

architecture test of real_overflow is
  signal large : real := 1000.0;
begin
  assert exp(large) = real'high and 8.0 ** large = real'high and 0.125 ** (-large) = real'high;
  assert sinh(-large) = -real'high / 2.0 and cosh(-large) = real'high / 2.0;
end;
