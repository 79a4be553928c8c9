package registry is
  impure function fresh return integer;
  impure function describe return integer;
end;

package body registry is
  type counter is protected
    impure function bump return integer;
  end protected;
  type counter is protected body
    variable count : integer := 0;
    impure function bump return integer is
    begin
      count := count + 1;
      return count;
    end;
  end protected body;
  shared variable ids : counter;
  impure function take (depth : natural) return integer;
  constant first : integer := take(0);
  constant second : integer := take(0) + 10 * first;
  -- It mentions both constants, but reads them only once they exist.
  impure function take (depth : natural) return integer is
  begin
    if depth = 0 then
      return ids.bump;
    end if;
    return 1000 * first + second + take(depth - 1) * 0;
  end;
  impure function fresh return integer is
  begin
    return take(0);
  end;
  impure function describe return integer is
  begin
    return take(1);
  end;
end;

entity tb is
end;

architecture test of tb is
begin
  process
  begin
    assert work.registry.fresh = 3 and work.registry.describe = 1012;
    report "PASSED";
    wait;
  end process;
end;
