-- options: --std 2002
-- peer: ghdl
package stacks is
  type stack is protected
    procedure push(n : integer);
    procedure pop(n : out integer);
    impure function size return natural;
    impure function spelled return string;
  end protected;
  end;
package body stacks is
  type stack is protected body
    type node;
    type link is access node;
    type node is record value : integer; rest : link; end record;
    variable head : link;
    variable count : natural := 0;
    procedure push(n : integer) is begin head := new node'(n, head); count := size + 1; end;
    procedure pop(n : out integer) is begin n := head.value; head := head.rest; count := count - 1; end;
    impure function size return natural is begin return count; end;
    impure function spelled return string is
      variable at : link := head;
      impure function rest return string is
        variable value : integer;
      begin
        if at = null then return ""; end if;
        value := at.value; at := at.rest;
        return integer'image(value) & rest;
      end;
    begin
      return rest;
    end;
  end protected body;
end;

use work.stacks.all;
entity tb is generic (limit : natural := 2); end;
architecture test of tb is
  type bounded is protected
    procedure add(n : integer);
    impure function spelled return string;
  end protected;
  type bounded is protected body
    variable inner : stack;
    procedure add(n : integer) is begin if inner.size < limit then inner.push(n); end if; end;
    impure function spelled return string is begin return inner.spelled; end;
  end protected body;
  shared variable few : bounded;
  shared variable global : stack;
  procedure move(source, target : inout stack) is
    variable n : integer;
  begin
    while source.size > 0 loop source.pop(n); target.push(n); end loop;
  end;
  procedure twice_reversed(s : inout stack) is
    variable a, b : stack;
  begin
    move(s, a); move(a, b); move(b, s);
  end;
begin
  g : for i in 1 to 3 generate
    process begin wait for i * 1 ns; global.push(i); few.add(i); wait; end process;
  end generate;
  process
    variable own : stack;
  begin
    wait for 5 ns;
    assert global.spelled = "321" and few.spelled = "21" and own.size = 0;
    twice_reversed(global); assert global.spelled = "123";
    move(global, own); assert own.spelled = "321" and global.size = 0;
    report "PASSED";
    wait;
  end process;
end;
