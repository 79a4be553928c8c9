import type { ComplexTerm, Point, Solver } from "@vhdlkit/analog";
import { type Instant, later, secondsBetween } from "./clock.ts";
import { type Follower, pin } from "./follower.ts";

/** `S'ramp` and `S'slew`: a straight line from the present value to each new value of a signal. */
export class Ramp implements Follower {
  readonly rows = 1;
  due: Instant = Infinity;
  private readonly output: number;
  private readonly signal: () => number;
  private readonly duration: (change: number) => number;
  private running = false;
  private target = 0;
  private slope = 0;
  /** When the line ends, in seconds from the last restart. */
  private end = 0;

  /** `duration` gives the seconds that a change takes. */
  constructor(output: number, signal: () => number, duration: (change: number) => number) {
    this.output = output;
    this.signal = signal;
    this.duration = duration;
  }

  evaluate(point: Point): void {
    pin(point, this.output, this.running ? this.valueAt(this.end - point.elapsed) : this.signal());
  }

  response(): ComplexTerm[] {
    return [{ variable: this.output, real: 1, imaginary: 0 }];
  }

  start(solver: Solver): void {
    this.running = true;
    this.target = this.restingSignal ?? solver.value(this.output);
  }

  /** The signal's value at the last quiescent solve, which the solver reproduces only to its tolerance. */
  private restingSignal: number | undefined = undefined;

  wake(): void {
    this.due = Infinity;
    this.slope = 0;
  }

  beforeRestart(solver: Solver, now: Instant): void {
    const signal = this.signal();
    if (!this.running) {
      this.restingSignal = signal;
      return;
    }
    let remaining = this.due === Infinity ? this.end - solver.elapsed : secondsBetween(now, this.due);
    if (signal !== this.target) {
      const change = signal - this.valueAt(remaining);
      const femtoseconds = change === 0 ? 0 : Math.round(this.duration(change) * 1e15);
      remaining = femtoseconds / 1e15;
      this.target = signal;
      this.slope = femtoseconds > 0 ? change / remaining : 0;
      this.due = femtoseconds > 0 ? later(now, femtoseconds) : Infinity;
    }
    this.end = remaining;
  }

  private valueAt(remaining: number): number {
    return remaining > 0 ? this.target - this.slope * remaining : this.target;
  }
}
