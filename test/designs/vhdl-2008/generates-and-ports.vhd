context project is
  library ieee;
  context ieee.ieee_std_context;
end;

context work.project;

entity cell is
  generic (k : natural := 0; width : natural := 4; reset : unsigned(width - 1 downto 0) := (others => '1'));
  port (a : in unsigned := "0"; en : in std_logic := '1'; q : out integer := 0; twice : out integer := 0);
end;

architecture adds of cell is
begin
  q <= to_integer(a) + k when en else to_integer(reset);
  twice <= 2 * q;
end;

architecture negates of cell is
begin
  q <= -to_integer(a);
end;

context work.project;

entity design is
  generic (mode : natural);
  port (x : in unsigned(3 downto 0); q, r : out integer);
end;

architecture rtl of design is
  component cell is
    port (a : in unsigned; q : out integer);
  end component;
begin
  g : case mode generate
    when zero : 0 =>
      u : cell port map (x, q);
    when few : 1 to 2 | 5 =>
      signal t : unsigned(3 downto 0);
    begin
      t <= x + 1;
      u : cell port map (t, q);
    end few;
    when others =>
      q <= 99;
  end generate;
  h : if a : mode = 0 generate
    r <= 0;
  elsif b : mode = 1 generate
    u : cell port map (x & '0', r);
  else c : generate
    r <= 2;
  end generate;
end;

configuration chosen of design is
  for rtl
    for g(zero)
      for u : cell use entity work.cell(negates); end for;
    end for;
    for g(few)
      for u : cell use entity work.cell(adds) generic map (k => 10); end for;
    end for;
    for h(b)
      for all : cell use entity work.cell(adds); end for;
    end for;
  end for;
end;

context work.project;

entity tb is
end;

architecture test of tb is
  signal x : unsigned(3 downto 0) := x"3";
  signal q, r : integer_vector(0 to 3);
  signal e, twice, f : integer;
  signal go : std_logic := '1';
begin
  each : for i in q'range generate
    d : configuration work.chosen generic map (i) port map (x, q(i), r(i));
  end generate;
  u : entity work.cell(adds) generic map (width => 3) port map (a => resize(x, 6) * 2, en => not go, q => e, twice => twice);
  v : entity work.cell(adds) port map (a(1) => x(0) and go, a(0) => '1', en => inertial go, q => f);

  process
  begin
    wait for 1 ns;
    assert q = (-3, 14, 14, 99) and r = (0, 6, 2, 2) and e = 7 and twice = 14 and f = 3;
    go <= '0';
    wait on e;
    assert e = 6;
    report "PASSED";
    wait;
  end process;
end;
