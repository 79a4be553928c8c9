import type { Reference } from "@vhdlkit/ir";
import type { SignalUses } from "../hierarchy/clocked.ts";
import type { Signal } from "../signals/signal.ts";
import type { RoutineCache, RoutineContext } from "../subprograms/routine.ts";

export interface ProcessContext {
  /** Its position among the design's processes. */
  index: number;
  /** What to add to the address of a word of the signal to get the address of this process's driver for it. */
  driverOffset(signal: Signal): number;
}

/** One JavaScript function while it is being written. */
export class Frame {
  lines: string[] = [];
  /** The functions declared inside this one. */
  readonly hoisted: string[] = [];
  readonly routines: RoutineCache = new Map();
  readonly labels = new Map<Reference, string>();
  readonly parent: Frame | undefined;
  /** Shared with the functions inside, so that no name hides another. */
  readonly names: { count: number };
  /** Its code runs at once, during elaboration, so every expression has a known value. */
  immediate = false;
  /** It reads or changes something other than its parameters and constants. */
  impure = false;
  /** If present, reading signals and assigning them for the next delta cycle are noted here, and are not impure. */
  signalUses: SignalUses | undefined;
  /** It is a generator. */
  waits = false;
  /** In the constructor of a protected type: the object that holds what is declared. */
  store: string | undefined;
  routine: RoutineContext | undefined;
  process: ProcessContext | undefined;

  constructor(parent?: Frame) {
    this.parent = parent;
    this.names = parent?.names ?? { count: 0 };
    this.process = parent?.process;
  }
}
