import { DAMPED_STEPS, FULL_STEPS, isSolution, scatter, type Newton, type Outcome, type Strategy } from "./newton.ts";

const SHORT_RUN: Strategy = { ...FULL_STEPS, iterations: 25 };

/**
 * Solves from a guess that may be far off: by full Newton steps, by damped ones, by source stepping, and from disturbed
 * guesses. If all fail, the outcome and the state of `newton` are those of the damped attempt.
 */
export function solveFromAfar(newton: Newton, x: Float64Array, limitFirst = false): Outcome {
  const guess = x.slice();
  let outcome = newton.solve(x, FULL_STEPS, limitFirst);
  if (isSolution(outcome)) return outcome;

  x.set(guess);
  enterDomain(newton, x);
  guess.set(x);
  outcome = newton.solve(x, DAMPED_STEPS, limitFirst);
  if (isSolution(outcome)) return outcome;

  x.set(guess);
  if (stepSources(newton, x) && isSolution((outcome = newton.solve(x, FULL_STEPS)))) return outcome;

  for (const size of [1e-3, 1, -1]) {
    disturb(guess, x, size);
    newton.system.satisfyFolded(x);
    if (isSolution((outcome = newton.solve(x, DAMPED_STEPS, true)))) return outcome;
  }
  x.set(guess);
  return newton.solve(x, DAMPED_STEPS, limitFirst);
}

/** Moves every unknown by about `size`, or by that fraction of itself, in the direction of the sign of `size`. */
export function disturb(from: Float64Array, to: Float64Array, size: number): void {
  for (let index = 0; index < from.length; index++) {
    to[index] = from[index] + size * Math.abs(scatter(index)) * (Math.abs(from[index]) || 1);
  }
}

/**
 * Where blocks are undefined at `x`, as when one divides by a temperature that starts at zero, lets the other rows move
 * `x` until they are defined. Leaves `x` alone if that fails.
 */
export function enterDomain(newton: Newton, x: Float64Array): void {
  const guess = x.slice();
  for (const size of [0, 1e-3, 1, -1]) {
    disturb(guess, x, size);
    newton.system.satisfyFolded(x);
    for (let round = 0; round < 4; round++) {
      if (newton.system.evaluate(x, true)) return;
      newton.stepOnce(x);
    }
  }
  x.set(guess);
}

/**
 * Follows solutions while `apply` takes a parameter from 0 to 1, in steps as long as converge. False if the path is lost.
 */
function follow(newton: Newton, x: Float64Array, apply: (parameter: number) => void): boolean {
  const last = x.slice();
  let reached = 0;
  let step = 0.01;
  for (let attempt = 0; attempt < 400 && reached < 1 && step > 1e-9; attempt++) {
    const parameter = Math.min(1, reached + step);
    apply(parameter);
    if (isSolution(newton.solve(x, SHORT_RUN))) {
      last.set(x);
      reached = parameter;
      step *= 2;
    } else {
      x.set(last);
      step /= 4;
    }
  }
  return reached === 1;
}

/** Solves F(x) = (1 - p) F(guess). From a guess of zero, that turns all sources up together. */
function stepSources(newton: Newton, x: Float64Array): boolean {
  const { system } = newton;
  if (!system.evaluate(x)) return false;
  const initial = system.residuals.slice();
  const arrived = follow(newton, x, (parameter) => (system.offset = initial.map((value) => (1 - parameter) * value)));
  system.offset = undefined;
  return arrived;
}

/** Ties every node to zero through a conductance, and takes that from 100 down to 1e-14. */
export function stepConductance(newton: Newton, x: Float64Array): boolean {
  const { system } = newton;
  if (system.model.variables.every((variable) => variable.balance === undefined)) return false;
  const arrived = follow(newton, x, (parameter) => (system.leak = 10 ** (2 - 16 * parameter)));
  system.leak = 0;
  return arrived;
}

/** Lets the system run towards rest by implicit Euler steps of growing length, with time itself standing still. */
export function relax(newton: Newton, x: Float64Array): boolean {
  const { system } = newton;
  if (system.states.length === 0) return false;
  const last = x.slice();
  let step = 1e-12;
  for (let attempt = 0; attempt < 600 && step < 1e12 && step > 1e-20; attempt++) {
    system.anchorLinks(last, 1 / step, 1);
    if (isSolution(attempt === 0 ? solveFromAfar(newton, x, true) : newton.solve(x, SHORT_RUN))) {
      last.set(x);
      step *= 3;
    } else {
      x.set(last);
      step /= 7;
    }
  }
  system.anchorLinks(x, 0, 1);
  return step >= 1e12;
}
