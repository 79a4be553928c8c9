-- The Synopsys package of reductions, drive strengths and small gates.
library ieee;
use ieee.std_logic_1164.all;

package std_logic_misc is
  -- Each name lists what a driver of that strength gives for 'X', '0' and '1'.
  type strength is (
    strn_x01, strn_x0h, strn_xl1, strn_x0z, strn_xz1, strn_wlh, strn_wlz, strn_wzh, strn_w0h, strn_wl1);
  type minomax is array (1 to 3) of time;

  -- Strengths. `strength_map_z` lets 'Z' through.
  function strength_map (input : std_ulogic; strn : strength) return std_logic;
  function strength_map_z (input : std_ulogic; strn : strength) return std_logic;
  function drive (v : std_ulogic_vector) return std_logic_vector;

  -- Sensing, which replaces 'Z', 'U' and '-' by the values given.
  function sense (v : std_ulogic; vz, vu, vdc : std_ulogic) return std_logic;
  function sense (v : std_ulogic_vector; vz, vu, vdc : std_ulogic) return std_logic_vector;

  -- Conversion to bit. A metavalue becomes the bit given for it if its flag is set, and otherwise '0' with a warning.
  function std_ulogictobit (v : std_ulogic; vx, vz, vu, vdc : bit := '0';
      xflag, zflag, uflag, dcflag : boolean := false) return bit;
  function std_logic_vectortobit_vector (v : std_logic_vector; vx, vz, vu, vdc : bit := '0';
      xflag, zflag, uflag, dcflag : boolean := false) return bit_vector;
  function std_ulogic_vectortobit_vector (v : std_ulogic_vector; vx, vz, vu, vdc : bit := '0';
      xflag, zflag, uflag, dcflag : boolean := false) return bit_vector;

  -- Reductions.
  function and_reduce (arg : std_ulogic_vector) return ux01;
  function nand_reduce (arg : std_ulogic_vector) return ux01;
  function or_reduce (arg : std_ulogic_vector) return ux01;
  function nor_reduce (arg : std_ulogic_vector) return ux01;
  function xor_reduce (arg : std_ulogic_vector) return ux01;
  function xnor_reduce (arg : std_ulogic_vector) return ux01;

  -- Gates: tristate buffers enabled by '1' and by '0', a multiplexer, a majority vote and a wired connection.
  function fun_buf3s (input, enable : ux01; strn : strength) return std_logic;
  function fun_buf3sl (input, enable : ux01; strn : strength) return std_logic;
  function fun_mux2x1 (input0, input1, sel : ux01) return ux01;
  function fun_maj23 (input0, input1, input2 : ux01) return ux01;
  function fun_wiredx (input0, input1 : std_ulogic) return std_logic;
end package std_logic_misc;
