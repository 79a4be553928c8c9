import { SolverError } from "./model.ts";
import { SparseLu } from "./sparse/lu.ts";
import { compress } from "./sparse/matrix.ts";
import type { System } from "./system.ts";

/** Drives a block's first row: its linearised residual equals this phasor instead of zero. */
export interface Excitation {
  block: number;
  real: number;
  imaginary: number;
}

/**
 * An unreduced system linearised at one point. The complex equations are solved as real ones of twice the size, with
 * real and imaginary parts interleaved; vectors of phasors have the same layout.
 */
export class SmallSignal {
  private readonly system: System;
  /** The entries that don't depend on the frequency. */
  private readonly fixed: [row: number, column: number, value: number][] = [];
  private factored: { lu: SparseLu; positions: Int32Array } | undefined;

  constructor(system: System, x: Float64Array) {
    this.system = system;
    system.anchorLinks(x, 0, 1);
    system.overrides = [];
    system.limiting = false;
    if (!system.evaluate(x) && system.fault) throw new SolverError(system.fault, 0);
    const replaced = new Set(system.model.blocks.flatMap((block, k) => (block.response ? [system.firstRowOf(k)] : [])));
    const { size, start, rows, values } = system.jacobian();
    for (let column = 0; column < size; column++) {
      for (let entry = start[column]; entry < start[column + 1]; entry++) {
        if (values[entry] !== 0 && !replaced.has(rows[entry])) this.fixed.push([rows[entry], column, values[entry]]);
      }
    }
  }

  /** Factors the equations at a frequency in hertz, for the calls that follow. */
  tune(frequency: number): void {
    const { system } = this;
    const angular = 2 * Math.PI * frequency;
    const rows: number[] = [];
    const columns: number[] = [];
    const values: number[] = [];
    const stamp = (row: number, column: number, real: number | undefined, imaginary?: number): void => {
      if (real !== undefined) {
        rows.push(2 * row, 2 * row + 1);
        columns.push(2 * column, 2 * column + 1);
        values.push(real, real);
      }
      if (imaginary !== undefined) {
        rows.push(2 * row, 2 * row + 1);
        columns.push(2 * column + 1, 2 * column);
        values.push(-imaginary, imaginary);
      }
    };
    for (const [row, column, value] of this.fixed) stamp(row, column, value);
    system.states.forEach((state, link) => stamp(system.firstLinkRow + link, state, undefined, angular));
    system.model.blocks.forEach((block, index) => {
      for (const term of block.response?.(angular) ?? []) {
        stamp(system.firstRowOf(index), term.variable, term.real, term.imaginary);
      }
    });

    const { matrix, positions } = this.factored
      ? { matrix: this.factored.lu.matrix, positions: this.factored.positions }
      : compress(2 * system.size, rows, columns);
    matrix.values.fill(0);
    values.forEach((value, index) => (matrix.values[positions[index]] += value));
    const { lu } = (this.factored ??= { lu: new SparseLu(matrix), positions });
    if (lu.factor()) return;
    const [left, right] = [lu.leftNullVector(0), lu.rightNullVector(0)].map((vector) =>
      Float64Array.from({ length: system.size }, (_, index) => Math.hypot(vector[2 * index], vector[2 * index + 1])),
    );
    throw new SolverError({ kind: "singular", singularity: system.describeSingularity(left, right) }, 0);
  }

  /** The phasors of all variables. */
  respond(excitations: readonly Excitation[]): Float64Array {
    const right = new Float64Array(2 * this.system.size);
    const phasors = new Float64Array(right.length);
    for (const { block, real, imaginary } of excitations) {
      right[2 * this.system.firstRowOf(block)] += real;
      right[2 * this.system.firstRowOf(block) + 1] += imaginary;
    }
    this.lu().solve(right, phasors);
    return phasors;
  }

  /** A variable's noise per root hertz from uncorrelated sources, by one adjoint solve. */
  noise(variable: number, sources: readonly { block: number; power: number }[]): number {
    const output = new Float64Array(2 * this.system.size);
    const gains = new Float64Array(output.length);
    output[2 * variable] = 1;
    this.lu().solveTransposed(output, gains);
    let sum = 0;
    for (const { block, power } of sources) {
      const row = 2 * this.system.firstRowOf(block);
      sum += power * (gains[row] ** 2 + gains[row + 1] ** 2);
    }
    return Math.sqrt(sum);
  }

  private lu(): SparseLu {
    if (!this.factored) throw new Error("No frequency has been set.");
    return this.factored.lu;
  }
}
