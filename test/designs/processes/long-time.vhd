-- options: --std 93
-- peer: ghdl
entity tb is end;
architecture test of tb is
  signal s : integer := 0;
  signal t : time := 0 ns;
begin
  process begin
    wait for 1 hr;
    s <= 1 after 1 fs, 2 after 2 fs, 3 after 1 hr;
    wait on s; assert now - 1 hr = 1 fs and s = 1;
    t <= now;
    wait on t; assert t = 3600000000000000001 fs and time'image(t) = "3600000000000000001 fs";
    wait on s; assert now = 1 hr + 2 fs and t'last_event = 1 fs;
    assert now / 1 sec = 3600 and now / 2 = 30 min + 1 fs and -now < -1 hr and abs (-now) = now;
    assert time'pos(now) mod 10 = 2 and time'value("1 hr") = 60 min and 0.5 * 1 hr = 30 min;
    wait until s'stable(10 sec); assert now = 1 hr + 10 sec + 2 fs;
    wait on s; assert now = 2 hr;
    wait for time'high - now - 1 fs;
    assert now = time'pred(time'high);
    report "PASSED";
    wait;
  end process;
end;
