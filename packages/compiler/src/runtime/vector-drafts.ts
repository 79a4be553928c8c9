/**
 * Vectors are immutable, so changing one element of a long one would copy all of it. A variable that holds one changes
 * a draft in place, until the variable is next read whole. A draft need not be in its shortest form.
 */
import {
  canonical,
  deposit,
  insert,
  isTwoValued,
  planeCount,
  singles,
  type Vector,
  withCode,
  wordCount,
} from "./vector.ts";

export const longestCopied = 256;

type Draft = number[] & { draft?: boolean };

export function draftSlice(vector: Vector, width: number, low: number, part: Vector, length: number): Vector {
  if (width <= longestCopied) return insert(vector, width, low, part, length);
  let words = vector as Draft;
  if (words.draft !== true) (words = words.slice() as Draft).draft = true;
  const count = wordCount(width);
  if (!isTwoValued(part, length)) while (words.length < planeCount * count) words.push(0);
  deposit(words, count, low, part, length);
  return words;
}

export function draftCode(vector: Vector, width: number, bit: number, code: number): Vector {
  return width <= longestCopied
    ? withCode(vector, width, bit, code)
    : draftSlice(vector, width, bit, singles[code ^ 2], 1);
}

/** Makes a variable's vector an ordinary one again. */
export function finishDraft(vector: Vector, width: number): Vector {
  if (width <= longestCopied || (vector as Draft).draft !== true) return vector;
  const words = vector as Draft;
  words.draft = false;
  words.length = (canonical(words, wordCount(width)) as number[]).length;
  return words;
}
