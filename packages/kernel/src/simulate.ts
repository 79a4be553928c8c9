import { setImmediate } from "node:timers/promises";
import { explainFailure, indented, toLong, World } from "@vhdlkit/compiler";
import type * as ir from "@vhdlkit/ir";
import { CsvWriter, VcdWriter } from "@vhdlkit/vcd";
import { contestedSignals, Instances } from "./netlist/instances.ts";
import { isolatedSignals } from "./netlist/isolation.ts";
import { Netlist } from "./netlist/netlist.ts";
import type { SimulationOptions, SimulationResult } from "./options.ts";
import { Agenda } from "./run/agenda.ts";
import { Simulator } from "./run/simulator.ts";
import { Halt, timeText, Transcript } from "./transcript.ts";
import { Waves } from "./waves/waves.ts";

const defaultMaxDeltas = 10_000;
/** How long the run goes on, in milliseconds, before it looks for an interrupt. */
const sliceLength = 100;

async function runToEnd(
  simulator: Simulator,
  transcript: Transcript,
  options: SimulationOptions,
): Promise<SimulationResult["ending"]> {
  simulator.start();
  for (let deadline = Date.now() + sliceLength; ;) {
    const state = simulator.run(1000);
    if (state !== "paused") return state;
    if (Date.now() < deadline) continue;
    transcript.settle();
    options.progress?.(BigInt(transcript.now()));
    await setImmediate();
    if (options.interrupt?.aborted) return "interrupted";
    deadline = Date.now() + sliceLength;
  }
}

/** Adds the time and the instance to a run-time error. */
function locate(
  diagnostic: ir.Diagnostic,
  simulator: Simulator | undefined,
  netlist: Netlist,
  agenda: Agenda,
): ir.Diagnostic {
  const program = simulator?.processes.programs[simulator.processes.current];
  const path = program
    ? [...program.path, ...(program.process.label ? [program.process.label] : [])]
    : simulator
      ? []
      : netlist.path;
  const when = simulator ? `at ${timeText(agenda.now)}` : "during elaboration";
  return {
    ...diagnostic,
    message: `${diagnostic.message} (${when}${path.length > 0 ? `, in ${path.join(".")}` : ""})`,
  };
}

export async function simulate(
  libraries: ir.Libraries,
  design: ir.Design,
  options: SimulationOptions,
): Promise<SimulationResult> {
  const { optimise = true, code } = options;
  const agenda = new Agenda();
  const transcript = new Transcript(options, agenda);
  const isolated = optimise
    ? isolatedSignals(design.units.map((key) => libraries.get(key)?.content))
    : (): boolean => true;
  const netlist = new Netlist(contestedSignals(design), isolated);
  const world = new World(libraries, transcript, netlist);
  world.optimise = optimise;
  world.linker.onChunk = code && ((text) => code(indented(text)));
  const csv = options.csv && !options.ac ? new CsvWriter(options.csv) : undefined;
  const writers = [options.vcd && new VcdWriter(options.vcd, { fourState: options.fourState }), csv].filter(
    (writer) => writer !== undefined,
  );
  const result: SimulationResult = { ending: "error", status: 0, time: 0n, began: false, diagnostics: [] };
  let simulator: Simulator | undefined;
  let waves: Waves | undefined;
  const attempt = async (action: () => Promise<void> | void): Promise<void> => {
    try {
      await action();
    } catch (error) {
      if (error instanceof Halt) return void Object.assign(result, { ending: error.ending, status: error.status });
      const found = explainFailure(error, world);
      if (found.some(({ fault }) => fault === "usage")) throw error;
      result.diagnostics.push(
        ...(transcript.analog?.raised(error)
          ? found
          : found.map((diagnostic) => locate(diagnostic, simulator, netlist, agenda))),
      );
      Object.assign(result, { ending: "error", status: found.some(({ fault }) => fault === "unsupported") ? 2 : 1 });
    }
  };

  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 40;
  try {
    await attempt(async () => {
      new Instances(world, netlist, design).elaborate();
      const stopTime = options.stopTime === undefined ? undefined : toLong(options.stopTime);
      simulator = new Simulator(world, netlist, agenda, { stopTime, maxDeltas: options.maxDeltas ?? defaultMaxDeltas });
      if (world.analog.isUsed() || options.ac || options.operatingPoint) {
        const { coupleAnalog } = await import("./ams/coupling.ts");
        transcript.analog = coupleAnalog(world, simulator, agenda, options);
        if (writers.length > 0) transcript.analog.record(writers);
      }
      if (writers.length > 0) waves = new Waves(writers, options, simulator, agenda);
      if (waves && csv) waves.onChange = () => transcript.analog?.completeRow(csv);
      transcript.processes = simulator.processes;
      result.began = true;
      result.ending = await runToEnd(simulator, transcript, options);
    });
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
    await attempt(() => world.files.closeAll());
    transcript.settle();
  }
  if (transcript.analog?.continuous) agenda.now = transcript.analog.close();
  if (waves) waves.close();
  else for (const writer of writers) writer.close();
  return { ...result, status: result.status === 0 && transcript.failed ? 1 : result.status, time: BigInt(agenda.now) };
}
