entity holder is
  generic (type t);
end;

architecture rtl of holder is
  signal s : t; -- error: generic-type
begin
  s <= s;
end;

entity tb is
end;

architecture test of tb is
begin
  u : entity work.holder generic map (std.textio.line);
end;
