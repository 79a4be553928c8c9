import { availableParallelism } from "node:os";
import { join } from "node:path";
import { commonPart, designSettings, runSettings } from "../commands/jobs.ts";
import type { TestArguments } from "../commands/test.ts";
import type { Host } from "../running/host.ts";
import type { SimJob } from "../running/job.ts";
import { supervise } from "../running/supervisor.ts";
import { ClosedPipe, usageError } from "../shell/errors.ts";
import { exitStatus } from "../shell/exit-status.ts";
import { readChunks } from "../shell/input.ts";
import { withOutput } from "../shell/output.ts";
import { parseCount, parseSeconds } from "../shell/quantities.ts";
import { junitText, readJunit, type Verdict } from "./junit.ts";
import { readPlan, type Rule } from "./plan.ts";
import { fileNameOf, runTest, type Setting, transcriptName } from "./run-test.ts";
import { selectTests, type Test } from "./selection.ts";

const defaultTimeout = 600;

function commandLineRule(args: TestArguments): Rule {
  const generics = new Map(designSettings(args).generics.map(({ name, value }) => [name, [value]]));
  for (const text of args.sweep ?? []) {
    const [, name, values] = /^([^=]+)=(.+)$/s.exec(text) ?? [];
    if (name === undefined) throw usageError(`--sweep takes NAME=VALUE,VALUE,..., not '${text}'`);
    generics.set(name.toLowerCase(), values.split(","));
  }
  const timeout = args.timeout === undefined ? undefined : parseSeconds(args.timeout, "--timeout");
  return { generics, timeout, stopTime: runSettings(args).stopTime, signals: args.signals };
}

function shardOf(text: string): (test: Test, position: number) => boolean {
  const [index, count] = (/^(\d+)\/(\d+)$/.exec(text) ?? []).slice(1).map(Number);
  if (!(index >= 1 && index <= count)) throw usageError(`--shard takes I/N with I from 1 to N, not '${text}'`);
  return (_test, position) => position % count === index - 1;
}

function verdictLine({ name, seconds, problem }: Verdict): string {
  const line = `${problem ? "FAIL" : "pass"} ${name} (${seconds.toFixed(1)} s)\n`;
  return problem ? `${line}     ${problem.message.replace(/\p{Cc}/gu, " ")}\n` : line;
}

/** The verdicts are the product, unless the JUnit report has standard output. */
function printer(args: TestArguments, host: Host): (text: string) => void {
  const output = args.junit === "-" ? undefined : host.open("-");
  return (text) => {
    try {
      if (output) output.write(Buffer.from(text));
      else host.writeError(text);
    } catch (error) {
      // A gate must not open because nobody reads its verdicts: the report and the status still count.
      if (!(error instanceof ClosedPipe)) throw error;
    }
  };
}

async function conclude(verdicts: Verdict[], args: TestArguments, print: (text: string) => void): Promise<number> {
  if (args.junit !== undefined) await withOutput(args.junit, (output) => output.write(junitText(verdicts)));
  const failed = verdicts.filter(({ problem }) => problem).length;
  print(`${verdicts.length - failed} passed, ${failed} failed\n`);
  return failed > 0 ? exitStatus.designFault : exitStatus.good;
}

async function merge(args: TestArguments, host: Host): Promise<number> {
  const files = args.inputs.length > 0 ? args.inputs : ["-"];
  const verdicts = files.flatMap((file) => readJunit(Buffer.concat([...readChunks(file)]).toString(), file));
  verdicts.sort((left, right) => (left.name < right.name ? -1 : 1));
  const print = printer(args, host);
  for (const verdict of verdicts) if (verdict.problem) print(verdictLine(verdict));
  return conclude(verdicts, args, print);
}

async function runAll(
  tests: Test[],
  setting: Setting,
  jobs: number,
  host: Host,
  print: (text: string) => void,
): Promise<Verdict[]> {
  const verdicts = new Map<Test, Verdict>();
  const waiting = tests.values();
  const showProgress = (text: string): void => (host.interactive() ? host.writeError(`\x1b[K${text}\r`) : undefined);
  async function work(): Promise<void> {
    for (const test of waiting) {
      showProgress(`${verdicts.size} of ${tests.length} tests done`);
      const verdict = await runTest(test, setting);
      verdicts.set(test, verdict);
      showProgress("");
      print(verdictLine(verdict));
      if (verdict.problem) print(`     see ${join(setting.outputFolder, fileNameOf(test), transcriptName)}\n`);
    }
  }
  await Promise.all(Array.from({ length: Math.min(jobs, tests.length) }, work));
  return tests.map((test) => verdicts.get(test)!);
}

/** Threads share the library's bytes instead of each getting a copy. */
function shared(text: string): Uint8Array {
  const bytes = Buffer.from(new SharedArrayBuffer(Buffer.byteLength(text)));
  bytes.write(text);
  return bytes;
}

/** `vhdlkit test`. Returns the exit status. */
export async function runRegression(args: TestArguments, host: Host): Promise<number> {
  if (args.merge) return merge(args, host);
  const inShard = shardOf(args.shard ?? "1/1");
  const jobs = args.jobs === undefined ? availableParallelism() : parseCount(args.jobs, "--jobs");
  const defaults: Rule = { generics: new Map(), timeout: defaultTimeout };
  const rules = [defaults, ...(args.plan === undefined ? [] : readPlan(args.plan)), commandLineRule(args)];
  const common = await commonPart(args, { "--junit": args.junit });

  const { status, discovery } = await supervise({ command: "discover", ...common }, "process").outcome;
  if (!discovery) return status;
  const tests = selectTests(discovery.benches, rules, args.match ?? []).filter(inShard);
  if (args.list) {
    await withOutput("-", (output) => output.write(tests.map(({ name }) => `${name}\n`).join("")));
    return exitStatus.good;
  }

  const library = {
    kind: "ir",
    name: "library",
    bytes: shared(discovery.ir),
    library: "work",
    borrowed: false,
  } as const;
  const job: SimJob = {
    command: "sim",
    inputs: { files: [library], prerequisites: [] },
    source: common.source,
    report: { ...common.report, format: "text" },
    design: { generics: [] },
    run: runSettings(args),
  };
  const { outputDir: outputFolder = "vhdlkit-out", waves = false, updateGolden = false } = args;
  const print = printer(args, host);
  return conclude(await runAll(tests, { job, outputFolder, waves, updateGolden }, jobs, host, print), args, print);
}
