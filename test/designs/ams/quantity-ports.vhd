-- Quantity ports take quantities, expressions, defaults and conversions, directly or through a component.
-- options: --ams
entity adder is
  port (quantity a : in real; quantity b : in real := 100.0; quantity sum : out real);
end entity;

architecture ideal of adder is
begin
  sum == a + b;
end architecture;

library ieee;
use ieee.math_real.all;
use ieee.electrical_systems.all;

entity tb is
end entity;

architecture test of tb is
  component adder is
    port (quantity a : in real; quantity b : in real := 10.0; quantity sum : out real);
  end component;

  function halved(x : real) return real is
  begin
    return x / 2.0;
  end function;

  quantity x, y, z, w : real;

  procedure check(found, expected : real; margin : real := 1.0e-4) is
  begin
    assert abs (found - expected) <= margin report real'image(found) & " is not " & real'image(expected) severity failure;
  end procedure;
begin
  x == 1.0 + now;
  first : entity work.adder port map (x, open, y);
  second : adder port map (a => y, sum => z);
  third : entity work.adder port map (a => halved(z), b => 5.0, halved(sum) => w);

  process
  begin
    wait for 1 sec;
    check(y, 102.0);
    check(z, 112.0);
    check(w, 30.5);
    report "PASSED";
    std.env.finish;
  end process;
end architecture;
