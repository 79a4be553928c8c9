/** Arithmetic on integer, physical and floating-point values, with the language's checks. */
import type { Long } from "./data.ts";
import { fail, type Site } from "./errors.ts";

export const longHigh = 2n ** 63n - 1n;
export const longLow = -(2n ** 63n);
const safe = Number.MAX_SAFE_INTEGER;

function overflow(site: Site): never {
  fail(site, "overflow", "the result is outside the range of its type");
}

function divisionByZero(site: Site): never {
  fail(site, "division-by-zero", "division by zero");
}

export function int32(value: number, site: Site): number {
  return (value | 0) === value ? value | 0 : overflow(site);
}

export function toLong(value: bigint): Long {
  return value >= -safe && value <= safe ? Number(value) : value;
}

function checkedLong(value: bigint, site: Site): Long {
  return value >= longLow && value <= longHigh ? toLong(value) : overflow(site);
}

export function addLong(left: Long, right: Long, site: Site): Long {
  if (typeof left === "number" && typeof right === "number" && Math.abs(left + right) <= safe) return left + right;
  return checkedLong(BigInt(left) + BigInt(right), site);
}

/** The next value of a loop parameter, which may be one past the end of its type. */
export function stepLong(value: Long, ascending: number): Long {
  if (typeof value === "number" && Math.abs(value) < safe) return ascending ? value + 1 : value - 1;
  return toLong(BigInt(value) + (ascending ? 1n : -1n));
}

export function subtractLong(left: Long, right: Long, site: Site): Long {
  if (typeof left === "number" && typeof right === "number" && Math.abs(left - right) <= safe) return left - right;
  return checkedLong(BigInt(left) - BigInt(right), site);
}

export function multiplyLong(left: Long, right: Long, site: Site): Long {
  if (typeof left === "number" && typeof right === "number" && Math.abs(left * right) <= safe) return left * right + 0;
  return checkedLong(BigInt(left) * BigInt(right), site);
}

export function divideLong(left: Long, right: Long, site: Site): Long {
  if (right === 0) divisionByZero(site);
  if (typeof left === "number" && typeof right === "number") return (left - (left % right)) / right + 0;
  return checkedLong(BigInt(left) / BigInt(right), site);
}

export function remainder(left: Long, right: Long, site: Site): Long {
  if (right === 0) divisionByZero(site);
  if (typeof left === "number" && typeof right === "number") return (left % right) + 0;
  return toLong(BigInt(left) % BigInt(right));
}

export function modulo(left: Long, right: Long, site: Site): Long {
  const rest = remainder(left, right, site);
  return rest !== 0 && rest < 0 !== right < 0 ? addLong(rest, right, site) : rest;
}

export function absoluteLong(value: Long, site: Site): Long {
  return value < 0 ? subtractLong(0, value, site) : value;
}

export function powerLong(base: Long, exponent: number, site: Site): Long {
  if (exponent < 0) fail(site, "negative-exponent", `an integer can't be raised to the negative power ${exponent}`);
  let result: Long = 1;
  for (let square = base, rest = exponent; rest > 0; rest >>= 1) {
    if (rest & 1) result = multiplyLong(result, square, site);
    if (rest > 1) square = multiplyLong(square, square, site);
  }
  return result;
}

/** To the nearest whole number, halves away from zero. */
export function roundLong(value: number, site: Site): Long {
  if (!Number.isFinite(value)) overflow(site);
  const rounded = roundReal(value) + 0;
  return Math.abs(rounded) <= safe ? rounded : checkedLong(BigInt(rounded), site);
}

/** A timeout beyond the end of time is as good as the end of time. */
export function secondsToTime(seconds: number, site: Site): Long {
  return seconds < 0 ? -1 : seconds * 1e15 >= 2 ** 63 ? longHigh : roundLong(seconds * 1e15, site);
}

export function toReal(value: Long): number {
  return Number(value);
}

export function divideReal(left: number, right: number, site: Site): number {
  return right === 0 ? divisionByZero(site) : left / right;
}

export function powerReal(base: number, exponent: number, site: Site): number {
  let result = 1;
  for (let square = base, rest = Math.abs(exponent); rest > 0; rest >>>= 1, square *= square) {
    if (rest & 1) result *= square;
  }
  return exponent < 0 ? divideReal(1, result, site) : result;
}

/** Halves go away from zero. */
export function roundReal(value: number): number {
  return value < 0 ? -Math.round(-value) : Math.round(value);
}
