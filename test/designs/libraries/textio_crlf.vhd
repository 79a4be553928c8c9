-- A file with CRLF line ends reads like one with LF.
use std.textio.all;

entity textio_crlf is
end;

architecture test of textio_crlf is
begin
  process
    type characters is file of character;
    file raw : characters;
    file data : text;
    constant contents : string := "12 ab" & cr & lf & cr & lf & "34";
    variable l : line;
  begin
    file_open(raw, "data.txt", write_mode);
    for i in contents'range loop
      write(raw, contents(i));
    end loop;
    file_close(raw);

    file_open(data, "data.txt", read_mode);
    readline(data, l);
    assert l.all = "12 ab";
    readline(data, l);
    assert l'length = 0;
    readline(data, l);
    assert l.all = "34" and endfile(data);
    report "PASSED";
    wait;
  end process;
end;
