-- Peak current control. Each clock edge closes the switch, which opens again when the comparator trips. A digital PI loop
-- with a soft start sets the comparator's level.
library ieee;
use ieee.std_logic_1164.all;

entity controller is
  generic (setpoint : natural);
  port (
    clk       : in  std_ulogic;
    sample    : in  natural;
    tripped   : in  boolean;
    gate      : out std_ulogic := '0';
    milliamps : out natural    := 0;
    settled   : out std_ulogic := '0');
end entity;

architecture rtl of controller is
  constant most : natural := 4000;

  function clamped(value : integer) return natural is
  begin
    return maximum(0, minimum(most, value));
  end function;
begin
  regulate : process (clk)
    variable target, integral : natural := 0;
    variable deviation        : integer;
  begin
    if rising_edge(clk) then
      target    := minimum(setpoint, target + setpoint / 25);
      deviation := target - sample;
      integral  := clamped(integral + 2 * deviation);
      milliamps <= clamped(integral + 16 * deviation);
      settled   <= '1' when abs (setpoint - sample) <= setpoint / 50 else '0';
    end if;
  end process;

  latch : process (clk, tripped)
  begin
    if tripped then
      gate <= '0';
    elsif rising_edge(clk) then
      gate <= '1';
    end if;
  end process;
end architecture;
