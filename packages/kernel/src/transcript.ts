/** Reports, and what they mean for the run. */
import { type Host, type Long, type ReportSite, toLong } from "@vhdlkit/compiler";
import type { AnalogKernel } from "./ams/analog-kernel.ts";
import type { SeverityLevel, SimulationOptions } from "./options.ts";
import type { Agenda } from "./run/agenda.ts";
import type { Processes } from "./run/processes.ts";

const severities: SeverityLevel[] = ["note", "warning", "error", "failure"];

/** Text goes out at once, unless more pieces than this come between two pauses of the run. */
const unbufferedPieces = 64;
const bufferSize = 16384;

/** Unwinds whatever is running when the simulation ends from inside. */
export class Halt extends Error {
  readonly ending: "finished" | "assertion";
  readonly status: number;

  constructor(ending: Halt["ending"], status: number) {
    super(ending);
    this.ending = ending;
    this.status = status;
  }
}

/** In the largest unit, up to milliseconds, that keeps it whole. */
export function timeText(time: Long): string {
  let value = BigInt(time);
  let unit = 0;
  for (; unit < 4 && value % 1000n === 0n; unit++) value /= 1000n;
  return `${value}${["fs", "ps", "ns", "us", "ms"][unit]}`;
}

export class Transcript implements Host {
  readonly rehearsal = false;
  readonly directory: string;
  /** A report has reached the severity that fails the run. */
  failed = false;
  processes: Processes | undefined;
  private pending = "";
  private pieces = 0;
  analog: AnalogKernel | undefined = undefined;
  private readonly options: SimulationOptions;
  private readonly agenda: Agenda;

  constructor(options: SimulationOptions, agenda: Agenda) {
    this.options = options;
    this.agenda = agenda;
    this.directory = options.directory ?? process.cwd();
  }

  report(site: ReportSite, severity: number, message: string): void {
    if (this.analog?.admitsReport(site, severity, message) === false) return;
    const { stopOn = "failure", failOn = "error", ieeeWarnings } = this.options;
    const { now } = this.agenda;
    if (ieeeWarnings !== "off" || site.library !== "ieee" || severities[severity] !== "warning")
      this.processes?.keepAwake();
    const silenced = ieeeWarnings === "off" || (ieeeWarnings === "off-at-0" && now === 0);
    if (silenced && site.library === "ieee" && severities[severity] === "warning") return;
    const file = /^[ -~]*$/.test(site.file) ? site.file : Buffer.from(site.file).toString("latin1");
    this.output(
      `${file}:${site.line}:${site.column}:@${timeText(now)}:(${site.assertion ? "assertion" : "report"} ${severities[severity]}): ${message}\n`,
    );
    if (severity >= severities.indexOf(failOn)) this.failed = true;
    if (severity >= severities.indexOf(stopOn)) throw new Halt("assertion", 0);
  }

  output(text: string): void {
    this.pending += text;
    if (++this.pieces <= unbufferedPieces || this.pending.length >= bufferSize) this.flush();
  }

  private flush(): void {
    const text = this.pending;
    this.pending = "";
    if (text !== "") this.options.transcript(text);
  }

  /** Called whenever the run pauses or ends. */
  settle(): void {
    this.pieces = 0;
    this.flush();
  }

  finish(status: number): never {
    throw new Halt("finished", status);
  }

  now(): Long {
    const seconds = this.analog?.solverTime();
    return seconds === undefined ? this.agenda.now : toLong(BigInt(Math.round(seconds * 1e15)));
  }

  realNow(): number {
    return this.analog?.solverTime() ?? Number(this.agenda.now) / 1e15;
  }
}
