import type { Failure, Singularity } from "./model.ts";
import { SparseLu } from "./sparse/lu.ts";
import type { System } from "./system.ts";

/**
 * `underdetermined`: a solution was found, but the Jacobian is singular there. `singular`: the dependent rows contradict
 * the others, or the caller asked to stop at a singular Jacobian.
 */
export type Outcome = "converged" | "underdetermined" | "singular" | "diverged" | "undefined";

export interface Strategy {
  iterations: number;
  /** Shorten a step until it brings the next one down. */
  damped: boolean;
  /** Keep a factorisation for as long as it converges fast. */
  reuse: boolean;
  stopIfSingular: boolean;
}

export const FULL_STEPS: Strategy = { iterations: 60, damped: false, reuse: false, stopIfSingular: false };
export const DAMPED_STEPS: Strategy = { iterations: 200, damped: true, reuse: false, stopIfSingular: false };

const LARGE = 100;
const MOST_UNCONFIRMED = 3;

/** An update has converged when it is within `absolute + relative * |x|` in every unknown. */
export interface Accuracy {
  absolute: Float64Array;
  relative: Float64Array;
}

/** Newton's method on a system, with a factorisation of its own. */
export class Newton {
  readonly system: System;
  factorisations = 0;
  private readonly accuracy: Accuracy;
  private factors: SparseLu | undefined = undefined;
  private regular = true;
  private curvature = 0;
  private unconfirmed = MOST_UNCONFIRMED;
  private readonly update: Float64Array;
  private readonly trialUpdate: Float64Array;
  private readonly base: Float64Array;
  private readonly right: Float64Array;
  private readonly magnitudes: Float64Array;
  private readonly noise: Float64Array;

  constructor(system: System, accuracy: Accuracy) {
    this.system = system;
    this.accuracy = accuracy;
    const unknowns = system.reduction.kept.length;
    this.update = new Float64Array(unknowns);
    this.trialUpdate = new Float64Array(unknowns);
    this.base = new Float64Array(unknowns);
    this.right = new Float64Array(system.size);
    this.magnitudes = new Float64Array(system.size);
    this.noise = new Float64Array(unknowns);
  }

  /** The factors of the last Jacobian. */
  get lu(): SparseLu {
    return (this.factors ??= new SparseLu(this.system.jacobian()));
  }

  /** Improves `x` in place. Unless `limitFirst` is set, exponentials are taken as they are at the starting point. */
  solve(x: Float64Array, strategy: Strategy, limitFirst = false): Outcome {
    const { system, update } = this;
    system.limiting = limitFirst;
    const defined = system.evaluate(x);
    system.limiting = true;
    if (!defined) return "undefined";

    let previous = Infinity;
    for (let iteration = 0; iteration < strategy.iterations; iteration++) {
      let norm = Infinity;
      if (strategy.reuse && iteration > 0 && this.regular && !system.limited) norm = this.solveUpdate(x, update);
      const negligible = norm < 1e-3;
      if (!negligible && !(norm < 0.1 * previous)) {
        if (!this.factor() && strategy.stopIfSingular) return "singular";
        norm = this.solveUpdate(x, update);
      }
      if (!(norm < Infinity)) return "diverged";

      if (iteration === 0 && strategy.reuse && this.isPredictable(norm)) {
        subtract(x, update);
        return "converged";
      }
      if (iteration === 1) this.curvature = Math.max(norm / previous ** 2 || 0, 0.5 * this.curvature);

      // Small updates that grow are the start of a long way, as for a logarithm near zero.
      const settled = norm === 0 || (iteration > 0 && norm <= 1 && (norm <= previous || negligible));
      const stagnant = iteration > 1 && norm > 0.1 * previous && norm < 2 * previous;
      if (!system.limited && (settled || (stagnant && this.isNoise(x)))) {
        const outcome = this.regular ? "converged" : this.isConsistent(x) ? "underdetermined" : "singular";
        subtract(x, update);
        return outcome;
      }
      if (!this.move(x, strategy.damped && norm > 1)) return "undefined";
      previous = norm;
    }
    return "diverged";
  }

  /** Factors the Jacobian of the system's last evaluation. False if it is singular. */
  factor(): boolean {
    const matrix = this.system.jacobian();
    if (this.factors?.matrix !== matrix) this.factors = new SparseLu(matrix);
    this.factorisations++;
    return (this.regular = this.factors.update());
  }

  /** Takes one full step from the system's last evaluation. */
  stepOnce(x: Float64Array): void {
    this.factor();
    if (this.solveUpdate(x, this.update) < Infinity) subtract(x, this.update);
  }

  /** How far rounding in the rows can move each unknown near `x`. The result is overwritten by the next call. */
  roundingNoise(x: Float64Array): Float64Array {
    const { right, noise, trialUpdate } = this;
    const magnitudes = this.rowMagnitudes(x);
    noise.fill(0);
    for (let sample = 1; sample <= 2; sample++) {
      for (let row = 0; row < right.length; row++) right[row] = magnitudes[row] * scatter(2 * row + sample);
      this.lu.solve(right, trialUpdate);
      this.system.unfold(trialUpdate);
      for (let index = 0; index < x.length; index++) noise[index] += 32 * Number.EPSILON * Math.abs(trialUpdate[index]);
    }
    return noise;
  }

  /** The `index`-th dependency in the last Jacobian. */
  singularity(index: number): Singularity {
    return this.system.describeSingularity(this.lu.leftNullVector(index), this.lu.rightNullVector(index));
  }

  /** Explains an outcome of `solve` other than convergence. */
  failure(outcome: Outcome, x: Float64Array): Failure {
    const { system, update, accuracy } = this;
    if (outcome === "undefined" && system.fault) return system.fault;
    if (!this.regular) {
      const misses = this.lu.dependentRows.map((row) => Math.abs(system.residuals[row]));
      return { kind: "singular", singularity: this.singularity(indexOfLargest(misses)) };
    }
    const magnitudes = this.rowMagnitudes(x);
    const moves = update.map(
      (change, k) => Math.abs(change) / (accuracy.absolute[k] + accuracy.relative[k] * Math.abs(x[k])),
    );
    const misses = system.residuals.map((residual, row) =>
      row < system.firstBlockRow ? 0 : Math.abs(residual) / (magnitudes[row] + Math.abs(residual) + 1e-30) + 1e-30,
    );
    return {
      kind: "diverged",
      variable: system.reduction.kept[indexOfLargest(moves)],
      row: system.describeRow(indexOfLargest(misses)),
    };
  }

  /**
   * Newton's second update is about a constant times the square of its first. In a large system that constant, measured in
   * every few solves, saves the evaluation that would only confirm convergence.
   */
  private isPredictable(norm: number): boolean {
    if (this.system.size < LARGE || !this.regular || this.system.limited) return false;
    if (this.unconfirmed++ < MOST_UNCONFIRMED && this.curvature * norm * norm < 0.3) return true;
    this.unconfirmed = 0;
    return false;
  }

  /** Solves for the update that cancels the present residuals, and returns its size in units of the accuracy. */
  private solveUpdate(x: Float64Array, update: Float64Array): number {
    const { absolute, relative } = this.accuracy;
    this.right.set(this.system.residuals);
    this.lu.solve(this.right, update);
    this.system.unfold(update);
    let norm = 0;
    for (let index = 0; index < x.length; index++) {
      const change = Math.abs(update[index]);
      const allowed = absolute[index] + relative[index] * Math.abs(x[index]);
      if (change <= norm * allowed) continue;
      if (!(change < Infinity)) return Infinity;
      norm = change / allowed;
    }
    return norm;
  }

  /** Applies as much of the update as keeps the rows defined and, if `damped`, passes Deuflhard's monotonicity test. */
  private move(x: Float64Array, damped: boolean): boolean {
    const { system, update, base, trialUpdate } = this;
    base.set(x);
    damped &&= !system.limited;
    for (let fraction = 1; fraction > 1e-12; fraction *= fraction > 1e-3 ? 0.5 : 0.1) {
      for (let index = 0; index < x.length; index++) x[index] = base[index] - fraction * update[index];
      if (!system.evaluate(x)) continue;
      if (!damped || system.limited || fraction < 1e-9) return true;
      this.solveUpdate(base, trialUpdate);
      if (this.length(trialUpdate) <= (1 - 0.1 * fraction) * this.length(update)) return true;
    }
    x.set(base);
    return false;
  }

  /** The Euclidean length of an update, with each unknown scaled by the larger of its ends. */
  private length(vector: Float64Array): number {
    const { base, update } = this;
    let sum = 0;
    for (let index = 0; index < vector.length; index++) {
      const scale = Math.abs(base[index]) + Math.abs(update[index]) + 1e6 * this.accuracy.absolute[index];
      sum += (vector[index] / scale) ** 2;
    }
    return Math.sqrt(sum);
  }

  private isNoise(x: Float64Array): boolean {
    const { absolute, relative } = this.accuracy;
    const noise = this.roundingNoise(x);
    for (let index = 0; index < x.length; index++) {
      if (!(Math.abs(this.update[index]) <= absolute[index] + relative[index] * Math.abs(x[index]) + noise[index]))
        return false;
    }
    return true;
  }

  /** Whether the dependent rows hold too, once the update is applied. */
  private isConsistent(x: Float64Array): boolean {
    const magnitudes = this.rowMagnitudes(x);
    const { residuals } = this.system;
    return this.lu.dependentRows.every((_, index) => {
      let miss = 0;
      let scale = 0;
      this.lu.leftNullVector(index).forEach((weight, row) => {
        miss += weight * residuals[row];
        scale += Math.abs(weight) * (magnitudes[row] + Math.abs(residuals[row]));
      });
      return Math.abs(miss) <= 1e-9 * scale + 1e-18;
    });
  }

  /** The sum of the magnitudes of each row's terms. */
  private rowMagnitudes(x: Float64Array): Float64Array {
    const { size, start, rows, values } = this.lu.matrix;
    const magnitudes = this.magnitudes.fill(0);
    for (let column = 0; column < size; column++) {
      for (let entry = start[column]; entry < start[column + 1]; entry++) {
        magnitudes[rows[entry]] += Math.abs(values[entry] * x[column]);
      }
    }
    return magnitudes;
  }
}

export function isSolution(outcome: Outcome): boolean {
  return outcome === "converged" || outcome === "underdetermined";
}

/** A fixed, patternless sequence with magnitudes from 0.5 to 1 and both signs. */
export function scatter(index: number): number {
  let hash = Math.imul(index + 1, 0x9e3779b1);
  hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b);
  hash ^= hash >>> 13;
  return (hash < 0 ? -0.5 : 0.5) + hash / 2 ** 32;
}

function subtract(x: Float64Array, update: Float64Array): void {
  for (let index = 0; index < x.length; index++) x[index] -= update[index];
}

function indexOfLargest(values: ArrayLike<number>): number {
  let best = 0;
  for (let index = 1; index < values.length; index++) if (!(values[index] <= values[best])) best = index;
  return best;
}
