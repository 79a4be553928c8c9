import { solveFromAfar } from "./continuation.ts";
import type { Override } from "./model.ts";
import { FULL_STEPS, isSolution, Newton, scatter, type Outcome, type Strategy } from "./newton.ts";
import type { Scales } from "./scales.ts";
import type { System } from "./system.ts";

const WHILE_REGULAR: Strategy = { ...FULL_STEPS, stopIfSingular: true };
const NO_OVERRIDES: readonly Override[] = [];
/** How far a probing step should move the solution, in units of the allowed local error. */
const PROBE_CHANGE = 0.1;

/** Finds consistent values just after a discontinuity. */
export class Restart {
  readonly newton: Newton;
  /** After a restart with dependent states, a step long enough for their derivatives to stand clear of rounding; else 0. */
  safeStep = 0;
  private readonly system: System;
  private readonly scales: Scales;
  private readonly before: Float64Array;

  constructor(system: System, scales: Scales) {
    this.system = system;
    this.scales = scales;
    this.newton = new Newton(system, scales);
    this.before = new Float64Array(system.size);
  }

  /**
   * Turns `x` from the values before the discontinuity, at the system's present time, into those after it. `span` is a
   * time over which the equations are known to be smooth.
   */
  solve(x: Float64Array, overrides: readonly Override[], span: number): Outcome {
    const { system, newton, before } = this;
    before.set(x);
    this.safeStep = 0;
    system.anchorLinks(x, 1, 0);
    system.overrides = overrides;
    let outcome = newton.solve(x, WHILE_REGULAR);
    if (outcome !== "converged" && outcome !== "singular") {
      x.set(before);
      outcome = solveFromAfar(newton, x);
    }
    if (outcome === "converged") this.scales.highIndex.fill(0);
    else outcome = this.solveDependentStates(x, overrides, span);
    system.overrides = NO_OVERRIDES;
    return outcome;
  }

  /**
   * States that constrain each other can't all be held. A tiny implicit Euler step lets impulses redistribute them, which
   * conserves charge and flux; further steps give the rates once the impulses are over, and lead back to the instant.
   */
  private solveDependentStates(x: Float64Array, overrides: readonly Override[], span: number): Outcome {
    const { system, scales } = this;
    const { time, elapsed } = system;
    const previous = x.slice();
    const longest = 1e-5 * span;
    const shortest = Math.max(1e-21, 64 * Number.EPSILON * elapsed);
    let outcome: Outcome = "diverged";
    // A probe can't see a mode that is faster than itself, so it starts short. It grows because short steps amplify rounding.
    let step = 1e-14;
    let mayGrow = true;
    let marked = false;
    for (let attempt = 0; ; attempt++) {
      // A power of two is added to the time without rounding.
      step = 2 ** Math.floor(Math.log2(Math.max(shortest, Math.min(step, longest))));
      x.set(this.before);
      for (let count = 1; count <= 4; count++) {
        previous.set(x);
        system.time = time + count * step;
        system.elapsed = elapsed + count * step;
        system.anchorLinks(x, 1 / step, 1);
        system.overrides = count === 1 ? overrides : NO_OVERRIDES;
        outcome = solveFromAfar(this.newton, x);
        if (!isSolution(outcome)) break;
      }
      if (!isSolution(outcome)) {
        if (attempt > 1 || outcome === "singular") return outcome;
        step *= 1e3;
        continue;
      }
      if (!marked) this.markHighIndex(x, step);
      marked = true;

      let change = 0;
      for (let index = 0; index < x.length; index++) {
        if (scales.highIndex[index]) continue;
        const allowed = 1 / scales.weights[index] + 1e-4 * Math.abs(x[index]);
        change = Math.max(change, Math.abs(x[index] - previous[index]) / allowed);
      }
      if (attempt === 8) break;
      if (change > 10 * PROBE_CHANGE && step > shortest) mayGrow = false;
      else if (!mayGrow || change > 0.1 * PROBE_CHANGE || 2 * step > longest) break;
      step *= Math.min(1e8, PROBE_CHANGE / change);
    }
    this.safeStep = step;

    // One more step, from the line through the last two continued backwards, ends at the instant itself.
    const instant = x.map((value, index) => (scales.highIndex[index] ? value : value - 5 * (value - previous[index])));
    system.time = time;
    system.elapsed = elapsed;
    system.overrides = overrides;
    system.anchorLinks(instant, 1 / step, 1);
    if (!isSolution(this.newton.solve(instant, FULL_STEPS))) return outcome;
    for (let index = 0; index < x.length; index++) if (!scales.highIndex[index]) x[index] = instant[index];
    return outcome;
  }

  /** An unknown has a high index if its response to a disturbance of the equations grows as the step shrinks. */
  private markHighIndex(x: Float64Array, step: number): void {
    const { system, newton } = this;
    const [short, long] = [step / 16, step].map((length) => {
      system.stateWeight = 1 / length;
      system.evaluate(x);
      newton.factor();
      const disturbance = x.map((_, row) =>
        row < system.firstLinkRow || row >= system.firstBlockRow ? scatter(row) : 0,
      );
      const response = new Float64Array(x.length);
      newton.lu.solve(disturbance, response);
      return response;
    });
    for (let index = 0; index < x.length; index++) {
      this.scales.highIndex[index] = Math.abs(short[index]) > 4 * Math.abs(long[index]) ? 1 : 0;
    }
  }
}
