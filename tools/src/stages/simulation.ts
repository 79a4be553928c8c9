import type { Design, Libraries } from "@vhdlkit/ir";
import { simulate } from "@vhdlkit/kernel";
import type { Host } from "../running/host.ts";
import type { RunSettings } from "../running/job.ts";
import { ProgressLine } from "../running/progress.ts";
import type { Reporter } from "../running/reporter.ts";
import { ClosedPipe } from "../shell/errors.ts";
import { exitStatus } from "../shell/exit-status.ts";
import type { Output } from "../shell/output.ts";

/** How many writes a design may make to a closed pipe while it is being asked to end. */
const patience = 100_000;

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
  let unread = 0;

  /** Output is not buffered: what a hung or killed run has said is what its user needs most. */
  function open(path: string): (chunk: Uint8Array) => void {
    const output = host.open(path);
    outputs.push(output);
    let closed = false;
    return (chunk) => {
      if (closed && ++unread > patience) throw new ClosedPipe();
      if (closed) return;
      try {
        if (path === "-") progress.clear();
        output.write(chunk);
      } catch (error) {
        if (!(error instanceof ClosedPipe) || outputs.length === 1) throw error;
        closed = true;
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
