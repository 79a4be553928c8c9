import { statSync } from "node:fs";
import { extname } from "node:path";
import {
  formatTime,
  openWave,
  parsePosition,
  type Radix,
  type ReadOptions,
  type Time,
  type Wave,
  type Window,
} from "@vhdlkit/vcd";
import type { Host } from "../running/host.ts";
import { Reporter } from "../running/reporter.ts";
import { ClosedPipe, usageError } from "../shell/errors.ts";
import { isTerminal, readChunks } from "../shell/input.ts";
import type { Output } from "../shell/output.ts";

/** The options of all the wave commands, as yargs gives them. */
export interface Arguments {
  signals?: string[];
  output?: string;
  format?: string;
  from?: string;
  to?: string;
  interpolation?: ReadOptions["interpolation"];
  radix?: Radix;
  title?: string;
  fourState?: boolean;
  every?: string;
  clock?: string;
  edge?: "rising" | "falling" | "both";
  sample?: "before" | "after";
  measure?: string[];
  signed?: boolean;
  common?: boolean;
  abstol?: string;
  reltol?: string;
  timetol?: string;
  rename?: string[];
  maxDifferences?: string;
  analog?: string[];
  width?: string;
  maxChanges?: string;
}

/** Does a command and returns its exit status. */
export type Action = (session: Session) => Promise<number>;

const formatsByExtension = new Map([
  [".txt", "text"],
  [".ndjson", "jsonl"],
  ...["csv", "json", "jsonl", "vcd", "svg", "html", "png", "pdf", "gz", "fst"].map(
    (name) => [`.${name}`, name] as const,
  ),
]);

/** What the wave commands share: their inputs, window and output. */
export class Session {
  readonly warn: ReadOptions["warn"];
  private readonly inputs = new Map<string, Generator<Buffer>>();

  constructor(
    private readonly host: Host,
    private readonly command: string,
    readonly operands: string[],
    readonly options: Arguments,
  ) {
    const reporter = new Reporter(host, { format: "text", debug: false });
    this.warn = (diagnostic) => reporter.report(diagnostic);
  }

  /** Opens the one operand, or standard input. */
  openOnly(): Promise<Wave> {
    if (this.operands.length <= 1) return this.open(this.operands[0]);
    const message = `wave ${this.command} reads one waveform, and was given ${this.operands.length}`;
    throw usageError(message, "choose signals with --signals, and name the output with -o");
  }

  open(path = "-"): Promise<Wave> {
    if (path === "-" && isTerminal(0)) throw usageError("name a VCD or CSV file, or pipe one in");
    const { output = "-", interpolation } = this.options;
    if (path !== "-" && output !== "-" && isSameFile(path, output))
      throw usageError(`the output '${output}' is the input`);
    const chunks = readChunks(path);
    this.inputs.set(path, chunks);
    return openWave(chunks, { name: path === "-" ? "standard input" : path, warn: this.warn, interpolation });
  }

  position(option: "from" | "to" | "every" | "timetol", { axis }: Wave): Time | undefined {
    const text = this.options[option];
    const position = text === undefined ? undefined : parsePosition(text, axis);
    const mayBeNegative = option === "from" || option === "to";
    if (text === undefined || (position !== undefined && (mayBeNegative || position >= 0))) return position;
    const examples = axis === "time" ? "10ns or 1.5us; a bare number is seconds" : "100Hz or 1.5MHz";
    throw usageError(`--${option} takes a ${axis}, not '${text}'`, `write it as in ${examples}`);
  }

  window(wave: Wave): Window {
    const [from, to] = [this.position("from", wave), this.position("to", wave)];
    if (from !== undefined && to !== undefined && from > to) {
      throw usageError(`--from ${formatTime(from, wave.axis)} is after --to ${formatTime(to, wave.axis)}`);
    }
    return { from, to };
  }

  /** `--format`, or what the output's name says, or the first of `choices`. */
  format<Format extends string>(...choices: Format[]): Format {
    const { format, output = "" } = this.options;
    const asked = format ?? formatsByExtension.get(extname(output).toLowerCase()) ?? choices[0];
    const found = choices.find((choice) => choice === asked);
    if (found) return found;
    const hint = choices.length > 1 ? "choose another name, or give --format" : undefined;
    throw usageError(`wave ${this.command} writes ${choices.join(" or ")}, and '${output}' is named as ${asked}`, hint);
  }

  writesToTerminal(): boolean {
    return (this.options.output ?? "-") === "-" && isTerminal(1);
  }

  /** A file appears whole, or not at all. */
  async write(produce: (output: Output) => void | Promise<void>): Promise<void> {
    const output = this.host.open(this.options.output ?? "-");
    try {
      await produce(output);
      output.commit();
    } finally {
      output.discard();
    }
    // A simulation on the other end of the pipe has to run to its own verdict, past the end of our window.
    for (const [path, chunks] of this.inputs) {
      if (path === "-") while (!chunks.next().done);
      else chunks.return(undefined);
    }
  }

  /** A reader that has gone, such as `head`, must not turn a failure into success. */
  async writeVerdict(report: string): Promise<void> {
    try {
      await this.write((output) => output.write(report));
    } catch (error) {
      if (!(error instanceof ClosedPipe)) throw error;
    }
  }
}

function isSameFile(one: string, other: string): boolean {
  try {
    const [first, second] = [statSync(one), statSync(other)];
    return first.isFile() && first.dev === second.dev && first.ino === second.ino;
  } catch {
    return false;
  }
}
