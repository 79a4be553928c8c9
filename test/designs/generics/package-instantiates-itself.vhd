package endless is
  generic (n : integer);
end;

package body endless is
  package again is new work.endless generic map (n); -- error: endless-recursion
end;

entity tb is
end;

architecture test of tb is
  package first is new work.endless generic map (1);
begin
end;
