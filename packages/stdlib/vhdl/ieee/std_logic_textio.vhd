-- The text procedures that Synopsys wrote for std_ulogic. VHDL-2008 took them into std_logic_1164; as aliases, they
-- do not clash with it in a design that uses both packages.
use std.textio.all;

library ieee;
use ieee.std_logic_1164.all;

package std_logic_textio is
  alias read is ieee.std_logic_1164.read [line, std_ulogic];
  alias read is ieee.std_logic_1164.read [line, std_ulogic, boolean];
  alias read is ieee.std_logic_1164.read [line, std_ulogic_vector];
  alias read is ieee.std_logic_1164.read [line, std_ulogic_vector, boolean];
  alias oread is ieee.std_logic_1164.oread [line, std_ulogic_vector];
  alias oread is ieee.std_logic_1164.oread [line, std_ulogic_vector, boolean];
  alias hread is ieee.std_logic_1164.hread [line, std_ulogic_vector];
  alias hread is ieee.std_logic_1164.hread [line, std_ulogic_vector, boolean];
  alias write is ieee.std_logic_1164.write [line, std_ulogic, side, width];
  alias write is ieee.std_logic_1164.write [line, std_ulogic_vector, side, width];
  alias owrite is ieee.std_logic_1164.owrite [line, std_ulogic_vector, side, width];
  alias hwrite is ieee.std_logic_1164.hwrite [line, std_ulogic_vector, side, width];
end package std_logic_textio;
