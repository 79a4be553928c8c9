library ieee;
use ieee.std_logic_1164.all;

package clocks is
  procedure tick(signal clock : out std_logic);
end package;

package body clocks is
  procedure tick(signal clock : out std_logic) is
  begin
    clock <= '0', '1' after 5 ns;
    wait for 10 ns;
  end procedure;
end package body;
