-- peer: ghdl
-- The generics of the fixed-point and floating-point packages set the defaults of their subprograms.
library ieee;
use ieee.fixed_float_types.all;

package wrapping is new ieee.fixed_generic_pkg
  generic map (fixed_round_style => fixed_truncate, fixed_overflow_style => fixed_wrap, no_warning => true);

library ieee;
use ieee.fixed_float_types.all;

package half_precision is new ieee.float_generic_pkg
  generic map (
    float_exponent_width => 5, float_fraction_width => 10, float_round_style => round_zero,
    fixed_pkg => work.wrapping);

library ieee;
use ieee.std_logic_1164.all;
use work.wrapping.all;
use work.half_precision.all;

entity own_instances is
end;

architecture test of own_instances is
begin
  process
  begin
    assert to_string(to_ufixed(17.9, 3, -1)) = "0001.1";
    assert to_hstring(to_float(1.9999)) = "3FFF";
    assert to_string(to_sfixed(to_float(-2.75), 3, -1)) = "1101.0";
    report "PASSED";
    wait;
  end process;
end;
