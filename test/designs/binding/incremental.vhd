-- options: --std 93 --top annotated
entity gate is
  generic (rise, fall : time := 1 ns);
  port (a : in bit; b : in bit := '1'; y : out bit);
end;
architecture model of gate is begin
  y <= '1' after rise when (a and b) = '1' else '0' after fall;
end;

entity tb is end;
architecture test of tb is
  component and2 port (a, b : in bit; y : out bit); end component;
  for all : and2 use entity work.gate generic map (rise => 2 ns, fall => 3 ns) port map (a => a, b => open, y => y);
  signal a, b, plain, slow, connected : bit;
begin
  u1 : and2 port map (a, b, plain);
  u2 : and2 port map (a, b, slow);
  u3 : and2 port map (a, b, connected);
  process begin
    a <= '1', '0' after 10 ns;
    wait on plain; assert now = 2 ns;
    wait on slow; assert now = 5 ns;
    assert connected = '0';
    wait on slow; assert now = 13 ns;
    report "PASSED";
    wait;
  end process;
end;

configuration annotated of tb is
  for test
    for u2 : and2 generic map (rise => 5 ns); end for;
    for u3 : and2 port map (b => b); end for;
  end for;
end;
