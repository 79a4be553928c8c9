-- options: --std 93
-- peer: ghdl
entity tb is end;
architecture test of tb is
  type pair is record n : integer; b : bit; end record;
  type grid is array (1 to 2, 1 to 3) of bit;
  type memory is array (0 to 99) of bit_vector(69 downto 0);
  signal a, b, c : bit;
  signal n, chosen : integer := 0;
  signal v : bit_vector(7 downto 0);
  signal g : grid;
  signal m : memory;
  signal nothing : bit_vector(0 downto 1);
  alias upper : bit_vector(0 to 3) is v(7 downto 4);
  alias top : bit is upper(0);
begin
  with n select chosen <= 1 when 0 | 2, unaffected when 3 to 40, 2 after 1 ns, 3 after 2 ns when others;
  process
    variable i : natural := 50;
  begin
    (a, b, v(0)) <= bit_vector'("101");
    (n => n, b => c) <= pair'(5, '1') after 1 ns;
    upper(1 to 2) <= "10"; top <= '1';
    g <= ("001", "100"); g(2, 2) <= '1';
    m(i)(40 downto 30) <= (others => '1');
    m(i + 1 to i + 2) <= (others => (69 => '1', others => '0'));
    nothing <= "";
    wait for 2 ns;
    assert a & b & c = "101" and n = 5 and v = "11000001" and g = ("001", "110") and chosen = 1;
    assert m(50)(41 downto 29) = "0111111111110" and m(52)(69) = '1' and m(53)(69) = '0';
    n <= 41;
    (a, b) <= bit_vector'(b & a);
    wait on nothing for 3 ns;
    assert a & b = "01" and chosen = 3 and not nothing'event;
    report "PASSED";
    wait;
  end process;
end;
