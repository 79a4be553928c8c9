entity leaf is
end;

architecture rtl of leaf is
  constant k : integer := 1;
begin
end;

entity tb is
end;

architecture test of tb is
  constant early : integer := <<constant u.k : integer>>; -- error: external-name
begin
  u : entity work.leaf;
end;
