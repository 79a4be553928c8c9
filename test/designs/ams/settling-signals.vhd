-- Signals may be at real'left until the first delta cycles have run.
-- options: --ams
entity tb is
end entity;

architecture test of tb is
  signal first, second : real;
  quantity y, z : real;
begin
  first  <= 8.0;
  second <= first;
  y == second'ramp(1.0e-3);
  z ** 3 == second;

  process
  begin
    wait for 1 us;
    assert abs (y - 8.0) < 1.0e-6 and abs (z - 2.0) < 1.0e-6 severity failure;
    report "PASSED";
    std.env.finish;
  end process;
end architecture;
