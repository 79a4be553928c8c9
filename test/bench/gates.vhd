-- A netlist of delayed gates: layers of NAND and XOR cells, each an instance with an inertial delay.
library ieee;
use ieee.std_logic_1164.all;

entity gate is
  generic (parity : boolean; delay : time);
  port (a, b : in std_logic; y : out std_logic);
end entity;

architecture timed of gate is
begin
  y <= a xor b after delay when parity else a nand b after delay;
end architecture;

library ieee;
use ieee.std_logic_1164.all;

entity gates is
  generic (width : positive := 1000; layers : positive := 50; vectors : positive := 100);
end entity;

architecture bench of gates is
  type plane is array (0 to layers) of std_logic_vector(width - 1 downto 0);
  signal net : plane;
begin
  rows : for row in 1 to layers generate
    cells : for k in 0 to width - 1 generate
      cell : entity work.gate
        generic map ((k + row) mod 3 = 0, 1 ns + (k mod 4) * 100 ps)
        port map (net(row - 1)(k), net(row - 1)((7 * k + row) mod width), net(row)(k));
    end generate;
  end generate;

  process
    variable pattern : std_logic_vector(width - 1 downto 0) := (0 | 5 | 17 => '1', others => '0');
  begin
    for step in 1 to vectors loop
      net(0) <= pattern;
      wait for layers * 2 ns;
      pattern := (pattern(width - 2 downto 0) & '1') xor net(layers);
    end loop;
    report "checksum " & to_hstring(pattern(31 downto 0));
    wait;
  end process;
end architecture;
