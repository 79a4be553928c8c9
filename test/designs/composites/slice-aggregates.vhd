library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity tb is
end;

architecture test of tb is
  signal carry : std_logic;
  signal sum : unsigned(3 downto 0);
  signal a : unsigned(3 downto 0) := x"9";
  signal high, low : std_logic_vector(19 downto 0);
  constant nibble : std_logic_vector(3 downto 0) := "1100";
  constant joined : std_logic_vector := (nibble, '0', nibble);
  constant named : std_logic_vector := (7 downto 4 => nibble, 3 downto 0 => '1');
  function pad (v : std_logic_vector; n : natural) return std_logic_vector is
    variable r : std_logic_vector(n - 1 downto 0);
  begin
    r := (v, others => '0');
    return r;
  end;
begin
  (carry, sum) <= ('0' & a) + a;

  process
    variable v : std_logic_vector(7 downto 0);
    variable x, y : std_logic_vector(3 downto 0);
    variable i : integer_vector(0 to 4);
    variable j : integer_vector(1 to 2) := (8, 9);
    variable n : integer;
    variable s : string(1 to 5);
  begin
    assert joined = "110001100" and joined'left = 0 and named = x"CF" and named'left = 7;
    v := (5 downto 2 => nibble, others => 'Z');
    assert v = "ZZ1100ZZ";
    v := ("10", '1', nibble(3 downto 1), others => '0');
    assert v = "10111000";
    (x, y) := v;
    assert x = "1011" and y = "1000";
    (x, y) := y & x;
    assert x = "1000";
    (7 downto 4 => y, 3 downto 0 => x) := v;
    assert y = "1011" and x = "1000";
    i := (j, 1, j);
    (n, j, i(0 to 1)) := i;
    assert n = 8 and j = (9, 1) and i = (8, 9, 1, 8, 9);
    s := ("ab", 'c', "de");
    assert s = "abcde" and pad(x(3 downto 2), n) = x"80";
    (high, low) <= std_logic_vector'(x"12345ABCDE") after 1 ns;
    wait for 2 ns;
    assert carry = '1' and sum = 2 and high = x"12345" and low = x"ABCDE";
    report "PASSED";
    wait;
  end process;
end;
