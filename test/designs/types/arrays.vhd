-- options: --std 93
-- peer: ghdl
entity tb is end;
architecture test of tb is
  type day is (mon, tue, wed, thu);
  type grid is array (day range <>, integer range <>) of integer;
  type cube is array (boolean, 1 to 2, 2 downto 0) of character;
  type integers is array (integer range <>) of integer;
  type others_integers is array (natural range <>) of integer;
  type flags is array (day range <>) of boolean;
  type rows is array (positive range <>) of bit_vector(1 to 2);
  function transposed_sum(g : grid) return integers is
    variable result : integers(g'reverse_range(2)) := (others => 0);
  begin
    for d in g'range(1) loop for i in g'range(2) loop result(i) := result(i) + g(d, i); end loop; end loop;
    return result;
  end;
  function bounds(v : bit_vector) return string is begin
    return integer'image(v'left) & ":" & integer'image(v'right) & ":" & boolean'image(v'ascending);
  end;
begin
  process
    variable g : grid(tue to wed, 3 downto 1) := ((1, 2, 3), (4, 5, 6));
    variable h : grid(mon to tue, 0 to 2);
    variable c : cube := (false => ("abc", "def"), true => (others => (1 => 'x', others => '.')));
    variable a : integers(1 to 5) := (1, 2, 3, 4, 5);
    variable f : flags(day) := (tue | thu => true, others => false);
    variable v : bit_vector(7 downto 0) := x"96";
    variable r : rows(1 to 3) := (others => "01");
    variable n : integer := 3;
    variable s : string(1 to 5) := "hello";
  begin
    h := g; g(tue, 3) := 0;
    assert h(mon, 0) = 1 and h(tue, 2) = 6 and h /= g and transposed_sum(g) = (9, 7, 4);
    assert c(false, 2, 0) = 'f' and c(true, 1, 1) = 'x' and c'length(3) = 3 and c'left(3) = 2 and c'high(1);
    a(2 to 5) := a(1 to 4); assert a = (1, 1, 2, 3, 4);
    (a(1), a(5)) := integers'(a(5), a(1)); assert a = (4, 1, 2, 3, 1);
    assert a(2 to 3) < a(1 to 1) and a(2 to 2) < a(2 to 3) and others_integers(a(n to 4)) = (2, 3) and 0 & a(n to n) & 9 = (0, 2, 9);
    assert (not f) = (true, false, true, false) and (f sll 1) = (true, false, true, false) and (f ror 1) = not f;
    assert (v sra n) = x"f2" and (v sla n) = x"b0" and (v srl -n) = x"b0" and (v rol 11) = x"b4" and (v sll 9) = x"00";
    assert bounds(v(n downto 0) & v) = "0:11:true" and bounds(not v) = "7:0:false" and bounds((5 => '1', 4 => '0')) = "4:5:true";
    assert bounds(v(n downto 4)) = "3:4:false" and bounds("" & v(n downto 9)) = "3:9:false" and bounds("") = "0:-1:true";
    assert v(n downto 4) = "" and a(100 to n) = a(n to -100) and "" < v;
    r(2)(1) := '1'; assert r = ("01", "11", "01") and r(1) & r(2 to 3) = r;
    v := (n downto 0 => '1') & (1 to n + 1 => '0'); assert v = x"f0";
    s(n to n + 1) := "LL"; assert s = "heLLo" and s > "heLL" and s < "hel";
    case s(1 to 2) is when "he" => null; when others => assert false; end case;
    for i in n to 2 loop assert false; end loop;
    report "PASSED";
    wait;
  end process;
end;
