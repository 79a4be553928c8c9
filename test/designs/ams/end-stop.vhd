-- A body that is pushed into a stiff stop leaves it when the push turns round.
-- options: --ams
entity tb is
end entity;

architecture test of tb is
  quantity x, reaction : real;
  signal push : real := 0.5;
begin
  break x => 0.0;
  x'dot == push - reaction;
  if x'above(1.0) use
    reaction == 1.0e7 * (x - 1.0);
  else
    reaction == 0.0;
  end use;
  break on x'above(1.0);

  process
  begin
    wait for 3 sec;
    assert abs (reaction - 0.5) < 1.0e-3 severity failure;
    push <= -0.5;
    wait for 1 sec;
    assert abs (x - 0.5) < 1.0e-4 report "x is " & real'image(x) severity failure;
    report "PASSED";
    std.env.finish;
  end process;
end architecture;
