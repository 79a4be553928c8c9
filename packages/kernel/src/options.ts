import type { Diagnostic } from "@vhdlkit/ir";
import type { AnalogOptions } from "./ams/options.ts";

export type SeverityLevel = "note" | "warning" | "error" | "failure";

export type ByteSink = (chunk: Uint8Array) => void;

export interface SimulationOptions extends AnalogOptions {
  /** In femtoseconds. Events at exactly this time still happen. */
  stopTime?: bigint;
  /** The least severity that stops the run: `failure` by default. */
  stopOn?: SeverityLevel;
  /** The least severity that fails the run: `error` by default. */
  failOn?: SeverityLevel;
  maxDeltas?: number;
  /** Whether warnings reported by library `ieee` are shown. By default they are. */
  ieeeWarnings?: "on" | "off" | "off-at-0";
  /** Takes reports and what the design writes to `std.textio.output`, in order. Each character stands for one byte. */
  transcript(text: string): void;
  warn(diagnostic: Diagnostic): void;
  /** Where the design's relative file names lead. The working directory is the default, and the fallback for reading. */
  directory?: string;
  vcd?: ByteSink;
  /** Write only 0, 1, x and z. */
  fourState?: boolean;
  csv?: ByteSink;
  /** Globs that choose what goes into the VCD and the CSV. */
  signals?: string[];
  /** Takes the generated JavaScript. */
  code?(text: string): void;
  /** False turns off the fast paths of the standard packages and the merging of ports, for comparison. */
  optimise?: boolean;
  /** Ends the run early, with whole output files. The run yields to the event loop several times a second to notice it. */
  interrupt?: AbortSignal;
  /** Called at each of those pauses, with the present time in femtoseconds. */
  progress?(time: bigint): void;
}

export interface SimulationResult {
  ending: "exhausted" | "stop-time" | "finished" | "assertion" | "error" | "interrupted";
  /** 1 after a failed assertion or a run-time error, 2 for something unsupported, else the design's own status or 0. */
  status: number;
  /** In femtoseconds. */
  time: bigint;
  /** False if it ended while the design was being set up, so that there are no waves. */
  began: boolean;
  /** The run-time error that ended the run. */
  diagnostics: Diagnostic[];
}
