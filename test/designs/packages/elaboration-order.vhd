-- options: --std 93
-- transcript: @0ms:(report note): base
-- transcript: @0ms:(report note): deferred
-- transcript: @0ms:(report note): derived
-- transcript: @0ms:(report note): entity
-- transcript: @0ms:(report note): architecture
-- transcript: @0ms:(report note): signal
-- transcript: @0ms:(report note): variable
-- transcript: @0ms:(report note): 1 2 3 4 5 6 7 2
package tickets is
  shared variable issued : natural := 0;
  impure function ticket(who : string) return natural;
end;
package body tickets is
  impure function ticket(who : string) return natural is begin
    report who;
    issued := issued + 1;
    return issued;
  end;
end;

use work.tickets.all;
package base is
  constant first : natural := ticket("base");
  constant second : natural;
  constant name : string;
end;
package body base is
  constant second : natural := ticket("deferred");
  constant name : string := (1 to second => '*');
end;

use work.tickets.all, work.base.all;
package derived is
  constant third : natural := ticket("derived");
  subtype word is bit_vector(name'range);
end;

use work.tickets.all, work.base.all, work.derived.all;
entity tb is
  constant fourth : natural := ticket("entity");
end;
architecture test of tb is
  constant fifth : natural := ticket("architecture");
  signal sixth : natural := ticket("signal");
  function i(n : natural) return string is begin return integer'image(n) & " "; end;
begin
  process
    variable seventh : natural := ticket("variable");
  begin
    report i(first) & i(second) & i(third) & i(fourth) & i(fifth) & i(sixth) & i(seventh) & i(word'length);
    wait;
  end process;
end;
