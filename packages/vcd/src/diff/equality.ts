import { parsePosition } from "../units.ts";
import { formatValue, isBits, numericValue, toFourStates, wholeNumber } from "../values.ts";
import type { Shape, Value } from "../wave.ts";

export interface Tolerances {
  absolute: number;
  relative: number;
  /** In femtoseconds, or hertz. */
  time: number;
  /** Compare as strict VCD would have the values. */
  fourState: boolean;
}

/** Tools print reals to 15, 16 or 17 digits, and interpolation rounds too. */
export const ROUNDING = 1e-13;

export function allowance({ absolute, relative }: Tolerances, size: number): number {
  return absolute + (relative + ROUNDING) * size;
}

function closeEnough(first: number, second: number, tolerances: Tolerances): boolean {
  if (!Number.isFinite(first - second)) return first === second || Object.is(first, second);
  return Math.abs(first - second) <= allowance(tolerances, Math.max(Math.abs(first), Math.abs(second)));
}

/** How to compare the values of two variables, which tools may have stored differently. */
export function equalityOf(first: Shape, second: Shape, tolerances: Tolerances): (one: Value, other: Value) => boolean {
  const has = (kind: Shape["kind"]): boolean => first.kind === kind || second.kind === kind;
  if (has("string")) {
    if (first.kind === second.kind) return (one, other) => one === other;
    return (one, other) => asWord(first, one) === asWord(second, other);
  }
  if (has("real"))
    return (one, other) => closeEnough(numericValue(first, one), numericValue(second, other), tolerances);
  if (isBits(first) && first.width === second.width) {
    if (!tolerances.fourState) return (one, other) => one === other;
    return (one, other) => one === other || toFourStates(first, one) === toFourStates(second, other);
  }
  return (one, other) => {
    const [left, right] = [wholeNumber(first, one), wholeNumber(second, other)];
    if (left !== undefined || right !== undefined) return left === right;
    return tolerances.fourState || formatValue(first, one)[0] === formatValue(second, other)[0];
  };
}

/** One tool stores as a string the boolean, character literal or time that another stores as bits. */
function asWord(shape: Shape, value: Value): string {
  const text = formatValue(shape, value, "binary");
  const word = /^-?[\d.]+ [a-z]+$/i.test(text) ? String(parsePosition(text, "time") ?? text) : text;
  return /^true$/i.test(word) ? "1" : /^false$/i.test(word) ? "0" : word.replace(/^'(.)'$/, "$1");
}
