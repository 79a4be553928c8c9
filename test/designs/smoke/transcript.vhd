-- Reports carry their time and severity, and a generic can be set from the command line.
-- options: -gwho=world
-- peer: ghdl
-- transcript: @0ms:(report note): hello world
-- transcript: @10ns:(assertion warning): later
entity transcript is
  generic (who : string := "nobody");
end entity;

architecture test of transcript is
begin
  process
  begin
    report "hello " & who;
    wait for 10 ns;
    assert false report "later" severity warning;
    wait;
  end process;
end architecture;
