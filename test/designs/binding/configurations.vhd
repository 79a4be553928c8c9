-- options: --std 93 --top chosen
-- An instance that no configuration names gets the architecture that was analysed last.
entity source is
  generic (base : integer := 1; step : integer := 0);
  port (y : out integer := -1; spare : out integer := 77);
end;
architecture plain of source is begin y <= base + step; end;
architecture negated of source is begin y <= -(base + step); end;

entity wrapper is port (y : out integer); end;
architecture structure of wrapper is
  component inner port (y : out integer); end component;
begin
  u : inner port map (y);
end;

configuration wrapper_of_nine of wrapper is
  for structure
    for u : inner use entity work.source(plain) generic map (base => 9); end for;
  end for;
end;

entity tb is end;
architecture test of tb is
  type integers is array (natural range <>) of integer;
  component source generic (base : integer := 5); port (y : out integer := 33); end component;
  component other generic (n : integer); port (q : out integer); end component;
  component wrapper port (y : out integer); end component;
  signal latest, named, renamed, unbound, nested, deep, in_block, direct, specified : integer;
  signal row : integers(0 to 5);
  for by_specification : other use entity work.source(plain) generic map (n, 2 * n) port map (y => q);
begin
  by_default : source port map (latest);
  by_name : source generic map (6) port map (named);
  by_map : other generic map (7) port map (renamed);
  by_specification : other generic map (4) port map (specified);
  left_open : source port map (unbound);
  by_configuration : wrapper port map (nested);
  by_nesting : wrapper port map (deep);
  directly : configuration work.wrapper_of_nine port map (direct);
  b : block begin
    c : if true generate u : source port map (in_block); end generate;
  end block;
  g : for i in row'range generate u : source generic map (i + 10) port map (row(i)); end generate;

  process begin
    wait for 1 ns;
    assert latest = -5 and named = 6 and renamed = 108 and specified = 12;
    assert unbound = 33 report "an unbound component's port drives its default";
    assert nested = 9 and direct = 9 and deep = -3 and in_block = 5;
    assert row = (10, 11, -12, 1013, -14, -15);
    report "PASSED";
    wait;
  end process;
end;

configuration chosen of tb is
  for test
    for by_name : source use entity work.source(plain); end for;
    for left_open : source use open; end for;
    for by_map : other use entity work.source(plain) generic map (base => n + 1, step => 100) port map (y => q, spare => open); end for;
    for by_configuration : wrapper use configuration work.wrapper_of_nine; end for;
    for others : wrapper
      use entity work.wrapper(structure);
      for structure
        for all : inner use entity work.source(negated) generic map (3); end for;
      end for;
    end for;
    for b for c for u : source use entity work.source(plain); end for; end for; end for;
    for g(0 to 1) for u : source use entity work.source(plain); end for; end for;
    for g(3) for u : source use entity work.source(plain) generic map (base, 1000); end for; end for;
  end for;
end;
