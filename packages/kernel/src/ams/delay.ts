import type { ComplexTerm, Point, Solver, Variable } from "@vhdlkit/analog";
import { type Instant, secondsLater } from "./clock.ts";
import { type Follower, pin, track } from "./follower.ts";

/** A piece is its start and end times and the input at four evenly spaced times, which give a cubic. */
const pieceSize = 6;

/** The input's history between two jumps. */
interface Stretch {
  /** When the output jumps to it. */
  due: Instant;
  pieces: number[];
}

/** `Q'delayed(T)` for T > 0. */
export class Delay implements Follower {
  readonly rows = 1;
  readonly longestStep: number;
  private readonly output: number;
  private readonly input: number;
  private readonly delay: number;
  private readonly accuracy: Variable;
  /** The output reads the first, and the input is recorded in the last. */
  private readonly stretches: Stretch[] = [];
  private before = 0;

  constructor(output: number, input: number, delay: number, accuracy: Variable) {
    this.output = output;
    this.input = input;
    this.delay = this.longestStep = delay;
    this.accuracy = accuracy;
  }

  get due(): Instant {
    return this.stretches[1]?.due ?? Infinity;
  }

  evaluate(point: Point): void {
    if (this.stretches.length === 0) return track(point, this.output, this.input);
    const { pieces } = this.stretches[0];
    const time = point.time - this.delay;
    const at = pieceAt(pieces, time);
    const width = pieces[at + 1] - pieces[at];
    const x = width > 0 ? 3 * Math.max(0, Math.min(1, (time - pieces[at]) / width)) : 3;
    const [a, b, c, d] = [pieces[at + 2], pieces[at + 3], pieces[at + 4], pieces[at + 5]];
    pin(
      point,
      this.output,
      a + x * (b - a + ((x - 1) / 2) * (c - b - (b - a) + ((x - 2) / 3) * (d - a - 3 * (c - b)))),
    );
  }

  response(angularFrequency: number): ComplexTerm[] {
    const angle = angularFrequency * this.delay;
    return [
      { variable: this.output, real: 1, imaginary: 0 },
      { variable: this.input, real: -Math.cos(angle), imaginary: Math.sin(angle) },
    ];
  }

  start(solver: Solver): void {
    this.beginStretch(0, 0, solver.value(this.input));
  }

  wake(): void {
    this.stretches.shift();
  }

  beforeRestart(solver: Solver): void {
    this.before = solver.value(this.input);
  }

  afterRestart(solver: Solver, now: Instant): void {
    const value = solver.value(this.input);
    const { absolute, relative } = this.accuracy;
    if (Math.abs(value - this.before) <= absolute + 0.01 * relative * Math.abs(value)) return;
    this.beginStretch(secondsLater(now, this.delay), solver.origin, value);
  }

  completed(solver: Solver, from: number, to: number): void {
    const { pieces } = this.stretches[this.stretches.length - 1];
    pieces.push(solver.origin + from, solver.origin + to);
    for (let third = 0; third <= 3; third++) {
      solver.seek(from + (third * (to - from)) / 3);
      pieces.push(solver.value(this.input));
    }
    const stale = pieceAt(pieces, solver.origin + from - this.delay);
    if (stale > 600 && 2 * stale > pieces.length) pieces.splice(0, stale);
  }

  private beginStretch(due: Instant, time: number, value: number): void {
    this.stretches.push({ due, pieces: [time, time, value, value, value, value] });
  }
}

/** Where the last piece that starts by `time` is, or else the first. */
function pieceAt(pieces: number[], time: number): number {
  let low = 0;
  for (let high = pieces.length / pieceSize - 1; low < high;) {
    const middle = (low + high + 1) >> 1;
    if (pieces[middle * pieceSize] <= time) low = middle;
    else high = middle - 1;
  }
  return low * pieceSize;
}
