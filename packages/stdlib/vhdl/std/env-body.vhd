package body env is
  procedure stop is
  begin
    stop(0);
  end;

  procedure finish is
  begin
    finish(0);
  end;
end package body env;
