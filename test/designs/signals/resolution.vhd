-- options: --std 93 --top tb
package nets is
  type integers is array (integer range <>) of integer;
  function sum(v : integers) return integer;
  function plus_one(v : integers) return integer;
  subtype summed is sum integer;
  type request is record priority : natural; data : bit_vector(39 downto 0); who : character; end record;
  type requests is array (positive range <>) of request;
  function arbitrate(v : requests) return request;
  subtype word is bit_vector(3 downto 0);
  type words is array (natural range <>) of word;
  function any(v : words) return word;
  subtype wired_word is any word;
  type wired_words is array (1 to 2) of wired_word;
  type mixed is record total : summed; flag : boolean; end record;
  signal global : summed := 0;
end;
package body nets is
  function sum(v : integers) return integer is
    variable total : integer := 0;
  begin
    for i in v'range loop total := total + v(i); end loop;
    return total;
  end;
  function plus_one(v : integers) return integer is begin return sum(v) + 1; end;
  function arbitrate(v : requests) return request is
    variable best : request := v(v'left);
  begin
    for i in v'range loop if v(i).priority > best.priority then best := v(i); end if; end loop;
    return best;
  end;
  function any(v : words) return word is
    variable result : word;
  begin
    for i in v'range loop result := result or v(i); end loop;
    return result;
  end;
end;

use work.nets.all;
entity two_drivers is port (o : out plus_one integer := 0; io : inout summed := 0; seen : out integer); end;
architecture model of two_drivers is begin
  o <= 10; o <= 20; io <= 1; io <= 2; seen <= io; global <= 4;
end;

use work.nets.all;
entity piecewise is port (r : inout request); end;
architecture model of piecewise is begin
  r.priority <= 9 after 5 ns;
  r.who <= 'p';
end;

use work.nets.all;
entity tb is end;
architecture test of tb is
  signal alone : plus_one integer := 5;
  signal undriven : plus_one integer := 5;
  signal o, io : summed := 1000;
  signal seen : integer;
  signal granted : arbitrate request;
  signal w : wired_words;
  signal m : mixed := (0, false);
begin
  u : entity work.two_drivers port map (o, io, seen);
  v : entity work.piecewise port map (granted);
  alone <= 7 after 1 ns;
  o <= 100; io <= 100; global <= 3;
  granted <= (1, x"0123456789", 'a');
  granted <= (2, x"ffeeddccbb", 'b') after 2 ns;
  w <= ("0001", "1000");
  w(2) <= "0100";
  m.total <= 1;
  m <= (2, true);
  process begin
    assert alone = 6 and undriven = 5 and o = 1001 and io = 1000;
    wait for 1 ns;
    assert alone = 8 and o = 131 and io = 103 and seen = 103 and global = 7;
    assert granted = (1, x"0123456789", 'a') and w = ("0001", "1100") and m = (3, true);
    wait on granted; assert granted = (2, x"ffeeddccbb", 'b');
    wait on granted; assert granted = (9, x"0000000000", 'p');
    report "PASSED";
    wait;
  end process;
end;
