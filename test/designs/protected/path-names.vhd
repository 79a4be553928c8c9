entity tb is
end;

architecture test of tb is
  type inner is protected
    impure function name return string;
  end protected;
  type inner is protected body
    variable v : integer;
    impure function name return string is
    begin
      return v'path_name;
    end;
  end protected body;
  type outer is protected
    impure function name return string;
    impure function nested return string;
  end protected;
  type outer is protected body
    variable held : inner;
    impure function name return string is
      variable local : bit;
    begin
      return local'instance_name;
    end;
    impure function nested return string is
    begin
      return held.name;
    end;
  end protected body;
  shared variable a, b : inner;
begin
  main : process
    variable o : outer;
  begin
    assert a.name = ":tb:a:v" and b.name = ":tb:b:v";
    assert o.nested = ":tb:main:o:held:v" report o.nested;
    assert o.name = ":tb(test):main:o:name[return string]:local" report o.name;
    report "PASSED";
    wait;
  end process;
end;
