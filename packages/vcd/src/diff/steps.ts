import { elapsed } from "../time.ts";
import { unknownValue } from "../values.ts";
import type { Time, Value } from "../wave.ts";
import { equalityOf, type Tolerances } from "./equality.ts";
import type { Pair } from "./pairs.ts";

export interface Mismatch {
  time: Time;
  first: Value;
  second: Value;
}

/** Compares two signals that hold their values. A mismatch counts once it has outlasted the time tolerance. */
export class StepComparison {
  first: Value;
  second: Value;
  /** It is in the list of those to `check` at the present time. */
  listed = false;
  /** The first mismatch that counts, or else the one that hasn't ended yet. */
  mismatch: Mismatch | undefined;
  private counts = false;
  private readonly equal: (one: Value, other: Value) => boolean;
  private readonly timeTolerance: number;

  constructor({ first, second }: Pair, tolerances: Tolerances) {
    this.first = unknownValue(first);
    this.second = unknownValue(second);
    this.equal = equalityOf(first, second, tolerances);
    this.timeTolerance = tolerances.time;
  }

  /** To be called when all the changes of `time` are in. */
  check(time: Time): void {
    this.listed = false;
    if (this.counts) return;
    const { first, second, mismatch } = this;
    if (mismatch && elapsed(mismatch.time, time) > this.timeTolerance) this.counts = true;
    else if (this.equal(first, second)) this.mismatch = undefined;
    else this.mismatch ??= { time, first, second };
  }
}
