import { readFileSync } from "node:fs";
import fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { testDesigns } from "../support/designs.ts";
import { Runner } from "../support/runner.ts";
import { repository, workspace } from "../support/shell.ts";

const runner = new Runner();
afterAll(() => runner.close());

const count = Number(process.env.MUTATIONS ?? 60);
const edits = fc.sample(fc.tuple(fc.nat(), fc.nat(3), fc.nat(), fc.nat()), {
  seed: 1076,
  numRuns: count,
  unbiased: true,
});

/** Drops a token or all from it on, or replaces it by another of its kind. */
function mutate(text, [, kind, where, other]) {
  const tokens = text.match(/\w+|\s+|[^]/g);
  const solid = tokens.flatMap((token, index) => (token.trim() ? [index] : []));
  const at = solid[where % solid.length];
  const alike = solid.filter(
    (index) =>
      /^\d/.test(tokens[index]) === /^\d/.test(tokens[at]) && /\w/.test(tokens[index]) === /\w/.test(tokens[at]),
  );
  if (kind === 0) return tokens.toSpliced(at, other % 8 ? 1 : Infinity).join("");
  return tokens.with(at, tokens[alike[other % alike.length]]).join("");
}

async function crashes(originals, file, argv) {
  const { folder, write } = workspace();
  const faults = [];
  for (const edit of edits) {
    const { name, text, options } = originals[edit[0] % originals.length];
    write({ [file]: mutate(text, edit) });
    const { status, stderr } = await runner.run([...argv, ...options, file], folder);
    if (![0, 1, 2].includes(status)) faults.push(`${name} [${edit}]: exit ${status}: ${stderr}`);
  }
  return faults;
}

// A mutant may rightly loop for ever, so the originals that are run have no loop but `for`, and no recursion.
const runnable = ["scripts/targets/warm-up.vhd", "test/bench/tiny.vhd"];
const read = (path) => readFileSync(`${repository}/${path}`, "utf8");

test("mutated sources never crash analysis or elaboration", async () => {
  const originals = testDesigns()
    .filter(({ name }) => name.startsWith("smoke/"))
    .map(({ name, path }) => ({ name, text: readFileSync(path, "utf8"), options: [] }));
  for (const name of [...runnable, "test/bench/mixer.vhd", "test/bench/buck.vhd"])
    originals.push({ name, text: read(name), options: ["--ams"] });
  expect(await crashes(originals, "mutant.vhd", ["elaborate", "-o", "/dev/null"])).toEqual([]);
});

test("mutated IR never crashes a simulation", async () => {
  const originals = [];
  for (const name of runnable) {
    for (const stage of ["analyze", "elaborate"]) {
      originals.push({
        name: `${stage} ${name}`,
        text: (await runner.run([stage, name], repository)).stdout,
        options: [],
      });
    }
  }
  expect(await crashes(originals, "mutant.ir", ["sim", "--stop-time", "1us"])).toEqual([]);
});
