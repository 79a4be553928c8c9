-- A constant's value can't come from a function that reads that constant.
-- error: not-elaborated
package registry is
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
  constant first : integer := take(1);
  constant second : integer := take(0) + 10 * first;
  impure function take (depth : natural) return integer is
  begin
    if depth = 0 then
      return ids.bump;
    end if;
    return first + second + take(depth - 1);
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
  assert work.registry.describe = 0;
end;
