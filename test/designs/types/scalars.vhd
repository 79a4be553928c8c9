-- options: --std 93
entity tb is end;
architecture test of tb is
  type colour is (red, green, \Blue\, 'x', black);
  subtype reversed is colour range black downto green;
  type big is range -2 ** 62 to 2 ** 62;
  type tiny is range 5 downto -5;
  type ratio is range -1.0 to 1.0;
  type distance is range -1e12 to 1e12 units um; mm = 1000 um; m = 1000 mm; inch = 25400 um; end units;
  type by_big is array (big range <>) of integer;
begin
  process
    variable c : reversed;
    variable b : big := 2 ** 53;
    variable t : tiny;
    variable d : distance := 1 inch;
    variable i : integer := -7;
    variable x : real := 2.5;
    variable count : natural;
    variable far : by_big(2 ** 40 to 2 ** 40 + 2) := (1, 2, 3);
  begin
    assert c = black and t = 5 and reversed'low = green and not reversed'ascending and reversed'base'left = red;
    assert reversed'rightof(c) = 'x' and reversed'leftof('x') = c and colour'succ(red) = green  and colour'val(t - 5) = red;
    assert colour'image(\Blue\) = "\Blue\" and colour'image('x') = "'x'" and colour'value(" BLACK ") = c;
    assert character'image(nul) = "nul" and character'value("'a'") = 'a' and character'image(character'val(200))'length = 3;
    b := b + 1;
    assert big'image(b) = "9007199254740993" and b mod 2 = 1 and b / 3 = 3002399751580331 and b - 2 ** 53 = 1;
    assert big'value("9007199254740993") = b and big'succ(b) = b + 1 and (-b) rem 10 = -3 and (-b) mod 10 = 7;
    for n in b - 3 to b + 3 loop count := count + 1; assert n >= b - 3 and (n = b) = (count = 4); end loop;
    for n in b + 1 downto b - 2 loop count := count + 1; end loop;
    assert count = 11 and far(2 ** 40 + 1) = 2 and far'length = 3;
    case b is when 9007199254740993 => null; when others => assert false; end case;
    assert i / 2 = -3 and i mod 2 = 1 and i rem 2 = -1 and i mod (-2) = -1 and 7 mod i = 0 and i ** 2 = 49 and abs i = 7;
    assert integer(x) = 3 and integer(-x) = -3 and real(i) = -7.0 and x ** (-2) = 0.16 and ratio(x / 5.0) = 0.5;
    assert integer'value("16#ff#") = 255 and integer'value("-1_000") = -1000 and integer'value("1e3") = 1000;
    assert integer'image(integer'low) = "-2147483648" and real'value("1.5e2") = 150.0;
    assert d / mm = 25 and d * 2 = 50.8 mm and d / 2.0 = 12700 um and 1.5 * d = 38100 um and distance'pos(d) = 25400;
    assert distance'image(d) = "25400 um" and distance'value("2 m") = 2000 mm and distance'val(3) = 3 um;
    assert 2#1.1#e1 = 3.0 and 1 ns / 1 ps = 1000 and 3 * 0.5 = 1.5 and 3.0 / 2 = 1.5;
    report "PASSED";
    wait;
  end process;
end;
