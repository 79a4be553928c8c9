package one is
  generic (n : integer);
end;

package other is
  generic (n : integer);
end;

entity user is
  generic (package p is new work.one generic map (<>));
end;

architecture rtl of user is
begin
  assert p.n = 1;
end;

entity tb is
end;

architecture test of tb is
  package given is new work.other generic map (1);
  component user is
    generic (package p is new work.other generic map (<>));
  end component;
begin
  u : user generic map (given); -- error: binding-mismatch
end;
