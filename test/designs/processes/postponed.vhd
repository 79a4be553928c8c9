-- options: --std 93
-- transcript: @0ms:(report note): ordinary
-- transcript: @0ms:(report note): settled at 0
-- transcript: @1ns:(report note): settled at 3
-- transcript: @1ns:(report note): resumed by 1, sees 3
-- transcript: @2ns:(assertion warning): stays at 4
-- transcript: @2ns:(report note): settled at 4
entity tb is end;
architecture test of tb is
  signal n, late : integer := 0;
begin
  postponed assert n /= 2 and n /= 4 report "stays at " & integer'image(n) severity warning;
  postponed process (n) begin report "settled at " & integer'image(n); end postponed process;
  postponed process begin
    wait until n = 1;
    report "resumed by 1, sees " & integer'image(n);
    late <= 4 after 1 ns;
    wait;
  end process;
  process begin
    report "ordinary";
    wait for 1 ns;
    for i in 1 to 3 loop n <= i; wait for 0 ns; end loop;
    wait on late;
    n <= late;
    wait;
  end process;
end;
