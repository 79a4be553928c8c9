-- Each side of a threshold drives the quantity back to the other.
-- options: --ams --stop-time 3sec
-- message: time stands still at 1
entity tb is
end entity;

architecture test of tb is
  quantity x : real := 1.0;
begin
  break x => 1.0;
  if x'above(0.0) use -- error: chattering
    x'dot == -1.0;
  else
    x'dot == 1.0;
  end use;
end architecture;
