-- options: --std 93
-- peer: ghdl
package timing is
  procedure cycles(signal clock : in bit; n : natural; elapsed : out time);
end;
package body timing is
  procedure cycles(signal clock : in bit; n : natural; elapsed : out time) is
    constant start : time := now;
    variable rest : time;
  begin
    if n > 0 then
      wait until clock = '1';
      cycles(clock, n - 1, rest);
    end if;
    elapsed := now - start;
  end;
end;

use work.timing.all;
entity tb is end;
architecture test of tb is
  signal clock, done : bit;
  signal v : bit_vector(0 to 3);
  signal count, copy : natural;
  procedure generate_clock(signal c : out bit; half : time) is begin
    for i in 1 to 20 loop c <= '1' after half, '0' after 2 * half; wait for 2 * half; end loop;
    wait;
  end;
  procedure follow(value : natural; signal o : out natural) is begin o <= value; end;
  procedure slowly(signal i : in bit; signal o : inout natural) is begin o <= o + 1; end;
begin
  generate_clock(clock, 5 ns);
  follow(count + 1, copy);
  count <= 7 after 60 ns;
  v <= "1000" after 70 ns, "1010" after 80 ns, "1011" after 90 ns;
  process
    variable elapsed : time;
    variable i : natural := 3;
    procedure local(d : time) is
      procedure deeper is begin wait for d; i := i + 0; done <= '1'; end;
    begin
      deeper;
    end;
  begin
    cycles(clock, 3, elapsed); assert elapsed = 25 ns;
    wait until clock = '1' and false for 22 ns; assert now = 47 ns;
    wait on clock for 100 ns; assert now = 50 ns;
    wait on clock until copy = 8; assert now = 65 ns;
    wait until v(2) = '1' or v(1) = '1'; assert now = 80 ns;
    wait until v(i) = '1'; assert now = 90 ns;
    wait until now > 0 ns for 70 ns; assert now = 160 ns report "an old timeout must not fire";
    local(1 ns); assert now = 161 ns;
    wait on done;
    report "PASSED";
    wait;
  end process;
end;
