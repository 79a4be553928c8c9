import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { transcriptLines } from "../support/designs.ts";
import { inEmptyFolder, Runner } from "../support/runner.ts";
import { randomProgram } from "./programs.ts";

const runner = new Runner();
afterAll(() => runner.close());

test.each([1, 2, 3, 4, 5, 6, 7, 8])("program %i computes what it does under GHDL", (seed) =>
  inEmptyFolder(async (cwd) => {
    writeFileSync(join(cwd, "tb.vhd"), randomProgram(seed));
    const expected = execFileSync("ghdl", ["-c", "--std=08", "tb.vhd", "-r", "tb"], { cwd, encoding: "utf8" });
    const run = await runner.run(["sim", "tb.vhd"], cwd);
    expect(transcriptLines(expected)).toHaveLength(120);
    expect(transcriptLines(run.stdout), run.stderr).toEqual(transcriptLines(expected));
  }),
);
