entity tb is
end;

architecture test of tb is
  type naturals is array (natural range <>) of natural;
  type signed_rows is array (natural range <>) of integer_vector;
  type natural_rows is array (natural range <>) of naturals;
begin
  process
    variable a : signed_rows(0 to 0)(0 to 1) := (0 => (1, 2));
    variable b : natural_rows(0 to 0)(0 to 1);
  begin
    b := natural_rows(a);
    assert b(0) = (1, 2) severity failure;
    a(0)(1) := -1;
    b := natural_rows(a); -- error: range-check
    wait;
  end process;
end;
