-- Control of the simulation from VHDL.
package env is
  procedure stop (status : integer);
  procedure finish (status : integer);
  function resolution_limit return delay_length;
  attribute foreign of stop [integer] : procedure is "vhdlkit:stop";
  attribute foreign of finish [integer] : procedure is "vhdlkit:finish";
  attribute foreign of resolution_limit [return delay_length] : function is "vhdlkit:resolution_limit";

  procedure stop;
  procedure finish;
end package env;
