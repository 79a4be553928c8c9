package boxes is
  generic (type item);
  type box is record
    value : item;
  end record;
end;

entity leaf is
end;

architecture rtl of leaf is
  package reals is new work.boxes generic map (real);
  signal s : reals.box;
begin
end;

entity tb is
end;

architecture test of tb is
  package vectors is new work.boxes generic map (bit_vector(1 downto 0));
begin
  u : entity work.leaf;
  assert <<signal u.s : vectors.box>>.value = "00"; -- error: external-name
end;
