import type { Solver, Variable } from "@vhdlkit/analog";
import type { Probe } from "@vhdlkit/compiler";
import type { WaveWriter } from "@vhdlkit/vcd";
import { type Instant, secondsLater } from "./clock.ts";

const mostPointsPerStep = 64;

/** Writes quantities to waves, at enough points for straight lines between them to be within the tolerance. */
export class QuantityRecorder {
  private readonly writers: readonly WaveWriter[];
  /** By writer, then by probe. */
  private readonly handles: number[][];
  private readonly quantities: number[];
  private readonly accuracies: Variable[];
  private readonly lowest: Float64Array;
  private readonly highest: Float64Array;
  private readonly samples: Float64Array;
  /** The present step is cut into this many parts, of which some have been written. */
  private parts = 1;
  private written = 0;
  /** The solver's time at the last point. */
  private last = NaN;

  constructor(writers: readonly WaveWriter[], probes: readonly Probe[], variables: readonly Variable[]) {
    this.writers = writers;
    this.handles = writers.map((writer) =>
      probes.map(({ scopes, name, unit }) => writer.declare({ kind: "real", continuous: true, unit, scopes, name })),
    );
    this.quantities = probes.map(({ quantity }) => quantity);
    this.accuracies = this.quantities.map((quantity) => variables[quantity]);
    this.lowest = new Float64Array(probes.length).fill(Infinity);
    this.highest = new Float64Array(probes.length).fill(-Infinity);
    this.samples = new Float64Array(4 * probes.length);
  }

  /** Writes the present values, unless they have been written and no restart has come since. */
  mark(solver: Solver, now: Instant, restarted: boolean): void {
    if (restarted || solver.elapsed !== this.last) this.write(solver, now);
  }

  /** Gives one writer the present values, between the points that all get. */
  fill(solver: Solver, writer: WaveWriter): void {
    if (solver.elapsed === this.last) return;
    solver.seek(solver.elapsed);
    const handles = this.handles[this.writers.indexOf(writer)];
    this.quantities.forEach((quantity, index) => writer.real(handles[index], solver.value(quantity)));
  }

  /** The solver has moved on within a step. `origin` is its last restart, and `limit` the kernel's next time. */
  passed(solver: Solver, from: number, to: number, origin: Instant, limit: Instant): void {
    const { stepStart, stepEnd } = solver;
    if (from === stepStart) this.plan(solver);
    while (this.written < this.parts) {
      const next = this.written + 1;
      const time = next === this.parts ? stepEnd : stepStart + (next * (stepEnd - stepStart)) / this.parts;
      if (time > to) return;
      this.written = next;
      solver.seek(time);
      const instant = secondsLater(origin, time);
      this.write(solver, instant < limit ? instant : limit);
    }
  }

  /** The error of a straight line falls with the square of the number of parts. */
  private plan(solver: Solver): void {
    const { quantities, samples, lowest, highest } = this;
    for (let third = 0; third <= 3; third++) {
      solver.seek(solver.stepStart + (third * (solver.stepEnd - solver.stepStart)) / 3);
      for (let index = 0; index < quantities.length; index++)
        samples[4 * index + third] = solver.value(quantities[index]);
    }
    let worst = 0;
    for (let index = 0, at = 0; index < quantities.length; index++, at += 4) {
      const [a, b, c, d] = [samples[at], samples[at + 1], samples[at + 2], samples[at + 3]];
      lowest[index] = Math.min(lowest[index], a, b, d);
      highest[index] = Math.max(highest[index], a, b, d);
      const peak = Math.max(-lowest[index], highest[index]);
      const { absolute, relative } = this.accuracies[index];
      const allowed = absolute + relative * Math.min(peak, highest[index] - lowest[index] + 1e-3 * peak);
      const bend = Math.max(Math.abs(a - 2 * b + c), Math.abs(b - 2 * c + d));
      worst = Math.max(worst, ((9 / 8) * bend) / allowed);
    }
    this.parts = Math.max(1, Math.min(mostPointsPerStep, Math.ceil(Math.sqrt(worst))));
    this.written = 0;
  }

  private write(solver: Solver, time: Instant): void {
    const { quantities, writers, handles } = this;
    this.last = solver.sought;
    for (let output = 0; output < writers.length; output++) {
      writers[output].advance(time);
      for (let index = 0; index < quantities.length; index++) {
        writers[output].real(handles[output][index], solver.value(quantities[index]));
      }
    }
  }
}
