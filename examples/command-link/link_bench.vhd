-- A stick voltage comes back rounded down to a step of 9.375 mV.
library ieee;
use ieee.electrical_systems.all;

entity link_bench is
end entity;

architecture bench of link_bench is
  terminal stick, command : electrical;
  quantity v_stick across i_stick through stick;
  quantity v_command across command;
  signal position : real := 1.0095;
begin
  v_stick == position'ramp(1.0e-3);
  channel : entity work.link port map (stick, command);

  process
  begin
    wait for 20 ms;
    assert abs (v_command - 1.003125) < 1.0e-6 report "code 107 expected" severity failure;
    position <= 4.49;
    wait for 20 ms;
    assert abs (v_command - 478.0 * 9.375e-3) < 1.0e-6 report "code 478 expected" severity failure;
    report "PASSED";
    std.env.finish;
  end process;
end architecture;
