-- A check that fails for good inside a function ends the run, however closely the solver creeps up to it.
-- options: --ams --stop-time 3sec
-- message: has no value at 1 sec: value 1.0
entity tb is
end entity;

architecture test of tb is
  subtype fraction is real range 0.0 to 1.0;
  quantity x, y : real;

  function square(value : fraction) return real is
  begin
    return value * value;
  end function;
begin
  x == now;
  y == square(x); -- error: equation-undefined
end architecture;
