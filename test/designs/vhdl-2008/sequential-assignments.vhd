library ieee;
use ieee.std_logic_1164.all;
use ieee.numeric_std.all;

entity tb is
end;

architecture test of tb is
  type pair is record
    a, b : integer;
  end record;
  signal s, total, picked : integer := 0;
  signal p : pair := (0, 0);
  signal list : integer_vector(0 to 3) := (5, 6, 7, 8);
  signal index : natural := 0;
  signal hidden : integer := 0;
begin
  process (all)
    impure function peek return integer is
    begin
      return hidden;
    end;
    procedure add (variable sum : inout integer) is
    begin
      sum := sum + p.b + peek;
    end;
    variable sum : integer;
  begin
    sum := list(index);
    add(sum);
    total <= sum;
  end process;

  process
    variable v, w : integer := 1;
    variable u : unsigned(1 downto 0) := "10";
  begin
    v := 2 when w = 0 else 3 when w = 1 else 4;
    w := 9 when v = 0;
    assert v = 3 and w = 1;
    with u select (v, w) := pair'(1, 2) when "00", pair'(3, 4) when "10" | "11", pair'(5, 6) when others;
    assert v = 3 and w = 4;
    s <= 1 after 1 ns, 2 after 2 ns when v = 3 else unaffected;
    s <= unaffected when v = 3 else 7;
    with v select picked <= transport 10 after 1 ns when 0 to 3, unaffected when others;
    with u select? w := 0 when "0-", 1 when "1-", 2 when others;
    wait for 3 ns;
    assert s = 2 and picked = 10 and total = 5 and w = 1;
    index <= 2;
    wait for 1 ns;
    list(2) <= 70;
    wait for 1 ns;
    assert total = 70;
    p.b <= 1;
    wait for 1 ns;
    hidden <= 100;
    wait for 1 ns;
    assert total = 171;
    case u & '1' is
      when "101" => null;
      when others => assert false;
    end case;
    case u + 1 is
      when to_unsigned(3, 2) => null;
      when others => assert false;
    end case;
    report "PASSED";
    wait;
  end process;
end;
