/** Vectors as binary numbers, as `numeric_std` reads them. `signed` is 0 or 1. No width here is 0. */
import { strengthen } from "./vector-logic.ts";
import { codeAt, extract, join, lowMask, replicate, type Vector, wordCount, wordOf, zeros } from "./vector.ts";

const unknownCode = 3;

/** Word `index` of a two-valued vector that is extended without end. */
function extendedWord(vector: Vector, width: number, signed: number, index: number): number {
  const left = width - 32 * index;
  if (left >= 32) return typeof vector === "number" ? vector : vector[index];
  const sign = signed && (wordOf(vector, (width - 1) >>> 5) >>> (width - 1)) & 1 ? -1 : 0;
  return left <= 0 ? sign : wordOf(vector, index) | (sign << left);
}

function fromWords(words: number[], width: number): Vector {
  const last = words.length - 1;
  words[last] &= lowMask(width - 32 * last);
  return last === 0 ? words[0] : words;
}

/** `subtract` is 0 or 1. */
export function addVectors(
  subtract: number,
  signed: number,
  left: Vector,
  leftWidth: number,
  right: Vector,
  rightWidth: number,
  width: number,
): Vector {
  const a = strengthen(left, leftWidth);
  const b = strengthen(right, rightWidth);
  if (a === undefined || b === undefined) return replicate(unknownCode, width);
  const words = zeros(wordCount(width));
  let carry = subtract;
  for (let index = 0; index < words.length; index++) {
    const addend = extendedWord(b, rightWidth, signed, index) ^ -subtract;
    const sum = (extendedWord(a, leftWidth, signed, index) >>> 0) + (addend >>> 0) + carry;
    words[index] = sum | 0;
    carry = sum > 0xffffffff ? 1 : 0;
  }
  return fromWords(words, width);
}

export function multiplyVectors(
  signed: number,
  left: Vector,
  leftWidth: number,
  right: Vector,
  rightWidth: number,
  width: number,
): Vector {
  const a = strengthen(left, leftWidth);
  const b = strengthen(right, rightWidth);
  if (a === undefined || b === undefined) return replicate(unknownCode, width);
  return fromBigInt(toBigInt(a, leftWidth, signed) * toBigInt(b, rightWidth, signed), width);
}

export const divisionCodes = { "/": 0, rem: 1, mod: 2 } as const;

/** Undefined for a metavalue or a zero divisor, and for `mod` of a weak sign, which `numeric_std` reads its own way. */
export function divideVectors(
  operation: number,
  signed: number,
  left: Vector,
  leftWidth: number,
  right: Vector,
  rightWidth: number,
  width: number,
): Vector | undefined {
  const a = strengthen(left, leftWidth);
  const b = strengthen(right, rightWidth);
  if (a === undefined || b === undefined) return undefined;
  if (signed && operation === divisionCodes.mod && codeAt(left, leftWidth, leftWidth - 1) > 1) return undefined;
  const dividend = toBigInt(a, leftWidth, signed);
  const divisor = toBigInt(b, rightWidth, signed);
  if (divisor === 0n) return undefined;
  if (operation === divisionCodes["/"]) return fromBigInt(dividend / divisor, width);
  const remainder = dividend % divisor;
  const wraps = operation === divisionCodes.mod && remainder !== 0n && remainder < 0n !== divisor < 0n;
  return fromBigInt(wraps ? remainder + divisor : remainder, width);
}

function toBigInt(vector: Vector, width: number, signed: number): bigint {
  let index = wordCount(width) - 1;
  const top = extendedWord(vector, width, signed, index);
  let value = BigInt(signed ? top : top >>> 0);
  while (--index >= 0) value = (value << 32n) | BigInt(wordOf(vector, index) >>> 0);
  return value;
}

function fromBigInt(value: bigint, width: number): Vector {
  const words: number[] = [];
  for (let index = 0; index < wordCount(width); index++, value >>= 32n) words.push(Number(BigInt.asIntN(32, value)));
  return fromWords(words, width);
}

/**
 * 1 if the order of the operands is among `orders` (1: less, 2: equal, 4: greater), else 0. Undefined for a metavalue.
 */
export function compareVectors(
  orders: number,
  signed: number,
  left: Vector,
  leftWidth: number,
  right: Vector,
  rightWidth: number,
): number | undefined {
  const a = strengthen(left, leftWidth);
  const b = strengthen(right, rightWidth);
  if (a === undefined || b === undefined) return undefined;
  // One word more than the operands need holds nothing but their signs.
  const top = wordCount(Math.max(leftWidth, rightWidth));
  for (let index = top; index >= 0; index--) {
    const x = extendedWord(a, leftWidth, signed, index);
    const y = extendedWord(b, rightWidth, signed, index);
    if (x !== y) return (index === top ? x < y : x >>> 0 < y >>> 0) ? orders & 1 : orders >> 2;
  }
  return (orders >> 1) & 1;
}

/** Undefined for a metavalue, or a number that is no `integer`. */
export function vectorToInteger(signed: number, vector: Vector, width: number): number | undefined {
  const bits = strengthen(vector, width);
  if (bits === undefined) return undefined;
  const value = extendedWord(bits, width, signed, 0);
  if (value < 0 && !signed) return undefined;
  for (let index = 1; index < wordCount(width); index++) {
    if (extendedWord(bits, width, signed, index) !== value >> 31) return undefined;
  }
  return value;
}

/** 1 if `to_unsigned` or `to_signed` loses nothing of the value, else 0. */
export function fitsWidth(signed: number, value: number, width: number): number {
  return width >= 32 || value >> (width - signed) === value >> 31 ? 1 : 0;
}

export function integerToVector(value: number, width: number): Vector {
  const words = [value];
  for (let index = 1; index < wordCount(width); index++) words.push(value >> 31);
  return fromWords(words, width);
}

/** A signed vector keeps its sign element when it is cut. Metavalues are carried along. */
export function resizeVector(signed: number, vector: Vector, width: number, size: number): Vector {
  const sign = signed ? codeAt(vector, width, width - 1) : 0;
  const kept = Math.min(width, size) - signed;
  return join([replicate(sign, size - kept), extract(vector, width, 0, kept)], [size - kept, kept]);
}
