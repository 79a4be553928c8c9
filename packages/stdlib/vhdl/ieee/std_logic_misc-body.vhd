package body std_logic_misc is
  type levels is array (ux01) of std_ulogic;
  type levels_by_strength is array (strength) of levels;
  constant driven : levels_by_strength := (
    "UX01", "UX0H", "UXL1", "UX0Z", "UXZ1", "UWLH", "UWLZ", "UWZH", "UW0H", "UWL1");

  -- Strengths.

  function strength_map (input : std_ulogic; strn : strength) return std_logic is
  begin
    return driven(strn)(to_ux01(input));
  end;

  function strength_map_z (input : std_ulogic; strn : strength) return std_logic is
  begin
    if input = 'Z' then
      return 'Z';
    end if;
    return strength_map(input, strn);
  end;

  function drive (v : std_ulogic_vector) return std_logic_vector is
  begin
    return to_stdlogicvector(v);
  end;

  -- Sensing, which replaces 'Z', 'U' and '-' by the values given.

  function sense (v : std_ulogic; vz, vu, vdc : std_ulogic) return std_logic is
  begin
    case v is
      when 'Z' => return vz;
      when 'U' => return vu;
      when '-' => return vdc;
      when others => return v;
    end case;
  end;

  function sense (v : std_ulogic_vector; vz, vu, vdc : std_ulogic) return std_logic_vector is
    variable result : std_logic_vector(v'length - 1 downto 0) := v;
  begin
    for i in result'range loop
      result(i) := sense(result(i), vz, vu, vdc);
    end loop;
    return result;
  end;

  -- Conversion to bit.

  function converted (v : std_ulogic; vx, vz, vu, vdc : bit; xflag, zflag, uflag, dcflag : boolean;
      caller : string) return bit is
    function substitute (value : bit; flag : boolean; name : character) return bit is
    begin
      if flag then
        return value;
      end if;
      assert false report caller & ": " & name & " --> 0" severity warning;
      return '0';
    end;
  begin
    case v is
      when 'X' => return substitute(vx, xflag, 'X');
      when 'W' => return substitute(vx, xflag, 'W');
      when 'Z' => return substitute(vz, zflag, 'Z');
      when 'U' => return substitute(vu, uflag, 'U');
      when '-' => return substitute(vdc, dcflag, '-');
      when others => return to_bit(v);
    end case;
  end;

  function std_ulogictobit (v : std_ulogic; vx, vz, vu, vdc : bit := '0';
      xflag, zflag, uflag, dcflag : boolean := false) return bit is
  begin
    return converted(v, vx, vz, vu, vdc, xflag, zflag, uflag, dcflag, "STD_ULOGICtoBIT");
  end;

  function std_logic_vectortobit_vector (v : std_logic_vector; vx, vz, vu, vdc : bit := '0';
      xflag, zflag, uflag, dcflag : boolean := false) return bit_vector is
    constant source : std_logic_vector(v'length - 1 downto 0) := v;
    variable result : bit_vector(source'range);
  begin
    for i in result'range loop
      result(i) := converted(source(i), vx, vz, vu, vdc, xflag, zflag, uflag, dcflag, "STD_LOGIC_VECTORtoBIT_VECTOR");
    end loop;
    return result;
  end;

  function std_ulogic_vectortobit_vector (v : std_ulogic_vector; vx, vz, vu, vdc : bit := '0';
      xflag, zflag, uflag, dcflag : boolean := false) return bit_vector is
    constant source : std_ulogic_vector(v'length - 1 downto 0) := v;
    variable result : bit_vector(source'range);
  begin
    for i in result'range loop
      result(i) := converted(source(i), vx, vz, vu, vdc, xflag, zflag, uflag, dcflag, "STD_ULOGIC_VECTORtoBIT_VECTOR");
    end loop;
    return result;
  end;

  -- Reductions.

  function and_reduce (arg : std_ulogic_vector) return ux01 is
  begin
    return and arg;
  end;

  function nand_reduce (arg : std_ulogic_vector) return ux01 is
  begin
    return nand arg;
  end;

  function or_reduce (arg : std_ulogic_vector) return ux01 is
  begin
    return or arg;
  end;

  function nor_reduce (arg : std_ulogic_vector) return ux01 is
  begin
    return nor arg;
  end;

  function xor_reduce (arg : std_ulogic_vector) return ux01 is
  begin
    return xor arg;
  end;

  function xnor_reduce (arg : std_ulogic_vector) return ux01 is
  begin
    return xnor arg;
  end;

  -- Gates: tristate buffers enabled by '1' and by '0', a multiplexer, a majority vote and a wired connection.

  function fun_buf3s (input, enable : ux01; strn : strength) return std_logic is
  begin
    if enable = '0' or (input = '1' and (strn = strn_x0z or (strn = strn_wlz and enable /= 'U'))) then
      return 'Z';
    end if;
    return strength_map(input xor not enable, strn);
  end;

  function fun_buf3sl (input, enable : ux01; strn : strength) return std_logic is
  begin
    return fun_buf3s(input, not enable, strn);
  end;

  function fun_mux2x1 (input0, input1, sel : ux01) return ux01 is
  begin
    if sel = '0' or input0 = input1 then
      return input0;
    elsif sel = '1' then
      return input1;
    end if;
    return input0 xor input1 xor sel;
  end;

  function fun_maj23 (input0, input1, input2 : ux01) return ux01 is
  begin
    return (input0 and input1) or (input0 and input2) or (input1 and input2);
  end;

  function fun_wiredx (input0, input1 : std_ulogic) return std_logic is
  begin
    return resolved((input0, input1));
  end;
end package body std_logic_misc;
