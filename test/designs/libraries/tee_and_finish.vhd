-- transcript:   left|right  |
-- transcript: @0ms:(report note): kept   left|right  |
-- status: 3
-- `tee` writes a line to a file and to the output; `finish` sets the exit status.
use std.textio.all;

entity tee_and_finish is
end;

architecture test of tee_and_finish is
begin
  process
    file copy : text open write_mode is "copy.txt";
    variable l : line;
  begin
    write(l, justify("left", right, 6) & '|' & justify("right", left, 7) & '|');
    tee(copy, l);
    assert l'length = 0 and std.env.resolution_limit = 1 fs;
    file_close(copy);
    file_open(copy, "copy.txt", read_mode);
    readline(copy, l);
    report "kept " & l.all;
    std.env.finish(3);
    report "unreachable";
    wait;
  end process;
end;
