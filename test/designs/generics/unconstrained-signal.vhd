entity holder is
  generic (type t);
end;

architecture rtl of holder is
  signal s : t; -- error: unconstrained-object
begin
  s <= s;
end;

entity tb is
end;

architecture test of tb is
begin
  u : entity work.holder generic map (bit_vector);
end;
