import { rmSync } from "node:fs";
import { Worker } from "node:worker_threads";
import { DiagnosticError } from "@vhdlkit/ir";
import { writeStandardError } from "../shell/descriptors.ts";
import { exitStatus } from "../shell/exit-status.ts";
import { type Captured, processHost, redirect, type Streams } from "./host.ts";
import type { Discovery, Job } from "./job.ts";
import { outOfMemory, Reporter } from "./reporter.ts";

export interface Assignment {
  job: Job;
  /** Becomes 1 when the job is to end early. */
  interrupt: Int32Array;
  streams: Streams;
}

export interface Outcome {
  status: number;
  captured?: Captured;
  discovery?: Discovery;
}

export type Message = { temporary: string } | Outcome;

export interface Supervision {
  outcome: Promise<Outcome>;
  /** Asks a simulation to end as it would at its stop time. */
  interrupt(): void;
  /** Interrupts, and ends the thread if that isn't enough. */
  abandon(): void;
  removeTemporaries(): void;
}

/** How long a simulation gets to close its waves. A process that loops without waiting never does. */
export const graceMilliseconds = 2000;

/**
 * Does a job on a thread of its own. That gives it a deep stack, makes running out of memory an error like any other,
 * and leaves this thread free to take signals.
 */
export function supervise(job: Job, streams: Streams): Supervision {
  const assignment: Assignment = { job, interrupt: new Int32Array(new SharedArrayBuffer(4)), streams };
  const worker = new Worker(new URL("../../../dist/worker.cjs", import.meta.url), {
    workerData: assignment,
    resourceLimits: { stackSizeMb: 64, maxYoungGenerationSizeMb: 96 },
    // Piping would open this process's streams, and that makes shared pipes non-blocking.
    stdout: true,
    stderr: true,
  });
  if (job.report.debug) for (const stream of [worker.stdout, worker.stderr]) stream.on("data", writeStandardError);
  const temporaries: string[] = [];

  function removeTemporaries(): void {
    for (const path of temporaries) rmSync(path, { force: true });
  }
  function interrupt(): void {
    Atomics.store(assignment.interrupt, 0, 1);
  }
  function abandon(): void {
    interrupt();
    setTimeout(() => void worker.terminate(), graceMilliseconds).unref();
  }
  function died(error: NodeJS.ErrnoException): Outcome {
    const { host, captured } = redirect(processHost, streams);
    const reporter = new Reporter(host, job.report);
    const exhausted = error.code === "ERR_WORKER_OUT_OF_MEMORY";
    const status = reporter.fail(exhausted ? new DiagnosticError(outOfMemory("the heap is full")) : error);
    reporter.finish();
    return { status, captured: captured?.() };
  }
  const outcome = new Promise<Outcome>((resolve) => {
    worker.on("message", (message: Message) => {
      if ("temporary" in message) temporaries.push(message.temporary);
      else resolve(message);
    });
    worker.on("error", (error) => resolve(died(error)));
    worker.on("exit", () => {
      removeTemporaries();
      resolve({ status: exitStatus.bug });
    });
  });
  return { outcome, interrupt, abandon, removeTemporaries };
}
