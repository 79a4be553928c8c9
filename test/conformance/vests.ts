/** Runs the VESTs suite from a folder outside the project. test/README.md gives the rules. */
import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import type { Run } from "@vhdlkit/tools";
import yargs from "yargs";
import { inEmptyFolder, Runner } from "../support/runner.ts";
import { complaint, type Expectation } from "./verdict.ts";

interface Case {
  path: string;
  expect: Expectation;
  top: string;
}

const expectations: Expectation[] = ["pass", "reject", "abort"];

const options = yargs(process.argv.slice(2))
  .usage("npm run conformance -- <vests folder> <manifest> [options]")
  .options({
    match: { type: "string", default: "", describe: "Only the cases whose path matches this regular expression" },
    expect: { choices: expectations, describe: "Only the cases with this expectation" },
    stage: { choices: ["analyze", "sim"], default: "sim", describe: "analyze: only see that good cases analyse" },
    "through-ir": { type: "boolean", describe: "Pass each design through an IR file" },
    jobs: { type: "number", default: Math.min(availableParallelism(), 8) },
    timeout: { type: "number", default: 20, describe: "Seconds for each case" },
  })
  .demandCommand(2, 2)
  .strictOptions()
  .parseSync();

// npm runs scripts in the package's folder.
const [suite, manifest] = options._.map((path) => resolve(process.env.INIT_CWD ?? ".", String(path)));

function readCases(): Case[] {
  const [heading, ...rows] = readFileSync(manifest, "utf8")
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split("\t"));
  return rows
    .map((row) => Object.fromEntries(heading.map((column, index) => [column, row[index]])) as unknown as Case)
    .filter(({ path, expect }) => new RegExp(options.match).test(path) && expect === (options.expect ?? expect))
    .filter(({ expect }) => options.stage === "sim" || expect === "pass");
}

async function runCase({ path, expect, top }: Case, runner: Runner, folder: string): Promise<Run> {
  const source = ["--std", "93", resolve(suite, path)];
  const design = top ? [...source, "--top", top] : source;
  const run = (...argv: string[]): Promise<Run> => runner.run(argv, folder, options.timeout);
  if (options.stage === "analyze") return run("analyze", ...source, "-o", "/dev/null");
  if (expect !== "reject" && !options.throughIr) return run("sim", ...design);
  const elaborated = await run("elaborate", ...design, "-o", "design.ir");
  return expect === "reject" || elaborated.status !== 0 ? elaborated : run("sim", "design.ir");
}

const cases = readCases();
const failed = new Set<Case>();
const waiting = cases.values();

async function work(): Promise<void> {
  const runner = new Runner();
  for (const next of waiting) {
    const reason = complaint(next.expect, await inEmptyFolder((folder) => runCase(next, runner, folder)));
    if (reason === undefined) continue;
    failed.add(next);
    console.log(`${next.path}\t${next.expect}\t${reason}`);
  }
  runner.close();
}

await Promise.all(Array.from({ length: options.jobs }, work));
for (const kind of [...expectations, "all"]) {
  const chosen = cases.filter(({ expect }) => kind === "all" || expect === kind);
  console.log(`${kind}: ${chosen.filter((one) => !failed.has(one)).length} of ${chosen.length}`);
}
process.exitCode = failed.size > 0 || cases.length === 0 ? 1 : 0;
