import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { testDesigns, transcriptLines } from "./support/designs.ts";
import { inEmptyFolder } from "./support/runner.ts";

for (const design of testDesigns().filter(({ peers }) => peers.includes("ghdl"))) {
  test(`GHDL agrees with ${design.name}`, () =>
    inEmptyFolder(async (cwd) => {
      const option = (name) => design.options.find((_, index) => design.options[index - 1] === name);
      const entities = [...readFileSync(design.path, "utf8").matchAll(/^\s*entity\s+(\w+)\s+is/gim)];
      const top = option("--top") ?? entities.at(-1)[1];
      const stop = option("--stop-time") ? [`--stop-time=${option("--stop-time")}`] : [];
      const generics = design.options.filter((word) => /^-g./.test(word));
      const standard = `--std=${(option("--std") ?? "08").slice(-2)}`;
      const words = ["-c", standard, design.path, "-r", top, ...generics, ...stop];
      const { status, stdout, stderr } = spawnSync("ghdl", words, { cwd, encoding: "utf8", timeout: 60_000 });
      expect(status === 0, stdout + stderr).toBe(design.status === 0);
      const lines = transcriptLines(stdout).filter(
        (line) => !/^(\S*ghdl\S*:(info|error)|simulation (stop|fin))/.test(line),
      );
      if (design.transcript.length > 0) expect(lines).toEqual(design.transcript.map((line) => line.trimEnd()));
      else if (design.status === 0) expect(stdout).not.toMatch(/\((assertion|report) (error|failure)\)/);
    }));
}
