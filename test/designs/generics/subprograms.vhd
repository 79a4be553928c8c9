library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

package tools is
  procedure swap generic (type t) parameter (a, b : inout t);
  function fold generic (type t; type list; function at (l : list; i : natural) return t; function "+" (a, b : t) return t is <>)
    parameter (l : list; n : natural; start : t) return t;
  function scaled generic (factor : integer := 2) (x : integer) return integer;
  procedure swap_integers is new swap generic map (integer);
  procedure pulse generic (type t; high, low : t) parameter (signal s : out t; width : time := 1 ns);
end;

package body tools is
  procedure swap generic (type t) parameter (a, b : inout t) is
    constant old : t := a;
  begin
    a := b;
    b := old;
  end;
  function fold generic (type t; type list; function at (l : list; i : natural) return t; function "+" (a, b : t) return t is <>)
    parameter (l : list; n : natural; start : t) return t is
  begin
    if n = 0 then
      return start;
    end if;
    return fold(l, n - 1, start) + at(l, n - 1);
  end;
  function scaled generic (factor : integer := 2) (x : integer) return integer is
  begin
    return factor * x;
  end;
  procedure pulse generic (type t; high, low : t) parameter (signal s : out t; width : time := 1 ns) is
  begin
    s <= high;
    wait for width;
    s <= low;
    wait for width;
  end;
end;

library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;
use work.tools.all;

entity tb is
end;

architecture test of tb is
  function at (l : integer_vector; i : natural) return integer is
  begin
    return l(l'low + i);
  end;
  function sum is new fold generic map (integer, integer_vector, at);
  function product is new fold generic map (integer, integer_vector, at, "*");
  function twice is new scaled;
  procedure swap_vectors is new swap generic map (t => unsigned);
  procedure pulse_logic is new pulse generic map (std_logic, '1', '0');
  alias exchange is swap_integers [integer, integer];
  function by (n, x : integer) return integer is
    function inner is new scaled generic map (n);
  begin
    return inner(x) + inner(1);
  end;
  function repeat generic (function f (x : integer) return integer) (x, n : integer) return integer is
    variable v : integer := x;
  begin
    for i in 1 to n loop
      v := f(v);
    end loop;
    return v;
  end;
  function shifted is new repeat generic map (twice);
  signal s : std_logic_vector(1 downto 0) := "00";
begin
  pulse_logic(s(1), 5 ns);

  process
    variable a : integer := 1;
    variable b : integer := 2;
    variable u : unsigned(3 downto 0) := x"1";
    variable v : unsigned(0 to 3) := x"2";
    impure function plus_a (x : integer) return integer is
    begin
      return x + a;
    end;
    procedure apply generic (impure function f (x : integer) return integer) (x : inout integer) is
    begin
      x := f(x);
    end;
    procedure add_a is new apply generic map (plus_a);
  begin
    exchange(a, b);
    swap_vectors(u, v);
    assert a = 2 and b = 1 and u = 2 and v = 1;
    assert sum((1, 2, 3, 4), 4, 0) = 10 and product((1, 2, 3, 4), 4, 1) = 24;
    assert twice(a) = 4 and by(a, 5) = 12 and by(3, 5) = 18 and shifted(1, 4) = 16;
    add_a(b);
    assert b = 3;
    pulse_logic(s(0));
    assert now = 2 ns and s = "10" and s(0)'last_event = 1 ns;
    report "PASSED";
    wait;
  end process;
end;
