-- options: --std 93 --top tb
-- peer: ghdl
package kinds is
  type pair is record n : integer; v : bit_vector(1 to 2); end record;
  type grid is array (natural range <>, character range <>) of integer;
end;

use work.kinds.all;
entity leaf is
  generic (text : string; p : pair; g : grid; bits : bit_vector(3 downto 0); whole : bit_vector := "101");
begin
  assert text = "abc" and text'left = 1 and p = (3, "01");
  assert g'length(1) = 2 and g'left(2) = 'x' and g(1, 'y') = 4;
  assert bits = "1100" and whole'left = 0 and whole'length = 3;
  passive : process begin report "PASSED"; wait; end process;
end;
architecture empty of leaf is begin end;

use work.kinds.all;
entity tb is end;
architecture test of tb is begin
  u : entity work.leaf generic map (
    text => "ab" & 'c', p.n => 3, p.v(1) => '0', p.v(2) => '1',
    g => (('x' => 1, 'y' => 2), ('x' => 3, 'y' => 4)),
    bits(3 downto 2) => "11", bits(1) => '0', bits(0) => '0', whole => open);
  b : block
    generic (n : natural; s : string);
    generic map (n => 3, s => "hello");
    signal v : bit_vector(1 to n);
  begin
    assert v'length = 3 and s'length = 5;
  end block;
end;
