-- options: --std 93
entity tb is end;
architecture test of tb is
  type integers is array (natural range <>) of integer;
  function reversed(v : bit_vector) return bit_vector is
    alias normal : bit_vector(1 to v'length) is v;
  begin
    if v'length < 2 then return v; end if;
    return reversed(normal(2 to v'length)) & normal(1);
  end;
  function trace(n : natural) return integer is
    subtype index is integer range n downto 1;
    type row is array (index) of integer range 0 to n * n;
    type matrix is array (index) of row;
    type entry is record r : row; name : string(1 to n); end record;
    type pointer is access entry;
    variable m : matrix;
    variable p : pointer := new entry;
    variable total : integer := 0;
    variable first : index;
    procedure add(i : index) is begin total := total + m(i)(i); end;
  begin
    for i in index loop for j in row'range loop m(i)(j) := i * j; end loop; add(i); end loop;
    p.r := m(1);
    assert first = n and p.name'length = n and p.r(n) = n and index'high = n;
    return total;
  end;
  function ackermann(m, n : natural) return natural is begin
    if m = 0 then return n + 1; elsif n = 0 then return ackermann(m - 1, 1); end if;
    return ackermann(m - 1, ackermann(m, n - 1));
  end;
  function is_odd(n : natural) return boolean;
  function is_even(n : natural) return boolean is begin return n = 0 or is_odd(n - 1); end;
  function is_odd(n : natural) return boolean is begin return n /= 0 and is_even(n - 1); end;
  procedure sort(a : inout integers) is
    variable split : integer := a'left;
    procedure swap(x, y : inout integer) is
      constant old : integer := x;
    begin
      x := y; y := old;
    end;
  begin
    if a'length < 2 then return; end if;
    for i in a'left + 1 to a'right loop
      if a(i) < a(a'left) then split := split + 1; swap(a(split), a(i)); end if;
    end loop;
    swap(a(a'left), a(split));
    sort(a(a'left to split - 1)); sort(a(split + 1 to a'right));
  end;
  function ones(n : integer; ascending : boolean) return bit_vector is
    constant up : bit_vector(1 to n) := (others => '1');
    constant down : bit_vector(n downto 1) := (others => '1');
  begin
    if ascending then return up; end if;
    return down;
  end;
  function never_ends(n : integer) return integer is begin
    loop exit when n = 0; end loop;
    return 0;
  end;
begin
  process
    variable n : natural := 3;
    variable a : integers(0 to 6) := (5, 3, 9, 1, 7, 3, 0);
    variable v : bit_vector(39 downto 0) := x"80000000f1";
  begin
    assert reversed(v) = x"8f00000001" and reversed("110") = "011";
    assert trace(n) = 14 and trace(2) = 5 and ackermann(2, n) = 9 and is_even(n * 1000) and is_odd(7);
    sort(a); assert a = (0, 1, 3, 3, 5, 7, 9);
    assert ones(n, true)'left = 1 and ones(n * 20, n = 0)'left = 60 and ones(-n, true)'length = 0;
    if n = 0 then n := never_ends(1); end if;
    report "PASSED";
    wait;
  end process;
end;
