import { afterAll, expect, test } from "vitest";
import { Runner } from "../support/runner.ts";
import { bench, workspace } from "../support/shell.ts";

const runner = new Runner();
afterAll(() => runner.close());

const constant = (value) => `package p is constant c : integer := ${value}; end;\n`;
const user = (library) => bench("tb", `report to_string(${library}.p.c);`, { context: `library ${library};` });
const said = (text) => ({ status: 0, stdout: expect.stringContaining(`(report note): ${text}\n`), stderr: "" });

test("a folder is searched in depth, for any spelling of the extension, and each file is read once", () => {
  const { shell } = workspace({
    "my src/a.VHD": user("work"),
    "my src/deep/z.vhdl": constant(1),
    "my src/notes.txt": "?",
  });
  expect(shell("ln -s .. 'my src/deep/loop' && vhdlkit sim 'my src' './my src/a.VHD'")).toMatchObject(said("1"));
});

test("a file list has comments, variables, nested lists and paths relative to itself", () => {
  const { shell } = workspace({
    "lists/all.f": "# comment\r\n-f inner.f // another\r\n\r\n${HERE}/my tb.vhd\r\n",
    "lists/inner.f": "../p.vhd\nall.f\n",
    "p.vhd": constant(2),
    "my tb.vhd": user("work"),
  });
  expect(shell("HERE=$PWD vhdlkit sim lists/all.f")).toMatchObject(said("2"));
  expect(shell("unset HERE; vhdlkit sim lists/all.f")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("lists/all.f:4:1: error: the environment variable HERE is not set"),
  });
});

test("a vhdl_ls.toml gives libraries and their files", () => {
  const { shell } = workspace({
    "project/vhdl_ls.toml":
      "[libraries]\nparts.files = ['src/**/*.vhd']\nparts.exclude = ['src/bad.vhd']\ntests.files = ['tb.vhd']\n",
    "project/src/deep/p.vhd": constant(3),
    "project/src/bad.vhd": "not VHDL",
    "project/tb.vhd": user("parts"),
  });
  expect(shell("vhdlkit sim project/vhdl_ls.toml")).toMatchObject(said("3"));
});

test("--lib takes sources or IR, in one process or a pipeline, and may add to ieee", () => {
  const { shell } = workspace({
    "p.vhd": constant(4) + bench("other", ""),
    "tb.vhd": user("parts"),
    "in-ieee.vhd": user("ieee"),
  });
  expect(shell("vhdlkit sim --lib parts=p.vhd - <tb.vhd")).toMatchObject(said("4"));
  expect(
    shell("vhdlkit analyze --work PARTS p.vhd -o p.ir && vhdlkit analyze --lib parts=p.ir tb.vhd | vhdlkit sim"),
  ).toMatchObject(said("4"));
  expect(shell("vhdlkit elaborate --lib ieee=p.vhd in-ieee.vhd | vhdlkit sim")).toMatchObject(said("4"));
  expect(shell("vhdlkit sim --lib wrong=p.ir tb.vhd").stderr).toContain("holds no unit of library wrong");
});

test("cat joins libraries, and stale IR is named", () => {
  const { shell, write } = workspace({ "p.vhd": constant(5), "tb.vhd": user("parts") });
  const parts = "vhdlkit analyze --work parts p.vhd -o p.ir";
  expect(shell(`${parts} && vhdlkit analyze p.ir tb.vhd -o tb.ir && cat tb.ir p.ir | vhdlkit sim`)).toMatchObject(
    said("5"),
  );
  write({ "p.vhd": constant(6) });
  expect(shell(`vhdlkit analyze --lib parts=p.ir tb.vhd -o tb.ir && ${parts} && vhdlkit sim p.ir tb.ir`)).toMatchObject(
    {
      status: 2,
      stderr: expect.stringContaining("'tb.ir' is stale: work.tb(test)"),
    },
  );
});

const clean = `-- café\n${bench("tb", `report "é" & to_string(character'pos('é'));   report "x";`)}`;
const utf16 = Buffer.from(`\ufeff${clean}`, "utf16le");

test.each([
  ["UTF-8", clean],
  ["a BOM", `\ufeff${clean}`],
  ["Latin-1", Buffer.from(clean, "latin1")],
  ["Windows-1252", Buffer.from(clean.replace("café", "\x93caf\x94"), "latin1")],
  ["UTF-16LE", utf16],
  ["UTF-16BE", Buffer.from(utf16).swap16()],
  ["CRLF", clean.replaceAll("\n", "\r\n")],
  ["CR", clean.replaceAll("\n", "\r")],
  ["tabs and form feeds", clean.replace("   ", "\t\f ")],
  ["non-breaking spaces", clean.replaceAll(" ", "\u00a0")],
  ["a closing Ctrl-Z", `${clean}\x1a`],
  ["no final newline", clean.trimEnd()],
])("a file with %s reads as a clean one", async (_name, content) => {
  const { status, stdout, stderr } = await runner.run(["sim", "tb.vhd"], workspace({ "tb.vhd": content }).folder);
  expect([status, stderr, stdout]).toEqual([
    0,
    "",
    "tb.vhd:5:1:@0ms:(report note): é233\ntb.vhd:5:47:@0ms:(report note): x\n",
  ]);
});

test("curly quotes are named", async () => {
  const { status, stderr } = await runner.run(
    ["sim", "tb.vhd"],
    workspace({ "tb.vhd": bench("tb", "report “hello”;") }).folder,
  );
  expect([status, stderr]).toEqual([1, expect.stringMatching(/^tb\.vhd:4:8: error: .*curly/)]);
});

test("textio reads a data file with CRLF", async () => {
  const declarations = `file f : text open read_mode is "data.txt";
    procedure show is variable l : line; begin readline(f, l); report '[' & l.all & ']'; end;`;
  const { folder } = workspace({
    "tb.vhd": bench("tb", "show; show;", { context: "use std.textio.all;", declarations }),
    "data.txt": "1 2\r\nab\r\n",
  });
  expect((await runner.run(["sim", "tb.vhd"], folder)).stdout.match(/\[[^]*?\]/g)).toEqual(["[1 2]", "[ab]"]);
});
