import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { diffWaves } from "../diff/diff.ts";
import { randomWaves, writeWave } from "../testing/random-waves.ts";
import { contents, open, written } from "../testing/waves.ts";
import { VcdWriter } from "../write/vcd-writer.ts";

const folder = mkdtempSync(join(tmpdir(), "vhdlkit-vcd-"));
afterAll(() => rmSync(folder, { recursive: true }));

const ns = 1e6;
const run = (command, ...words) => execFileSync(command, words, { cwd: folder, stdio: "pipe" });
const put = (name, text) => writeFileSync(join(folder, name), text);
const opened = (name) => open([readFileSync(join(folder, name))]);

test.each([false, true])("GTKWave's converters keep all that we write, with fourState %s", async (fourState) => {
  const plainlyNamed = randomWaves.map(({ declarations, steps }) => ({
    declarations: declarations.map((declaration, index) => ({
      ...declaration,
      scopes: ["tb", "g(1)"],
      name: `s${index}`,
    })),
    steps,
  }));
  for (const wave of fc.sample(plainlyNamed, { seed: 5, numRuns: 25 })) {
    put("ours.vcd", await written((sink) => writeWave(wave, new VcdWriter(sink, { fourState }))));
    run("vcd2fst", "ours.vcd", "ours.fst");
    const back = await open([run("fst2vcd", "ours.fst")]);
    const { differences, compared } = await diffWaves(await opened("ours.vcd"), back);
    // fst2vcd leaves $dumpvars open in a file of one instant.
    if (wave.steps.length > 1) expect(back.warnings).toEqual([]);
    expect({ differences, compared }).toEqual({ differences: [], compared: wave.declarations.length });
  }
});

test("GHDL's VCD", async () => {
  put(
    "tb.vhd",
    `library ieee; use ieee.std_logic_1164.all;
    entity tb is end;
    architecture a of tb is
      signal \\My bus\\ : std_logic_vector(0 to 3);
      signal level : real := 0.1;
    begin
      g : for i in 2 to 2 generate signal n : integer := i; begin n <= 5 after 1 ns; end generate;
      \\My bus\\ <= "LH-1" after 1 ns;
      level <= -0.25 after 2 ns;
    end;`,
  );
  run("ghdl", "-a", "tb.vhd");
  run("ghdl", "--elab-run", "tb", "--vcd=ghdl.vcd");
  expect(await contents(await opened("ghdl.vcd"))).toEqual({
    "tb.\\My bus\\": [
      [0, "UUUU"],
      [ns, "LH-1"],
    ],
    "tb.level": [
      [0, 0.1],
      [2 * ns, -0.25],
    ],
    "tb.g(2).n": [
      [0, 2],
      [ns, 5],
    ],
  });
});

test("Icarus Verilog's VCD", async () => {
  put(
    "tb.v",
    `\`timescale 1ns / 10ps
    module tb;
      reg [3:0] v = 0; reg \\a.b[3] = 1; real r = 0.5; reg [7:0] memory [0:1];
      initial begin
        $dumpfile("icarus.vcd"); $dumpvars; $dumpvars(0, memory[1]);
        #1 v = 4'b01xz; memory[1] = 5;
        #1 $dumpoff;
        #1 v = 3; $dumpon;
        #1 $dumpall;
      end
    endmodule`,
  );
  run("iverilog", "-o", "tb.vvp", "tb.v");
  run("vvp", "tb.vvp");
  expect(await contents(await opened("icarus.vcd"))).toEqual({
    "tb.v": [
      [0, 0],
      [ns, "01XZ"],
      [2 * ns, "XXXX"],
      [3 * ns, 3],
    ],
    "tb.a.b[3]": [
      [0, 1],
      [2 * ns, "X"],
      [3 * ns, 1],
    ],
    "tb.r": [
      [0, 0.5],
      [2 * ns, NaN],
      [3 * ns, 0.5],
    ],
    "tb.memory[1]": [
      [0, "XXXXXXXX"],
      [ns, 5],
      [2 * ns, "XXXXXXXX"],
      [3 * ns, 5],
    ],
  });
});
