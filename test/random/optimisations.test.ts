import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { runCaptured } from "@vhdlkit/tools";
import { expect, test } from "vitest";
import { inEmptyFolder } from "../support/runner.ts";
import { randomDesign } from "./designs.ts";

test.each([1, 2, 3, 4])("random design %i has the same events and warnings without optimisations", (seed) =>
  inEmptyFolder(async (folder) => {
    const file = join(folder, "random.vhd");
    writeFileSync(file, randomDesign(seed));
    const fast = await runCaptured(["sim", file]);
    const plain = await runCaptured(["sim", "--no-optimize", file]);
    expect(fast.status, fast.stderr).toBe(0);
    expect(fast.stdout.split("\n").length).toBeGreaterThan(200);
    expect(fast.stdout.split("\n").sort()).toEqual(plain.stdout.split("\n").sort());
  }),
);
