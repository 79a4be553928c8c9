-- A signal takes its value one delta cycle after the assignment.
-- peer: ghdl
entity delta is
end entity;

architecture test of delta is
  signal count : natural := 0;
begin
  process
  begin
    count <= 1;
    assert count = 0;
    wait for 0 ns;
    assert count = 1 and now = 0 ns;
    report "PASSED";
    wait;
  end process;
end architecture;
