package outer is
  generic (base : integer);
  package inner is
    generic (offset : integer);
    function value return integer;
  end package;
  package one is new inner generic map (1);
  package plain is
    constant k : integer;
  end package;
end;

package body outer is
  package body inner is
    function value return integer is
    begin
      return base + offset;
    end;
  end package body;
  package body plain is
    constant k : integer := base * 2;
  end package body;
end;

entity tb is
end;

architecture test of tb is
  package tens is new work.outer generic map (10);
  package five is new tens.inner generic map (5);
  package mapped is
    generic (n : integer; type t);
    generic map (n => 3, t => real);
    type list is array (1 to n) of t;
  end package;
  function width (n : natural) return natural is
    package local is
      subtype word is bit_vector(n downto 0);
      function size return natural;
    end package;
    package body local is
      function size return natural is
      begin
        return word'length;
      end;
    end package body;
    package nested is new work.outer generic map (n);
  begin
    return local.size + nested.plain.k;
  end;
begin
  each : for i in 1 to 2 generate
    package own is new work.outer generic map (i);
  begin
    assert own.plain.k = 2 * i;
  end generate;

  b : block
    generic (type t; v : t; function f (x : t) return t; package p is new work.outer generic map (<>));
    generic map (integer, -3, "abs", tens);
    constant w : t := f(v);
  begin
    assert w /= v and f(w) = w and p.plain.k = 20;
  end block;

  process
    package ids is
      generic (step : integer);
      impure function fresh return integer;
    end package;
    package body ids is
      variable count : integer := 0;
      impure function fresh return integer is
      begin
        count := count + step;
        return count;
      end;
    end package body;
    package by_two is new ids generic map (2);
    package by_three is new ids generic map (3);
    use by_three.all;
    variable n : natural := 4;
  begin
    assert five.value = 15 and tens.one.value = 11 and tens.plain.k = 20 and mapped.list'length = 3;
    assert by_two.fresh = 2 and fresh = 3 and by_two.fresh = 4 and fresh = 6;
    assert width(n) = 13 and width(1) = 4;
    report "PASSED";
    wait;
  end process;
end;
