/** Gives each process its drivers, and compiles it. */
import { compileProcess, type Signal, type SignalPart, staticPart } from "@vhdlkit/compiler";
import { lanesByWord } from "@vhdlkit/elaborator";
import type { Drivers } from "./drivers.ts";
import type { Net, ProcessInstance } from "./netlist.ts";

export interface Program extends ProcessInstance {
  code: string;
  waits: boolean;
  /** For a process that doesn't wait for itself: the lanes, or for a scalar the values, that wake it, by word. */
  sensitivity: Map<number, number>;
}

export function compileProgram(instance: ProcessInstance, drivers: Drivers): Program {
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
  const { code, waits } = compileProcess(process, scope, { driverOffset });
  const sensitivity = lanesByWord(waits ? [] : (process.sensitivity ?? []).map((name) => staticPart(name, scope)));
  return { ...instance, code, waits, sensitivity };
}
