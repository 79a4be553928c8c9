import type { Accuracy } from "./newton.ts";
import type { System } from "./system.ts";

/** The local error of a state adds up over the steps, so it is held this far below the tolerance. */
export const STATE_MARGIN = 0.01;
/** Newton's last update is at most this fraction of the allowed local error. */
const NEWTON_MARGIN = 0.1;
/** What is left of a past peak after one more step: of an algebraic unknown, and of a state. */
const MEMORY = 0.995;
const STATE_MEMORY = 0.98;
/** A swing counts as at least this fraction of the value that it rides on. */
const LEAST_SWING = 1e-3;

/**
 * The error allowed in each unknown. The relative tolerance applies to a recent peak, so that steps don't shrink at zero
 * crossings; but to no more than the swing seen so far, so that a small signal on a large bias is still resolved.
 */
export class Scales implements Accuracy {
  /** Newton's accuracy. */
  readonly absolute: Float64Array;
  readonly relative: Float64Array;
  /** The reciprocal of the allowed local error; zero for an unknown that is left out of the error test. */
  readonly weights: Float64Array;
  readonly isState: Uint8Array;
  /** Unknowns that are derivatives of constraints: their error does not fall with the step as the estimate assumes. */
  readonly highIndex: Uint8Array;
  /** A floor under the allowed error, where rounding is larger than the tolerance. */
  readonly noise: Float64Array;

  private readonly isDerived: Uint8Array;
  private readonly floor: Float64Array;
  private readonly fraction: Float64Array;
  private readonly lowest: Float64Array;
  private readonly highest: Float64Array;
  private readonly peak: Float64Array;

  constructor(system: System, x: Float64Array) {
    const variables = Array.from(system.reduction.kept, (variable) => system.model.variables[variable]);
    const isState = (this.isState = new Uint8Array(system.size));
    for (const state of system.states) isState[state] = 1;
    this.isDerived = Uint8Array.from(variables, ({ derived }, k) => (derived && !isState[k] ? 1 : 0));
    this.floor = Float64Array.from(variables, ({ absolute }, k) => absolute * (isState[k] ? STATE_MARGIN : 1));
    this.fraction = Float64Array.from(variables, ({ relative }, k) => relative * (isState[k] ? STATE_MARGIN : 1));
    this.relative = this.fraction.map((fraction) => fraction * NEWTON_MARGIN * LEAST_SWING);
    this.absolute = new Float64Array(system.size);
    this.weights = new Float64Array(system.size);
    this.highIndex = new Uint8Array(system.size);
    this.noise = new Float64Array(system.size);
    this.peak = new Float64Array(system.size);
    this.lowest = x.slice();
    this.highest = x.slice();
    this.observe(x);
  }

  /** Takes in an accepted solution. */
  observe(x: Float64Array): void {
    const { lowest, highest, peak, floor, fraction, noise, weights, absolute, isDerived, isState, highIndex } = this;
    for (let index = 0; index < x.length; index++) {
      const value = x[index];
      const magnitude = Math.abs(value);
      if (value < lowest[index]) lowest[index] = value;
      if (value > highest[index]) highest[index] = value;
      const faded = (isState[index] ? STATE_MEMORY : MEMORY) * peak[index];
      const recent = (peak[index] = magnitude > faded ? magnitude : faded < 1e-100 ? 0 : faded);
      const swing = highest[index] - lowest[index] + LEAST_SWING * magnitude;
      let allowed = floor[index] + fraction[index] * (swing < recent ? swing : recent);
      if (noise[index] > 0) {
        allowed += noise[index];
        noise[index] = noise[index] < 1e-3 * allowed ? 0 : 0.9 * noise[index];
      }
      absolute[index] = NEWTON_MARGIN * allowed;
      weights[index] = isDerived[index] | highIndex[index] ? 0 : 1 / allowed;
    }
  }
}
