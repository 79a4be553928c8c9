import fc from "fast-check";
import { Matrix } from "sparse-matrix";
import { describe, expect, it } from "vitest";
import { SparseLu } from "./lu.ts";
import { matrixOf } from "./matrix.ts";

const runs = { seed: 1076, numRuns: 60 };
const entry = fc.integer({ min: 1, max: 999 }).chain((size) => fc.constantFrom(size / 100, -size / 100));

/** A diagonally dominant matrix with its rows shuffled, and rows and columns scaled over `decades`. */
function regular(decades) {
  return fc.integer({ min: 1, max: 24 }).chain((size) => {
    const index = fc.nat(size - 1);
    const vector = (element) => fc.array(element, { minLength: size, maxLength: size });
    const scale = vector(fc.integer({ min: -decades, max: decades }).map((power) => 10 ** power));
    const shuffle = fc.shuffledSubarray([...Array(size).keys()], { minLength: size });
    return fc
      .tuple(
        fc.array(fc.tuple(index, index, entry), { maxLength: 4 * size, size: "max" }),
        shuffle,
        scale,
        scale,
        vector(entry),
      )
      .map(([scattered, rowOf, rowScale, columnScale, x]) => {
        const dense = Array.from({ length: size }, () => Array(size).fill(0));
        for (const [row, column, value] of scattered) dense[row][column] = value;
        dense.forEach((row, k) => (row[k] = 1 + row.reduce((sum, value) => sum + Math.abs(value), 0)));
        return {
          dense: rowOf.map((row) => dense[row].map((value, column) => value * rowScale[row] * columnScale[column])),
          x: x.map((value, column) => value / columnScale[column]),
        };
      });
  });
}

const sparse = (dense) =>
  matrixOf(
    dense.length,
    dense.flatMap((row, i) => row.flatMap((value, j) => (value === 0 ? [] : [[i, j, value]]))),
  );
const transposed = (dense) => dense.map((_, j) => dense.map((row) => row[j]));

function times(dense, x) {
  if (!dense.flat().some(Boolean) || !x.some(Boolean)) return dense.map(() => 0);
  const product = Matrix.from2d(dense).multiply(Matrix.from2d([...x].map((value) => [value])));
  return dense.map((_, row) => product.get(row, 0));
}

function expectSolves(dense, x, b, tolerance) {
  const magnitudes = times(
    dense.map((row) => row.map(Math.abs)),
    x.map(Math.abs),
  );
  times(dense, x).forEach((value, row) =>
    expect(Math.abs(value - b[row])).toBeLessThanOrEqual(tolerance * magnitudes[row]),
  );
}

function solved(lu, b, method = "solve") {
  const x = new Float64Array(b.length);
  lu[method](Float64Array.from(b), x);
  return x;
}

describe("sparse LU", () => {
  it.each([
    [0, 1e-11],
    [9, 1e-6],
  ])("solves systems scaled over ±%i decades", (decades, tolerance) => {
    fc.assert(
      fc.property(regular(decades), ({ dense, x }) => {
        const lu = new SparseLu(sparse(dense));
        expect(lu.factor()).toBe(true);
        const b = times(dense, x);
        expectSolves(dense, solved(lu, b), b, tolerance);
      }),
      runs,
    );
  });

  it("solves the transposed system", () => {
    fc.assert(
      fc.property(regular(0), ({ dense, x }) => {
        const lu = new SparseLu(sparse(dense));
        lu.factor();
        const b = times(transposed(dense), x);
        expectSolves(transposed(dense), solved(lu, b, "solveTransposed"), b, 1e-11);
      }),
      runs,
    );
  });

  it("reuses its pivots for new values", () => {
    fc.assert(
      fc.property(regular(0), ({ dense, x }) => {
        const lu = new SparseLu(sparse(dense));
        lu.factor();
        const changed = dense.map((row, i) => row.map((value, j) => value * (1 + 0.01 * Math.sin(3 * i + j))));
        lu.matrix.values.set(sparse(changed).values);
        expect(lu.refactor()).toBe(true);
        const b = times(changed, x);
        expectSolves(changed, solved(lu, b), b, 1e-11);
      }),
      runs,
    );
  });

  it("chooses new pivots when an old one vanishes", () => {
    const lu = new SparseLu(
      matrixOf(2, [
        [0, 0, 1],
        [1, 0, 0],
        [0, 1, 0],
        [1, 1, 1],
      ]),
    );
    lu.factor();
    lu.matrix.values.set([0, 2, 4, 0]);
    expect(lu.refactor()).toBe(false);
    expect(lu.update()).toBe(true);
    expect([...solved(lu, [8, 6])]).toEqual([3, 2]);
  });

  it("names the rows of a dependency, and solves the rest", () => {
    fc.assert(
      fc.property(regular(0), fc.nat(), ({ dense, x }, pick) => {
        fc.pre(dense.length >= 3);
        const [first, second, third] = [0, 1, 2].map((k) => (pick + k) % dense.length);
        dense[third] = dense[first].map((value, column) => 0.3 * value - 7 * dense[second][column]);
        const lu = new SparseLu(sparse(dense));
        expect(lu.factor()).toBe(false);
        expect(lu.dependentRows).toHaveLength(1);
        const involved = [...lu.leftNullVector(0)].flatMap((weight, row) => (Math.abs(weight) > 1e-9 ? [row] : []));
        expect(new Set(involved)).toEqual(new Set([first, second, third]));
        const free = lu.rightNullVector(0);
        const largest = Math.max(...free.map(Math.abs));
        for (const value of times(dense, free)) expect(Math.abs(value)).toBeLessThan(1e-9 * largest);
        const b = times(dense, x);
        expectSolves(dense, solved(lu, b), b, 1e-7);
      }),
      runs,
    );
  });

  it("finds an empty row and column", () => {
    const lu = new SparseLu(
      matrixOf(3, [
        [0, 0, 1],
        [2, 1, 1],
      ]),
    );
    expect(lu.factor()).toBe(false);
    expect([lu.dependentRows, lu.freeColumns]).toEqual([[1], [2]]);
  });

  it("keeps the factors of a grid with a common rail sparse", () => {
    const side = 100;
    const rail = side * side;
    const entries = [];
    const connect = (a, b) => entries.push([a, a, 1], [b, b, 1], [a, b, -1], [b, a, -1]);
    for (let node = 0; node < rail; node++) {
      if (node % side > 0) connect(node, node - 1);
      if (node >= side) connect(node, node - side);
      connect(node, rail);
    }
    entries.push([rail, rail, 1]);
    const lu = new SparseLu(matrixOf(rail + 1, entries));
    expect(lu.factor()).toBe(true);
    // A band would hold 2 * side * rail entries.
    expect(lu.entries).toBeLessThan(0.3 * 2 * side * rail);
    const x = solved(lu, [...Array(rail).fill(0), 1]);
    expect(Math.max(...x.map((value) => Math.abs(value - 1)))).toBeLessThan(1e-9);
  });
});
