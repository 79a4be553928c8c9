-- options: --std 93
-- VHDL-93 code uses the Synopsys packages with no flag, and may declare what VHDL-2008 later added to `ieee`.
library ieee;
use ieee.std_logic_1164.all;

package images is
  function to_hstring (value : std_logic_vector) return string;
end;

package body images is
  function to_hstring (value : std_logic_vector) return string is
  begin
    return "mine";
  end;
end;

use std.textio.all;

library ieee;
use ieee.std_logic_1164.all;
use ieee.std_logic_arith.all;
use ieee.std_logic_unsigned.all;
use ieee.std_logic_misc.all;
use ieee.std_logic_textio.all;
use work.images.all;

entity synopsys_93 is
end;

architecture test of synopsys_93 is
begin
  process
    variable count : std_logic_vector(7 downto 0) := conv_std_logic_vector(254, 8);
    variable l : line;
  begin
    count := count + 1;
    assert and_reduce(count) = '1' and count = "011111111" and conv_integer(signed(count)) = -1;
    hwrite(l, count);
    assert l.all = "FF" and to_hstring(count) = "mine";
    report "PASSED";
    wait;
  end process;
end;
