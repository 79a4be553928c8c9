/** The arithmetic operators. An integer result carries the interval that it lies in, which saves later checks. */
import type * as ir from "@vhdlkit/ir";
import { type Emitter, isKnown, type Operand } from "../code/emitter.ts";
import type { Site } from "../runtime/errors.ts";
import { highOf, lowOf, type ScalarShape } from "../types/shapes.ts";
import type { Value } from "../types/values.ts";

type Interval = [low: number, high: number];

function intervalOf(out: Emitter, { shape, operand }: Value): Interval {
  if (isKnown(operand)) return [Number(operand), Number(operand)];
  const scalar = shape as ScalarShape;
  const [low, high] = [lowOf(out, scalar), highOf(out, scalar)];
  return [Number(isKnown(low) ? low : scalar.type.low), Number(isKnown(high) ? high : scalar.type.high)];
}

function between({ type }: ScalarShape, low: number, high: number): ScalarShape {
  return { kind: "scalar", type, left: low, right: high, ascending: 1 };
}

function isFloating({ shape }: Value): boolean {
  return (shape as ScalarShape).type.kind === "floating";
}

export function arithmetic(
  operator: ir.Operator,
  values: Value[],
  shape: ScalarShape,
  out: Emitter,
  site: Site,
): Value {
  if (values.length === 1 && operator === "+") return values[0];
  if (shape.type.kind === "floating") {
    // An overflow is caught where the result has to belong to a subtype.
    const range = values.length === 1 ? shape : { ...shape, left: -Infinity, right: Infinity };
    return { shape: range, operand: realArithmetic(operator, values, out, site) };
  }
  if (values.some(isFloating)) {
    // A physical value times or divided by a real.
    return { shape, operand: out.call("roundLong", realArithmetic(operator, values, out, site), site) };
  }
  const operands = values.length === 1 && operator === "-" ? [{ shape, operand: 0 }, values[0]] : values;
  const long = shape.type.long || operands.some((value) => (value.shape as ScalarShape).type.long);
  const inline =
    long || operands.every(({ operand }) => isKnown(operand))
      ? undefined
      : inlineInteger(operator, operands, out, site);
  if (inline !== undefined) {
    const [low, high] = inline.interval;
    if (low >= shape.type.low && high <= shape.type.high)
      return { shape: between(shape, low, high), operand: inline.code };
    const [left, right] = [Math.max(low, Number(shape.type.low)), Math.min(high, Number(shape.type.high))];
    return { shape: between(shape, left, right), operand: out.call("int32", inline.code, site) };
  }
  const name = longFunctions[operator as keyof typeof longFunctions];
  const operand = out.call(name, ...operands.map((value) => value.operand), site);
  return { shape, operand: shape.type.long ? operand : out.call("int32", out.call("toReal", operand), site) };
}

const longFunctions = {
  "+": "addLong",
  "-": "subtractLong",
  "*": "multiplyLong",
  "/": "divideLong",
  mod: "modulo",
  rem: "remainder",
  "**": "powerLong",
  abs: "absoluteLong",
} as const;

function inlineInteger(
  operator: ir.Operator,
  values: Value[],
  out: Emitter,
  site: Site,
): { code: string; interval: Interval } | undefined {
  const [aLow, aHigh] = intervalOf(out, values[0]);
  const largest = Math.max(-aLow, aHigh);
  const a = values[0].operand;
  if (operator === "abs") return { code: out.js`Math.abs(${a})`, interval: [0, largest] };
  const [bLow, bHigh] = intervalOf(out, values[1]);
  let b = values[1].operand;
  switch (operator) {
    case "+":
      return { code: out.js`(${a} + ${b})`, interval: [aLow + bLow, aHigh + bHigh] };
    case "-":
      return { code: out.js`(${a} - ${b})`, interval: [aLow - bHigh, aHigh - bLow] };
    case "*": {
      const corners = [aLow * bLow, aLow * bHigh, aHigh * bLow, aHigh * bHigh].map((corner) => corner + 0);
      const interval: Interval = [Math.min(...corners), Math.max(...corners)];
      const fits = interval[0] >= -(2 ** 31) && interval[1] < 2 ** 31;
      return { code: fits ? out.js`Math.imul(${a}, ${b})` : out.js`(${a} * ${b})`, interval };
    }
    case "**":
      return a === 2 && bLow >= 0 && bHigh <= 30 ? { code: out.js`(1 << ${b})`, interval: [1, 2 ** bHigh] } : undefined;
  }
  b = out.atom(b);
  if (bLow <= 0 && bHigh >= 0) out.failIf(out.compare(b, "===", 0), site, "division-by-zero", "division by zero");
  const natural = aLow >= 0 && bLow >= 0;
  if (operator === "/") {
    if (bLow >= 0) return { code: out.js`(${a} / ${b} | 0)`, interval: [Math.min(aLow, 0), Math.max(aHigh, 0)] };
    return { code: out.js`(Math.trunc(${a} / ${b}) + 0)`, interval: [-largest, largest] };
  }
  const limit = Math.max(-bLow, bHigh, 1) - 1;
  if (operator === "rem" || natural)
    return { code: out.js`(${a} % ${b} | 0)`, interval: [aLow >= 0 ? 0 : -limit, limit] };
  if (typeof b === "number" && b > 0 && (b & (b - 1)) === 0)
    return { code: out.js`(${a} & ${b - 1})`, interval: [0, limit] };
  return { code: out.js`((${a} % ${b} + ${b}) % ${b} | 0)`, interval: [bLow >= 0 ? 0 : -limit, limit] };
}

const realOperations: Record<string, (left: number, right: number) => number> = {
  "+": (left, right) => left + right,
  "-": (left, right) => left - right,
  "*": (left, right) => left * right,
  "/": (left, right) => left / right,
};

function realArithmetic(operator: ir.Operator, values: Value[], out: Emitter, site: Site): Operand {
  const [a, b] = values.map(({ shape, operand }) =>
    (shape as ScalarShape).type.long ? out.call("toReal", operand) : operand,
  );
  if (values.length === 1) {
    if (typeof a === "number") return operator === "abs" ? Math.abs(a) : -a;
    return operator === "abs" ? out.js`Math.abs(${a})` : out.js`(-${a})`;
  }
  if (operator === "**") return out.call("powerReal", a, b, site);
  if (operator === "/" && (b === 0 || !isKnown(b))) return out.call("divideReal", a, b, site);
  return typeof a === "number" && typeof b === "number"
    ? realOperations[operator](a, b)
    : out.js`(${a} ${operator} ${b})`;
}
