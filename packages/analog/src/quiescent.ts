import { disturb, enterDomain, relax, solveFromAfar, stepConductance } from "./continuation.ts";
import { SolverError, type Override, type Singularity } from "./model.ts";
import { FULL_STEPS, isSolution, Newton, type Outcome } from "./newton.ts";
import type { System } from "./system.ts";

/** The quiescent point is found this much more exactly than the tolerances ask, as it costs an iteration or two. */
const MARGIN = 1e-3;

/** Finds the point at which every rate is zero, on an unreduced system. */
export class QuiescentSolver {
  /** The links that have no quiescent condition, whose states were given their initial values instead. */
  held: number[] = [];
  /** After a failure: how far the system got when it was left to run towards rest. */
  drifted: Float64Array | undefined = undefined;
  private readonly system: System;
  private readonly newton: Newton;
  private solvedBefore = false;

  constructor(system: System) {
    const { variables } = system.model;
    this.system = system;
    this.newton = new Newton(system, {
      absolute: Float64Array.from(variables, (variable) => MARGIN * variable.absolute),
      relative: Float64Array.from(variables, (variable) => MARGIN * variable.relative),
    });
  }

  /** Improves `x` in place, or throws a `SolverError`. */
  solve(x: Float64Array, overrides: readonly Override[]): void {
    const { system, newton } = this;
    const guess = x.slice();
    const limitFirst = !this.solvedBefore;
    this.solvedBefore = true;
    this.held = [];
    this.drifted = undefined;
    system.anchorLinks(x, 0, 1);
    system.overrides = overrides;
    if (newton.solve(x, { ...FULL_STEPS, stopIfSingular: true }, limitFirst) === "converged") return;

    enterDomain(newton, guess);
    while (this.isSingularAround(guess) && this.holdStates(guess));
    let outcome = this.search(x, guess, limitFirst);
    // A singularity may show only at the end, as when the input of an integrator saturates.
    while (outcome !== "converged" && outcome !== "undefined" && this.holdStates(x)) {
      outcome = this.search(x, guess, limitFirst);
    }
    if (outcome === "converged") return;

    if (!isSolution(outcome)) outcome = newton.solve(x, FULL_STEPS);
    if (!isSolution(outcome)) throw new SolverError(newton.failure(outcome, x), 0);
    if (outcome === "converged" || !this.isSingularAround(x)) return;
    newton.lu.freeColumns.forEach((_, index) => {
      const singularity = newton.singularity(index);
      // Values given to states that constrain each other say nothing of their rates. The first restart finds those.
      const given = new Set(overrides.map((override) => override.link));
      if (singularity.rows.some((row) => row.kind === "link" && given.has(row.index))) return;
      if (!system.model.tolerate?.(singularity)) throw new SolverError({ kind: "singular", singularity }, 0);
    });
  }

  private search(x: Float64Array, guess: Float64Array, limitFirst: boolean): Outcome {
    const { newton } = this;
    x.set(guess);
    const outcome = solveFromAfar(newton, x, limitFirst);
    if (isSolution(outcome)) return outcome;
    for (const method of [stepConductance, relax]) {
      const trial = guess.slice();
      const result = method(newton, trial) ? newton.solve(trial, FULL_STEPS) : "diverged";
      if (method === relax) this.drifted = trial;
      if (!isSolution(result)) continue;
      x.set(trial);
      return result;
    }
    return outcome;
  }

  /** Tells a singular model from an unlucky point, such as zero for a product or a limiter's flat part. */
  private isSingularAround(x: Float64Array): boolean {
    const nearby = x.slice();
    for (const size of [0, 1e-3, -1e-9]) {
      disturb(x, nearby, size);
      if (this.system.evaluate(nearby) && this.newton.factor()) return false;
    }
    // A loop that is closed only while a limiter is in range shows itself by coming to rest.
    nearby.set(x);
    if (this.held.length === 0 && relax(this.newton, nearby) && this.newton.solve(nearby, FULL_STEPS) === "converged") {
      x.set(nearby);
      return false;
    }
    return this.system.evaluate(x) && !this.newton.factor();
  }

  /** Replaces one quiescent condition in each dependency of the Jacobian at `x`. False if there was none to replace. */
  private holdStates(x: Float64Array): boolean {
    const { system, newton } = this;
    if (!system.evaluate(x) || newton.factor()) return false;
    const dependencies: Singularity[] = newton.lu.freeColumns.map((_, index) => newton.singularity(index));
    const open = new Set(dependencies.flatMap((dependency) => dependency.variables));
    const replaced = new Set(system.overrides.map((override) => override.link));
    const touched = new Set<number>();
    const added: Override[] = [];
    for (const { rows } of dependencies) {
      const links = rows.flatMap((row) => (row.kind === "link" && !replaced.has(row.index) ? [row.index] : []));
      // Dependencies that share links wait for the next round, when the first may have cured them too.
      if (links.length === 0 || links.some((link) => touched.has(link))) continue;
      const link = links.find((candidate) => open.has(system.model.links[candidate].state)) ?? links[0];
      const variable = system.model.links[link].state;
      touched.add(link);
      added.push({ link, variable, value: system.model.variables[variable].initial });
      this.held.push(link);
    }
    system.overrides = [...system.overrides, ...added];
    return added.length > 0;
  }
}
