import type { Standard } from "@vhdlkit/ir";
import type { Inputs } from "../inputs/gather.ts";
import type { Bench } from "../regression/benches.ts";
import type { ReportSettings } from "./reporter.ts";

export interface SourceSettings {
  standard: Standard;
  ams: boolean;
}

export interface DesignSettings {
  top?: string;
  generics: { name: string; value: string }[];
}

export const severityLevels = ["note", "warning", "error", "failure"] as const;
export type SeverityLevel = (typeof severityLevels)[number];

export const ieeeWarningModes = ["on", "off", "off-at-0"] as const;
export type IeeeWarnings = (typeof ieeeWarningModes)[number];

export interface RunSettings {
  /** In femtoseconds. */
  stopTime?: bigint;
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
  tolerances?: { group: string; absolute: number; relative?: number }[];
  /** Print the quiescent point. */
  op?: boolean;
  /** In seconds. */
  maxStep?: number;
  ieeeWarnings?: IeeeWarnings;
  fourState?: boolean;
  optimise?: boolean;
  /** The file for the generated JavaScript. */
  emitJs?: string;
  /** What the design's relative file names are relative to. */
  directory?: string;
}

interface Common {
  inputs: Inputs;
  source: SourceSettings;
  report: ReportSettings;
}

export interface AnalyzeJob extends Common {
  command: "analyze";
  output: string;
  depfile?: string;
}

export interface ElaborateJob extends Common {
  command: "elaborate";
  design: DesignSettings;
  output: string;
  depfile?: string;
}

export interface SimJob extends Common {
  command: "sim";
  design: DesignSettings;
  run: RunSettings;
}

/** The first half of `vhdlkit test`. */
export interface DiscoverJob extends Common {
  command: "discover";
}

export interface Discovery {
  benches: Bench[];
  /** Library IR of all the inputs. */
  ir: string;
}

/** A command with its options checked and its inputs read. It is plain data, so that another thread can do it. */
export type Job = AnalyzeJob | ElaborateJob | SimJob | DiscoverJob;
