entity tb is
end;

architecture test of tb is
  type store is protected
    procedure add (n : integer);
    impure function total return integer;
  end protected;
  type store is protected body
    variable sum : integer := 0;
    procedure add (n : integer) is
    begin
      sum := sum + n;
    end;
    impure function total return integer is
    begin
      return sum;
    end;
  end protected body;
  shared variable a, b : store;
  impure function probe generic (procedure put (n : integer); impure function get return integer) return integer is
  begin
    put(4);
    return get;
  end;
  alias add_b is b.add [integer];
  function probe_a is new probe generic map (a.add, a.total);
  function probe_b is new probe generic map (add_b, b.total);
begin
  process
  begin
    assert probe_a = 4 and probe_a = 8 and probe_b = 4;
    report "PASSED";
    wait;
  end process;
end;
