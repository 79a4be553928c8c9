entity leaf is
  generic (n : natural);
end;

architecture rtl of leaf is
  constant size : natural := n + 1;
  signal data : bit_vector(n downto 0) := (0 => '1', others => '0');
  signal back : bit_vector(n downto 0);
begin
end;

entity probe is
  port (q : out bit_vector);
end;

architecture rtl of probe is
  alias data is <<signal ^.u.data : bit_vector>>;
begin
  each : for i in data'range generate
    q(i) <= not data(i);
  end generate;
end;

entity holder is
  generic (n : natural);
  port (count : out natural);
end;

architecture rtl of holder is
begin
  u : entity work.leaf generic map (n);
  p : entity work.probe port map (<<signal u.back : bit_vector>>);
  big : if <<constant u.size : natural>> > 3 generate
    count <= 1;
  else generate
    count <= 2;
  end generate;
end;

entity tb is
end;

architecture test of tb is
  signal a, b, c : natural;
  alias late is <<signal h1.u.back : bit_vector(1 downto 0)>>;
begin
  h1 : entity work.holder generic map (1) port map (a);
  h2 : entity work.holder generic map (3) port map (b);
  h3 : entity work.holder generic map (3) port map (c);

  last : for i in 1 to <<constant h3.u.size : natural>> generate
    signal s : integer := i;
  begin
  end generate;

  process
  begin
    wait for 1 ns;
    assert a = 2 and b = 1 and c = 1 and <<signal last(4).s : integer>> = 4;
    assert late = "10" and <<signal h3.u.back : bit_vector>> = "1110";
    report "PASSED";
    wait;
  end process;
end;
