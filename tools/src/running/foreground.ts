import { processHost } from "./host.ts";
import type { Job } from "./job.ts";

const signals = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/**
 * A thread takes as long to start as Node does. A job can do without one if it has no waves to close on a signal, is
 * too short to nest deeply, and can neither recurse nor allocate.
 */
function isLight(job: Job): boolean {
  if (job.command === "sim" && (job.run.vcd ?? job.run.csv) !== undefined) return false;
  const { files } = job.inputs;
  if (files.reduce((size, { kind, bytes }) => size + bytes.length / (kind === "ir" ? 16 : 1), 0) > 2048) return false;
  const demanding = /\b(function|procedure|new|array|generate|subprogram|allocator)\b|\0/i;
  return !files.some(({ bytes }) => demanding.test(Buffer.from(bytes).toString("latin1")));
}

/** Does a job as this process's whole purpose, and returns its exit status. */
export async function runInForeground(job: Job): Promise<number> {
  if (isLight(job)) return (await import("./perform.ts")).perform(job, processHost);
  const { graceMilliseconds, supervise } = await import("./supervisor.ts");
  const supervision = supervise(job, "process");
  let received: NodeJS.Signals | undefined;

  /** Dying of the signal itself tells a shell's loop or Make to stop too. */
  function die(): void {
    supervision.removeTemporaries();
    for (const signal of signals) process.off(signal, take);
    process.kill(process.pid, received);
  }
  function take(signal: NodeJS.Signals): void {
    // A terminal and a parent such as npm may each pass on the same Ctrl-C.
    if (received) return;
    received = signal;
    supervision.interrupt();
    setTimeout(die, job.command === "sim" ? graceMilliseconds : 0);
  }
  for (const signal of signals) process.on(signal, take);
  const { status } = await supervision.outcome;
  if (received) die();
  return status;
}
