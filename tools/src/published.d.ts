/** The package's published types. They import nothing, so that one file declares them. */

export interface SourceOptions {
  /** VHDL files in any order, folders, `.f` lists, a `vhdl_ls.toml` or IR files. */
  inputs: string[];
  /** 2008 if absent. */
  std?: "87" | "93" | "2002" | "2008";
  ams?: boolean;
  work?: string;
  /** More libraries by name, each as paths like those of `inputs`. */
  libraries?: Record<string, string | string[]>;
}

export interface AnalyzeOptions extends SourceOptions {
  /** The IR file to write. Without it the IR is the result's `output`. */
  output?: string;
}

export interface DesignOptions {
  /** `NAME`, `NAME(ARCHITECTURE)` or `LIBRARY.NAME(ARCHITECTURE)`. */
  top?: string;
  generics?: Record<string, string | number | boolean>;
}

export interface ElaborateOptions extends AnalyzeOptions, DesignOptions {}

/** Text with a unit, such as `"10 ns"`, or seconds. */
export type Time = string | number;

export type SeverityLevel = "note" | "warning" | "error" | "failure";

export interface SimulateOptions extends SourceOptions, DesignOptions {
  stopTime?: Time;
  vcd?: string;
  csv?: string;
  signals?: string[];
  stopOn?: SeverityLevel;
  failOn?: SeverityLevel;
  maxDeltas?: number;
  ac?: { start: number; stop: number; perDecade: number };
  noise?: string[];
  reltol?: number;
  abstol?: number;
  maxStep?: Time;
}

export interface Place {
  file: string;
  line: number;
  column: number;
}

export interface Diagnostic {
  rule: string;
  severity: "error" | "warning" | "info";
  message: string;
  place?: Place;
  related?: { message: string; place?: Place }[];
  hint?: string;
}

export interface Result {
  /** The exit status that the command would have. */
  status: number;
  /** What the command would write on standard output: IR, or the transcript. */
  output: string;
  /** What it would write on standard error. */
  messages: string;
  diagnostics: Diagnostic[];
}

/** Each function runs on a thread of its own, and reports faults in its result instead of throwing. */
export declare function analyze(options: AnalyzeOptions): Promise<Result>;
export declare function elaborate(options: ElaborateOptions): Promise<Result>;
export declare function simulate(options: SimulateOptions): Promise<Result>;
