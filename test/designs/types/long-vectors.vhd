-- options: --std 93
library ieee; use ieee.std_logic_1164.all;
entity tb is end;
architecture test of tb is
  function primes_below(n : positive) return natural is
    variable composite : bit_vector(2 to n - 1);
    variable count, multiple : natural;
  begin
    for i in composite'range loop
      if composite(i) = '0' then
        count := count + 1;
        multiple := 2 * i;
        while multiple < n loop composite(multiple) := '1'; multiple := multiple + i; end loop;
      end if;
    end loop;
    return count;
  end;
  procedure mark(v : inout std_logic_vector; at : natural) is begin v(at) := 'X'; end;
  signal s : std_logic_vector(299 downto 0);
begin
  process
    variable v, copy : std_logic_vector(299 downto 0);
    alias mirrored : std_logic_vector(0 to 299) is v;
  begin
    for i in v'range loop v(i) := '0'; end loop;
    assert v = (v'range => '0');
    v(7) := '1'; copy := v; s <= v;
    v(7) := 'Z'; v(70 downto 60) := (others => 'H'); mirrored(0) := '1';
    assert copy(7) = '1' and copy(65) = '0' and v(71 downto 69) = "0HH" and v(299) = '1';
    mark(copy, 8); assert copy(8 downto 6) = "X10" and v(8 downto 6) = "0Z0";
    v(v'range) := v; v(298 downto 0) := v(299 downto 1); assert v(299 downto 297) = "110" and v(6) = 'Z';
    wait on s;
    assert s(8 downto 6) = "010" and s(299) = '0';
    assert primes_below(1000000) = 78498 and primes_below(30) = 10;
    report "PASSED";
    wait;
  end process;
end;
