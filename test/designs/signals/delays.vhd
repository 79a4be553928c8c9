-- options: --std 93
library ieee; use ieee.std_logic_1164.all;
entity tb is end;
architecture test of tb is
  type pair is record n : integer; x : real; end record;
  signal input, inert, carried, limited : std_logic_vector(35 downto 0) := (others => '0');
  signal n : integer := 0;
  signal p : pair := (0, 0.0);
begin
  inert <= input after 5 ns;
  carried <= transport input after 5 ns;
  limited <= reject 2 ns inertial input after 5 ns;
  input <= x"800000003" after 10 ns, x"800000002" after 11 ns, x"800000000" after 14 ns, x"000000000" after 20 ns;

  process begin
    wait for 15 ns;
    assert carried = x"800000003" and limited = x"800000002" and inert = x"800000000";
    wait for 4 ns;
    assert carried = x"800000000" and limited = x"800000000" and inert = x"800000000";
    wait for 11 ns;

    -- The manual's example of pulse rejection.
    n <= transport 2 after 3 ns, 2 after 12 ns, 12 after 13 ns, 5 after 20 ns, 8 after 42 ns;
    n <= reject 15 ns inertial 12 after 20 ns, 18 after 41 ns;
    wait on n'transaction; assert n = 2 and now = 33 ns;
    wait on n'transaction; assert n = 12 and now = 43 ns;
    wait on n'transaction; assert n = 12 and now = 50 ns;
    wait on n'transaction; assert n = 18 and now = 71 ns;

    n <= 1; n <= 2 after 1 ns;
    wait on n; assert n = 2 and now = 72 ns;
    n <= 3; n <= transport 4 after 1 ns;
    wait on n; assert n = 3;
    n <= 3;
    wait on n for 5 ns; assert n = 3;

    p <= (1, 1.0) after 2 ns;
    p <= (1, 2.0) after 3 ns;
    wait on p; assert p = (1, 0.0);
    wait on p; assert p = (1, 2.0);
    report "PASSED";
    wait;
  end process;
end;
