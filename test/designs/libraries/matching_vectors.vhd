-- peer: ghdl
-- "?=" of two vectors is the conjunction of "?=" of their elements, within a word and across words.
library ieee;
use ieee.std_logic_1164.all;

entity matching_vectors is
end;

architecture test of matching_vectors is
begin
  process
    variable l, r : std_ulogic_vector(39 downto 0) := x"A5A5A5A5A5";
  begin
    for i in 0 to 9 ** 4 - 1 loop
      l(0) := std_ulogic'val(i mod 9);
      r(0) := std_ulogic'val(i / 9 mod 9);
      l(35) := std_ulogic'val(i / 81 mod 9);
      r(35) := std_ulogic'val(i / 729);
      assert (l ?= r) = ((l(0) ?= r(0)) and (l(35) ?= r(35)));
      assert (std_ulogic_vector'(l(0), l(35)) ?= (r(0), r(35))) = (l ?= r);
    end loop;
    report "PASSED";
    wait;
  end process;
end;
