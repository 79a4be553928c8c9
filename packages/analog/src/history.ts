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
    const { basis, slopes, differences, ages } = this;
    basis[0] = 1;
    for (let level = 1; level <= degree; level++) {
      slopes[level] = slopes[level - 1] * (step + ages[level - 1]) + basis[level - 1];
      basis[level] = basis[level - 1] * (step + ages[level - 1]);
    }
    for (let index = 0, first = 0; index < this.size; index++, first += DEPTH) {
      let value = 0;
      let derivative = 0;
      for (let level = degree; level > 0; level--) {
        value += basis[level] * differences[first + level];
        derivative += slopes[level] * differences[first + level];
      }
      x[index] = differences[first] + value;
      slope[index] = derivative;
    }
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
    for (let level = 0; level < top; level++) reciprocals[level] = 1 / (step + ages[level]);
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

  /** Leaves the largest weighted differences of levels `order`, `order + 1` and `top` in `errors`. */
  private extendDifferences(x: Float64Array, top: number, order: number, weights: Float64Array): void {
    const { differences, errors, basis: reciprocals, size } = this;
    const ownLevel = Math.min(order + 1, top);
    errors[0] = errors[1] = errors[2] = 0;
    for (let index = 0, first = 0; index < size; index++, first += DEPTH) {
      let difference = x[index];
      for (let level = 0; level < top; level++) {
        const old = differences[first + level];
        differences[first + level] = difference;
        difference = (difference - old) * reciprocals[level];
      }
      differences[first + top] = difference;
      const weight = weights[index];
      const lower = weight * Math.abs(differences[first + order]);
      const own = weight * Math.abs(differences[first + ownLevel]);
      const higher = weight * Math.abs(difference);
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
