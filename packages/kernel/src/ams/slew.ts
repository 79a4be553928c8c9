import type { Point, Solver } from "@vhdlkit/analog";
import type { Instant } from "./clock.ts";
import { type Follower, pin, track } from "./follower.ts";

/**
 * `Q'slew`: the input, clamped to what the slopes can reach from the last solution point. The integrator's error control
 * finds the corners between tracking and slewing.
 */
export class Slew implements Follower {
  readonly rows = 1;
  readonly due: Instant = Infinity;
  private readonly output: number;
  private readonly input: number;
  private readonly rising: number;
  private readonly falling: number;
  private running = false;
  private last = 0;
  private lastElapsed = 0;

  constructor(output: number, input: number, rising: number, falling: number) {
    this.output = output;
    this.input = input;
    this.rising = rising;
    this.falling = falling;
  }

  evaluate(point: Point): void {
    if (!this.running) return track(point, this.output, this.input);
    const step = point.elapsed - this.lastElapsed;
    const input = point.value(this.input);
    // An unlimited slope is infinite, which makes its bound NaN across a discontinuity: no input is beyond that.
    const highest = this.last + this.rising * step;
    const lowest = this.last + this.falling * step;
    if (input >= highest) pin(point, this.output, highest);
    else if (input <= lowest) pin(point, this.output, lowest);
    else track(point, this.output, this.input);
  }

  start(): void {
    this.running = true;
  }

  wake(): void {}

  beforeRestart(solver: Solver): void {
    this.afterRestart(solver);
  }

  afterRestart(solver: Solver): void {
    this.last = solver.value(this.output);
    this.lastElapsed = 0;
  }

  completed(solver: Solver, _from: number, to: number): void {
    solver.seek(to);
    this.last = solver.value(this.output);
    this.lastElapsed = to;
  }
}
