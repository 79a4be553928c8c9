entity tb is
end;

architecture test of tb is
  signal s : integer;
  impure function meddle return integer is
  begin
    s <= force 1; -- error: no-driver
    return 1;
  end;
  constant c : integer := meddle;
begin
end;
