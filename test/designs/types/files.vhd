-- options: --std 93
use std.textio.all;
entity tb is end;
architecture test of tb is
  type sample is record t : time; x : real; v : bit_vector(0 to 39); c : character; ok : boolean; end record;
  type samples is file of sample;
  type strings is file of string;
  type vectors is file of bit_vector;
  type bytes is file of character;
  procedure log(word : string) is
    file f : text open append_mode is "log.txt";
    variable l : line;
  begin
    write(l, word); writeline(f, l);
  end;
  impure function count_lines(name : string) return natural is
    file f : text open read_mode is name;
    variable l : line;
    variable n : natural;
  begin
    while not endfile(f) loop readline(f, l); n := n + 1; end loop;
    return n;
  end;
  procedure put(file f : samples; s : sample) is begin write(f, s); end;
begin
  process
    file f : samples;
    file s : strings;
    file v : vectors;
    file raw : bytes;
    constant one : sample := (1 hr + 1 fs, -0.1, x"0123456789", 'q', true);
    variable got : sample;
    variable status : file_open_status;
    variable word : string(1 to 4);
    variable bits : bit_vector(5 downto 0);
    variable n : natural;
  begin
    file_open(status, f, "missing.bin"); assert status = name_error;
    file_open(status, f, "samples.bin", write_mode); assert status = open_ok;
    file_open(status, f, "samples.bin", write_mode); assert status = status_error;
    put(f, one); file_close(f); file_close(f);
    file_open(f, "samples.bin"); read(f, got); assert got = one and endfile(f);
    file_open(s, "strings.bin", write_mode); write(s, "ab"); write(s, "too long"); write(s, "last"); file_close(s);
    file_open(s, "strings.bin", read_mode);
    read(s, word, n); assert n = 2 and word(1 to 2) = "ab";
    read(s, word, n); assert n = 8 and word = "too ";
    read(s, word, n); assert word = "last" and endfile(s);
    file_open(v, "bits.bin", write_mode); write(v, "1101"); file_close(v);
    file_open(v, "bits.bin"); read(v, bits, n); assert n = 4 and bits(5 downto 2) = "1101";
    log("a"); log("b"); assert count_lines("log.txt") = 2;
    file_open(raw, "log.txt"); read(raw, word(1)); read(raw, word(2)); assert word(1 to 2) = 'a' & lf;
    report "PASSED";
    wait;
  end process;
end;
