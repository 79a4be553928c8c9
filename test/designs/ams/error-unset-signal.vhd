-- A ramp can't start from real'left.
-- options: --ams --stop-time 3ms
entity tb is
end entity;

architecture test of tb is
  signal s : real;
  quantity y : real;
begin
  s <= 1.0 after 1 ms;
  y == s'ramp(1.0e-3); -- error: unset-signal
end architecture;
