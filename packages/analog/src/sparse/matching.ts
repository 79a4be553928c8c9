import type { SparseMatrix } from "./matrix.ts";

/**
 * Gives each column a row of its own, through an entry of the pattern wherever that can be done (a maximum transversal).
 * Entries that are large once their row is scaled are tried first, so that the pairs make likely pivots.
 */
export function matchRows(matrix: SparseMatrix, rowScale: Float64Array): Int32Array {
  const { size, start, rows, values } = matrix;
  const rowOf = new Int32Array(size).fill(-1);
  const columnOf = new Int32Array(size).fill(-1);

  for (const least of [0.5, 1e-3]) {
    for (let column = 0; column < size; column++) {
      if (rowOf[column] >= 0) continue;
      let largest = 0;
      let best = 0;
      let bestRow = -1;
      for (let entry = start[column]; entry < start[column + 1]; entry++) {
        const magnitude = Math.abs(values[entry]) * rowScale[rows[entry]];
        largest = Math.max(largest, magnitude);
        if (columnOf[rows[entry]] < 0 && magnitude > best) {
          best = magnitude;
          bestRow = rows[entry];
        }
      }
      if (bestRow >= 0 && best >= least * largest) {
        rowOf[column] = bestRow;
        columnOf[bestRow] = column;
      }
    }
  }

  // Breadth-first augmenting paths. Searches of one round share their marks, which keeps a round linear.
  const queue = new Int32Array(size);
  const reachedFrom = new Int32Array(size);
  const augment = (root: number, throughZeros: boolean): boolean => {
    let tail = 0;
    queue[tail++] = root;
    for (let head = 0; head < tail; head++) {
      const column = queue[head];
      for (let entry = start[column]; entry < start[column + 1]; entry++) {
        let row = rows[entry];
        if (reachedFrom[row] >= 0 || (values[entry] === 0 && !throughZeros)) continue;
        reachedFrom[row] = column;
        if (columnOf[row] >= 0) {
          queue[tail++] = columnOf[row];
          continue;
        }
        while (row >= 0) {
          const taker = reachedFrom[row];
          const released = rowOf[taker];
          rowOf[taker] = row;
          columnOf[row] = taker;
          row = released;
        }
        return true;
      }
    }
    return false;
  };
  for (const throughZeros of [false, true]) {
    for (let grew = true; grew;) {
      grew = false;
      reachedFrom.fill(-1);
      for (let column = 0; column < size; column++) if (rowOf[column] < 0 && augment(column, throughZeros)) grew = true;
    }
  }

  for (let column = 0, row = 0; column < size; column++) {
    if (rowOf[column] >= 0) continue;
    while (columnOf[row] >= 0) row++;
    rowOf[column] = row++;
  }
  return rowOf;
}
