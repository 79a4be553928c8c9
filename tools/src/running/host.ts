import { isUtf8 } from "node:buffer";
import type { Diagnostic } from "@vhdlkit/ir";
import { writeAll, writeQuietly, writeStandardError } from "../shell/descriptors.ts";
import { fileError } from "../shell/errors.ts";
import { isTerminal } from "../shell/input.ts";
import { openOutput, type Output } from "../shell/output.ts";

/** What a job may do to the world: a process's own streams, or a caller's that captures them. */
export interface Host {
  /** `-` is the host's standard output. */
  open(path: string): Output;
  writeError(data: string | Uint8Array): void;
  /** Whether a person is watching standard error. */
  interactive(): boolean;
  interrupted(): boolean;
  /** Sees each diagnostic as it is reported. */
  observe?(diagnostic: Diagnostic): void;
}

export const processHost: Host = {
  open: (path) => openOutput(path),
  writeError: writeStandardError,
  interactive: () => process.env.TERM !== "dumb" && isTerminal(2),
  interrupted: () => false,
};

export interface Captured {
  stdout: string;
  stderr: string;
  diagnostics: Diagnostic[];
}

function streamOf(write: Output["write"]): Output {
  return { write, flush() {}, commit() {}, discard() {} };
}

/** A design writes bytes, which are Latin-1 unless its strings hold UTF-8. */
function textOf(chunks: Buffer[]): string {
  const bytes = Buffer.concat(chunks);
  return bytes.toString(isUtf8(bytes) ? "utf8" : "latin1");
}

/** Keeps both standard streams in memory. Files are still written. */
export function capturingHost(base: Host = processHost): { host: Host; captured(): Captured } {
  const streams: Record<"stdout" | "stderr", Buffer[]> = { stdout: [], stderr: [] };
  const diagnostics: Diagnostic[] = [];
  const stdout = streamOf((data) => void streams.stdout.push(Buffer.from(data)));
  return {
    host: {
      open: (path) => (path === "-" ? stdout : base.open(path)),
      writeError: (data) => void streams.stderr.push(Buffer.from(data)),
      interactive: () => false,
      interrupted: base.interrupted,
      observe: (diagnostic) => void diagnostics.push(diagnostic),
    },
    captured: () => ({
      stdout: textOf(streams.stdout),
      stderr: textOf(streams.stderr),
      diagnostics,
    }),
  };
}

/** Where a job's standard streams go: to the process's own, into memory, or both into an open file. */
export type Streams = "process" | "capture" | { log: number };

export function redirect(base: Host, streams: Streams): { host: Host; captured?(): Captured } {
  if (streams === "process") return { host: base };
  if (streams === "capture") return capturingHost(base);
  const write = (data: string | Uint8Array): void => {
    try {
      writeAll(streams.log, data);
    } catch (error) {
      throw fileError("write", "the transcript", error);
    }
  };
  const open = (path: string): Output => (path === "-" ? streamOf(write) : base.open(path));
  return { host: { ...base, open, writeError: (data) => writeQuietly(streams.log, data), interactive: () => false } };
}
