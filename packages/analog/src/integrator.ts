import { solveFromAfar } from "./continuation.ts";
import { History } from "./history.ts";
import { SolverError, type Override } from "./model.ts";
import { isSolution, Newton, type Outcome, type Strategy } from "./newton.ts";
import { OrderControl, TARGET } from "./order-control.ts";
import { Restart } from "./restart.ts";
import { Scales, STATE_MARGIN } from "./scales.ts";
import { System } from "./system.ts";

const CORRECTOR: Strategy = { iterations: 8, damped: false, reuse: true, stopIfSingular: false };
const DAMPED_CORRECTOR: Strategy = { iterations: 30, damped: true, reuse: false, stopIfSingular: false };
/** How much the second step may exceed the first. */
const FIRST_GROWTH = 100;
/** An error that persists in a step this much shorter than the recent ones is taken for a jump. */
const JUMP_RATIO = 1e-6;
/** Newton's method failing again and again in steps below this share of the time means that a wall has been reached. */
const CREEPING_STEP = 1e-9;
const SHORTEST_STEP = 1e-24;
/** So many jumps with hardly a step between them mean that the solution has ceased to exist. */
const MOST_JUMPS = 200;

/** Decides what a Newton outcome other than convergence means: returns if the run may go on, and throws otherwise. */
export type Judge = (newton: Newton, outcome: Outcome, x: Float64Array) => void;

/** Variable-step, variable-order BDF. Times count from `origin`, the last restart. */
export class Integrator {
  readonly history: History;
  origin = 0;
  /** The ends of the last step. */
  back = 0;
  front = 0;
  steps = 0;
  rejections = 0;

  /** The folded system that steps are taken on. */
  readonly system: System;
  private readonly unfolded: System;
  private readonly scales: Scales;
  private readonly newton: Newton;
  private readonly consistent: Restart;
  private readonly judge: Judge;
  private readonly x: Float64Array;
  private readonly predicted: Float64Array;
  private readonly slope: Float64Array;

  private readonly control = new OrderControl();
  private nextStep = 0;
  private firstStep = 1e-12;
  private recentStep = 0;
  private jumped = false;
  private jumps = 0;
  private creeping = 0;
  private stateError = 0;
  private worst = 0;

  constructor(system: System, x: Float64Array, judge: Judge) {
    this.unfolded = system;
    this.system = new System(system.model, system.reduction, true);
    this.judge = judge;
    this.x = x.slice();
    this.predicted = new Float64Array(system.size);
    this.slope = new Float64Array(system.size);
    this.scales = new Scales(system, x);
    this.newton = new Newton(this.system, this.scales);
    this.consistent = new Restart(system, this.scales);
    this.history = new History(system.size);
    this.history.reset(x);
  }

  get factorisations(): number {
    return this.newton.factorisations + this.consistent.newton.factorisations;
  }

  /**
   * Each differentiation of a constraint costs an order of accuracy. Order 1 is for starting only: its error changes with
   * every change of step, which keeps a fast resonance ringing.
   */
  private get lowestOrder(): number {
    return this.consistent.safeStep > 0 ? 3 : 2;
  }

  /** Starts afresh at `time`, from the point that the history was last sought at. */
  restart(time: number, overrides: readonly Override[], span: number): void {
    for (let index = 0; index < this.x.length; index++) this.x[index] = this.history.valueOf(index);
    // If no consistent values are found, the old ones are still there to be read and to start from again.
    this.history.reset(this.x);
    this.origin = time;
    this.back = this.front = 0;
    this.jumps = this.creeping = 0;
    this.makeConsistent(overrides, span);
  }

  /**
   * Takes one step, of at most `longest` and ending no later than `horizon`. The equations may change at `target`, so
   * trouble beyond it makes the step end there.
   */
  step(horizon: number, longest: number, target: number): void {
    const { history, x } = this;
    if (this.jumped) {
      history.seek(0);
      for (let index = 0; index < x.length; index++) x[index] = history.valueOf(index);
      this.makeConsistent([], Math.min(longest, horizon - this.front));
    }
    const shortest = Math.max(SHORTEST_STEP, 4 * Number.EPSILON * this.front);
    let wanted = Math.min(this.nextStep, longest);
    let jumpStep = Math.max(shortest, JUMP_RATIO * this.recentStep);

    for (let failures = 0, unsolved = 0; ; failures++) {
      wanted = Math.max(wanted, shortest);
      let end = unsolved > 1 ? target : horizon;
      const remaining = end - this.front;
      if (wanted < remaining) end = this.front + (2 * wanted > remaining ? remaining / 2 : wanted);
      const step = end - this.front;
      const isFirst = history.points === 1;
      const isLastResort = wanted <= shortest;
      this.pose(step, end, isFirst);

      let outcome = this.newton.solve(x, failures < 2 ? CORRECTOR : DAMPED_CORRECTOR, true);
      if (!isSolution(outcome) && step < CREEPING_STEP * end && (this.creeping += 4) > 4 * MOST_JUMPS) {
        this.judge(this.newton, outcome, x);
      }
      if (!isSolution(outcome) && (isLastResort || (wanted <= jumpStep && failures % 4 === 0))) {
        history.predict(step, 0, x, this.slope);
        this.system.satisfyFolded(x);
        outcome = solveFromAfar(this.newton, x);
      }
      let error = Infinity;
      if (isSolution(outcome) || isLastResort) {
        if (outcome !== "converged") this.judge(this.newton, outcome, x);
        error = this.measureError(step, isFirst);
        if (error > 1 && failures > 0) error = this.discountNoise(step, isFirst);
        if (error <= 1 || (isFirst && isLastResort))
          return this.accept(step, end, isFirst, Math.min(1, error), failures);
        if (isLastResort || (wanted <= jumpStep && this.stateError <= 1)) return this.acceptJump(step, end);
      }

      this.rejections++;
      if (!isSolution(outcome)) unsolved++;
      if (isFirst) {
        wanted = step * (error < Infinity ? Math.max(1e-3, TARGET / error) : 0.01);
        if (failures > 4) jumpStep = Math.max(jumpStep, wanted);
        continue;
      }
      wanted = step * this.control.reject(error, failures, this.lowestOrder);
    }
  }

  private makeConsistent(overrides: readonly Override[], span: number): void {
    const { unfolded: system, x, consistent } = this;
    system.time = this.origin + this.front;
    system.elapsed = this.front;
    const outcome = consistent.solve(x, overrides, span);
    system.time = this.origin + this.front;
    if (outcome !== "converged") this.judge(consistent.newton, outcome, x);
    this.system.adoptExponents(system);
    this.history.reset(x);
    this.scales.observe(x);
    this.control.reset();
    this.nextStep = Math.max(this.firstStep, consistent.safeStep);
    this.recentStep = 0;
    this.jumped = false;
  }

  /** Sets the system up for a step, and `x` to the prediction. */
  private pose(step: number, end: number, isFirst: boolean): void {
    const { system, history, predicted, slope } = this;
    const { states, anchor, drift } = system;
    history.predict(step, isFirst ? 0 : this.control.order, predicted, slope);
    this.x.set(predicted);
    system.time = this.origin + end;
    system.elapsed = end;
    system.stateWeight = history.leadingCoefficient(step, this.control.order);
    system.rateWeight = 1;
    for (let link = 0; link < states.length; link++) {
      anchor[link] = predicted[states[link]];
      drift[link] = slope[states[link]];
    }
    system.satisfyFolded(this.x);
  }

  /**
   * The largest local error in units of what is allowed. No slope is known for the first step, so there the change itself
   * must be within the tolerance; its error is of second order in that.
   */
  private measureError(step: number, isFirst: boolean): number {
    const { x, predicted } = this;
    const { weights, isState } = this.scales;
    const constant = isFirst ? 1 : this.history.errorConstant(step, this.control.order);
    const stateFactor = isFirst ? STATE_MARGIN : 1;
    let largest = 0;
    let largestOfStates = 0;
    for (let index = 0; index < this.system.size; index++) {
      let error = Math.abs(x[index] - predicted[index]) * weights[index];
      if (isState[index]) {
        error *= stateFactor;
        if (error > largestOfStates) largestOfStates = error;
      }
      if (error > largest) {
        largest = error;
        this.worst = index;
      }
    }
    this.stateError = constant * largestOfStates;
    return constant * largest;
  }

  private discountNoise(step: number, isFirst: boolean): number {
    const { weights, noise } = this.scales;
    noise.set(this.newton.roundingNoise(this.x));
    for (let index = 0; index < weights.length; index++) weights[index] /= 1 + weights[index] * noise[index];
    return this.measureError(step, isFirst);
  }

  private accept(step: number, end: number, isFirst: boolean, error: number, failures: number): void {
    const { history, scales } = this;
    history.accept(step, this.control.order, this.x, scales.weights);
    scales.observe(this.x);
    this.moveFront(end);
    this.recentStep = Math.max(step, 0.9 * this.recentStep);
    if (this.creeping > 0) this.creeping--;
    if (this.jumps > 0 && step > 1e-9 * end) this.jumps--;
    if (isFirst) {
      this.firstStep = step * Math.min(4, TARGET / error);
      this.nextStep = step * Math.min(FIRST_GROWTH, 10 / error);
      return;
    }

    const ratio = this.control.choose(history.errors, step, this.lowestOrder);
    this.nextStep = step * (failures > 0 ? Math.min(1, ratio) : ratio);
  }

  /** Crosses a discontinuity that nobody announced in one short step, and restarts on its other side. */
  private acceptJump(step: number, end: number): void {
    if ((this.jumps += 2) > 2 * MOST_JUMPS) {
      throw new SolverError({ kind: "stalled", variable: this.system.reduction.kept[this.worst] }, this.origin + end);
    }
    this.history.accept(step, 1, this.x, this.scales.weights);
    this.moveFront(end);
    this.jumped = true;
  }

  private moveFront(end: number): void {
    this.back = this.front;
    this.front = end;
    this.steps++;
  }
}
