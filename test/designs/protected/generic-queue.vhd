package queues is
  generic (type item);
  type queue is protected
    procedure push (value : item);
    impure function pop return item;
    impure function size return natural;
  end protected;
  procedure move (variable source, target : inout queue);

end;

package body queues is
  type queue is protected body
    type node;
    type link is access node;
    type holder is access item;
    type node is record
      value : holder;
      rest : link;
    end record;
    variable first, last : link;
    variable count : natural := 0;
    procedure push (value : item) is
      variable added : link := new node'(new item'(value), null);
    begin
      if first = null then
        first := added;
      else
        last.rest := added;
      end if;
      last := added;
      count := count + 1;
    end;
    impure function pop return item is
      variable taken : link := first;
    begin
      first := first.rest;
      count := count - 1;
      return taken.value.all;
    end;
    impure function size return natural is
    begin
      return count;
    end;
  end protected body;
  procedure move (variable source, target : inout queue) is
  begin
    while source.size > 0 loop
      target.push(source.pop);
    end loop;
  end;
end;

package texts is new work.queues generic map (string);

entity tb is
end;

architecture test of tb is
  package numbers is new work.queues generic map (integer);
  shared variable q, spare : work.texts.queue;
  alias put is q.push [string];
  alias take is q.pop [return string];
  type tally is protected
    procedure add (n : integer := 1);
    procedure drain (total : out integer; signal done : out boolean);
    procedure steal (variable other : inout tally);
    impure function size return natural;
  end protected;
  type tally is protected body
    variable inner : numbers.queue;
    procedure add (n : integer := 1) is
    begin
      inner.push(n);
    end;
    procedure drain (total : out integer; signal done : out boolean) is
      variable sum : integer := 0;
      procedure step is
      begin
        sum := sum + inner.pop;
      end;
    begin
      while size > 0 loop
        step;
      end loop;
      total := sum;
      done <= true;
    end;
    procedure steal (variable other : inout tally) is
    begin
      add(other.size);
    end;
    impure function size return natural is
    begin
      return inner.size;
    end;
  end protected body;
  impure function count_to (n : natural) return natural is
    type counter is protected
      impure function bump return natural;
    end protected;
    type counter is protected body
      variable value : natural := n;
      impure function bump return natural is
      begin
        value := value + n;
        return value;
      end;
    end protected body;
    variable a, b : counter;
  begin
    return a.bump + a.bump + b.bump;
  end;
  signal done : boolean;
begin
  process
    variable t, u : tally;
    variable n : integer;
    alias same is t;
  begin
    put("one");
    q.push("three");
    assert take = "one";
    work.texts.move(q, spare);
    assert q.size = 0 and spare.pop(2 to 3) = "hr";
    t.add;
    same.add(n => 5);
    u.add;
    t.steal(u);
    t.drain(n, done);
    wait for 0 ns;
    assert n = 7 and done and u.size = 1 and count_to(n) = 49;
    report "PASSED";
    wait;
  end process;
end;
