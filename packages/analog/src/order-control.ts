import { HIGHEST_ORDER } from "./history.ts";

/** The fraction of the allowed error that the next step aims at. */
export const TARGET = 0.3;
/** By order: how much a step may exceed the one before it. */
const GROWTH = [0, 10, 4, 2.5, 2, 2];
/** What is left of an error estimate after one more step. */
const MEMORY = 0.7;
/** The highest order that damps every decaying mode. */
const STABLE_ORDER = 2;
/** After ringing for so many steps, the order is kept stable for as many, and twice as long each time that it recurs. */
const RINGING_STEPS = 100;

function growth(order: number, error: number): number {
  if (!(error < Infinity)) return 0;
  return error === 0 ? GROWTH[order] : Math.min(GROWTH[order], (TARGET / error) ** (1 / (order + 1)));
}

/** Chooses the order and the length of the next step. */
export class OrderControl {
  order = 1;
  private stepsAtOrder = 0;
  private starting = true;
  private roughness = 0;
  private penalty = RINGING_STEPS;
  /**
   * Recent errors at one order lower, this order and one higher. In an oscillation each estimate passes through zero at a
   * phase of its own, so those of a single step would make the order wander.
   */
  private readonly recent = new Float64Array(3);
  private lastStep = 0;
  private pinnedStep = 0;

  reset(): void {
    this.order = 1;
    this.starting = true;
    this.roughness = 0;
    this.penalty = RINGING_STEPS;
    this.recent.fill(0);
  }

  /** Returns the factor by which to shorten a step that failed, after `failures` earlier tries. */
  reject(error: number, failures: number, lowest: number): number {
    const ratio = error < Infinity ? (TARGET / error) ** (1 / (this.order + 1)) : 0.25;
    if (failures > 0) this.change(failures > 3 ? 1 : Math.min(this.order, Math.max(lowest, this.order - failures)));
    this.starting = false;
    return Math.max(0.1, Math.min(ratio, failures === 0 ? 0.9 : 0.3));
  }

  /** Takes the `History.errors` of an accepted step, and returns the ratio of the next step to it. */
  choose(errors: Float64Array, step: number, lowest: number): number {
    const { order, recent } = this;
    const stretch = step / this.lastStep;
    this.lastStep = step;
    for (let level = 0; level < 3; level++) {
      const remembered =
        recent[level] > 0 && recent[level] < Infinity ? MEMORY * recent[level] * stretch ** (order + level) : 0;
      recent[level] = this.starting ? errors[level] : Math.max(errors[level], remembered);
    }

    const own = growth(order, recent[1]);
    const settled = this.starting || this.stepsAtOrder >= order;
    const lower = settled && order > lowest ? growth(order - 1, recent[0]) : 0;
    const higher = settled && order < HIGHEST_ORDER ? growth(order + 1, recent[2]) : 0;
    this.stepsAtOrder++;
    if (this.isRinging(step)) {
      this.change(STABLE_ORDER);
      this.stepsAtOrder = -this.penalty;
      this.penalty = Math.min(2 * this.penalty, 64 * RINGING_STEPS);
      this.starting = false;
      return 1;
    }
    if ((higher > 1.05 * own && higher > lower) || (higher > 0 && order < lowest)) this.change(order + 1);
    else if (lower > own) this.change(order - 1);
    return growth(this.order, errors[1 + this.order - order]);
  }

  private change(order: number): void {
    if (order === this.order) return;
    this.order = order;
    this.stepsAtOrder = Math.min(0, this.stepsAtOrder);
    this.recent.fill(0);
  }

  /**
   * High orders keep a lightly damped fast mode alive, and it then pins the step near its own period. Such a mode shows as
   * an error that is hardly larger one order down, which is not so for a solution that the steps resolve.
   */
  private isRinging(step: number): boolean {
    if (step > 3 * this.pinnedStep || 3 * step < this.pinnedStep) {
      this.pinnedStep = step;
      this.roughness = 0;
    }
    const rough = this.order > STABLE_ORDER && this.recent[1] > 0.01 && this.recent[0] < 4 * this.recent[1];
    this.roughness = rough ? this.roughness + 1 : Math.max(0, this.roughness - 0.5);
    if (this.roughness < RINGING_STEPS) return false;
    this.roughness = 0;
    return true;
  }
}
