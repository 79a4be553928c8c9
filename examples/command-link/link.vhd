-- One channel of a radio control link: a successive-approximation converter, a serial word in each 20 ms frame, a servo
-- pulse of 1 to 2 ms, and a converter back to a voltage.
package link_types is
  constant full_scale : real := 9.6;
  subtype code is natural range 0 to 1023;
end package;

library ieee;
use ieee.electrical_systems.all;
use work.link_types.all;

entity adc is
  port (terminal input : electrical; signal start : in bit; signal result : out code; signal done : out bit);
end entity;

architecture successive of adc is
  quantity v across input;
  signal trial : code := 0;
begin
  process
    variable kept : code;
  begin
    wait until start = '1';
    done <= '0';
    kept := 0;
    for position in 9 downto 0 loop
      trial <= kept + 2 ** position;
      wait for 1 us;
      if v'above(real(trial) * full_scale / 1024.0) then
        kept := trial;
      end if;
    end loop;
    result <= kept;
    done   <= '1';
  end process;
end architecture;

library ieee;
use ieee.numeric_bit.all;
use ieee.electrical_systems.all;
use work.link_types.all;

entity link is
  port (terminal stick, command : electrical);
end entity;

architecture serial of link is
  constant bit_time : time := 20 ms / 128;
  quantity v across i through command;
  signal frame, done, air, pulse : bit;
  signal sent, received : code := 0;
  signal level : real := 0.0;
begin
  frame <= not frame after 10 ms;
  sampler : entity work.adc port map (stick, frame, sent, done);

  transmit : process
    variable word : unsigned(15 downto 0);
  begin
    wait until done = '1';
    word := '1' & to_unsigned(sent, 10) & "00000";
    for position in word'range loop
      air <= word(position);
      wait for bit_time;
    end loop;
  end process;

  receive : process
    variable word : unsigned(9 downto 0);
  begin
    wait until air = '1';
    wait for bit_time / 2;
    for position in word'range loop
      wait for bit_time;
      word(position) := air;
    end loop;
    pulse <= '1', '0' after 1 ms + to_integer(word) * 1 us;
    wait for 5 * bit_time;
  end process;

  measure : process
    variable ticks : natural;
  begin
    wait until pulse = '1';
    ticks := 0;
    wait for 500 ns;
    while pulse = '1' loop
      ticks := ticks + 1;
      wait for 1 us;
    end loop;
    received <= ticks - 1000;
  end process;

  level <= real(received) * full_scale / 1024.0;
  v == level'ramp(100.0e-9);
end architecture;
