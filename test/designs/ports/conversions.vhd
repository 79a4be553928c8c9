-- options: --std 93 --top tb
library ieee; use ieee.std_logic_1164.all, ieee.numeric_std.all;
entity core is
  port (i : in integer; o : out integer := 3; io : inout std_logic := 'Z'; u : in unsigned; r : out real := 1.6;
        seen : out std_logic; width : out natural);
end;
architecture model of core is begin
  o <= i + 1 after 1 ns;
  io <= '1' after 2 ns;
  r <= real(to_integer(u)) + 0.25 after 1 ns;
  seen <= io;
  width <= u'length;
end;

library ieee; use ieee.std_logic_1164.all, ieee.numeric_std.all;
entity tb is end;
architecture test of tb is
  subtype nibble is std_logic_vector(3 downto 0);
  subtype number is unsigned(3 downto 0);
  function to_number(v : nibble) return integer is begin return to_integer(unsigned(v)); end;
  function to_nibble(n : integer) return nibble is begin return std_logic_vector(to_unsigned(n, 4)); end;
  function inverted(b : std_logic) return std_logic is begin
    if b = 'Z' then return 'Z'; end if;
    return not b;
  end;
  component shell
    port (i : in bit; o : out boolean);
  end component;
  function to_number(b : bit) return integer is begin return bit'pos(b); end;
  function is_two(n : integer) return boolean is begin return n = 2; end;
  signal i : nibble := "0101";
  signal o : nibble;
  signal io, seen : std_logic;
  signal r, width : integer;
  signal b : bit;
  signal two : boolean;
  for all : shell use entity work.core port map (i => to_number(i), is_two(o) => o, u => "01");
begin
  u : entity work.core port map (
    i => to_number(i), to_nibble(o) => o, inverted(io) => inverted(io), u => number(i), integer(r) => r,
    seen => seen, width => width);
  v : shell port map (i => "not"(b), o => two);
  io <= 'H';
  process begin
    assert o = "0011" and r = 2 and io = 'U';
    wait for 1 ns;
    assert o = "0110" and r = 5 and io = 'H' and seen = '0' and width = 4 and two;
    wait on io;
    assert io = '0' and now = 2 ns;
    wait for 0 ns;
    assert seen = '1' report "a conversion takes no delta cycle";
    report "PASSED";
    wait;
  end process;
end;
