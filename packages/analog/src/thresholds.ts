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

/**
 * A variable must pass its level by these fractions of its tolerances, so that rounding makes no crossings. A wider band
 * would glue a body to a stiff end stop, which yields only a millionth of the travel.
 */
const ABSOLUTE_BAND = 1e-3;
const RELATIVE_BAND = 1e-7;
/** Samples per step. A step's polynomial has few turns, and the vertex between three samples is looked at too. */
const SAMPLES = 4;

/** Finds threshold crossings on the dense output. */
export class Thresholds {
  private readonly thresholds: readonly Threshold[];
  private readonly variables: readonly Variable[];
  private readonly curve: Curve;
  /** How far on the wrong side a variable may be, having been put there by a restart at its own crossing. */
  private readonly slack: Float64Array;
  /** Of the last crossing: the level, and whether time has stood still since (2) or the step is still the same (1). */
  private readonly crossedLevel: Float64Array;
  private readonly fresh: Uint8Array;
  /** How far the variable moved in the step of its last crossing. */
  private readonly travel: Float64Array;
  /** The largest margin since the last crossing, and how many crossings in a row came without any to speak of. */
  private readonly excursion: Float64Array;
  private readonly trembles: Int32Array;
  private readonly roots: Float64Array;
  private found = Infinity;
  private band = 0;

  constructor(thresholds: readonly Threshold[], variables: readonly Variable[], curve: Curve) {
    this.thresholds = thresholds;
    this.variables = variables;
    this.curve = curve;
    this.slack = new Float64Array(thresholds.length);
    this.fresh = new Uint8Array(thresholds.length);
    this.crossedLevel = new Float64Array(thresholds.length);
    this.excursion = new Float64Array(thresholds.length);
    this.trembles = new Int32Array(thresholds.length);
    this.travel = new Float64Array(thresholds.length);
    this.roots = new Float64Array(thresholds.length).fill(Infinity);
  }

  /** The time just past the first crossing after `from` and up to `to`, or Infinity. The step runs from `start` to `end`. */
  firstCrossing(from: number, to: number, start: number, end: number): number {
    const samples = Math.min(SAMPLES, Math.ceil((SAMPLES * (to - from)) / (end - start)));
    this.found = Infinity;
    for (let index = 0; index < this.thresholds.length; index++) {
      this.fresh[index] = this.fresh[index] > 0 && from > start ? 1 : 0;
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
        const { absolute, relative } = this.variables[this.thresholds[index].variable];
        const level = this.thresholds[index].level();
        const same = this.fresh[index] === 2 || (this.fresh[index] === 1 && level === this.crossedLevel[index]);
        if (same && -margin <= absolute + relative * (Math.abs(level) + this.travel[index])) {
          this.slack[index] = -2 * margin;
          continue;
        }
      }
      this.thresholds[index].above = !this.thresholds[index].above;
      this.fresh[index] = located ? 2 : 0;
      this.crossedLevel[index] = this.thresholds[index].level();
      this.slack[index] = 0;
      const { absolute, relative } = this.variables[this.thresholds[index].variable];
      const slight = this.excursion[index] <= absolute + 1e-3 * relative * Math.abs(this.crossedLevel[index]);
      this.trembles[index] = slight && located ? this.trembles[index] + 1 : 0;
      this.excursion[index] = 0;
      changed(index);
    }
  }

  /** How many times in a row the variable has crossed back without ever getting clear of the level. */
  tremblesOf(index: number): number {
    return this.trembles[index];
  }

  /** Positive on the side that the threshold is known to be on. Sets `band`. */
  private margin(index: number): number {
    const threshold = this.thresholds[index];
    const { absolute, relative } = this.variables[threshold.variable];
    const value = this.curve.value(threshold.variable);
    const distance = value - threshold.level();
    this.band = ABSOLUTE_BAND * absolute + RELATIVE_BAND * relative * Math.abs(value);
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
        this.excursion[index] = Math.max(this.excursion[index], margin);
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
