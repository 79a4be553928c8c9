-- options: --std 93 --top tb
-- peer: ghdl
entity parity is port (d : in bit_vector; p : out bit); end;
architecture tree of parity is
  alias v : bit_vector(d'length - 1 downto 0) is d;
  signal l, r : bit;
begin
  leaf : if d'length = 1 generate p <= v(0); end generate;
  node : if d'length > 1 generate
    upper : entity work.parity port map (v(v'high downto v'length / 2), l);
    lower : entity work.parity port map (v(v'length / 2 - 1 downto 0), r);
    p <= l xor r;
  end generate;
end;

entity tb is end;
architecture test of tb is
  signal d : bit_vector(3 to 73);
  signal p : bit;
begin
  u : entity work.parity port map (d, p);
  process
    variable expected : bit;
  begin
    for i in d'range loop
      d(i) <= '1';
      expected := not expected;
      wait for 1 ns;
      assert p = expected;
    end loop;
    report "PASSED";
    wait;
  end process;
end;
