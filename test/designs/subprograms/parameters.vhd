-- options: --std 93
entity tb is end;
architecture test of tb is
  type pair is record n : integer; s : string(1 to 2); end record;
  type integers is array (natural range <>) of integer;
  procedure halve(x : inout real) is begin x := x / 2.0; end;
  procedure fill(p : out pair; v : out bit_vector; n : out integer) is begin
    p := (v'length, "ok"); v := (v'range => '1'); v(v'left) := '0'; n := v'left;
  end;
  procedure first_only(v : out integers) is begin v(v'left) := 0; end;
  function weigh(a : integer := 1; b : integer := 2; c : integer := 3) return integer is begin
    return 100 * a + 10 * b + c;
  end;
  function "+"(l, r : pair) return pair is begin return (l.n + r.n, l.s(1) & r.s(2)); end;
  function "and"(l, r : integer) return integer is begin return l * r; end;
  function spelled(n : integer) return character is begin return character'val(48 + n); end;
  alias plus is "+" [pair, pair return pair];
  alias yes is true [return boolean];
  alias whole is integer;
begin
  process
    variable n, m : whole := 8;
    variable p, q : pair;
    variable v : bit_vector(7 downto 0);
    variable c : character;
    variable a : integers(1 to 3) := (1, 2, 3);
    variable calls : natural;
    impure function next_call return natural is begin calls := calls + 1; return calls; end;
    procedure takes_default(x : natural := next_call) is begin m := x; end;
    procedure moves_index(x : out integer) is begin n := 3; x := 42; end;
    alias name : string(2 downto 1) is p.s;
  begin
    halve(integer(x) => real(n)); assert n = 4;
    fill(p, v(5 downto 2), spelled(n) => c); assert p = (4, "ok") and v = "00011100" and c = '5';
    fill(p.n => n, p.s => q.s, v(0) => v(7), v(1 to 2) => v(1 downto 0), n => m);
    assert n = 3 and q.s = "ok" and v = "00011111" and m = 0;
    first_only(a); assert a = (0, 2, 3);
    assert weigh = 123 and weigh(c => 9, a => 7) = 729 and weigh(4, open, 6) = 426 and (2 and n) = 6;
    q := plus(p, (1, "no")); assert q = (5, "oo") and "+"(r => p, l => q).n = 9 and yes;
    name(2) := 'O'; p := (0, name); assert p.s = "Ok" and name(1) = 'k';
    takes_default; takes_default; assert m = 2;
    n := 1; moves_index(a(n)); assert a = (42, 2, 3);
    a(next_call) := 7; assert calls = 3 and a(3) = 7;
    assert not (false and next_call > 0) and (n = 3 or next_call > 0) and calls = 3;
    outer : for i in 1 to next_call loop
      for j in 1 to 9 loop next outer when j > i; exit outer when i = 4; m := m + 1; end loop;
    end loop;
    assert m = 8 and calls = 4;
    report "PASSED";
    wait;
  end process;
end;
