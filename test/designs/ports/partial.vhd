-- options: --std 93 --top tb
library ieee; use ieee.std_logic_1164.all;
package kinds is
  type pair is record n : integer; v : std_logic_vector(1 downto 0); end record;
  type grid is array (natural range <>, natural range <>) of bit;
  type pairs is array (natural range <>) of pair;
end;

library ieee; use ieee.std_logic_1164.all, work.kinds.all;
entity core is
  port (i : in std_logic_vector; o : out std_logic_vector(39 downto 0); p : in pairs(0 to 1); q : out pair;
        g : in grid(0 to 1, 0 to 1); corner : out bit; io : inout std_logic_vector(0 to 1));
end;
architecture model of core is begin
  assert i'low = 2 and i'high = 5;
  o <= x"f0000000a" & i(2) & i(3) & i(4) & i(5);
  q <= (p(0).n + p(1).n, p(0).v and p(1).v);
  corner <= g(1, 0);
  io <= 'L' & io(0);
end;

library ieee; use ieee.std_logic_1164.all, work.kinds.all;
entity tb is end;
architecture test of tb is
  signal a : std_logic := '1';
  signal v : std_logic_vector(0 to 1) := "0H";
  signal high : std_logic_vector(7 downto 0);
  signal low : std_logic_vector(63 downto 0);
  signal p : pair := (5, "11");
  signal n : integer;
  signal x, y, q1 : std_logic;
  signal q0, zero, corner : bit;
  signal one : bit := '1';
  function as_bit(s : std_logic) return bit is begin return to_bit(s); end;
begin
  u : entity work.core port map (
    i(2) => a, i(3 to 4) => v, i(5) => 'Z',
    o(39 downto 32) => high, o(31 downto 0) => low(47 downto 16),
    p(0) => p, p(1).n => 2, p(1).v(1) => a, p(1).v(0) => v(0),
    q.n => n, q.v(1) => q1, as_bit(q.v(0)) => q0,
    g(0, 0) => zero, g(0, 1) => zero, g(1, 0) => one, g(1, 1) => zero, corner => corner,
    io(0) => x, io(1) => y);
  x <= '1';
  process begin
    wait for 1 ns;
    assert high = x"f0" and low(47 downto 15) = x"000000a" & "10HZU";
    assert n = 7 and q1 = '1' and q0 = '0' and corner = '1' and x = '1' and y = '1';
    v(0) <= '1';
    wait for 0 ns;
    wait for 0 ns;
    assert low(19 downto 16) = "11HZ" and q0 = '1';
    report "PASSED";
    wait;
  end process;
end;
