import { matchRows } from "./matching.ts";
import type { SparseMatrix } from "./matrix.ts";
import { minimumDegreeOrder } from "./ordering.ts";

/** A pivot is at least this fraction of the largest candidate of its column, after equilibration. */
const PIVOT_THRESHOLD = 0.02;
/** An old pivot order is kept while its pivots stay above this fraction. */
const REUSE_THRESHOLD = 1e-4;
/** A pivot that has shrunk this much since it was chosen may be rounding noise, which only `factor` can tell. */
const COLLAPSE = 1e-9;
/** A sum this much smaller than its terms is rounding noise, and stands for zero. */
const CANCELLATION = 16 * Number.EPSILON;

/** A triangular factor without its diagonal, column after column: applying it is `b[row] -= value * b[source]`. */
class Factor {
  readonly start: Int32Array;
  rows: Int32Array;
  sources: Int32Array;
  values: Float64Array;

  constructor(size: number, capacity: number) {
    this.start = new Int32Array(size + 1);
    this.rows = new Int32Array(capacity);
    this.sources = new Int32Array(capacity);
    this.values = new Float64Array(capacity);
  }

  reserve(capacity: number): void {
    if (capacity <= this.rows.length) return;
    const { rows, sources, values } = this;
    (this.rows = new Int32Array(2 * capacity)).set(rows);
    (this.sources = new Int32Array(2 * capacity)).set(sources);
    (this.values = new Float64Array(2 * capacity)).set(values);
  }
}

/**
 * Left-looking sparse LU (Gilbert and Peierls) with threshold partial pivoting, in KLU's four stages: the constructor
 * analyses the pattern, `factor` chooses pivots, `refactor` reuses them, and `solve` applies the factors.
 *
 * A singular matrix is factored as far as its rank goes. `solve` then leaves the unknowns of `freeColumns` at zero and
 * ignores the equations of `dependentRows`.
 */
export class SparseLu {
  readonly matrix: SparseMatrix;
  /** The columns for which no pivot was left. */
  freeColumns: number[] = [];
  /** The rows that are combinations of the others; as many as there are free columns. */
  dependentRows: number[] = [];

  private readonly order: Int32Array;
  private readonly preferredRow: Int32Array;
  private readonly rowLength: Int32Array;
  private readonly rowScale: Float64Array;
  /** By step. A step without a pivot names a dependent row, and has an inverse of zero. */
  private readonly pivotRow: Int32Array;
  private readonly inverse: Float64Array;
  private readonly chosenInverse: Float64Array;
  private readonly stepOf: Int32Array;
  private readonly lower: Factor;
  /** Each column is divided by its pivot. */
  private readonly upper: Factor;
  private reusable = false;

  private readonly work: Float64Array;
  private readonly terms: Float64Array;
  private readonly visited: Int32Array;
  private readonly reach: Int32Array;
  private readonly path: Int32Array;
  private readonly resumeAt: Int32Array;

  constructor(matrix: SparseMatrix) {
    const { size } = matrix;
    this.matrix = matrix;
    this.rowLength = new Int32Array(size);
    this.rowScale = new Float64Array(size);
    this.pivotRow = new Int32Array(size);
    this.inverse = new Float64Array(size);
    this.chosenInverse = new Float64Array(size);
    this.stepOf = new Int32Array(size);
    this.lower = new Factor(size, matrix.rows.length);
    this.upper = new Factor(size, matrix.rows.length);
    this.work = new Float64Array(size);
    this.terms = new Float64Array(size);
    this.visited = new Int32Array(size);
    this.reach = new Int32Array(size);
    this.path = new Int32Array(size);
    this.resumeAt = new Int32Array(size);
    for (let entry = 0; entry < matrix.rows.length; entry++) this.rowLength[matrix.rows[entry]]++;
    this.equilibrate();
    this.preferredRow = matchRows(matrix, this.rowScale);
    this.order = minimumDegreeOrder(matrix, this.preferredRow);
  }

  /** The number of entries in both factors. */
  get entries(): number {
    const { size } = this.matrix;
    return size + this.lower.start[size] + this.upper.start[size];
  }

  /** Factors the matrix's present values, with the old pivots if they are still good. False if it is singular. */
  update(): boolean {
    return this.refactor() || this.factor();
  }

  /** False if the matrix is singular. */
  factor(): boolean {
    const { size, start, rows, values } = this.matrix;
    const { work, terms, reach, stepOf, lower, upper } = this;
    this.equilibrate();
    stepOf.fill(-1);
    this.visited.fill(-1);
    if (this.freeColumns.length > 0) [this.freeColumns, this.dependentRows] = [[], []];

    for (let step = 0; step < size; step++) {
      const column = this.order[step];
      const top = this.findReach(column, step);
      for (let entry = start[column]; entry < start[column + 1]; entry++) {
        work[rows[entry]] = values[entry];
        terms[rows[entry]] = Math.abs(values[entry]);
      }
      for (let index = top; index < size; index++) {
        const row = reach[index];
        if (Math.abs(work[row]) <= CANCELLATION * terms[row]) work[row] = 0;
        const earlier = stepOf[row];
        if (earlier < 0 || work[row] === 0) continue;
        for (let entry = lower.start[earlier]; entry < lower.start[earlier + 1]; entry++) {
          work[lower.rows[entry]] -= lower.values[entry] * work[row];
          terms[lower.rows[entry]] += Math.abs(lower.values[entry]) * terms[row];
        }
      }

      const pivot = this.choosePivot(column, top);
      const inverse = pivot < 0 ? 0 : 1 / work[pivot];
      let lowerEnd = lower.start[step];
      let upperEnd = upper.start[step];
      lower.reserve(lowerEnd + size - top);
      upper.reserve(upperEnd + size - top);
      for (let index = top; index < size; index++) {
        const row = reach[index];
        if (stepOf[row] >= 0) {
          upper.rows[upperEnd] = row;
          upper.sources[upperEnd] = pivot;
          upper.values[upperEnd++] = pivot < 0 ? work[row] : work[row] * inverse;
        } else if (row !== pivot && pivot >= 0) {
          lower.rows[lowerEnd] = row;
          lower.sources[lowerEnd] = pivot;
          lower.values[lowerEnd++] = work[row] * inverse;
        }
        work[row] = terms[row] = 0;
      }
      lower.start[step + 1] = lowerEnd;
      upper.start[step + 1] = upperEnd;
      this.pivotRow[step] = pivot;
      this.inverse[step] = inverse;
      this.chosenInverse[step] = Math.abs(inverse);
      if (pivot < 0) this.freeColumns.push(column);
      else stepOf[pivot] = step;
    }
    this.reusable = this.freeColumns.length === 0;
    if (!this.reusable) this.pairDependentRows();
    return this.reusable;
  }

  /** Factors new values with the pivots of the last `factor`. False, leaving no usable factors, if they won't do. */
  refactor(): boolean {
    if (!this.reusable) return false;
    const { size, start, rows, values } = this.matrix;
    const { work, stepOf, order, pivotRow, rowScale, chosenInverse, inverse: inverses } = this;
    const { start: lowerStart, rows: lowerRows, values: lowerValues } = this.lower;
    const { start: upperStart, rows: upperRows, values: upperValues } = this.upper;
    for (let step = 0; step < size; step++) {
      const column = order[step];
      for (let entry = start[column], end = start[column + 1]; entry < end; entry++) work[rows[entry]] = values[entry];
      const upperFirst = upperStart[step];
      const upperEnd = upperStart[step + 1];
      for (let above = upperFirst; above < upperEnd; above++) {
        const row = upperRows[above];
        const value = work[row];
        const earlier = stepOf[row];
        for (let entry = lowerStart[earlier], end = lowerStart[earlier + 1]; entry < end; entry++) {
          work[lowerRows[entry]] -= lowerValues[entry] * value;
        }
      }
      const pivot = pivotRow[step];
      const magnitude = Math.abs(work[pivot]);
      const inverse = 1 / work[pivot];
      const bound = magnitude * rowScale[pivot] * (1 / REUSE_THRESHOLD);
      let good = magnitude * chosenInverse[step] > COLLAPSE;
      work[pivot] = 0;
      inverses[step] = inverse;
      for (let above = upperFirst; above < upperEnd; above++) {
        const row = upperRows[above];
        upperValues[above] = work[row] * inverse;
        work[row] = 0;
      }
      for (let entry = lowerStart[step], end = lowerStart[step + 1]; entry < end; entry++) {
        const row = lowerRows[entry];
        const value = work[row];
        if (Math.abs(value) * rowScale[row] > bound) good = false;
        lowerValues[entry] = value * inverse;
        work[row] = 0;
      }
      if (!good) return (this.reusable = false);
    }
    return true;
  }

  /** Solves A x = b. Overwrites `b`. */
  solve(b: Float64Array, x: Float64Array): void {
    const { rows, sources, values, start } = this.lower;
    for (let entry = 0, end = start[this.matrix.size]; entry < end; entry++) {
      b[rows[entry]] -= values[entry] * b[sources[entry]];
    }
    for (let index = 0; index < this.dependentRows.length; index++) b[this.dependentRows[index]] = 0;
    this.substituteBack(b, x);
  }

  /** Solves A' x = b, for a regular matrix. */
  solveTransposed(b: Float64Array, x: Float64Array): void {
    const { size } = this.matrix;
    const { rows, sources, values, start } = this.upper;
    for (let step = 0; step < size; step++) x[this.pivotRow[step]] = b[this.order[step]] * this.inverse[step];
    for (let entry = 0; entry < start[size]; entry++) x[sources[entry]] -= values[entry] * x[rows[entry]];
    this.applyLowerTransposed(x);
  }

  /** A vector x with A x = 0 that is 1 in the `index`-th free column. */
  rightNullVector(index: number): Float64Array {
    const b = new Float64Array(this.matrix.size);
    const x = new Float64Array(this.matrix.size);
    b[this.dependentRows[index]] = 1;
    this.substituteBack(b, x);
    x[this.freeColumns[index]] = 1;
    return x;
  }

  /** A vector y with y' A = 0 that is 1 in the `index`-th dependent row. */
  leftNullVector(index: number): Float64Array {
    const y = new Float64Array(this.matrix.size);
    y[this.dependentRows[index]] = 1;
    this.applyLowerTransposed(y);
    return y;
  }

  private substituteBack(b: Float64Array, x: Float64Array): void {
    const { size } = this.matrix;
    const { order, pivotRow, inverse } = this;
    const { rows, sources, values, start } = this.upper;
    if (this.reusable) {
      for (let entry = start[size] - 1; entry >= 0; entry--) b[rows[entry]] -= values[entry] * b[sources[entry]];
    } else {
      for (let entry = start[size] - 1; entry >= 0; entry--)
        subtract(b, rows[entry], values[entry] * b[sources[entry]]);
    }
    for (let step = 0; step < size; step++) x[order[step]] = b[pivotRow[step]] * inverse[step];
  }

  private applyLowerTransposed(y: Float64Array): void {
    const { rows, sources, values, start } = this.lower;
    for (let entry = start[this.matrix.size] - 1; entry >= 0; entry--) {
      subtract(y, sources[entry], values[entry] * y[rows[entry]]);
    }
  }

  private pairDependentRows(): void {
    const { upper, pivotRow } = this;
    for (let step = 0, row = 0; step < this.matrix.size; step++) {
      if (pivotRow[step] >= 0) continue;
      while (this.stepOf[row] >= 0) row++;
      this.dependentRows.push(row);
      upper.sources.fill(row, upper.start[step], upper.start[step + 1]);
      pivotRow[step] = row++;
    }
  }

  /**
   * Scales rows, then columns, then rows again. Only the choice of pivots sees the scales, so they add no rounding, and
   * a column's own scale drops out of that choice.
   */
  private equilibrate(): void {
    const { size, start, rows, values } = this.matrix;
    const { rowScale, work: largest, terms: rescaled } = this;
    for (let entry = 0; entry < start[size]; entry++) {
      largest[rows[entry]] = Math.max(largest[rows[entry]], Math.abs(values[entry]));
    }
    for (let column = 0; column < size; column++) {
      let columnLargest = 0;
      for (let entry = start[column]; entry < start[column + 1]; entry++) {
        if (values[entry] !== 0)
          columnLargest = Math.max(columnLargest, Math.abs(values[entry]) / largest[rows[entry]]);
      }
      if (columnLargest === 0) continue;
      for (let entry = start[column]; entry < start[column + 1]; entry++) {
        rescaled[rows[entry]] = Math.max(rescaled[rows[entry]], Math.abs(values[entry]) / columnLargest);
      }
    }
    for (let row = 0; row < size; row++) {
      rowScale[row] = rescaled[row] > 1e-300 ? 1 / rescaled[row] : 1;
      largest[row] = rescaled[row] = 0;
    }
  }

  /** Leaves the rows that the column will fill in `reach`, from the returned index on, in topological order. */
  private findReach(column: number, step: number): number {
    const { size, start, rows } = this.matrix;
    const { visited, path, resumeAt, stepOf, lower, reach } = this;
    let top = size;
    for (let root = start[column]; root < start[column + 1]; root++) {
      if (visited[rows[root]] === step) continue;
      let depth = 0;
      path[0] = rows[root];
      while (depth >= 0) {
        const row = path[depth];
        const earlier = stepOf[row];
        if (visited[row] !== step) resumeAt[depth] = earlier < 0 ? 0 : lower.start[earlier];
        visited[row] = step;
        const end = earlier < 0 ? 0 : lower.start[earlier + 1];
        let entry = resumeAt[depth];
        while (entry < end && visited[lower.rows[entry]] === step) entry++;
        if (entry < end) {
          resumeAt[depth++] = entry + 1;
          path[depth] = lower.rows[entry];
        } else {
          reach[--top] = row;
          depth--;
        }
      }
    }
    return top;
  }

  /** The row that the ordering planned for if it is large enough, else the shortest one that is; -1 if all are zero. */
  private choosePivot(column: number, top: number): number {
    const { size } = this.matrix;
    const { work, reach, stepOf, rowScale, rowLength } = this;
    let largest = 0;
    for (let index = top; index < size; index++) {
      const row = reach[index];
      if (stepOf[row] < 0 && Math.abs(work[row]) > 1e-290)
        largest = Math.max(largest, Math.abs(work[row]) * rowScale[row]);
    }
    if (!(largest > 0)) return -1;
    let pivot = -1;
    for (let index = top; index < size; index++) {
      const row = reach[index];
      if (stepOf[row] >= 0 || !(Math.abs(work[row]) * rowScale[row] >= PIVOT_THRESHOLD * largest)) continue;
      if (row === this.preferredRow[column]) return row;
      if (pivot < 0 || rowLength[row] < rowLength[pivot]) pivot = row;
    }
    return pivot;
  }
}

/** Keeps the zeros of a null vector exact, since they tell which rows and columns take no part in a singularity. */
function subtract(vector: Float64Array, index: number, term: number): void {
  const difference = vector[index] - term;
  vector[index] = Math.abs(difference) <= CANCELLATION * Math.abs(term) ? 0 : difference;
}
