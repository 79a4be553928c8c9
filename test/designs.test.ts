import { copyFileSync } from "node:fs";
import { basename, join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { optionsByStage, testDesigns, transcriptLines } from "./support/designs.ts";
import { inEmptyFolder, Runner } from "./support/runner.ts";

const runner = new Runner();
afterAll(() => runner.close());

function withCopy(design, action) {
  return inEmptyFolder((folder) => {
    copyFileSync(design.path, join(folder, basename(design.path)));
    return action(folder, basename(design.path));
  });
}

async function throughIr(design, folder, file) {
  const { analyze, elaborate, sim } = optionsByStage(design.options);
  let run;
  for (const argv of [
    ["analyze", ...analyze, file, "-o", "library.ir"],
    ["elaborate", ...elaborate, "library.ir", "-o", "design.ir"],
    ["sim", ...sim, "design.ir"],
  ]) {
    run = await runner.run([...argv, "--debug"], folder);
    if (run.status !== 0) break;
  }
  return run;
}

for (const design of testDesigns()) {
  test(design.name, async () => {
    const run = await withCopy(design, (folder, file) =>
      runner.run(["sim", "--debug", ...design.options, file], folder),
    );
    const said = run.stdout + run.stderr;
    expect(run.status, said).toBe(design.status);

    const errors = run.diagnostics
      .filter(({ severity }) => severity === "error")
      .map(({ rule, place }) => (design.errors.includes(rule) ? rule : `${rule} at ${place?.line}`));
    if (design.errors.length > 0) expect(errors.sort(), said).toEqual([...design.errors].sort());
    for (const message of design.messages) expect(said).toContain(message);
    if (design.transcript.length > 0) {
      expect(transcriptLines(run.stdout)).toEqual(design.transcript.map((line) => line.trimEnd()));
    }
    // Otherwise a design that stopped before its first assertion would pass.
    if (design.errors.length + design.messages.length + design.transcript.length === 0) {
      expect(run.stdout, 'a design with no other expectation ends with report "PASSED"').toContain("PASSED");
    }

    const staged = await withCopy(design, (folder, file) => throughIr(design, folder, file));
    expect([staged.status, staged.stdout], `through IR files: ${staged.stderr}`).toEqual([run.status, run.stdout]);
  });
}
