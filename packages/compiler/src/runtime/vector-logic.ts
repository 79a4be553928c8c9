import {
  canonical,
  codeAt,
  extract,
  fromPlanes,
  isTwoValued,
  join,
  lowMask,
  planeCount,
  replicate,
  singles,
  type Vector,
  wordCount,
  wordOf,
  zeros,
} from "./vector.ts";

export const logicalCodes = { and: 0, or: 1, xor: 2 } as const;

function uninitialisedLanes(vector: Vector, count: number, index: number): number {
  const others = wordOf(vector, index) | wordOf(vector, 2 * count + index) | wordOf(vector, 3 * count + index);
  return wordOf(vector, count + index) & ~others;
}

function logicalWords(operation: number, invert: number, left: number[], right: number[], width: number): Vector {
  const words = left.slice();
  for (let index = 0; index < words.length; index++) {
    const a = words[index];
    const b = right[index];
    words[index] = (operation === logicalCodes.and ? a & b : operation === logicalCodes.or ? a | b : a ^ b) ^ -invert;
  }
  words[words.length - 1] &= lowMask(width - 32 * (words.length - 1));
  return words;
}

/** `and`, `or` or `xor` by the tables of `std_logic_1164`; `invert` is 1 for `nand`, `nor` and `xnor`. */
export function logical(operation: number, invert: number, left: Vector, right: Vector, width: number): Vector {
  const count = wordCount(width);
  if (count > 1 && isTwoValued(left, width) && isTwoValued(right, width)) {
    return logicalWords(operation, invert, left as number[], right as number[], width);
  }
  const words = zeros(planeCount * count);
  for (let index = 0; index < count; index++) {
    const a = wordOf(left, index);
    const b = wordOf(right, index);
    const aUnknown = wordOf(left, count + index);
    const bUnknown = wordOf(right, count + index);
    let unknown = aUnknown | bUnknown;
    let value = a ^ b;
    if (operation === logicalCodes.and) {
      value = a & b;
      unknown &= (a | aUnknown) & (b | bUnknown);
    } else if (operation === logicalCodes.or) {
      value = (a & ~aUnknown) | (b & ~bUnknown);
      unknown &= ~value;
    }
    words[index] = (value ^ -invert) & ~unknown & lowMask(width - 32 * index);
    if (unknown !== 0) {
      words[index] |= unknown & ~(uninitialisedLanes(left, count, index) | uninitialisedLanes(right, count, index));
      words[count + index] = unknown;
    }
  }
  return canonical(words, count);
}

export function invert(vector: Vector, width: number): Vector {
  return logical(logicalCodes.and, 1, vector, vector, width);
}

function scalarTable(operation: number, inverted: number): Uint8Array {
  const table = new Uint8Array(16 * 9);
  singles.forEach((left, row) => {
    singles.forEach((right, column) => {
      table[16 * row + column] = codeAt(logical(operation, inverted, left, right, 1), 1, 0) ^ 2;
    });
  });
  return table;
}

const tables: Uint8Array[] = [];

/** The operator on `std_ulogic` positions, indexed by `left << 4 | right`. */
export function logicTable(operation: number, inverted: number): Uint8Array {
  return (tables[2 * operation + inverted] ??= scalarTable(operation, inverted));
}

/** Reduces a vector to one element's code. */
export function reduce(operation: number, inverted: number, vector: Vector, width: number): number {
  const count = wordCount(width);
  let [zero, one, unknown, uninitialised, parity] = [0, 0, 0, 0, 0];
  for (let index = 0; index < count; index++) {
    const word = wordOf(vector, index);
    const unknownLanes = wordOf(vector, count + index);
    zero |= ~word & ~unknownLanes & lowMask(width - 32 * index);
    one |= word & ~unknownLanes;
    parity ^= word;
    unknown |= unknownLanes;
    if (unknownLanes !== 0) uninitialised |= uninitialisedLanes(vector, count, index);
  }
  if (operation === logicalCodes.and && zero !== 0) return inverted;
  if (operation === logicalCodes.or && one !== 0) return 1 ^ inverted;
  if (unknown !== 0) return uninitialised !== 0 ? 2 : 3;
  if (operation !== logicalCodes.xor) return (operation === logicalCodes.and ? 1 : 0) ^ inverted;
  for (let shift = 16; shift > 0; shift >>= 1) parity ^= parity >>> shift;
  return (parity & 1) ^ inverted;
}

export function hasUnknown(vector: Vector, width: number): boolean {
  if (isTwoValued(vector, width)) return false;
  const count = wordCount(width);
  for (let index = 0; index < count; index++) if (wordOf(vector, count + index) !== 0) return true;
  return false;
}

/** The vector with L and H read as 0 and 1, or undefined if it holds U, X, Z, W or -. */
export function strengthen(vector: Vector, width: number): Vector | undefined {
  if (isTwoValued(vector, width)) return vector;
  const count = wordCount(width);
  return hasUnknown(vector, width) ? undefined : canonical((vector as number[]).slice(0, count), count);
}

/** Shifts towards the left, or the right if `distance` is negative, bringing in the element with `code`. */
export function shiftVector(vector: Vector, width: number, distance: number, code: number): Vector {
  const lost = Math.min(Math.abs(distance), width);
  const kept = width - lost;
  if (typeof vector === "number" && code === 0) {
    return kept === 0 ? 0 : (distance >= 0 ? vector << lost : vector >>> lost) & lowMask(width);
  }
  const filler = replicate(code, lost);
  if (distance >= 0) return join([extract(vector, width, 0, kept), filler], [kept, lost]);
  return join([filler, extract(vector, width, lost, kept)], [lost, kept]);
}

export function rotateVector(vector: Vector, width: number, distance: number): Vector {
  if (width === 0) return vector;
  const moved = ((distance % width) + width) % width;
  const kept = width - moved;
  if (typeof vector === "number") return ((vector << moved) | (vector >>> kept)) & lowMask(width);
  return join([extract(vector, width, 0, kept), extract(vector, width, kept, moved)], [kept, moved]);
}

/** `std_logic_1164.resolved` of two sources, lane by lane. */
export function resolveWords(left: Vector, right: Vector): Vector {
  let [uninitialised, high, low, weakHigh, weakLow] = [0, 0, 0, 0, 0];
  for (let side = 0; side < 2; side++) {
    const source = side === 0 ? left : right;
    const [value, unknown, weak] = [wordOf(source, 0), wordOf(source, 1), wordOf(source, 2)];
    uninitialised |= uninitialisedLanes(source, 1, 0);
    high |= ~weak & (value | unknown);
    low |= ~weak & (~value | unknown);
    weakHigh |= weak & value;
    weakLow |= weak & (value ^ ~unknown);
  }
  const weak = ~(high | low);
  const value = (high | (weak & weakHigh)) & ~uninitialised;
  return fromPlanes(value, (high & low) | (weak & ~(weakHigh ^ weakLow)), weak, 0);
}

/** `?=` on `std_ulogic` positions. */
export function matchElements(left: number, right: number): number {
  return left === 8 || right === 8 ? 3 : logicTable(logicalCodes.xor, 1)[(left << 4) | right];
}

/** `?=` on two vectors of one width, as a `std_ulogic` position. */
export function matchVectors(left: Vector, right: Vector, width: number): number {
  if (typeof left === "number" && typeof right === "number") return left === right ? 3 : 2;
  const count = wordCount(width);
  let [uninitialised, unknown] = [0, 0];
  for (let index = 0; index < count; index++) {
    const cared = ~(wordOf(left, 3 * count + index) | wordOf(right, 3 * count + index));
    const unknownLanes = (wordOf(left, count + index) | wordOf(right, count + index)) & cared;
    if (((wordOf(left, index) ^ wordOf(right, index)) & cared & ~unknownLanes) !== 0) return 2;
    unknown |= unknownLanes;
    uninitialised |= (uninitialisedLanes(left, count, index) | uninitialisedLanes(right, count, index)) & cared;
  }
  return uninitialised !== 0 ? 0 : unknown !== 0 ? 1 : 3;
}

export function hasDontCare(vector: Vector, width: number): boolean {
  const count = wordCount(width);
  for (let index = 0; index < count; index++) if (wordOf(vector, 3 * count + index) !== 0) return true;
  return false;
}
