-- peer: ghdl
-- An edge runs between a 0 and a 1 of either strength; resolution follows the table of IEEE 1164.
library ieee;
use ieee.std_logic_1164.all;

entity edges is
end;

architecture test of edges is
  signal clock : std_ulogic;
  signal wire : std_logic;
  signal first, second : std_ulogic;
begin
  wire <= first;
  wire <= second;

  process
    constant resolution : std_ulogic_vector(0 to 80) :=
      "UUUUUUUUU" & "UXXXXXXXX" & "UX0X0000X" & "UXX11111X" & "UX01ZWLHX"
      & "UX01WWWWX" & "UX01LWLWX" & "UX01HWWHX" & "UXXXXXXXX";
  begin
    for old in std_ulogic loop
      for fresh in std_ulogic loop
        clock <= old;
        first <= old;
        second <= fresh;
        wait for 1 ns;
        assert wire = resolution(9 * std_ulogic'pos(old) + std_ulogic'pos(fresh));
        clock <= fresh;
        wait for 0 ns;
        assert rising_edge(clock) = ((old = '0' or old = 'L') and (fresh = '1' or fresh = 'H'));
        assert falling_edge(clock) = ((old = '1' or old = 'H') and (fresh = '0' or fresh = 'L'));
      end loop;
    end loop;
    assert resolved("-") = '-' and resolved("") = 'Z';
    report "PASSED";
    wait;
  end process;
end;
