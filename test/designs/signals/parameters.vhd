-- options: --std 93
library ieee; use ieee.std_logic_1164.all;
entity tb is end;
architecture test of tb is
  type pair is record n : integer; v : std_logic_vector(1 downto 0); end record;
  signal a, b, c, d : std_logic := '0';
  signal v : std_logic_vector(39 downto 0) := (others => '0');
  signal n : integer := 0;
  procedure put(signal o : out std_logic_vector; value : std_logic_vector; delay : time := 0 ns) is begin
    o <= value after delay;
  end;
  procedure forward(signal o : out std_logic_vector) is begin
    for i in o'range loop o(i) <= '1'; end loop;
    put(o(o'left downto o'left - 1), "ZH");
  end;
  procedure pulse(signal s : inout std_logic; width : time) is begin
    s <= not s;
    wait on s;
    s <= not s after width;
    wait until s'event;
  end;
  procedure await(signal i : in std_logic_vector; value : std_logic_vector) is begin
    wait until i = value for 100 ns;
  end;
  procedure bump(signal p : inout pair) is begin
    p <= (p.n + 1, not p.v);
    wait on p.v(0);
    assert p.n'event and p'last_value.n = p.n - 1 and p'driving_value = p;
  end;
  function edge(signal i : std_logic_vector(0 to 1)) return boolean is begin
    return rising_edge(i(1)) and not i(0)'event;
  end;
  function spelled(signal i : std_logic_vector) return std_logic_vector is begin return i; end;
begin
  d <= '1' after 50 ns;
  process begin
    forward(v(35 downto 28));
    pulse(v(3), 2 ns);
    assert now = 2 ns and v(35 downto 28) = "ZH111111" and v(3) = '0';
    put(o(0) => a, o(1) => b, o(2 to 3) => v(1 downto 0), value => "1001", delay => 1 ns);
    await(i(1) => a, i(2) => b, value => "10");
    assert now = 3 ns and v(1 downto 0) = "01";
    bump(p.n => n, p.v(1) => b, p.v(0) => c);
    assert n = 1 and b = '1' and c = '1';
    assert spelled(i(0) => v(1), i(1 to 2) => v(35 downto 34)) = "0ZH";
    wait until edge(i(0) => a, i(1) => d);
    assert now = 50 ns;
    report "PASSED";
    wait;
  end process;
end;
