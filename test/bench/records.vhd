-- Records of vectors in the two-process style: a ring of small queues with a handshake.
library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

package links is
  type packet is record
    address : unsigned(15 downto 0);
    data : std_logic_vector(31 downto 0);
    strobe : std_logic_vector(3 downto 0);
  end record;
  type link is record
    valid : std_logic;
    payload : packet;
  end record;
  constant blank : packet := ((others => '0'), (others => '0'), (others => '0'));
end package;

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use work.links.all;

entity queue is
  generic (seed : natural);
  port (clk : in std_logic; input : in link; output : out link := ('0', blank));
end entity;

architecture rtl of queue is
  type packets is array (0 to 3) of packet;
  type registers is record
    slots : packets;
    head, tail : unsigned(1 downto 0);
    timer : unsigned(7 downto 0);
    sent : link;
  end record;
  signal r, next_r : registers := ((others => blank), "00", "00", to_unsigned(seed, 8), ('0', blank));
begin
  process (r, input)
    variable v : registers;
  begin
    v := r;
    v.timer := r.timer + 1;
    v.sent.valid := '0';
    if input.valid = '1' or r.timer(2 downto 0) = 0 then
      v.slots(to_integer(r.tail)) := input.payload;
      v.slots(to_integer(r.tail)).address := input.payload.address + r.timer;
      v.tail := r.tail + 1;
    end if;
    if r.head /= r.tail then
      v.sent := ('1', r.slots(to_integer(r.head)));
      v.sent.payload.data := std_logic_vector(unsigned(v.sent.payload.data) + (r.timer & v.sent.payload.address));
      v.head := r.head + 1;
    end if;
    next_r <= v;
  end process;

  r <= next_r when rising_edge(clk);
  output <= r.sent;
end architecture;

library ieee;
use ieee.std_logic_1164.all;
use work.links.all;

entity records is
  generic (stages : positive := 32; cycles : positive := 30_000);
end entity;

architecture bench of records is
  type ring_of_links is array (0 to stages - 1) of link;
  signal ring : ring_of_links;
  signal clk : std_logic := '0';
begin
  chain : for i in ring'range generate
    stage : entity work.queue generic map (7 * i mod 256) port map (clk, ring((i + 1) mod stages), ring(i));
  end generate;

  process
  begin
    for cycle in 1 to cycles loop
      wait for 5 ns; clk <= '1';
      wait for 5 ns; clk <= '0';
    end loop;
    report "checksum " & to_hstring(ring(0).payload.data);
    wait;
  end process;
end architecture;
