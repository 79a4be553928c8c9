entity tb is
end;

architecture test of tb is
  type outer is protected
    impure function step return integer;
  end protected;
  type outer is protected body
    variable x : integer := 1;
    type inner is protected
      impure function step return integer;
    end protected;
    type inner is protected body
      variable y : integer := x;
      impure function step return integer is
      begin
        y := y + x;
        return y;
      end;
    end protected body;
    variable held : inner;
    impure function step return integer is
      variable local : inner;
    begin
      x := x + 1;
      return 10 * held.step + local.step;
    end;
  end protected body;
begin
  process
    variable a, b : outer;
  begin
    assert a.step = 33;
    assert a.step = 65;
    assert b.step = 33;
    report "PASSED";
    wait;
  end process;
end;
