import type { Model, Point } from "./model.ts";
import { Solver, type SolverOptions } from "./solver.ts";

export interface Branch {
  across: number;
  through: number;
}

export const GROUND = -1;

/** Builds models for tests, a circuit element at a time. */
export class Circuit {
  readonly model: Model = { variables: [], linear: [], links: [], blocks: [] };
  private readonly relative: number;

  constructor(relative = 1e-3) {
    this.relative = relative;
  }

  variable(initial = 0): number {
    return this.model.variables.push({ initial, absolute: 1e-6 * this.relative, relative: this.relative }) - 1;
  }

  /** Adds the row `sum(coefficient * variable) = value`. */
  linear(terms: [variable: number, coefficient: number][], value = 0): number {
    const used = terms.filter(([variable]) => variable !== GROUND);
    const row = { variables: used.map((term) => term[0]), coefficients: used.map((term) => term[1]), constant: -value };
    return this.model.linear.push(row) - 1;
  }

  equation(evaluate: (point: Point) => void): number {
    return this.model.blocks.push({ rows: 1, evaluate }) - 1;
  }

  dot(state: number): number {
    const rate = this.variable();
    this.model.variables[rate].derived = true;
    this.model.links.push({ state, rate });
    return rate;
  }

  node(): number {
    const potential = this.variable();
    this.model.variables[potential].balance = this.linear([]);
    return potential;
  }

  branch(plus: number, minus: number): Branch {
    const across = this.variable();
    const through = this.variable();
    this.linear([
      [across, 1],
      [plus, -1],
      [minus, 1],
    ]);
    for (const [node, sign] of [
      [plus, 1],
      [minus, -1],
    ]) {
      const balance = this.model.variables[node]?.balance;
      if (balance === undefined) continue;
      this.model.linear[balance].variables.push(through);
      this.model.linear[balance].coefficients.push(sign);
    }
    return { across, through };
  }

  resistor(plus: number, minus: number, resistance: number): Branch {
    const branch = this.branch(plus, minus);
    this.linear([
      [branch.across, 1],
      [branch.through, -resistance],
    ]);
    return branch;
  }

  capacitor(plus: number, minus: number, capacitance: number): Branch & { link: number } {
    const branch = this.branch(plus, minus);
    this.linear([
      [branch.through, 1],
      [this.dot(branch.across), -capacitance],
    ]);
    return { ...branch, link: this.model.links.length - 1 };
  }

  inductor(plus: number, minus: number, inductance: number): Branch & { link: number } {
    const branch = this.branch(plus, minus);
    this.linear([
      [branch.across, 1],
      [this.dot(branch.through), -inductance],
    ]);
    return { ...branch, link: this.model.links.length - 1 };
  }

  /** Makes a variable follow a function of time. */
  drive(variable: number, wave: (time: number) => number): number {
    return this.equation((point) => {
      point.partial(variable, 1);
      point.residual(point.value(variable) - wave(point.time));
    });
  }

  source(plus: number, minus: number, wave: (time: number) => number): Branch & { block: number } {
    const branch = this.branch(plus, minus);
    return { ...branch, block: this.drive(branch.across, wave) };
  }

  diode(plus: number, minus: number, saturation: number): Branch {
    const { across, through } = this.branch(plus, minus);
    this.equation((point) => {
      const argument = point.value(across) / 0.025865;
      const limited = point.limitExponent(argument);
      const slope = saturation * Math.exp(limited);
      point.partial(through, 1);
      point.partial(across, -slope / 0.025865);
      point.residual(point.value(through) - slope * (1 + argument - limited) + saturation);
    });
    return { across, through };
  }

  /** A resistance that may change, and may be zero or infinite. */
  switch(plus: number, minus: number, resistance: (point: Point) => number): Branch {
    const { across, through } = this.branch(plus, minus);
    this.equation((point) => {
      const value = resistance(point);
      const [voltage, current] = value === Infinity ? [0, 1] : [1, -value];
      point.partial(across, voltage);
      point.partial(through, current);
      point.residual(voltage * point.value(across) + current * point.value(through));
    });
    return { across, through };
  }

  /** A solver at time zero, with the given states set and the others quiescent. */
  start(states: [link: number, value: number][] = [], options: SolverOptions = {}): Solver {
    const solver = new Solver(this.model, options);
    solver.settle(states.map(([link, value]) => ({ link, variable: this.model.links[link].state, value })));
    solver.restart(0);
    return solver;
  }
}
