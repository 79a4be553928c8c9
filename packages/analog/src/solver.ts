import { Integrator } from "./integrator.ts";
import { SolverError, type Model, type Override, type Singularity } from "./model.ts";
import { isSolution, Newton, type Outcome } from "./newton.ts";
import { QuiescentSolver } from "./quiescent.ts";
import { reduce, unreduced, type AffineForms } from "./reduction.ts";
import { SmallSignal } from "./small-signal.ts";
import { System } from "./system.ts";
import { Thresholds, type Curve, type Threshold } from "./thresholds.ts";

export interface SolverOptions {
  thresholds?: readonly Threshold[];
  /** The longest that the next step may be. Asked with the solver at the step's start. */
  longestStep?(): number;
  /** The present time moved from `from` to `to`, within one step. The callee may seek anywhere in that step. */
  passed?(from: number, to: number): void;
  /** The same, but called once for all that was used of a step. */
  completed?(from: number, to: number): void;
}

/**
 * Solves a model: first its quiescent point, then over time or over frequency. Times count from the last restart.
 *
 * Steps run ahead of the present time and values are interpolated, so stopping to look costs no step. A restart drops
 * whatever was computed beyond the present.
 */
export class Solver implements Curve {
  /** The present time. */
  elapsed = 0;
  /** The time at which `value` reads. */
  sought = 0;

  private readonly model: Model;
  private readonly options: SolverOptions;
  private readonly whole: System;
  private readonly quiescent: QuiescentSolver;
  private readonly thresholds: Thresholds;
  /** All variables, until the first restart. */
  private readonly resting: Float64Array;
  private running: { integrator: Integrator; system: System; forms: AffineForms } | undefined = undefined;
  private readonly tolerated = new Set<string>();

  constructor(model: Model, options: SolverOptions = {}) {
    this.model = model;
    this.options = options;
    this.whole = new System(model, unreduced(model));
    this.quiescent = new QuiescentSolver(this.whole);
    this.thresholds = new Thresholds(options.thresholds ?? [], model.variables, this);
    this.resting = Float64Array.from(model.variables, (variable) => variable.initial);
  }

  /** The time of the last restart. */
  get origin(): number {
    return this.running?.integrator.origin ?? 0;
  }

  /** The ends of the step that holds the present time. */
  get stepStart(): number {
    return this.running?.integrator.back ?? 0;
  }

  get stepEnd(): number {
    return this.running?.integrator.front ?? 0;
  }

  get steps(): number {
    return this.running?.integrator.steps ?? 0;
  }

  get statistics(): {
    unknowns: number;
    steps: number;
    rejections: number;
    evaluations: number;
    factorisations: number;
  } {
    const { steps = 0, rejections = 0, factorisations = 0 } = this.running?.integrator ?? {};
    const { size, evaluations } = this.running?.integrator.system ?? this.whole;
    return { unknowns: size, steps, rejections, evaluations, factorisations };
  }

  value(variable: number): number {
    if (!this.running) return this.resting[variable];
    const { start, unknowns, coefficients, constants } = this.running.forms;
    const { history } = this.running.integrator;
    let sum = constants[variable];
    for (let term = start[variable]; term < start[variable + 1]; term++) {
      sum += coefficients[term] * history.valueOf(unknowns[term]);
    }
    return sum;
  }

  seek(elapsed: number): void {
    this.sought = elapsed;
    this.running?.integrator.history.seek(elapsed - this.running.integrator.front);
  }

  /** Finds the quiescent point. Returns the links that have none, whose states got their initial values. */
  settle(overrides: readonly Override[] = []): number[] {
    const x = this.resting.slice();
    this.quiescent.solve(x, overrides);
    this.resting.set(x);
    return this.quiescent.held;
  }

  /**
   * After `settle` has failed, takes on the values that the system drifts to, if there are any. A threshold crossed on the
   * way may select the equations that do have a solution, as an end stop does.
   */
  drift(): void {
    const { drifted } = this.quiescent;
    if (drifted?.every(Number.isFinite)) this.resting.set(drifted);
  }

  /** Linearises the blocks, as they are now, at the quiescent point. */
  linearise(): SmallSignal {
    return new SmallSignal(this.whole, this.resting);
  }

  /** Reports the part of the present step that has been used. Call it before changing what the blocks compute. */
  interrupt(): void {
    if (this.elapsed > this.stepStart) this.options.completed?.(this.stepStart, this.elapsed);
    this.seek(this.elapsed);
  }

  /**
   * Solves across a discontinuity at the present time, which the caller knows as `time`; the first call starts the
   * transient. The equations must be smooth for `span` from here.
   */
  restart(time: number, overrides: readonly Override[] = [], span = 1): void {
    if (!this.running) {
      const system = new System(this.model, reduce(this.model));
      const x = Float64Array.from(system.reduction.kept, (variable) => this.resting[variable]);
      const integrator = new Integrator(system, x, (newton, outcome, at) => this.judge(newton, outcome, at));
      this.running = { integrator, system, forms: system.reduction.variables };
    }
    this.sought = this.elapsed = 0;
    this.running.integrator.restart(time, overrides, span);
  }

  /**
   * Moves the present time to `target`, or with `watch` to just past an earlier threshold crossing, and then returns true.
   * No step goes beyond `horizon`. It also returns true once steps times unknowns exceed `effort`.
   */
  advance(target: number, horizon = Infinity, watch = true, effort = Infinity): boolean {
    if (!this.running) throw new Error("The transient has not been started.");
    const { integrator, system } = this.running;
    const lastStep = integrator.steps + effort / (system.size + 10);
    watch &&= (this.options.thresholds?.length ?? 0) > 0;
    while (this.elapsed < target) {
      if (this.elapsed >= integrator.front) this.step(integrator, target, Math.max(horizon, target));
      const from = this.elapsed;
      const end = Math.min(target, integrator.front);
      const crossing = watch ? this.thresholds.firstCrossing(from, end, integrator.back, integrator.front) : Infinity;
      this.elapsed = Math.min(end, crossing);
      this.options.passed?.(from, this.elapsed);
      this.seek(this.elapsed);
      if (crossing <= end || integrator.steps > lastStep) return true;
    }
    return false;
  }

  /** Turns over every threshold that the present values contradict, and calls `changed` with its index. */
  updateThresholds(changed: (index: number) => void): void {
    this.thresholds.update(this.elapsed, changed);
  }

  /** How many times in a row a threshold has been crossed without the variable ever getting clear of it. */
  tremblesOf(threshold: number): number {
    return this.thresholds.tremblesOf(threshold);
  }

  private step(integrator: Integrator, target: number, horizon: number): void {
    this.interrupt();
    const longest = this.options.longestStep?.() ?? Infinity;
    integrator.step(Math.min(horizon, Number.MAX_VALUE), longest, target);
  }

  /** Explains a singularity on the unreduced system, where it has all its rows and variables. */
  private judge(newton: Newton, outcome: Outcome, x: Float64Array): void {
    const { system } = newton;
    const key = `${system.size} ${newton.lu.freeColumns.join()}`;
    if (isSolution(outcome) && this.tolerated.has(key)) return;
    const failure = newton.failure(outcome, x);
    if (failure.kind !== "singular") throw new SolverError(failure, system.time);

    const { whole } = this;
    const { time, elapsed, stateWeight, rateWeight, overrides } = system;
    Object.assign(whole, { time, elapsed, stateWeight, rateWeight, overrides, limiting: false });
    system.linkIndexes.forEach((link, index) => {
      whole.anchor[link] = system.anchor[index];
      whole.drift[link] = system.drift[index];
    });
    const all = this.resting.map((_, variable) => system.reduction.variables.at(variable, x));
    const explainer = new Newton(whole, { absolute: all, relative: all });
    let singularities: Singularity[] = [failure.singularity];
    if (whole.evaluate(all) && !explainer.factor()) {
      singularities = explainer.lu.freeColumns.map((_, index) => explainer.singularity(index));
    }
    const refused = singularities.find((singularity) => !isSolution(outcome) || !this.model.tolerate?.(singularity));
    if (refused) throw new SolverError({ kind: "singular", singularity: refused }, time);
    this.tolerated.add(key);
  }
}
