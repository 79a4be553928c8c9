-- options: --std 93
entity leaf is generic (n : integer); port (i : in bit; o : out bit); end;
architecture model of leaf is begin o <= i after n * 1 ns; end;

use std.textio.all;
entity tb is end;
architecture test of tb is
  file log : text is out "log.txt";
  procedure put(variable f : out text) is
    variable l : line;
  begin
    writeline(f, l);
  end;
  impure function any(v : bit_vector) return bit is begin return v(v'left); end;
  function changed(signal s : bit) return boolean is begin return s'event; end;
  signal v : bit_vector(7 downto 2);
  signal delay : integer := 2;
  signal o : any bit;
begin
  u : entity work.leaf generic map (delay) port map ((v(2)), (o));
  process begin
    assert v'range'left = 7 and v'range'low = 2 and v'reverse_range'left = 2 and v'reverse_range'high = 7;
    put(log);
    v(2) <= '1';
    wait on o;
    assert now = 2 ns and changed((o));
    report "PASSED";
    wait;
  end process;
end;
