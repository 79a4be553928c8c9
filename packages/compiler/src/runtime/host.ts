import type { Long } from "./data.ts";
import type { Site } from "./errors.ts";

export interface ReportSite extends Site {
  assertion: boolean;
  library: string;
}

/** What a running design can do to the world outside it. */
export interface Host {
  /** `severity` is a position in `severity_level`. */
  report(site: ReportSite, severity: number, message: string): void;
  /** Text for `std.textio.output`. */
  output(text: string): void;
  /** `std.env.finish` and `stop`. */
  finish(status: number): never;
  now(): Long;
  /** The present time in seconds. */
  realNow(): number;
  readonly directory: string;
  /** Files are read but not written, and standard input is left alone: a later stage will do it all again. */
  readonly rehearsal: boolean;
}
