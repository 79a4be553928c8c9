import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { gzipSync } from "node:zlib";
import { afterAll, expect, test } from "vitest";
import { runCaptured } from "../index.ts";

const folder = mkdtempSync(join(tmpdir(), "vhdlkit-wave-"));
afterAll(() => rmSync(folder, { recursive: true }));

function file(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

const text = `$timescale 1ns $end $scope module tb $end $var wire 1 ! clk $end $var wire 4 # n [3:0] $end $var real 64 % v $end
$upscope $end $enddefinitions $end\n#0 0! b0 # r0 %\n#5 1!\n#10 0! b11 #\n#15 1!\n#20 r2 %\n`;
const good = file("good.vcd", text);
const wave = (...words) => runCaptured(["wave", ...words]);

test("list gives paths, kinds and widths", async () => {
  expect(await wave("list", good)).toMatchObject({
    status: 0,
    stdout: "tb.clk  logic   1\ntb.n    vector  4  [3:0]\ntb.v    real    -\n",
  });
  expect(JSON.parse((await wave("list", good, "-s", "N", "--format", "json")).stdout)).toEqual([
    { path: "tb.n", kind: "vector", width: 4, range: "[3:0]" },
  ]);
  expect(await wave("list", file("cut.vcd", text.slice(0, -4)))).toMatchObject({
    status: 0,
    diagnostics: [{ rule: "wave-cut-short" }],
  });
});

test("measure exits with 1 outside a limit, and with 3 when there is nothing to measure", async () => {
  expect(await wave("measure", good, "mean(v) in 0.9..1.1")).toMatchObject({
    status: 0,
    stdout: "mean(tb.v)  1  ok: in 0.9..1.1\n",
  });
  const failed = await wave("measure", good, "period(clk) > 11ns", "--format", "json");
  expect([failed.status, JSON.parse(failed.stdout)]).toMatchObject([1, [{ value: 1e-8, unit: "s", passed: false }]]);
  expect(await wave("measure", good, "period(n)")).toMatchObject({
    status: 3,
    stdout: "period(tb.n)  none  there is no whole cycle\n",
  });
});

test("diff exits with 1 at a difference, or at a path that one side lacks unless --common", async () => {
  const late = file("late.vcd", text.replace("#15", "#16"));
  expect(await wave("diff", good, late)).toMatchObject({
    status: 1,
    stdout: `tb.clk at 15 ns: 1 in ${good}, 0 in ${late}\n1 of 3 signals differs\n`,
  });
  expect((await wave("diff", good, late, "--timetol", "1ns")).status).toBe(0);
  const part = join(folder, "part.vcd");
  await wave("export", good, "-s", "clk,v", "-o", part);
  expect([(await wave("diff", good, part)).status, (await wave("diff", "--common", good, part)).status]).toEqual([
    1, 0,
  ]);
  expect((await wave("diff", "--common", good, file("other.vcd", text.replace("tb", "top")))).status).toBe(2);
});

test.each([
  [["plot", good, "--from", "soon"], /--from takes a time/],
  [["plot", good, "--from", "1s"], /window is outside/],
  [["plot", good, "-s", "cl"], /no signal .* matches 'cl'[^]*did you mean tb.clk/],
  [["plot", good, "-o", join(folder, "x.png")], /writes svg or text/],
  [["export", good, "-o", good], /is the input/],
  [["export", good, "--every", "0"], /above 0/],
  [["export", good, "--clock", "n"], /not one bit/],
  [["list", good, "--colour"], /unknown argument/],
  [["list", join(folder, "none.vcd")], /cannot read/],
  [["diff", good], /two waveforms/],
])("bad usage %# is status 2", async (words, message) => {
  expect(await wave(...words)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
});

test("bad input leaves a good output as it was", async () => {
  const output = file("kept.csv", "kept");
  expect((await wave("export", file("bad.vcd", `${text}?\n`), "-o", output)).status).toBe(2);
  expect([readFileSync(output, "utf8"), readdirSync(folder).filter((name) => name.endsWith(".tmp"))]).toEqual([
    "kept",
    [],
  ]);
});

test("a pipe may carry gzip, and an empty one is named", () => {
  const program = fileURLToPath(new URL("../../../dist/vhdlkit.cjs", import.meta.url));
  const piped = (input, ...words) =>
    spawnSync(process.execPath, [program, "wave", ...words], { input, encoding: "utf8" });
  expect(piped(gzipSync(text), "diff", "-", good)).toMatchObject({ status: 0, stdout: "3 signals equal\n" });
  expect(piped(text, "plot").stdout).toMatch(/^<svg /);
  expect(piped("", "plot")).toMatchObject({ status: 2, stderr: expect.stringContaining("standard input is empty") });
});
