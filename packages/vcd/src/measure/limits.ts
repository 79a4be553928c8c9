import { quoted } from "../problems.ts";
import { parseQuantity } from "../units.ts";
import type { Outcome } from "./measurement.ts";
import { badRequest, type Limit } from "./request.ts";

/** A limit and a result that are the same decimal number may differ by this much once they are doubles. */
const ROUNDING = 1e-12;

/** Reads a number in `unit`, or a whole one as `0x1F` or `0b101`. */
export function parseAmount(text: string, unit: string): number | undefined {
  return /^0(x[\da-f]+|b[01]+)$/i.test(text) ? Number(text) : parseQuantity(text, unit);
}

/** Checks the limit against its unit now, before a long file is read. `textual` values can be compared as words too. */
export function compileLimit(
  { relation, bounds }: Limit,
  unit: string,
  textual: boolean,
  request: string,
): (outcome: Outcome) => boolean {
  const amount = (text: string): number => {
    const value = parseAmount(text, unit);
    if (value === undefined) throw badRequest(request, `${quoted(text)} is not a number${unit && ` of ${unit}`}`);
    return value;
  };
  if (textual && (relation === "==" || relation === "!=")) {
    const [bound] = bounds;
    const words = [bound, bound.replace(/^(["'])(.*)\1$/s, "$2")].map((word) => word.toLowerCase());
    const number = words[1] === "true" ? 1 : words[1] === "false" ? 0 : parseAmount(words[1], unit);
    const whole = /^(\d+|0x[\da-f]+|0b[01]+)$/i.test(bound) ? String(BigInt(bound)) : undefined;
    const equal = ({ value, text }: Outcome): boolean =>
      (text !== undefined && (words.includes(text.toLowerCase()) || text === whole)) ||
      (Math.abs(value) <= Number.MAX_SAFE_INTEGER && value === number);
    return (outcome) => equal(outcome) === (relation === "==");
  }
  const first = amount(bounds[0]);
  switch (relation) {
    case "<":
      return ({ value }) => order(value, first) < 0;
    case "<=":
      return ({ value }) => order(value, first) <= 0;
    case ">":
      return ({ value }) => order(value, first) > 0;
    case ">=":
      return ({ value }) => order(value, first) >= 0;
    case "==":
      return between(first, first);
    case "!=":
      return ({ value }) => Math.abs(order(value, first)) > 0;
    case "in":
      if (first > amount(bounds[1])) throw badRequest(request, "the range is empty: its lower end comes first");
      return between(first, amount(bounds[1]));
    case "+-": {
      const percent = unit === "%" || !bounds[1].endsWith("%") ? undefined : parseQuantity(bounds[1], "%");
      const tolerance = Math.abs(percent === undefined ? amount(bounds[1]) : (first * percent) / 100);
      return between(first - tolerance, first + tolerance);
    }
  }
}

function between(lowest: number, highest: number): (outcome: Outcome) => boolean {
  return ({ value }) => order(value, lowest) >= 0 && order(value, highest) <= 0;
}

/** NaN if `value` is, so that an unknown value meets no limit. */
function order(value: number, bound: number): number {
  const exact = Number.isInteger(value) && Number.isInteger(bound);
  return !exact && Math.abs(value - bound) <= ROUNDING * Math.abs(bound) ? 0 : value - bound;
}
