/** Gives each process its drivers, and compiles it. */
import { type CompiledProcess, compileProcess, type Signal, type SignalPart, staticPart } from "@vhdlkit/compiler";
import { lanesByWord } from "@vhdlkit/elaborator";
import type { Drivers } from "./drivers.ts";
import { callsResolution, type Net, type ProcessInstance } from "./netlist.ts";

export interface Program extends ProcessInstance, CompiledProcess {
  driven: Net[];
  /** For a process that doesn't wait for itself: the lanes, or for a scalar the values, that wake it, by word. */
  sensitivity: Map<number, number>;
}

export function compileProgram(instance: ProcessInstance, index: number, drivers: Drivers): Program {
  const { process, scope } = instance;
  const driven = new Map<Signal, SignalPart[]>();
  for (const name of process.drives) {
    const part = staticPart(name, scope);
    let spans = driven.get(part.signal);
    if (spans === undefined) {
      driven.set(part.signal, (spans = []));
      (part.signal as Net).sources.push({ place: scope.place(name.at), spans });
    }
    spans.push(part);
  }
  const offsets = new Map([...driven].map(([signal, spans]) => [signal, drivers.add(signal as Net, spans)]));
  const driverOffset = (signal: Signal): number =>
    offsets.get(signal) ??
    scope.out.fail(scope.site(process.at), "no-driver", `this process has no driver for ${signal.name}`);
  const { code, waits, edge, inputs } = compileProcess(process, scope, { index, driverOffset });
  const sensitivity = lanesByWord(waits ? [] : (process.sensitivity ?? []).map((name) => staticPart(name, scope)));
  return {
    process,
    scope,
    path: instance.path,
    code,
    waits,
    edge,
    inputs,
    sensitivity,
    driven: [...driven.keys()] as Net[],
  };
}

/** Lets a clocked process sleep through the other edge, and idle, unless something could notice its transactions. */
export function narrowToEdge(program: Program, noticed: Set<Net>): void {
  const { edge, sensitivity, driven } = program;
  if (edge === undefined) return;
  const isNoticed = driven.some(({ owner }) => noticed.has(owner) || callsResolution(owner));
  if (sensitivity.has(edge.word) && !(edge.resets && isNoticed)) sensitivity.set(edge.word, edge.values);
  if (isNoticed) program.inputs = undefined;
}
