import { resolve } from "node:path";
import type { Standard } from "@vhdlkit/ir";
import { hasVhdlExtension } from "../inputs/folders.ts";
import { gatherInputs, libraryName } from "../inputs/gather.ts";
import type {
  AnalyzeJob,
  DesignSettings,
  ElaborateJob,
  IeeeWarnings,
  Job,
  RunSettings,
  SeverityLevel,
  SimJob,
} from "../running/job.ts";
import type { DiagnosticFormat } from "../running/reporter.ts";
import { refusal, usageError } from "../shell/errors.ts";
import { parseCount, parsePositive, parseSeconds, parseTime } from "../shell/quantities.ts";

/** These hold options as they are typed on the command line. */
export interface SourceArguments {
  inputs: string[];
  std?: string;
  ams?: boolean;
  dialect?: string;
  work?: string;
  lib?: string[];
  format?: DiagnosticFormat;
  debug?: boolean;
}

export interface ProductArguments {
  output?: string;
  depfile?: string;
}

export interface DesignArguments {
  top?: string;
  generic?: string[];
}

export interface RunArguments {
  stopTime?: string;
  vcd?: string;
  csv?: string;
  signals?: string[];
  stopOn?: SeverityLevel;
  failOn?: SeverityLevel;
  maxDeltas?: string;
  ac?: string;
  noise?: string[];
  reltol?: string;
  abstol?: string;
  tolerance?: string[];
  op?: boolean;
  maxStep?: string;
  ieeeWarnings?: IeeeWarnings;
  fourState?: boolean;
  noOptimize?: boolean;
  emitJs?: string;
}

const standards = new Map<string, Standard>([
  ["87", "87"],
  ["1987", "87"],
  ["93", "93"],
  ["1993", "93"],
  ["02", "2002"],
  ["2002", "2002"],
  ["08", "2008"],
  ["2008", "2008"],
]);

function standardOf(text: string, option: string): Standard {
  const standard = standards.get(text);
  if (!standard) throw usageError(`${option} takes 87, 93, 2002 or 2008, not '${text}'`);
  return standard;
}

function refuseDialect(dialect: string): never {
  if (dialect !== "suave" && dialect !== "objective") {
    throw usageError(`--dialect takes suave or objective, not '${dialect}'`);
  }
  throw refusal("not-available", `--dialect ${dialect} is not supported in this release`);
}

/** Reads the inputs, and makes sure that no output would replace one of them, a source, or another output. */
export async function commonPart(
  args: SourceArguments,
  outputs: Record<string, string | undefined>,
): Promise<Pick<Job, "inputs" | "source" | "report">> {
  if (args.dialect !== undefined) refuseDialect(args.dialect);
  const asked = args.std === undefined ? undefined : standardOf(args.std, "--std");
  const taken = new Map<string, string>();
  for (const [option, path] of Object.entries(outputs)) {
    if (path === undefined) continue;
    if (hasVhdlExtension(path)) throw usageError(`${option} would write over a VHDL file's name, '${path}'`);
    const place = path === "-" ? path : resolve(path);
    if (taken.has(place) && path !== "/dev/null") {
      throw usageError(`${taken.get(place)} and ${option} both write to '${path}'`);
    }
    taken.set(place, option);
  }
  const inputs = await gatherInputs(args.inputs, libraryName(args.work ?? "work", "--work"), args.lib ?? []);
  const replaced = inputs.prerequisites.find((path) => taken.has(resolve(path)));
  if (replaced) throw usageError(`${taken.get(resolve(replaced))} would write over the input '${replaced}'`);
  const standard = asked ?? standardOf(inputs.standard ?? "2008", "the project file's standard");
  return {
    inputs,
    source: { standard, ams: args.ams ?? false },
    report: { format: args.format ?? "text", debug: args.debug ?? false },
  };
}

export function designSettings({ top, generic = [] }: DesignArguments): DesignSettings {
  const values = new Map<string, string>();
  for (const text of generic) {
    const [, name, value] = /^\s*([^=\s]+)\s*=(.*)$/s.exec(text) ?? [];
    if (name === undefined) throw usageError(`-g takes NAME=VALUE, not '${text}'`);
    values.set(name.startsWith("\\") ? name : name.toLowerCase(), value);
  }
  return { top, generics: [...values].map(([name, value]) => ({ name, value })) };
}

function sweep(text: string, option: string): RunSettings["ac"] {
  const parts = text.split(":");
  if (parts.length !== 3) throw usageError(`${option} takes START:STOP:PER_DECADE, as in 10:1e6:20, not '${text}'`);
  const [start, stop] = parts.slice(0, 2).map((part) => parsePositive(part, option));
  if (stop < start) throw usageError(`${option} ${text} stops below its start`);
  return { start, stop, perDecade: parseCount(parts[2], option) };
}

function groupTolerance(text: string): NonNullable<RunSettings["tolerances"]>[number] {
  const [, group, absolute, relative] = /^([^=]*)=([^,]+)(?:,([^,]+))?$/.exec(text) ?? [];
  if (group === undefined) {
    throw usageError(`--tolerance takes GROUP=ABSOLUTE[,RELATIVE], as in default_current=1e-12, not '${text}'`);
  }
  return {
    group,
    absolute: parsePositive(absolute, "--tolerance"),
    relative: relative ? fraction(relative, "--tolerance") : undefined,
  };
}

/** Below this range rounding decides the result, and above it nothing does. */
function fraction(text: string, option: string): number {
  const value = parsePositive(text, option);
  if (value < 1e-10 || value > 0.1)
    throw usageError(`${option} takes a relative tolerance from 1e-10 to 0.1, not '${text}'`);
  return value;
}

export function runSettings(args: RunArguments): RunSettings {
  function parsed<Value>(
    text: string | undefined,
    option: string,
    parse: (text: string, option: string) => Value,
  ): Value | undefined {
    return text === undefined ? undefined : parse(text, option);
  }
  const { vcd, csv, signals, stopOn, failOn, noise, ieeeWarnings, fourState, emitJs } = args;
  if (noise?.length && args.ac === undefined) throw usageError("--noise needs --ac, which gives the frequencies");
  if (vcd !== undefined && (args.ac !== undefined || args.op)) {
    throw usageError(`${args.op ? "--op" : "--ac"} lets no time pass, so there is nothing for --vcd`);
  }
  if (args.op && (args.ac === undefined ? csv !== undefined : (csv ?? "-") === "-")) {
    throw usageError(
      args.ac ? "--op with --ac needs --csv FILE for the sweep" : "--op prints a table; it writes no --csv",
    );
  }
  return {
    vcd,
    csv: csv ?? (args.ac === undefined ? undefined : "-"),
    op: args.op,
    tolerances: args.tolerance?.map(groupTolerance),
    signals,
    stopOn,
    failOn,
    noise,
    ieeeWarnings,
    fourState,
    emitJs,
    optimise: !args.noOptimize,
    stopTime: parsed(args.stopTime, "--stop-time", parseTime),
    maxDeltas: parsed(args.maxDeltas, "--max-deltas", parseCount),
    ac: parsed(args.ac, "--ac", sweep),
    reltol: parsed(args.reltol, "--reltol", fraction),
    abstol: parsed(args.abstol, "--abstol", parsePositive),
    maxStep: parsed(args.maxStep, "--max-step", parseSeconds),
  };
}

export async function analyzeJob(args: SourceArguments & ProductArguments): Promise<AnalyzeJob> {
  const { output = "-", depfile } = args;
  if (depfile !== undefined && output === "-") throw usageError("--depfile needs -o, which names the rule's target");
  return { command: "analyze", output, depfile, ...(await commonPart(args, { "-o": output, "--depfile": depfile })) };
}

export async function elaborateJob(args: SourceArguments & DesignArguments & ProductArguments): Promise<ElaborateJob> {
  const design = designSettings(args);
  return { ...(await analyzeJob(args)), command: "elaborate", design };
}

export async function simJob(args: SourceArguments & DesignArguments & RunArguments): Promise<SimJob> {
  const design = designSettings(args);
  const run = runSettings(args);
  return {
    command: "sim",
    design,
    run,
    ...(await commonPart(args, { "--vcd": run.vcd, "--csv": run.csv, "--emit-js": run.emitJs })),
  };
}
