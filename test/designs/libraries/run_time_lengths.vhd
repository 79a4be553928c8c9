-- peer: ghdl
-- Arithmetic on vectors whose length is known only at run time agrees with that on integers.
library ieee;
context ieee.ieee_std_context;

entity run_time_lengths is
end;

architecture test of run_time_lengths is
  signal shortest : natural := 11;
begin
  process
    procedure check (size : natural; x, y : integer) is
      constant a : signed := to_signed(x, size);
      constant b : signed := resize(to_signed(y, 6), size);
      constant product : signed := a * b;
      constant nothing : signed := a(-1 downto 0) + b;
    begin
      assert to_integer(a + b) = x + y and to_integer(a - y) = x - y and product = x * y;
      assert a / b = x / y and a rem y = x rem y and x mod b = x mod y;
      assert (a < b) = (x < y) and (a xor b xor a) = b and (a sll 1) = 2 * x;
      assert unsigned(abs a) / abs y = abs x / abs y;
      assert product'left = 2 * size - 1 and product'right = 0;
      assert nothing'left = 0 and nothing'right = 1;
      assert is_x(a + ('U' & b)) and not is_x(a + ('L' & b));
    end;
  begin
    for size in shortest to 66 loop
      check(size, 7 * size - 250, 2 * (size mod 16) - 15);
    end loop;
    report "PASSED";
    wait;
  end process;
end;
