-- A quantity must stay within its subtype.
-- options: --ams --stop-time 3sec
-- message: outside the range 0 to 1 of tb.x (at 1.0
entity tb is
end entity;

architecture test of tb is
  quantity x : real range 0.0 to 1.0; -- error: range-check
begin
  x == now;
end architecture;
