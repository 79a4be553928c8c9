entity tb is
end;

architecture test of tb is
  function endless generic (n : integer) return integer is -- error: endless-recursion
    function again is new endless generic map (n);
  begin
    return again;
  end;
  function first is new endless generic map (1);
begin
  assert first = 1;
end;
