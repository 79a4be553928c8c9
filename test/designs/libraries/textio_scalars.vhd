-- `read` takes a value as the language writes its literal, and leaves the line alone if it can't.
use std.textio.all;

entity textio_scalars is
end;

architecture test of textio_scalars is
begin
  process
    variable l : line;
    variable good, truth : boolean;
    variable number : integer;
    variable fraction : real;
    variable span : time;
    variable bits : bit_vector(1 to 4);
    variable word : string(1 to 3);
    variable count : natural;
  begin
    l := new string'(" true" & ht & "False 1_000 -2147483648 1_0.2_5 6.02E+23 7 10_01" & cr);
    read(l, truth);
    assert truth;
    read(l, truth);
    assert not truth;
    read(l, number);
    assert number = 1000;
    read(l, number);
    assert number = integer'low;
    read(l, fraction);
    assert fraction = 10.25;
    read(l, fraction);
    assert fraction = 6.02e23;
    read(l, fraction);
    assert fraction = 7.0;
    read(l, bits);
    assert bits = "1001";
    read(l, number, good);
    assert not good;

    l := new string'("0.000001 ns 1_000 ms 1.5e3 PS 25e-2 us 2.5 hr 9223372036854775807 fs -0.9 hr");
    for i in 1 to 7 loop
      read(l, span);
      case i is
        when 1 => assert span = 1 fs;
        when 2 => assert span = 1 sec;
        when 3 => assert span = 1500 ps;
        when 4 => assert span = 250 ns;
        when 5 => assert span = 150 min;
        when 6 => assert span = time'high;
        when 7 => assert span = -54 min;
      end case;
    end loop;

    l := new string'(" 2147483648");
    read(l, number, good);
    assert not good and l.all = " 2147483648";
    l := new string'("1.0e309");
    read(l, fraction, good);
    assert not good;
    l := new string'("3 hr");
    read(l, span, good);
    assert not good;
    l := new string'("9223372036854775808 fs");
    read(l, span, good);
    assert not good;
    l := null;
    read(l, number, good);
    assert not good;

    l := new string(9 downto 4);
    l.all := " abcde";
    sread(l, word, count);
    assert word = "abc" and count = 3 and l.all = "de";
    write(l, 3.14159, "%7.2f");
    assert l.all = "de   3.14";
    report "PASSED";
    wait;
  end process;
end;
