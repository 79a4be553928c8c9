package algorithms is
  procedure each generic (procedure visit (n : integer)) parameter (last : natural);
end;

package body algorithms is
  procedure each generic (procedure visit (n : integer)) parameter (last : natural) is
  begin
    for i in 1 to last loop
      visit(i);
    end loop;
  end;
end;

package runner is
  generic (procedure visit (n : integer); impure function total return integer; type t; seed : t);
  procedure twice;
  impure function doubled return integer;
  function first return t;
  type box is protected
    impure function get return integer;
  end protected;
end;

package body runner is
  procedure twice is
  begin
    visit(1);
    visit(2);
  end;
  impure function doubled return integer is
  begin
    return 2 * total;
  end;
  function first return t is
  begin
    return seed;
  end;
  type box is protected body
    impure function get return integer is
    begin
      return total;
    end;
  end protected body;
end;

entity tb is
end;

architecture test of tb is
  signal s : integer;
  impure function triangle (n : natural) return natural is
    variable sum : natural := 0;
    procedure add (k : integer) is
    begin
      sum := sum + k;
    end;
    impure function total return integer is
    begin
      return sum;
    end;
    procedure add_all is new work.algorithms.each generic map (add);
    subtype text is string(1 to n);
    package r is new work.runner generic map (add, total, text, (others => 'x'));
    variable b : r.box;
  begin
    add_all(n);
    r.twice;
    assert b.get = sum and r.first'length = n;
    return r.doubled;
  end;
  type store is protected
    procedure add (n : integer);
    procedure add_up_to (n : natural);
    impure function total return integer;
  end protected;
  type store is protected body
    variable sum : integer := 0;
    procedure add (n : integer) is
    begin
      sum := sum + n;
    end;
    procedure add_all is new work.algorithms.each generic map (add);
    impure function total return integer is
    begin
      return sum;
    end;
    package r is new work.runner generic map (add, total, bit, '1');
    procedure add_up_to (n : natural) is
    begin
      add_all(n);
      r.twice;
    end;
  end protected body;
begin
  process
    variable count : integer := 0;
    procedure step (n : integer) is
    begin
      count := count + n;
      s <= count;
      wait for 1 ns;
    end;
    procedure steps is new work.algorithms.each generic map (step);
    variable a, b : store;
  begin
    steps(3);
    assert s = 6 and now = 3 ns and triangle(4) = 26;
    a.add_up_to(3);
    assert a.total = 9 and b.total = 0;
    wait for 5 ns;
    report "PASSED";
    wait;
  end process;

  process
    variable count : integer := 0;
    procedure step (n : integer) is
    begin
      count := count + n;
      wait for 1 ns;
    end;
    impure function total return integer is
    begin
      return count;
    end;
    package r is new work.runner generic map (step, total, real, 1.0);
    variable b : r.box;
  begin
    r.twice;
    assert r.doubled = 6 and b.get = 3 and now = 2 ns;
    wait;
  end process;
end;
