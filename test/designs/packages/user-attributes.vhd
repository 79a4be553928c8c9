-- options: --std 93
package marks is
  attribute weight : integer;
  attribute remark : string;
  type state is (idle, busy);
  attribute remark of state : type is "a state";
  attribute weight of busy [return state] : literal is 2;
  attribute weight of marks : package is 3;
  group pair is (signal, signal);
end;

use work.marks.all;
entity tb is
  port (p : in bit := '0');
  attribute weight of tb : entity is 8;
  attribute weight of p : signal is 1;
end;
architecture test of tb is
  signal a, b, c : bit;
  alias also_a is a;
  attribute weight of a : signal is 5;
  attribute remark of all : signal is "any";
  group both : pair (a, b);
  attribute weight of both : group is 6;
  function f return bit is begin return '0'; end;
  function f return integer is begin return 0; end;
  attribute weight of f [return bit] : function is 7;
  attribute weight of f [return integer] : function is 8;
  attribute weight of main : label is 9;
begin
  main : process
    function local(k : integer) return integer is
      variable v : bit;
      attribute weight of v : variable is 11;
    begin
      return v'weight + k;
    end;
  begin
    assert state'remark = "a state" and busy'weight = 2 and work.marks'weight = 3 and tb'weight = 8 and p'weight = 1;
    assert a'weight = 5 and also_a'weight = 5 and c'remark(2) = 'n' and both'weight = 6 and main'weight = 9;
    assert f[return bit]'weight = 7 and f[return integer]'weight = 8 and local(1) = 12;
    report "PASSED";
    wait;
  end process;
end;
