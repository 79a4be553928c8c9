-- options: --std 93
entity watcher is port (i : in bit_vector(1 downto 0); count : out natural); end;
architecture model of watcher is begin
  process (i'transaction)
    variable seen : natural;
  begin
    if i'active then seen := seen + 1; end if;
    count <= seen;
  end process;
end;

entity tb is end;
architecture test of tb is
  type pair is record n : integer; v : bit_vector(0 to 1); end record;
  signal v : bit_vector(40 downto 0);
  signal p : pair := (7, "00");
  signal s : integer := 3;
  signal count : natural;
  procedure expect(signal x : in integer; event, active : boolean; before : integer; since : time) is begin
    assert x'event = event and x'active = active and x'last_value = before and x'last_event = since;
  end;
begin
  u : entity work.watcher port map (v(32 downto 31), count);
  process begin
    expect(s, false, false, 3, time'high);
    assert s'last_active = time'high and s'stable and s'quiet(1 ns) and s'delayed(2 ns) = 3 and p'delayed.n = 7;
    wait for 10 ns;
    s <= 4;
    wait for 0 ns;
    expect(s, true, true, 3, 0 ns);
    assert not s'stable and not s'quiet and s'delayed = 3 and not s'stable(2 ns);
    wait for 0 ns;
    assert s'stable and s'quiet and s'delayed = 4 and s'delayed'event and s'delayed'delayed = 3;
    s <= 4 after 1 ns;
    wait for 1 ns;
    expect(s, false, true, 3, 1 ns);
    assert s'stable and not s'quiet and s'last_active = 0 ns and s'delayed(2 ns) = 3;
    wait until s'stable(2 ns); assert now = 12 ns and s'delayed(2 ns) = 4 and not s'quiet(2 ns);
    wait until s'quiet(2 ns); assert now = 13 ns;

    v(32) <= '1'; v(0) <= '0'; p.v(1) <= '1';
    wait for 0 ns;
    assert v'event and v(32)'event and not v(0)'event and v(0)'active and not v(1)'active;
    assert not v(31 downto 0)'event and v(31 downto 0)'stable and not v(31 downto 0)'quiet and v(9 downto 1)'quiet;
    assert p'event and not p.n'event and p.v'event and p'last_value = (7, "00");
    wait for 1 ns;
    v(31) <= '0';
    wait for 2 ns;
    assert v'last_event = 3 ns and v'last_active = 2 ns and v(31)'last_event = time'high and count = 2;
    assert v(32)'last_value = '0' and v(32)'delayed(1 ns) = '1' and p'delayed(5 ns) = (7, "00");
    p.n <= 8; v(1) <= '1';
    wait for 0 ns;
    assert p'last_value = (7, "01") and v(1 downto 0)'last_value = "00" and v(32 downto 1)'last_value = x"80000000"
      report "a composite's last value is the whole before its last event";
    report "PASSED";
    wait;
  end process;
end;
