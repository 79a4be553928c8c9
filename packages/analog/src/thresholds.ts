import type { Variable } from "./model.ts";

/** A comparison of a variable with a level, whose changes the solver locates. */
export interface Threshold {
  variable: number;
  /** Read with the solver sought at the time in question. */
  level(): number;
  /** The side that the variable is known to be on. `Thresholds.update` changes it. */
  above: boolean;
}

/** A solution that can be read at any time within its last step. */
export interface Curve {
  seek(elapsed: number): void;
  value(variable: number): number;
}

/** A variable must pass its level by this fraction of the relative tolerance, so that noise makes no crossings. */
const BAND = 1e-3;
/** Samples per step. A step's polynomial has few turns, and the vertex between three samples is looked at too. */
const SAMPLES = 4;

/** Finds threshold crossings on the dense output. */
export class Thresholds {
  private readonly thresholds: readonly Threshold[];
  private readonly variables: readonly Variable[];
  private readonly curve: Curve;
  /** How far on the wrong side a variable may be, having been put there by a restart at its own crossing. */
  private readonly slack: Float64Array;
  /** Set from a crossing until time moves on. */
  private readonly fresh: Uint8Array;
  /** How far the variable moved in the step of its last crossing. */
  private readonly travel: Float64Array;
  private readonly roots: Float64Array;
  private found = Infinity;
  private band = 0;

  constructor(thresholds: readonly Threshold[], variables: readonly Variable[], curve: Curve) {
    this.thresholds = thresholds;
    this.variables = variables;
    this.curve = curve;
    this.slack = new Float64Array(thresholds.length);
    this.fresh = new Uint8Array(thresholds.length);
    this.travel = new Float64Array(thresholds.length);
    this.roots = new Float64Array(thresholds.length).fill(Infinity);
  }

  /** The time just past the first crossing after `from` and up to `to`, or Infinity. `step` is the step's length. */
  firstCrossing(from: number, to: number, step: number): number {
    const samples = Math.min(SAMPLES, Math.ceil((SAMPLES * (to - from)) / step));
    this.found = Infinity;
    for (let index = 0; index < this.thresholds.length; index++) {
      this.fresh[index] = 0;
      this.roots[index] = this.search(index, from, to, samples);
      this.found = Math.min(this.found, this.roots[index]);
    }
    return this.found;
  }

  /** Turns over every threshold that the present values contradict, and calls `changed` for it. */
  update(elapsed: number, changed: (index: number) => void): void {
    for (let index = 0; index < this.thresholds.length; index++) {
      const margin = this.margin(index);
      const located = this.roots[index] <= elapsed;
      this.roots[index] = Infinity;
      if (margin >= 0) continue;
      if (!located) {
        if (margin >= -this.band - this.slack[index]) continue;
        // A restart solves exactly what the crossing only interpolated, and may land just short of the level.
        const { relative } = this.variables[this.thresholds[index].variable];
        if (this.fresh[index] && -margin <= this.band / BAND + relative * this.travel[index]) {
          this.slack[index] = -2 * margin;
          continue;
        }
      }
      this.thresholds[index].above = !this.thresholds[index].above;
      this.fresh[index] = located ? 1 : 0;
      this.slack[index] = 0;
      changed(index);
    }
  }

  /** Positive on the side that the threshold is known to be on. Sets `band`. */
  private margin(index: number): number {
    const threshold = this.thresholds[index];
    const { absolute, relative } = this.variables[threshold.variable];
    const value = this.curve.value(threshold.variable);
    const distance = value - threshold.level();
    this.band = absolute + BAND * relative * Math.abs(value);
    return threshold.above ? distance : -distance;
  }

  private marginAt(index: number, time: number): number {
    this.curve.seek(time);
    return this.margin(index);
  }

  private search(index: number, from: number, to: number, samples: number): number {
    const width = (to - from) / samples;
    let earlier = NaN;
    let last = this.marginAt(index, from);
    let safe = from;
    let safeMargin = last;
    for (let sample = 1; sample <= samples; sample++) {
      const time = sample === samples ? to : from + sample * width;
      const margin = this.marginAt(index, time);
      const limit = this.band + this.slack[index];
      const curvature = margin - 2 * last + earlier;
      if (margin >= -limit && curvature > 0 && Math.min(earlier, last, margin) < curvature) {
        const vertex = time - width - (width * (margin - earlier)) / (2 * curvature);
        const dip = vertex > time - 2 * width && vertex < time ? this.marginAt(index, vertex) : 0;
        if (dip < -limit) return this.locate(index, time - 2 * width, earlier, vertex, dip, limit);
      }
      if (margin < -limit) return this.locate(index, safe, safeMargin, time, margin, limit);
      if (margin >= 0) {
        safe = time;
        safeMargin = margin;
        this.slack[index] = 0;
      }
      earlier = last;
      last = margin;
    }
    return Infinity;
  }

  /**
   * The Illinois method. It finds the level itself if the bracket holds it, and otherwise the edge of the band. The result
   * is on the far side.
   */
  private locate(
    index: number,
    near: number,
    nearMargin: number,
    far: number,
    farMargin: number,
    limit: number,
  ): number {
    const shift = nearMargin >= 0 ? 0 : limit;
    const resolution = Math.max(1e-10 * (far - near), 2 * Number.EPSILON * far);
    this.travel[index] = SAMPLES * (nearMargin - farMargin);
    nearMargin = Math.max(0, nearMargin + shift);
    farMargin += shift;
    for (let iteration = 0, side = 0; far - near > resolution && iteration < 100; iteration++) {
      const fraction = iteration % 8 === 7 ? 0.5 : nearMargin / (nearMargin - farMargin) || 0;
      const time = Math.min(far - resolution / 2, Math.max(near + resolution / 2, near + fraction * (far - near)));
      const margin = this.marginAt(index, time) + shift;
      if (margin < 0) {
        if (side < 0) nearMargin /= 2;
        far = time;
        farMargin = margin;
        side = -1;
      } else {
        if (side > 0) farMargin /= 2;
        near = time;
        nearMargin = margin;
        side = 1;
      }
    }
    return far;
  }
}
