-- options: --std 93
-- peer: ghdl
entity tb is end;
architecture test of tb is
  type node;
  type link is access node;
  type node is record value : integer; rest : link; end record;
  type text is access string;
  type bits is access bit_vector;
  type grid is array (natural range <>, natural range <>) of integer;
  type grid_pointer is access grid;
  type texts is array (1 to 2) of text;
  type texts_pointer is access texts;
  type counter is access integer;
  type holder is record c : counter; end record;
  function fresh(n : integer) return counter is begin return new integer'(n); end;
  function held return holder is begin return (c => new integer'(1)); end;
  procedure append(head : inout link; value : integer) is begin
    if head = null then head := new node'(value, null); else append(head.rest, value); end if;
  end;
begin
  process
    variable head, other : link;
    variable t : text;
    variable b : bits;
    variable g : grid_pointer;
    variable many : texts_pointer := new texts;
    variable p, q : counter;
    variable h : holder;
  begin
    for i in 1 to 3 loop append(head, i); end loop;
    assert head.rest.rest.value = 3 and head.all.rest.rest.rest = null;
    other := new node'(head.all);
    assert other /= head and other.all = head.all;
    other.value := 9; assert head.value = 1;
    other := head; other.all := (5, null); assert head.value = 5;
    deallocate(head); assert head = null; deallocate(head);
    t := new string(3 to 6); t.all := "abcd"; t(4) := 'X'; t(5 to 6) := "YZ";
    assert t.all = "aXYZ" and t'left = 3 and t'length = 4;
    t := new string'(t.all & "!"); assert t'left = 1 and t(t'right) = '!';
    b := new bit_vector(69 downto 0); b(65) := '1'; assert b(66 downto 64) = "010" and not b'ascending;
    g := new grid(1 to 2, 4 downto 2); g(2, 3) := 8; assert g(2, 3) = 8 and g(1, 4) = integer'low and g'length(2) = 3;
    many.all := (others => new string'("same")); many(1)(1) := 'f'; assert many(2).all = "same";
    for i in 1 to 2 loop
      q := p; p := fresh(1); assert p /= q and p.all = 1; p.all := 2;
      h := held; assert h.c.all = 1; h.c.all := 2;
    end loop;
    report "PASSED";
    wait;
  end process;
end;
