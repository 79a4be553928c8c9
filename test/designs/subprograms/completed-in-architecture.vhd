-- options: --std 93
entity tb is
  function twice(n : integer) return integer;
end;
architecture test of tb is
  function twice(n : integer) return integer is begin return 2 * n; end;
begin
  assert twice(2) /= 4 report "PASSED" severity note;
end;
