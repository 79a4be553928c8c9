import { createHash } from "node:crypto";
import { closeSync, existsSync, fstatSync, mkdirSync, openSync, readSync, rmSync } from "node:fs";
import { join } from "node:path";
import { DiagnosticError } from "@vhdlkit/ir";
import type { SimJob } from "../running/job.ts";
import { supervise } from "../running/supervisor.ts";
import { fileError } from "../shell/errors.ts";
import { exitStatus } from "../shell/exit-status.ts";
import { goldenComplaint, updateGolden } from "./golden.ts";
import type { Verdict } from "./junit.ts";
import type { Test } from "./selection.ts";
import { runnerConfiguration, vunitComplaint } from "./vunit.ts";

export interface Setting {
  /** What the tests' jobs have in common. */
  job: SimJob;
  outputFolder: string;
  waves: boolean;
  updateGolden: boolean;
}

export const transcriptName = "transcript.txt";
const keptBytes = 1 << 16;
/** About 24 days: a timer overflows beyond it. */
const longestTimeout = 2 ** 31 - 1;

/** A name that any file system takes, and that differs for different tests even where letter case doesn't count. */
export function fileNameOf({ name }: Test): string {
  const safe = name.replace(/[^\w.=+-]/g, "_").slice(0, 150);
  return safe === name.toLowerCase() ? safe : `${safe}-${createHash("sha256").update(name).digest("hex").slice(0, 8)}`;
}

/** What an earlier run left must not pass for this run's. A folder that no run made is never removed. */
function openTranscript(folder: string): number {
  try {
    if (existsSync(join(folder, transcriptName))) rmSync(folder, { recursive: true });
    mkdirSync(folder, { recursive: true });
    return openSync(join(folder, transcriptName), "w+");
  } catch (error) {
    throw fileError("write", folder, error);
  }
}

function excerpt(descriptor: number, part: "start" | "end"): string {
  const buffer = Buffer.alloc(keptBytes);
  const position = part === "start" ? 0 : Math.max(0, fstatSync(descriptor).size - keptBytes);
  return buffer.toString("utf8", 0, readSync(descriptor, buffer, 0, keptBytes, position));
}

function firstFault(transcript: string, status: number): string {
  const fault = /^.*(:\((assertion|report) (error|failure)\):|: error: | - +(ERROR|FAILURE) - ).*/m;
  return fault.exec(transcript)?.[0].slice(0, 500) ?? `exit status ${status}`;
}

function jobFor(test: Test, folder: string, { job, waves }: Setting): SimJob {
  const { stopTime, golden, signals } = test.settings;
  const runner = test.bench.cases ? [{ name: "runner_cfg", value: runnerConfiguration(test, folder) }] : [];
  const vcd = waves || golden !== undefined ? join(folder, "waves.vcd") : undefined;
  return {
    ...job,
    design: { top: test.bench.top, generics: [...test.generics, ...runner] },
    run: { ...job.run, stopTime, signals, vcd, directory: folder },
  };
}

async function checkWaves(test: Test, vcd: string, update: boolean): Promise<string | undefined> {
  const golden = test.settings.golden?.replaceAll("{name}", fileNameOf(test));
  if (golden === undefined) return undefined;
  try {
    return await (update ? updateGolden(vcd, golden) : goldenComplaint(vcd, golden, test.settings));
  } catch (error) {
    if (error instanceof DiagnosticError) return error.message;
    throw error;
  }
}

/** Runs one test on a thread of its own, so that neither a hang nor a crash reaches the others. */
export async function runTest(test: Test, setting: Setting): Promise<Verdict> {
  const start = performance.now();
  const folder = join(setting.outputFolder, fileNameOf(test));
  const log = openTranscript(folder);
  const job = jobFor(test, folder, setting);
  const supervision = supervise(job, { log });
  const { timeout } = test.settings;
  let late = false;
  function giveUp(): void {
    late = true;
    supervision.abandon();
  }
  const timer = timeout ? setTimeout(giveUp, Math.min(timeout * 1000, longestTimeout)) : undefined;
  const { status } = await supervision.outcome;
  clearTimeout(timer);
  const [opening, output] = [excerpt(log, "start"), excerpt(log, "end")];
  closeSync(log);

  let problem: Verdict["problem"];
  if (late) problem = { kind: "error", message: `timed out after ${timeout} s` };
  else if (status !== exitStatus.good) {
    const message = firstFault(`${opening}\n${output}`, status);
    problem = {
      kind: status !== exitStatus.designFault && message.includes(": error: ") ? "error" : "failure",
      message,
    };
  } else {
    const message =
      (test.bench.cases && vunitComplaint(test, folder)) ??
      (await checkWaves(test, job.run.vcd!, setting.updateGolden));
    if (message !== undefined) problem = { kind: "failure", message };
  }
  return { name: test.name, suite: test.bench.name, seconds: (performance.now() - start) / 1000, problem, output };
}
