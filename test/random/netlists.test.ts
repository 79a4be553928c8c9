import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { inEmptyFolder, Runner } from "../support/runner.ts";
import { randomNetlist } from "./netlists.ts";

const runner = new Runner();
afterAll(() => runner.close());

/** Each monitor's reports stay in order; those of different monitors need not. */
function byMonitor(transcript) {
  return transcript.split("\n").sort((a, b) => a.split(":")[1] - b.split(":")[1]);
}

test.each([1, 2, 3, 4, 5, 6, 7, 8])("merging ports changes nothing that netlist %i can see", (seed) =>
  inEmptyFolder(async (folder) => {
    writeFileSync(join(folder, "tb.vhd"), randomNetlist(seed));
    const merged = await runner.run(["sim", "--top", "tb", "tb.vhd"], folder);
    const linked = await runner.run(["sim", "--top", "tb", "--no-optimize", "tb.vhd"], folder);
    expect([merged.status, merged.stdout.length > 0], merged.stderr).toEqual([0, true]);
    expect(byMonitor(merged.stdout.trim())).toEqual(byMonitor(linked.stdout.trim()));
  }),
);
