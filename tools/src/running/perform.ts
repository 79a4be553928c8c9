import { DiagnosticError, type Section, writeDesign, writeLibrary } from "@vhdlkit/ir";
import { findBenches } from "../regression/benches.ts";
import { ClosedPipe, refusal } from "../shell/errors.ts";
import { exitStatus } from "../shell/exit-status.ts";
import type { Output } from "../shell/output.ts";
import { depfileText } from "../stages/depfile.ts";
import { obtainDesign } from "../stages/design.ts";
import { obtainLibrary, readSections, type Reading } from "../stages/library.ts";
import type { Host } from "./host.ts";
import type { AnalyzeJob, Discovery, ElaborateJob, Job } from "./job.ts";
import { isStackOverflow, Reporter } from "./reporter.ts";

type Delivery = (discovery: Discovery) => void;

/** The depfile lands first: were it lost, Make would take the new product for up to date for ever. */
function writeProduct({ output, depfile, inputs }: AnalyzeJob | ElaborateJob, lines: string[], host: Host): void {
  const outputs: Output[] = [];
  try {
    if (depfile !== undefined) {
      outputs.push(host.open(depfile));
      outputs[0].write(depfileText(output, inputs.prerequisites));
    }
    const product = host.open(output);
    outputs.push(product);
    for (const line of lines) product.write(`${line}\n`);
    product.flush();
    for (const opened of outputs) opened.commit();
  } finally {
    for (const opened of outputs) opened.discard();
  }
}

async function runStages(job: Job, reading: Reading, host: Host, deliver?: Delivery): Promise<number> {
  if (job.command === "sim") {
    const { libraries, design } = await obtainDesign(reading, job.design);
    const { runSimulation } = await import("../stages/simulation.ts");
    return runSimulation(libraries, design, job.run, host, reading.reporter);
  }
  const late = reading.sections.find(({ stage }) => stage === "design");
  if (late) {
    const message = `${late.origin} is design IR, and this command reads VHDL or library IR`;
    throw refusal("wrong-stage", message, "'vhdlkit sim' reads design IR");
  }
  if (job.command === "analyze") {
    const { units, borrowed } = await obtainLibrary(reading);
    writeProduct(job, writeLibrary(units, borrowed), host);
  } else if (job.command === "discover") {
    const { units, borrowed } = await obtainLibrary(reading);
    const benches = findBenches(
      units,
      units.keys().filter((key) => !borrowed.includes(key)),
    );
    deliver?.({ benches, ir: writeLibrary(units, borrowed).join("\n") });
  } else {
    const { libraries, design } = await obtainDesign(reading, job.design);
    writeProduct(job, writeDesign(libraries, design), host);
  }
  return exitStatus.good;
}

/** The schema can't see that a reference leads nowhere or that types disagree: such IR fails in whatever meets it. */
function blame(error: unknown, sections: Section[]): unknown {
  if (error instanceof DiagnosticError || error instanceof ClosedPipe || isStackOverflow(error)) return error;
  const edited = sections.find((section) => section.edited());
  if (!edited) return error;
  const message = `${edited.origin} has been edited, and its records don't fit together`;
  const blamed = refusal("invalid-ir", `${message}: ${error instanceof Error ? error.message : String(error)}`);
  return Object.assign(blamed, { stack: (error as Error).stack });
}

/** Does a job on this thread, reports whatever goes wrong, and returns the exit status. */
export async function perform(job: Job, host: Host, deliver?: Delivery): Promise<number> {
  const reporter = new Reporter(host, job.report);
  let sections: Section[] = [];
  try {
    sections = readSections(job.inputs.files);
    return await runStages(job, { files: job.inputs.files, sections, source: job.source, reporter }, host, deliver);
  } catch (error) {
    return reporter.fail(blame(error, sections));
  } finally {
    reporter.finish();
  }
}
