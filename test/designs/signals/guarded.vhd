-- options: --std 93
-- peer: ghdl
entity tb is end;
architecture test of tb is
  type integers is array (natural range <>) of integer;
  function sum(v : integers) return integer is
    variable total : integer := 0;
  begin
    if v'length = 0 then return -1; end if;
    for i in v'range loop total := total + v(i); end loop;
    return total;
  end;
  function wired_or(v : bit_vector) return bit is begin
    for i in v'range loop if v(i) = '1' then return '1'; end if; end loop;
    return '0';
  end;
  subtype summed is sum integer;
  subtype wired is wired_or bit;
  type wires is array (natural range <>) of wired;
  signal b : summed bus := 0;
  signal r : summed register := 0;
  signal w : wires(39 downto 0) bus;
  signal latched, explicit : integer := 0;
  signal one, two : boolean;
  signal data : integer := 1;
  disconnect b : summed after 3 ns;
begin
  first : block (one) begin
    b <= guarded 10;
    r <= guarded 10;
    w <= guarded (others => '1');
    latched <= guarded data;
    inner : block (guard and two) begin
      b <= guarded 100 after 1 ns;
      with data select r <= guarded 100 when 1, 200 when others;
    end block;
  end block;
  own : block
    signal guard : boolean;
  begin
    guard <= two;
    explicit <= guarded data;
  end block;

  process begin
    wait for 1 ns; assert b = 0 and r = 0;
    wait for 4 ns; assert b = -1 and r = 0;
    one <= true;
    wait for 0 ns; assert b = -1;
    wait for 0 ns; assert b = 10 and r = 10 and latched = 1 and w = (w'range => '1');
    two <= true;
    wait for 2 ns; assert b = 110 and r = 110 and explicit = 1;
    data <= 2;
    wait for 2 ns; assert r = 210 and latched = 2;
    one <= false; data <= 3;
    wait for 2 ns; assert b = 110 and r = 210 and latched = 2 and w = (w'range => '0') and explicit = 3;
    wait for 2 ns; assert b = -1 and r = 210;
    report "PASSED";
    wait;
  end process;
end;
