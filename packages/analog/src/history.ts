export const HIGHEST_ORDER = 5;
/** Differences kept for each unknown: enough to estimate the error of the highest order. */
const DEPTH = HIGHEST_ORDER + 2;

/**
 * The last solution points as divided differences, from which come the predictor, the variable-coefficient BDF formula,
 * its error estimates and the dense output. Only the lengths of steps are kept, so they may be far below the resolution
 * of the time itself.
 */
export class History {
  /** How many differences are valid. */
  points = 0;
  /** The degree of the polynomial that covers the last step. */
  degree = 0;
  /** The weighted errors that the last step would have had at one order lower, at its own and at one higher. */
  readonly errors = new Float64Array(3);

  private readonly size: number;
  private readonly differences: Float64Array;
  /** How long before the newest point each point lies. */
  private readonly ages = new Float64Array(DEPTH);
  private readonly basis = new Float64Array(DEPTH);
  private readonly slopes = new Float64Array(DEPTH);
  private readonly sought = new Float64Array(DEPTH);

  constructor(size: number) {
    this.size = size;
    this.differences = new Float64Array(size * DEPTH);
  }

  reset(x: Float64Array): void {
    for (let index = 0; index < this.size; index++) this.differences[index * DEPTH] = x[index];
    this.points = 1;
    this.degree = 0;
    this.seek(0);
  }

  /** Extrapolates a step ahead with a polynomial of the given degree. */
  predict(step: number, degree: number, x: Float64Array, slope: Float64Array): void {
    const { basis, slopes, ages } = this;
    basis[0] = 1;
    for (let level = 1; level <= HIGHEST_ORDER; level++) {
      slopes[level] = level > degree ? 0 : slopes[level - 1] * (step + ages[level - 1]) + basis[level - 1];
      basis[level] = level > degree ? 0 : basis[level - 1] * (step + ages[level - 1]);
    }
    this.combine(x, slope);
  }

  /** The formula's derivative is the predicted one plus this multiple of the correction. */
  leadingCoefficient(step: number, order: number): number {
    let sum = 0;
    for (let level = 0; level < order; level++) sum += 1 / (step + this.ages[level]);
    return sum;
  }

  /** The local error is this multiple of the correction. */
  errorConstant(step: number, order: number): number {
    return 1 / (this.leadingCoefficient(step, order) * (step + this.ages[order]));
  }

  /** Adds the point reached by a step of the given order, and fills `errors`; with Infinity where points are lacking. */
  accept(step: number, order: number, x: Float64Array, weights: Float64Array): void {
    const { ages, errors, basis: reciprocals } = this;
    const top = Math.min(this.points, order + 2, DEPTH - 1);
    for (let level = 0; level < DEPTH - 1; level++) reciprocals[level] = level < top ? 1 / (step + ages[level]) : 0;
    this.extendDifferences(x, top, order, weights);
    errors[0] = order > 1 ? errors[0] * this.errorPerDifference(step, order - 1) : Infinity;
    errors[1] = top > order ? errors[1] * this.errorPerDifference(step, order) : Infinity;
    errors[2] = top > order + 1 ? errors[2] * this.errorPerDifference(step, order + 1) : Infinity;
    for (let level = top; level > 0; level--) ages[level] = ages[level - 1] + step;
    this.points = top + 1;
    this.degree = order;
  }

  /** Makes `valueOf` read the last step's polynomial at `offset` from the newest point. */
  seek(offset: number): void {
    const { sought, ages } = this;
    sought[0] = 1;
    for (let level = 1; level <= this.degree; level++) sought[level] = sought[level - 1] * (offset + ages[level - 1]);
  }

  valueOf(unknown: number): number {
    const { differences, sought } = this;
    const first = unknown * DEPTH;
    let sum = 0;
    for (let level = this.degree; level > 0; level--) sum += sought[level] * differences[first + level];
    return differences[first] + sum;
  }

  // The two loops over the unknowns are unrolled over all levels; those that are not in use have a factor of zero.

  private combine(x: Float64Array, slope: Float64Array): void {
    const { basis, slopes, differences, size } = this;
    const b1 = basis[1], b2 = basis[2], b3 = basis[3], b4 = basis[4], b5 = basis[5]; // prettier-ignore
    const s1 = slopes[1], s2 = slopes[2], s3 = slopes[3], s4 = slopes[4], s5 = slopes[5]; // prettier-ignore
    for (let index = 0, at = 0; index < size; index++, at += DEPTH) {
      const d1 = differences[at + 1];
      const d2 = differences[at + 2];
      const d3 = differences[at + 3];
      const d4 = differences[at + 4];
      const d5 = differences[at + 5];
      x[index] = differences[at] + (b1 * d1 + b2 * d2 + (b3 * d3 + b4 * d4 + b5 * d5));
      slope[index] = s1 * d1 + s2 * d2 + (s3 * d3 + s4 * d4 + s5 * d5);
    }
  }

  /** Leaves the largest weighted differences of levels `order`, `order + 1` and `top` in `errors`. */
  private extendDifferences(x: Float64Array, top: number, order: number, weights: Float64Array): void {
    const { differences, errors, basis, size } = this;
    const r0 = basis[0], r1 = basis[1], r2 = basis[2], r3 = basis[3], r4 = basis[4], r5 = basis[5]; // prettier-ignore
    errors[0] = errors[1] = errors[2] = 0;
    for (let index = 0, at = 0; index < size; index++, at += DEPTH) {
      const d0 = x[index];
      const d1 = (d0 - differences[at]) * r0;
      const d2 = (d1 - differences[at + 1]) * r1;
      const d3 = (d2 - differences[at + 2]) * r2;
      const d4 = (d3 - differences[at + 3]) * r3;
      const d5 = (d4 - differences[at + 4]) * r4;
      differences[at + 6] = (d5 - differences[at + 5]) * r5;
      differences[at + 5] = d5;
      differences[at + 4] = d4;
      differences[at + 3] = d3;
      differences[at + 2] = d2;
      differences[at + 1] = d1;
      differences[at] = d0;
      const weight = weights[index];
      if (weight === 0) continue;
      const lower = weight * Math.abs(differences[at + order]);
      const own = weight * Math.abs(differences[at + order + 1]);
      const higher = weight * Math.abs(differences[at + top]);
      if (lower > errors[0]) errors[0] = lower;
      if (own > errors[1]) errors[1] = own;
      if (higher > errors[2]) errors[2] = higher;
    }
  }

  private errorPerDifference(step: number, order: number): number {
    let product = 1;
    for (let level = 0; level < order; level++) product *= step + this.ages[level];
    return product / this.leadingCoefficient(step, order);
  }
}
