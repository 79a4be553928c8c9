/** The values of signals, and what a change of one sets off. */
import { type Data, differingLanes, merge, type Vector } from "@vhdlkit/compiler";
import { lanesByWord } from "@vhdlkit/elaborator";
import type { Netlist } from "../netlist/netlist.ts";
import type { Agenda } from "./agenda.ts";
import { Heap } from "./heap.ts";
import { History } from "./history.ts";
import type { Processes } from "./processes.ts";

/** A resolution, a link or an implicit signal: it runs while signals are updated, after all steps of a lesser `key`. */
export interface UpdateStep {
  key: number;
  queued: boolean;
  run(): void;
}

export const flag = {
  vector: 1,
  /** Its transactions and history matter, so all its updates go through `commit`. */
  observed: 2,
  /** Update steps compute it from its drivers. */
  resolved: 4,
  listened: 8,
  traced: 16,
  /** It has been put on the list of traced words that changed. */
  dirty: 32,
} as const;

interface Forced {
  /** The force on its driving value, and over that the force on its effective value. */
  layers: { mask: number; value: Data }[];
  /** What it would be without them. */
  underlying: Data;
}

export class Nets {
  readonly values: Data[];
  /** Valid in the cycle of a word's event: its value before. */
  readonly previous: Data[];
  /** The number of the last cycle with an event on each word. */
  readonly eventCycles: Float64Array;
  readonly clock = { cycle: 0 };
  readonly flags: Uint8Array;
  readonly history: History;
  /** The steps to run when a word is active. */
  readonly readers = new Map<number, { mask: number; step: UpdateStep }[]>();
  readonly dirty: number[] = [];
  /** While signals take their initial values, nothing is an event. */
  initialising = true;
  private readonly forced = new Map<number, Forced>();
  private readonly unsettled = new Map<number, number>();
  private readonly steps = new Heap<UpdateStep>();
  private readonly processes: Processes;
  // The processes that are sensitive to word w are entries fanStarts[w] up to fanStarts[w + 1] of `fanOut`, which
  // alternates a mask and a process. A complemented process only reads the word, so it stops being idle.
  private readonly fanStarts: Int32Array;
  private readonly fanOut: Int32Array;

  constructor(netlist: Netlist, processes: Processes, agenda: Agenda) {
    const count = netlist.memory.length;
    this.values = netlist.memory;
    this.previous = netlist.memory.slice();
    this.eventCycles = new Float64Array(count).fill(-1);
    this.flags = new Uint8Array(count);
    netlist.lanes.forEach((lanes, word) => (this.flags[word] = lanes === 0 ? 0 : flag.vector));
    this.history = new History(this, agenda);
    this.processes = processes;
    processes.onListen = (word) => (this.flags[word] |= flag.listened);

    const starts = (this.fanStarts = new Int32Array(count + 2));
    const interests = processes.programs.flatMap(({ sensitivity, inputs = [] }, process) => [
      { masks: sensitivity, target: process },
      { masks: lanesByWord(inputs), target: ~process },
    ]);
    for (const { masks } of interests) for (const word of masks.keys()) starts[word + 2] += 2;
    for (let word = 1; word < starts.length; word++) starts[word] += starts[word - 1];
    this.fanOut = new Int32Array(starts[count + 1]);
    for (const { masks, target } of interests) {
      for (const [word, mask] of masks) {
        this.fanOut[starts[word + 1]++] = mask;
        this.fanOut[starts[word + 1]++] = target;
      }
    }
  }

  /** Gives a word a value that is not `===` to its old one. Returns the lanes that changed. */
  change(word: number, old: Data, value: Data): number {
    const flags = this.flags[word];
    // For a scalar the mask says which value it took, so that a process can be woken by one edge alone.
    const changed =
      flags & flag.vector
        ? differingLanes(old as Vector, value as Vector)
        : typeof value === "number"
          ? 1 << value
          : -1;
    if (changed === 0) return 0;
    this.values[word] = value;
    const { cycle } = this.clock;
    if (this.eventCycles[word] !== cycle) {
      this.eventCycles[word] = cycle;
      this.previous[word] = old;
    }
    const { fanOut, processes } = this;
    for (let entry = this.fanStarts[word], end = this.fanStarts[word + 1]; entry < end; entry += 2) {
      if ((fanOut[entry] & changed) === 0) continue;
      const target = fanOut[entry + 1];
      if (target >= 0) processes.wake(target);
      else processes.idle[~target] = 0;
    }
    if (flags >= flag.listened) this.publish(word, changed);
    return changed;
  }

  private publish(word: number, changed: number): void {
    const flags = this.flags[word];
    if (flags & flag.listened) this.processes.notify(word, changed);
    if ((flags & (flag.traced | flag.dirty)) === flag.traced) {
      this.flags[word] |= flag.dirty;
      this.dirty.push(word);
    }
  }

  merged(word: number, old: Data, mask: number, value: Data): Data {
    return this.flags[word] & flag.vector ? merge(old as Vector, mask, value as Vector) : value;
  }

  /** Makes lanes of a word active, with a value that may be the one they have. */
  readonly commit = (word: number, mask: number, update: Data): void => {
    const old = this.values[word];
    const force = this.forced.size > 0 ? this.forced.get(word) : undefined;
    let value = this.merged(word, force ? force.underlying : old, mask, update);
    if (force) {
      force.underlying = value;
      for (const layer of force.layers) if (layer.mask !== 0) value = this.merged(word, value, layer.mask, layer.value);
    }
    if (this.initialising) return void (this.values[word] = value);
    const changed = value === old ? 0 : this.change(word, old, value);
    if ((this.flags[word] & flag.observed) === 0) return;
    this.history.record(word, mask, changed, old);
    for (const reader of this.readers.get(word) ?? []) if ((reader.mask & mask) !== 0) this.enqueue(reader.step);
  };

  /** A null value releases the lanes. */
  force(word: number, mask: number, value: Data, driving: boolean): void {
    const underlying = this.values[word];
    const force = this.forced.get(word) ?? { layers: [0, 1].map(() => ({ mask: 0, value: underlying })), underlying };
    const layer = force.layers[driving ? 0 : 1];
    this.forced.set(word, force);
    layer.mask = value === null ? layer.mask & ~mask : layer.mask | mask;
    if (value !== null) layer.value = this.merged(word, layer.value, mask, value);
    this.unsettled.set(word, (this.unsettled.get(word) ?? 0) | mask);
  }

  /** Applies the cycle's forces and releases together, so that one which another undoes is no event. */
  settleForces(): void {
    for (const [word, mask] of this.unsettled) this.commit(word, mask, (this.forced.get(word) as Forced).underlying);
    this.unsettled.clear();
  }

  enqueue(step: UpdateStep): void {
    if (step.queued) return;
    step.queued = true;
    this.steps.push(step);
  }

  runSteps(): void {
    while (this.steps.items.length > 0) {
      const step = this.steps.pop();
      step.run();
      step.queued = false;
    }
  }
}
