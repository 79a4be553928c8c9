-- options: --std 93
entity core is port (o : out bit_vector; i : in bit_vector; b : buffer bit_vector(1 to 2)); end;
architecture model of core is begin
  assert o'left = 4 and o'right = 1 and i'left = 4;
  o <= i;
  b <= '1' & b(1);
end;

entity tb is end;
architecture test of tb is
  subtype nibble is bit_vector(4 downto 1);
  type pair is array (1 to 2) of bit;
  function top(v : nibble) return integer is begin return bit'pos(v(4)); end;
  function spread(b : bit) return nibble is begin return (others => b); end;
  procedure fill(v : out bit_vector) is begin v := (v'range => '1'); end;
  signal n : integer;
  signal b : pair;
  signal one : bit := '1';
begin
  u : entity work.core port map (top(o) => n, i => spread(one), pair(b) => b);
  process
    variable m : integer;
  begin
    fill(top(v) => m);
    wait for 1 ns;
    assert n = 1 and b = "11" and m = 1;
    report "PASSED";
    wait;
  end process;
end;
