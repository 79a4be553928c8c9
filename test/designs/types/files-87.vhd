-- options: --std 87
-- peer: ghdl
-- transcript: 42 0:3 5
use std.textio.all;
entity tb is end tb;
architecture test of tb is
  type integers is file of integer;
  procedure store(n : integer) is
    file f : integers is out "n.bin";
  begin
    write(f, n);
  end store;
  procedure fetch(variable f : in integers; n : out integer) is begin read(f, n); end fetch;
  procedure load(n : out integer) is
    file f : integers is in "n.bin";
  begin
    fetch(f, n);
  end load;
  function left_of(v : bit_vector) return integer is begin return v'left; end left_of;
begin
  process
    variable n : integer;
    variable l : line;
    variable v : bit_vector(5 downto 2);
  begin
    store(42); load(n);
    write(l, n); write(l, string'(" 0:3 ")); write(l, left_of(v & '1'));
    writeline(output, l);
    wait;
  end process;
end test;
