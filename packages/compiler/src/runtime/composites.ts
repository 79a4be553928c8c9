/** Operations on records and on arrays that are not packed. */
import type { Data, Long } from "./data.ts";
import { fail, type Site } from "./errors.ts";

/** V8 can't hold much longer arrays. */
export const maxElements = 2 ** 26;

export function checkSize(length: number, site: Site): number {
  if (length > maxElements) {
    fail(site, "array-too-large", `this array has ${length} elements; the limit is ${maxElements}`);
  }
  return length;
}

export function copyDeep(value: Data): Data {
  if (!Array.isArray(value)) return value;
  const copy: Data[] = value.slice();
  for (let index = 0; index < copy.length; index++) {
    const element = copy[index];
    if (typeof element !== "number") copy[index] = copyDeep(element);
  }
  return copy;
}

/** `deep` is 1 if each element needs a copy of its own. */
export function repeat(element: Data, length: number, deep: number): Data[] {
  const array: Data[] = [];
  if (length > 4096) array.length = length;
  for (let index = 0; index < length; index++) array[index] = deep ? copyDeep(element) : element;
  return array;
}

export function sliceArray(array: Data[], offset: number, length: number): Data[] {
  return array.slice(offset, offset + length);
}

export function overwrite(array: Data[], offset: number, part: Data[]): void {
  for (let index = 0; index < part.length; index++) array[offset + index] = part[index];
}

export function joinArrays(parts: Data[][]): Data[] {
  const joined: Data[] = [];
  for (const part of parts) for (let index = 0; index < part.length; index++) joined.push(part[index]);
  return joined;
}

export function equal(left: Data, right: Data): boolean {
  if (left === right) return true;
  if (!Array.isArray(left) || !Array.isArray(right) || left.length !== right.length) return false;
  for (let index = 0; index < left.length; index++) if (!equal(left[index], right[index])) return false;
  return true;
}

/** Lexicographic order: negative, zero or positive. */
export function compareArrays(left: Long[], right: Long[]): number {
  for (let index = 0; index < left.length && index < right.length; index++) {
    if (left[index] !== right[index]) return left[index] < right[index] ? -1 : 1;
  }
  return left.length - right.length;
}

/** The least or greatest of `start` and the elements. */
export function extreme(elements: Long[], start: Long, greatest: number): Long {
  return elements.reduce((best, element) => ((greatest ? element > best : element < best) ? element : best), start);
}
