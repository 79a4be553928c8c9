-- options: --std 93 --top tb
-- transcript: @0ms:(report note): :tb: :tb(test): :tb:s :tb(test):s
-- transcript: @0ms:(report note): :tb:main: :tb:main:v :tb(test):main:v :tb:u: :tb(test):u:
-- transcript: @0ms:(report note): :work:tools:c :work:tools:c :work:tools: :std:standard:integer
-- transcript: @0ms:(report note): :tb:state :tb(test):small :tb:leaf :tb:f:k :tb:busy
-- transcript: @0ms:(report note): :work:tools:show:x :work:tools:show:v :work:tools:show:
-- transcript: @0ms:(report note): :tb:main:local:x :tb(test):main:local:
-- transcript: @0ms:(report note): :tb:main:i
-- transcript: @1ns:(report note): :tb:u: :tb(test):u@leaf(inside): :tb:u:
-- transcript: @1ns:(report note): :tb:u:g :tb(test):u@leaf(inside):p :tb:u:\Odd\ \Odd\
-- transcript: @2ns:(report note): :tb:b:each(busy):maybe:v: :tb(test):b:each(busy):maybe:v@leaf(inside): :tb:b:each(busy):maybe:v:
-- transcript: @2ns:(report note): :tb:b:each(busy):maybe:v:g :tb(test):b:each(busy):maybe:v@leaf(inside):p :tb:b:each(busy):maybe:v:\Odd\ \Odd\
-- transcript: @3ns:(report note): :tb:b:each(busy):e :tb:b:each(busy):maybe: :tb:b:each(busy):maybe:v:
-- transcript: @4ns:(report note): :tb:b: :tb(test):b:
-- transcript: @5ns:(report note): :tb::w :tb(test)::w
package tools is
  constant c : bit := '0';
  procedure show(x : integer);
end;
package body tools is
  procedure show(x : integer) is
    variable v : bit;
  begin
    report x'path_name & " " & v'instance_name & " " & show'path_name;
  end;
end;

entity leaf is generic (g : integer := 0); port (p : in bit := '0'); end;
architecture inside of leaf is
  signal \Odd\ : bit;
begin
  process begin
    wait for g * 1 ns;
    report leaf'path_name & " " & leaf'instance_name & " " & inside'path_name;
    report g'path_name & " " & p'instance_name & " " & \Odd\'path_name & " " & \Odd\'simple_name;
    wait;
  end process;
end;

use work.tools.all;
entity tb is end;
architecture test of tb is
  component leaf generic (g : integer); end component;
  type state is (idle, busy);
  subtype small is integer range 0 to 1;
  signal s : bit;
  function f return string is
    constant k : bit := '0';
  begin
    return k'path_name;
  end;
begin
  u : leaf generic map (1);
  b : block (true) begin
    each : for e in state generate
      maybe : if e = busy generate
        v : entity work.leaf generic map (2);
        process begin wait for 3 ns; report e'path_name & " " & maybe'path_name & " " & v'path_name; wait; end process;
      end generate;
    end generate;
    process begin wait for 4 ns; report b'path_name & " " & b'instance_name; wait; end process;
  end block;
  main : process
    variable v : bit;
    procedure local(signal x : bit) is begin report x'path_name & " " & local'instance_name; end;
  begin
    report tb'path_name & " " & tb'instance_name & " " & s'path_name & " " & s'instance_name;
    report main'path_name & " " & v'path_name & " " & v'instance_name & " " & u'path_name & " " & u'instance_name;
    report c'path_name & " " & c'instance_name & " " & work.tools'path_name & " " & std.standard.integer'path_name;
    report state'path_name & " " & small'instance_name & " " & leaf'path_name & " " & f & " " & busy'path_name;
    show(1);
    local(s);
    l : for i in 1 to 1 loop report i'path_name; end loop;
    wait;
  end process;
  process
    variable w : bit;
  begin
    wait for 5 ns;
    report w'path_name & " " & w'instance_name;
    wait;
  end process;
end;
