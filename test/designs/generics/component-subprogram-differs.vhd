entity user is
  generic (function f (x : string) return string); -- error: binding-type
end;

architecture rtl of user is
begin
  assert f("a") = "a";
end;

entity tb is
end;

architecture test of tb is
  component user is
    generic (function f (x : integer) return integer);
  end component;
begin
  u : user generic map ("-");
end;
