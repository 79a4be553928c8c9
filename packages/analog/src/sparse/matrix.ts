/** A square matrix in compressed sparse column form. Entries of the pattern may hold zero. */
export interface SparseMatrix {
  size: number;
  /** Column `j` has the entries from `start[j]` up to `start[j + 1]`. */
  start: Int32Array;
  rows: Int32Array;
  values: Float64Array;
}

/**
 * Builds an all-zero matrix with an entry for each (row, column) pair. `positions[k]` says where pair `k` went; repeated
 * pairs share an entry.
 */
export function compress(
  size: number,
  rows: ArrayLike<number>,
  columns: ArrayLike<number>,
): { matrix: SparseMatrix; positions: Int32Array } {
  const count = rows.length;
  const firstPair = new Int32Array(size).fill(-1);
  const nextPair = new Int32Array(count);
  for (let pair = count - 1; pair >= 0; pair--) {
    nextPair[pair] = firstPair[columns[pair]];
    firstPair[columns[pair]] = pair;
  }
  const start = new Int32Array(size + 1);
  const entryRows = new Int32Array(count);
  const positions = new Int32Array(count);
  const latest = new Int32Array(size).fill(-1);
  let entries = 0;
  for (let column = 0; column < size; column++) {
    for (let pair = firstPair[column]; pair >= 0; pair = nextPair[pair]) {
      const row = rows[pair];
      if (latest[row] < start[column]) {
        latest[row] = entries;
        entryRows[entries++] = row;
      }
      positions[pair] = latest[row];
    }
    start[column + 1] = entries;
  }
  return { matrix: { size, start, rows: entryRows.slice(0, entries), values: new Float64Array(entries) }, positions };
}

/** Repeated entries are summed. */
export function matrixOf(size: number, entries: [row: number, column: number, value: number][]): SparseMatrix {
  const { matrix, positions } = compress(
    size,
    entries.map((entry) => entry[0]),
    entries.map((entry) => entry[1]),
  );
  entries.forEach((entry, index) => (matrix.values[positions[index]] += entry[2]));
  return matrix;
}
