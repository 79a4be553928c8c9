/**
 * A packed vector of `bit` or `std_ulogic`, immutable, with its rightmost element in bit 0. Its width is kept elsewhere.
 *
 * An element is a four-bit code, spread over four planes of 32-bit words. '0' and '1' have the codes 0 and 1, so a
 * vector of those alone needs only the first plane: an int32 up to 32 elements, an array of words beyond. Any other
 * vector is an array of all four planes, one after the other. The shortest form is always the one used, and the bits
 * above the width are 0.
 *
 * The code of a `std_ulogic` is its position xor 2. Plane 1 is then set for U, X, Z, W and -, and plane 2 for Z, W, L, H.
 */
export type Vector = number | number[];

export const planeCount = 4;

export function wordCount(width: number): number {
  return width <= 32 ? 1 : (width + 31) >>> 5;
}

export function lowMask(width: number): number {
  return width >= 32 ? -1 : ~(-1 << width);
}

export function isTwoValued(vector: Vector, width: number): boolean {
  return typeof vector === "number" || vector.length === wordCount(width);
}

const zeroArrays: number[][] = [];

/** Literals and copies are allocated at their final size and have no holes; `push` and `new Array` give neither. */
export function zeros(length: number): number[] {
  if (length === 1) return [0];
  if (length === 2) return [0, 0];
  if (length === 4) return [0, 0, 0, 0];
  if (length > 256) return Array.from({ length }, () => 0);
  return (zeroArrays[length] ??= Array.from({ length }, () => 0)).slice();
}

/** The shortest form of one or four planes of `count` words each. */
export function canonical(words: number[], count: number): Vector {
  for (let index = count; index < words.length; index++) if (words[index] !== 0) return words;
  if (count === 1) return words[0];
  return words.length === count ? words : words.slice(0, count);
}

export function fromPlanes(first: number, second: number, third: number, fourth: number): Vector {
  return (second | third | fourth) === 0 ? first : [first, second, third, fourth];
}

/** Word `index` of all the planes laid end to end. */
export function wordOf(vector: Vector, index: number): number {
  if (typeof vector === "number") return index === 0 ? vector : 0;
  return index < vector.length ? vector[index] : 0;
}

export function replicate(code: number, width: number): Vector {
  if (width <= 32) {
    const mask = lowMask(width);
    return fromPlanes(-(code & 1) & mask, -((code >> 1) & 1) & mask, -((code >> 2) & 1) & mask, -(code >> 3) & mask);
  }
  const words: number[] = [];
  for (let plane = 0; plane < (code > 1 ? planeCount : 1); plane++) {
    const word = -((code >> plane) & 1) | 0;
    for (let low = 0; low < width; low += 32) words.push(word & lowMask(width - low));
  }
  return words;
}

/** The one-element vector of each `std_ulogic`, by position. */
export const singles: Vector[] = [0, 1, 2, 3, 4, 5, 6, 7, 8].map((position) => replicate(position ^ 2, 1));

export function codeAt(vector: Vector, width: number, bit: number): number {
  if (typeof vector === "number") return (vector >>> bit) & 1;
  const count = wordCount(width);
  const word = bit >>> 5;
  const first = (vector[word] >>> bit) & 1;
  if (vector.length === count) return first;
  return (
    first |
    (((vector[count + word] >>> bit) & 1) << 1) |
    (((vector[2 * count + word] >>> bit) & 1) << 2) |
    (((vector[3 * count + word] >>> bit) & 1) << 3)
  );
}

export function withCode(vector: Vector, width: number, bit: number, code: number): Vector {
  if (typeof vector === "number" && code < 2) return (vector & ~(1 << bit)) | (code << bit);
  return insert(vector, width, bit, singles[code ^ 2], 1);
}

export function extract(vector: Vector, width: number, low: number, length: number): Vector {
  if (length === 0) return 0;
  const mask = lowMask(length);
  if (typeof vector === "number") return (vector >>> low) & mask;
  if (width <= 32) {
    return fromPlanes(
      (vector[0] >>> low) & mask,
      (vector[1] >>> low) & mask,
      (vector[2] >>> low) & mask,
      (vector[3] >>> low) & mask,
    );
  }
  const count = wordCount(width);
  if (length <= 32 && vector.length === count) return window(vector, 0, count, low) & mask;
  const words = zeros(wordCount(length) * (vector.length === count ? 1 : planeCount));
  for (let base = 0, index = 0; base < vector.length; base += count) {
    for (let done = 0; done < length; done += 32) {
      words[index++] = window(vector, base, count, low + done) & lowMask(length - done);
    }
  }
  return canonical(words, wordCount(length));
}

/** The 32 bits from `low` upwards of the plane that starts at `base`. */
function window(words: number[], base: number, count: number, low: number): number {
  const index = low >>> 5;
  const shift = low & 31;
  if (shift === 0) return words[base + index];
  return (words[base + index] >>> shift) | (index + 1 < count ? words[base + index + 1] << (32 - shift) : 0);
}

/** Overwrites `length` elements of every plane that `words` has. */
export function deposit(words: number[], count: number, low: number, part: Vector, length: number): void {
  const shift = low & 31;
  let source = 0;
  for (let base = 0; base < words.length; base += count) {
    for (let done = 0, index = base + (low >>> 5); done < length; done += 32, index++) {
      const mask = lowMask(length - done);
      const word = wordOf(part, source++);
      words[index] = (words[index] & ~(mask << shift)) | (word << shift);
      if (shift !== 0 && mask >>> (32 - shift) !== 0) {
        words[index + 1] = (words[index + 1] & ~(mask >>> (32 - shift))) | (word >>> (32 - shift));
      }
    }
  }
}

export function insert(vector: Vector, width: number, low: number, part: Vector, length: number): Vector {
  if (length === 0) return vector;
  if (width <= 32) return merge(vector, lowMask(length) << low, shiftUp(part, low));
  const count = wordCount(width);
  const words = (vector as number[]).slice();
  if (!isTwoValued(part, length)) while (words.length < planeCount * count) words.push(0);
  deposit(words, count, low, part, length);
  return canonical(words, count);
}

/** Concatenates the parts, leftmost first. */
export function join(parts: Vector[], widths: number[]): Vector {
  let low = 0;
  let planes = 1;
  for (let index = 0; index < parts.length; index++) {
    low += widths[index];
    if (!isTwoValued(parts[index], widths[index])) planes = planeCount;
  }
  const count = wordCount(low);
  const words = zeros(planes * count);
  for (let index = 0; index < parts.length; index++) {
    low -= widths[index];
    deposit(words, count, low, parts[index], widths[index]);
  }
  return canonical(words, count);
}

/** For vectors of one width. */
export function sameVector(left: Vector, right: Vector): boolean {
  if (typeof left === "number" || typeof right === "number") return left === right;
  if (left.length !== right.length) return false;
  for (let index = 0; index < left.length; index++) if (left[index] !== right[index]) return false;
  return true;
}

/** The positions of the elements, leftmost first. `bias` is 2 for `std_ulogic` and 0 for `bit`. */
export function unpack(vector: Vector, width: number, bias: number): number[] {
  const positions: number[] = [];
  for (let bit = width - 1; bit >= 0; bit--) positions.push(codeAt(vector, width, bit) ^ bias);
  return positions;
}

export function pack(positions: number[], bias: number): Vector {
  const count = wordCount(positions.length);
  const words = zeros(planeCount * count);
  for (let bit = 0; bit < positions.length; bit++) {
    let code = positions[positions.length - 1 - bit] ^ bias;
    for (let index = bit >>> 5; code !== 0; code >>= 1, index += count) words[index] |= (code & 1) << bit;
  }
  return canonical(words, count);
}

// The rest is for vectors of at most 32 elements, whose bit positions are called lanes.

/** Elements shifted past lane 31 are lost. */
export function shiftUp(word: Vector, lanes: number): Vector {
  if (typeof word === "number") return word << lanes;
  return fromPlanes(word[0] << lanes, word[1] << lanes, word[2] << lanes, word[3] << lanes);
}

/** `word` with the lanes of `mask` taken from `update`. */
export function merge(word: Vector, mask: number, update: Vector): Vector {
  if (typeof word === "number" && typeof update === "number") return (word & ~mask) | (update & mask);
  return fromPlanes(
    (wordOf(word, 0) & ~mask) | (wordOf(update, 0) & mask),
    (wordOf(word, 1) & ~mask) | (wordOf(update, 1) & mask),
    (wordOf(word, 2) & ~mask) | (wordOf(update, 2) & mask),
    (wordOf(word, 3) & ~mask) | (wordOf(update, 3) & mask),
  );
}

export function differingLanes(left: Vector, right: Vector): number {
  if (typeof left === "number" && typeof right === "number") return left ^ right;
  let lanes = 0;
  for (let plane = 0; plane < planeCount; plane++) lanes |= wordOf(left, plane) ^ wordOf(right, plane);
  return lanes;
}

/** The positions of the nine `std_ulogic` values spell this. */
export const logicCharacters = "UX01ZWLH-";

export function vectorText(vector: Vector, width: number): string {
  let text = "";
  for (let bit = width - 1; bit >= 0; bit--) text += logicCharacters[codeAt(vector, width, bit) ^ 2];
  return text;
}
