import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { runCaptured } from "@vhdlkit/tools";
import { expect, test } from "vitest";
import { inEmptyFolder } from "../support/runner.ts";
import { eventsIn, randomDesign } from "./designs.ts";

const seeds = Array.from({ length: Number(process.env.RANDOM_DESIGNS ?? 12) }, (_, index) => 100 + index);

test.each(seeds)("random design %i has the same events under GHDL", (seed) =>
  inEmptyFolder(async (cwd) => {
    const file = join(cwd, "random.vhd");
    writeFileSync(file, randomDesign(seed));
    const ours = await runCaptured(["sim", file]);
    expect(ours.status, ours.stderr).toBe(0);
    const theirs = execFileSync("ghdl", ["-c", "--std=08", file, "-r", "top"], {
      cwd,
      encoding: "latin1",
      maxBuffer: 2 ** 28,
    });
    expect(eventsIn(ours.stdout)).toEqual(eventsIn(theirs));
  }),
);
