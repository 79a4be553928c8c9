import { Ajv } from "ajv";
import { expect, test } from "vitest";
import { bench, repository, workspace } from "../support/shell.ts";

const greeting = bench("tb", "wait for 10 ns; s <= '1'; report \"n is \" & to_string(n); wait for 1 ns;", {
  generics: "n : integer := 1",
  declarations: "signal s : bit;",
});

test("the pipeline and the one process give the same transcript and the same waves", () => {
  const { shell, read } = workspace({ "tb.vhd": greeting });
  const piped = shell("vhdlkit analyze tb.vhd | vhdlkit elaborate --top tb -g N=-3 | vhdlkit sim --vcd piped.vcd");
  expect(piped).toEqual({ status: 0, stdout: "tb.vhd:4:27:@10ns:(report note): n is -3\n", stderr: "" });
  const direct = shell("vhdlkit sim -gn=-3 --vcd - tb.vhd");
  expect(direct).toEqual({ status: 0, stdout: read("piped.vcd"), stderr: piped.stdout });
  expect(direct.stdout).toContain("$enddefinitions");
});

test("IR is the same bytes every time, and fits the published schema", () => {
  const { shell, read } = workspace({ "tb.vhd": greeting });
  const { stdout } = shell(
    `vhdlkit analyze tb.vhd -o a.ir && vhdlkit analyze tb.vhd | cmp - a.ir && vhdlkit elaborate a.ir -o d.ir && cat '${repository}/dist/ir/schema.json'`,
  );
  const validate = new Ajv({ allowUnionTypes: true }).compile(JSON.parse(stdout));
  const records = (read("a.ir") + read("d.ir"))
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));
  expect(records.map(({ record }) => record).join(" ")).toBe(
    "header unit unit end header unit unit specialisation design end",
  );
  expect(records.filter((record) => !validate(record))).toEqual([]);
});

test.each([
  ["vhdlkit sim </dev/null", "standard input is empty"],
  ["vhdlkit analyze tb.vhd | head -c 300 | vhdlkit elaborate", "standard input is cut short"],
  ["vhdlkit elaborate tb.vhd | vhdlkit elaborate", "standard input is design IR"],
  ["vhdlkit elaborate tb.vhd | vhdlkit sim -g n=2", "already fixed"],
  ["vhdlkit sim tb.vhd --vcd - 2>/dev/null | vhdlkit sim", "holds waves"],
  ["vhdlkit sim nothing.vhd", "cannot read 'nothing.vhd'"],
  ["vhdlkit sim --frobnicate tb.vhd", "unknown argument: frobnicate"],
  ["vhdlkit sim --stop-time soon tb.vhd", "--stop-time takes a time"],
  ["vhdlkit sim --dialect suave tb.vhd", "--dialect suave is not supported"],
  ["vhdlkit formal tb.vhd", "'vhdlkit formal' is not in this release"],
  ["vhdlkit sim --vcd tb.vhd", "would write over"],
  ["vhdlkit analyze tb.vhd -o no/where.ir", "cannot write 'no/where.ir'"],
  ["vhdlkit analyze tb.vhd -o /dev/full", "no space left"],
  ["vhdlkit sim tb.vhd >/dev/full", "cannot write standard output"],
])("%s is refused", (line, message) => {
  const { status, stderr } = workspace({ "tb.vhd": greeting }).shell(line);
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
  expect(status).toBe(2);
});

test.each([
  ['assert false; report "on";', "", 1, true],
  ['assert false severity failure; report "on";', "", 1, false],
  ['assert false; report "on";', "--fail-on failure", 0, true],
  ['assert false severity warning; report "on";', "--stop-on warning --fail-on warning", 1, false],
  ['std.env.finish(7); report "on";', "", 7, false],
  ["std.env.stop(256);", "", 1, false],
])("%s %s exits with %i", (statements, options, expected, goesOn) => {
  const { status, stdout } = workspace({ "tb.vhd": bench("tb", statements) }).shell(`vhdlkit sim ${options} tb.vhd`);
  expect([status, stdout.includes("(report note): on")]).toEqual([expected, goesOn]);
});

test("a language error is shown in each format, and the old output stays", () => {
  const { shell, read, list } = workspace({ "tb.vhd": bench("tb", "report missing;"), "tb.ir": "old" });
  const { status, stderr } = shell("vhdlkit analyze tb.vhd -o tb.ir");
  expect(stderr).toMatch(/^tb\.vhd:4:8: error: .*missing.* \[[a-z-]+\]\n +4 \| report missing;\n +\| {8}\^\n/);
  expect([status, read("tb.ir"), list()]).toEqual([1, "old", ["tb.ir", "tb.vhd"]]);
  const said = (format) => shell(`vhdlkit analyze tb.vhd --format ${format}`).stderr;
  expect(JSON.parse(said("json")).diagnostics).toMatchObject([{ file: "tb.vhd", line: 4, column: 8 }]);
  expect(JSON.parse(said("sarif")).runs[0].results).toHaveLength(1);
  expect(said("github")).toMatch(/^::error file=tb.vhd,line=4,col=8,/);
});

test("a design that fails before it starts leaves the old waves, and one that fails later its own", () => {
  const declarations = "signal s : natural := n;";
  const source = bench("tb", "wait for 1 ns; s <= s - 1;", { generics: "n : integer", declarations });
  const { shell, read } = workspace({ "tb.vhd": source, "tb.vcd": "old" });
  expect([shell("vhdlkit sim tb.vhd -gn=-1 --vcd tb.vcd").status, read("tb.vcd")]).toEqual([1, "old"]);
  expect([shell("vhdlkit sim tb.vhd -gn=0 --vcd tb.vcd").status, read("tb.vcd")]).toEqual([
    1,
    expect.stringContaining("#1000000"),
  ]);
});

test.each(['loop report "again"; wait for 1 ns; end loop;', 'loop report "again"; end loop;'])(
  "a closed pipe ends %s quietly",
  (statements) => {
    const { shell } = workspace({ "tb.vhd": bench("tb", statements) });
    expect(shell("vhdlkit sim tb.vhd | head -1")).toMatchObject({ status: 0, stderr: "" });
    expect(shell("vhdlkit sim tb.vhd --vcd tb.vcd | head -1")).toMatchObject({ status: 0, stderr: "" });
  },
);

test("a closed pipe hides no failure", () => {
  const { shell } = workspace({
    "tb.vhd": bench("tb", "for i in 1 to 50000 loop assert false; wait for 1 ns; end loop;"),
  });
  expect(shell("vhdlkit sim tb.vhd | head -1")).toMatchObject({ status: 1, stderr: "" });
  expect(shell("vhdlkit test tb.vhd --stop-time 1ns | true")).toMatchObject({ status: 1, stderr: "" });
});

test("every command's help has examples, and options complete", () => {
  const { shell } = workspace();
  for (const command of ["analyze", "elaborate", "sim", "test"]) {
    expect(shell(`vhdlkit ${command} --help`).stdout).toMatch(new RegExp(`Examples:[^]*vhdlkit ${command}`));
  }
  const line =
    'eval "$(vhdlkit completion)"; COMP_WORDS=(vhdlkit sim --stop-t) COMP_CWORD=2; _vhdlkit_yargs_completions; echo $COMPREPLY';
  expect(shell(line).stdout).toBe("--stop-time\n");
});
