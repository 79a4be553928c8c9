entity tb is
end;

architecture test of tb is
  type number is access integer;
  type text is access string;
  shared variable v : number := new integer'(1);
begin
  process
  begin
    report <<variable v : text>>.all; -- error: external-name
    wait;
  end process;
end;
