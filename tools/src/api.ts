import { analyzeJob, type DesignArguments, elaborateJob, simJob, type SourceArguments } from "./commands/jobs.ts";
import type * as published from "./published.d.ts";
import { capturingHost } from "./running/host.ts";
import type { Job } from "./running/job.ts";
import { Reporter } from "./running/reporter.ts";
import type { Outcome } from "./running/supervisor.ts";
import { usageError } from "./shell/errors.ts";

function sourceArguments({ inputs, std, ams, work, libraries = {} }: published.SourceOptions): SourceArguments {
  if (!inputs?.length) throw usageError("inputs must name at least one file or folder");
  const lib = Object.entries(libraries).flatMap(([name, paths]) => [paths].flat().map((path) => `${name}=${path}`));
  return { inputs, std, ams, work, lib };
}

function designArguments({ top, generics = {} }: published.DesignOptions): DesignArguments {
  return { top, generic: Object.entries(generics).map(([name, value]) => `${name}=${value}`) };
}

async function outcomeOf(prepare: () => Promise<Job>): Promise<Outcome> {
  try {
    const job = await prepare();
    return await (await import("./running/supervisor.ts")).supervise(job, "capture").outcome;
  } catch (error) {
    const { host, captured } = capturingHost();
    return { status: new Reporter(host, { format: "text", debug: false }).fail(error), captured: captured() };
  }
}

async function run(prepare: () => Promise<Job>): Promise<published.Result> {
  const { status, captured } = await outcomeOf(prepare);
  return { status, output: captured!.stdout, messages: captured!.stderr, diagnostics: captured!.diagnostics };
}

export const analyze: typeof published.analyze = (options) =>
  run(() => analyzeJob({ ...sourceArguments(options), output: options.output }));

export const elaborate: typeof published.elaborate = (options) =>
  run(() => elaborateJob({ ...sourceArguments(options), ...designArguments(options), output: options.output }));

export const simulate: typeof published.simulate = (options) =>
  run(() =>
    simJob({
      ...options,
      ...sourceArguments(options),
      ...designArguments(options),
      stopTime: options.stopTime?.toString(),
      maxDeltas: options.maxDeltas?.toString(),
      ac: options.ac && `${options.ac.start}:${options.ac.stop}:${options.ac.perDecade}`,
      reltol: options.reltol?.toString(),
      abstol: options.abstol?.toString(),
      maxStep: options.maxStep?.toString(),
    }),
  );
