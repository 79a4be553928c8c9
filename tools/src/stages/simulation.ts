import type { Design, Libraries } from "@vhdlkit/ir";
import { simulate } from "@vhdlkit/kernel";
import type { Host } from "../running/host.ts";
import type { RunSettings } from "../running/job.ts";
import { ProgressLine } from "../running/progress.ts";
import type { Reporter } from "../running/reporter.ts";
import { ClosedPipe } from "../shell/errors.ts";
import { exitStatus } from "../shell/exit-status.ts";
import type { Output } from "../shell/output.ts";

/** How long a design may go on writing to a closed pipe. One that loops without waiting can't be asked to end. */
const patienceMilliseconds = 1000;

/** A status is one byte to the shell, and a failure must not wrap round to success. */
function asExitStatus(status: number): number {
  return status === 0 ? 0 : status & 0xff || exitStatus.designFault;
}

/** Waves are kept however the run ends, for they show why. They are dropped only if it can't start or be written. */
export async function runSimulation(
  libraries: Libraries,
  design: Design,
  { vcd, csv, emitJs, op, ...settings }: RunSettings,
  host: Host,
  reporter: Reporter,
): Promise<number> {
  const outputs: Output[] = [];
  const ending = new AbortController();
  const progress = new ProgressLine(host, settings.stopTime);

  /** Nothing is held back here: what a hung or killed run has said is what its user needs most. */
  function open(path: string): (chunk: Uint8Array) => void {
    const output = host.open(path);
    outputs.push(output);
    let closedAt: number | undefined;
    return (chunk) => {
      if (closedAt !== undefined) {
        if (Date.now() - closedAt > patienceMilliseconds) throw new ClosedPipe();
        return;
      }
      try {
        if (path === "-") progress.clear();
        output.write(chunk);
      } catch (error) {
        if (!(error instanceof ClosedPipe)) throw error;
        closedAt = Date.now();
        ending.abort();
      }
    };
  }
  function writeError(chunk: Uint8Array): void {
    progress.clear();
    host.writeError(chunk);
  }

  try {
    const table = op ? open("-") : undefined;
    const transcript =
      op || [vcd, csv, emitJs].some((path) => path === "-" || path === "/dev/stdout") ? writeError : open("-");
    const code = emitJs === undefined ? undefined : open(emitJs);
    const codeOutput = code && outputs.at(-1);
    const result = await simulate(libraries, design, {
      ...settings,
      vcd: vcd === undefined ? undefined : open(vcd),
      csv: csv === undefined ? undefined : open(csv),
      operatingPoint: table && ((text: string) => table(Buffer.from(text))),
      code: code && ((text: string) => code(Buffer.from(text))),
      transcript: (text: string) => transcript(Buffer.from(text, "latin1")),
      warn(diagnostic) {
        progress.clear();
        reporter.report(diagnostic);
      },
      interrupt: ending.signal,
      progress(time: bigint) {
        if (host.interrupted()) ending.abort();
        progress.show(time);
      },
    });
    progress.clear();
    for (const diagnostic of result.diagnostics) reporter.report(diagnostic);
    // The generated code may well show why a design didn't start.
    for (const output of outputs) if (result.began || output === codeOutput) output.commit();
    return asExitStatus(result.status);
  } finally {
    progress.clear();
    for (const output of outputs) output.discard();
  }
}
