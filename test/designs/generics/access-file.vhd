package logs is
  generic (type t);
  type log is file of t; -- error: generic-type
end;

entity tb is
end;

architecture test of tb is
  package lines is new work.logs generic map (std.textio.line);
begin
end;
