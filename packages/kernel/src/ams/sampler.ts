import type { ComplexTerm, Point, Solver } from "@vhdlkit/analog";
import type { Behaviour } from "@vhdlkit/compiler";
import { type Instant, secondsLater } from "./clock.ts";
import { type Follower, pin } from "./follower.ts";

type Filter = Extract<Behaviour, { kind: "ztf" }>;

const total = (coefficients: number[]): number => coefficients.reduce((sum, coefficient) => sum + coefficient, 0);

/** `Q'ztf`, and `Q'zoh` as the filter 1 / 1. */
export class Sampler implements Follower {
  readonly rows = 1;
  due: Instant = Infinity;
  private readonly filter: Filter;
  private samples = 0;
  /** The latest first. Empty before the time domain. */
  private inputs: number[] = [];
  private outputs: number[] = [];

  constructor(filter: Filter) {
    this.filter = filter;
  }

  evaluate(point: Point): void {
    const { input, output, numerator, denominator } = this.filter;
    if (this.outputs.length > 0) return pin(point, output, this.outputs[0]);
    point.partial(output, total(denominator));
    point.partial(input, -total(numerator));
    point.residual(total(denominator) * point.value(output) - total(numerator) * point.value(input));
  }

  /** The filter at z = exp(jwT), behind a hold: (1 - 1/z) / (jwT) is a sinc, delayed by half a period. */
  response(angularFrequency: number): ComplexTerm[] {
    const { input, output, numerator, denominator, period } = this.filter;
    const angle = angularFrequency * period;
    const term = (variable: number, coefficients: number[], gain: number, delay: number): ComplexTerm => ({
      variable,
      real: gain * total(coefficients.map((coefficient, k) => coefficient * Math.cos((k + delay) * angle))),
      imaginary: -gain * total(coefficients.map((coefficient, k) => coefficient * Math.sin((k + delay) * angle))),
    });
    const sinc = angle === 0 ? 1 : Math.sin(angle / 2) / (angle / 2);
    return [term(output, denominator, 1, 0), term(input, numerator, -sinc, 0.5)];
  }

  start(solver: Solver): void {
    const { input, output, numerator, denominator, start } = this.filter;
    this.inputs = numerator.map(() => solver.value(input));
    this.outputs = denominator.map(() => solver.value(output));
    this.due = secondsLater(0, start);
  }

  wake(solver: Solver): void {
    const { input, numerator, denominator, start, period } = this.filter;
    const { inputs, outputs } = this;
    inputs.copyWithin(1, 0)[0] = solver.value(input);
    outputs.copyWithin(1, 0)[0] = 0;
    const forward = total(numerator.map((coefficient, k) => coefficient * inputs[k]));
    outputs[0] = (forward - total(denominator.map((coefficient, k) => coefficient * outputs[k]))) / denominator[0];
    this.due = secondsLater(0, start + ++this.samples * period);
  }
}
