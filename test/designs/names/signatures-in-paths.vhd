-- peer: ghdl
package tools is
  function f(x : bit_vector; n : natural := 0) return string;
end;
package body tools is
  function f(x : bit_vector; n : natural := 0) return string is begin return x'path_name; end;
end;

entity tb is end;
architecture test of tb is begin
  main : process
    procedure local is
      variable x : bit;
    begin
      assert x'instance_name = ":tb(test):main:local[]:x";
    end;
  begin
    local;
    assert work.tools.f("1") = ":work:tools:f[bit_vector,natural return string]:x";
    report "PASSED";
    wait;
  end process;
end;
