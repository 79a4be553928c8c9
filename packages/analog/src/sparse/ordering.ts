import type { SparseMatrix } from "./matrix.ts";

/**
 * A fill-reducing column order: approximate minimum degree on the pattern of A + A', with row `rowOf[j]` standing on the
 * diagonal of column `j`. Eliminated nodes stay in the graph as elements, so that fill is never stored.
 */
export function minimumDegreeOrder(matrix: SparseMatrix, rowOf: Int32Array): Int32Array {
  const { size } = matrix;
  const neighbours = symmetricPattern(matrix, rowOf);
  const order = new Int32Array(size);
  const gone = new Uint8Array(size);

  // A node tied to much of the graph, such as a supply rail, goes last; updating it at each step would be quadratic.
  let sparseCount = size;
  const denseDegree = Math.max(16, 10 * Math.sqrt(size));
  for (let node = 0; node < size; node++) {
    if (neighbours[node].length <= denseDegree) continue;
    gone[node] = 1;
    order[--sparseCount] = node;
  }

  const buckets = new DegreeBuckets(size);
  for (let node = size - 1; node >= 0; node--) if (!gone[node]) buckets.insert(node, neighbours[node].length);

  const elementsOf: number[][] = neighbours.map(() => []);
  const members: number[][] = new Array<number[]>(size);
  const absorbed = new Uint8Array(size);
  const inFront = new Int32Array(size).fill(-1);
  const countedAt = new Int32Array(size).fill(-1);
  const outside = new Int32Array(size);

  for (let step = 0; step < sparseCount; step++) {
    const pivot = buckets.takeLeast();
    order[step] = pivot;
    gone[pivot] = 1;

    const front: number[] = [];
    const gather = (nodes: number[]): void => {
      for (const node of nodes) {
        if (gone[node] || inFront[node] === step) continue;
        inFront[node] = step;
        front.push(node);
      }
    };
    gather(neighbours[pivot]);
    for (const element of elementsOf[pivot]) {
      if (!absorbed[element]) gather(members[element]);
      absorbed[element] = 1;
    }
    members[pivot] = front;

    for (const node of front) {
      for (const element of elementsOf[node]) {
        if (countedAt[element] !== step) outside[element] = members[element].length;
        countedAt[element] = step;
        outside[element]--;
      }
    }
    for (const node of front) {
      let degree = front.length - 1;
      const elements = elementsOf[node];
      let kept = 0;
      for (const element of elements) {
        if (outside[element] === 0) absorbed[element] = 1;
        if (absorbed[element]) continue;
        degree += outside[element];
        elements[kept++] = element;
      }
      elements[kept++] = pivot;
      elements.length = kept;

      const adjacent = neighbours[node];
      kept = 0;
      for (const other of adjacent) if (!gone[other] && inFront[other] !== step) adjacent[kept++] = other;
      adjacent.length = kept;

      buckets.remove(node);
      buckets.insert(node, Math.min(degree + kept, size - 1));
    }
  }
  return order;
}

function symmetricPattern({ size, start, rows }: SparseMatrix, rowOf: Int32Array): number[][] {
  const columnOf = new Int32Array(size);
  const neighbours: number[][] = [];
  for (let column = 0; column < size; column++) {
    columnOf[rowOf[column]] = column;
    neighbours.push([]);
  }
  for (let column = 0; column < size; column++) {
    for (let entry = start[column]; entry < start[column + 1]; entry++) {
      const other = columnOf[rows[entry]];
      if (other === column) continue;
      neighbours[column].push(other);
      neighbours[other].push(column);
    }
  }
  const seenBy = new Int32Array(size).fill(-1);
  for (let node = 0; node < size; node++) {
    const adjacent = neighbours[node];
    let kept = 0;
    for (const other of adjacent) {
      if (seenBy[other] !== node) adjacent[kept++] = other;
      seenBy[other] = node;
    }
    adjacent.length = kept;
  }
  return neighbours;
}

/** One doubly linked list of nodes for each degree. */
class DegreeBuckets {
  private readonly first: Int32Array;
  private readonly next: Int32Array;
  private readonly previous: Int32Array;
  private readonly degree: Int32Array;
  private least = 0;

  constructor(size: number) {
    this.first = new Int32Array(size).fill(-1);
    this.next = new Int32Array(size);
    this.previous = new Int32Array(size);
    this.degree = new Int32Array(size);
  }

  insert(node: number, degree: number): void {
    const head = this.first[degree];
    this.degree[node] = degree;
    this.next[node] = head;
    this.previous[node] = -1;
    if (head >= 0) this.previous[head] = node;
    this.first[degree] = node;
    this.least = Math.min(this.least, degree);
  }

  remove(node: number): void {
    const next = this.next[node];
    const previous = this.previous[node];
    if (next >= 0) this.previous[next] = previous;
    if (previous >= 0) this.next[previous] = next;
    else this.first[this.degree[node]] = next;
  }

  takeLeast(): number {
    while (this.first[this.least] < 0) this.least++;
    const node = this.first[this.least];
    this.remove(node);
    return node;
  }
}
