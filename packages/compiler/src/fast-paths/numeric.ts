/** `ieee.numeric_std` and `ieee.numeric_bit`. */
import { type Condition, type Emitter, isKnown, type Operand } from "../code/emitter.ts";
import { guarded, isNarrow, isNumber, joinPieces, masked, readElement, readSlice } from "../expressions/packed.ts";
import { divisionCodes } from "../runtime/vector-arithmetic.ts";
import { type ArrayShape, boundsOf, fullRange, type ScalarShape, type Shape } from "../types/shapes.ts";
import { elementCode, isOutside, truthValue, type Value } from "../types/values.ts";
import { ascending, descending, type FastCall, widthOf } from "./index.ts";
import { logicalFastPath } from "./logic.ts";

/** An operand read as a number. An integer is a two-valued vector of 32 elements. */
interface Numeral {
  operand: Operand;
  width: number;
  isInteger: boolean;
}

interface NumericCall extends FastCall {
  numerals: Numeral[];
  signed: number;
  bias: number;
}

export const orders: Record<string, [mask: number, symbol: string] | undefined> = {
  "<": [1, "<"],
  "=": [2, "==="],
  "<=": [3, "<="],
  ">": [4, ">"],
  "/=": [5, "!=="],
  ">=": [6, ">="],
};

export function numericFastPath(call: FastCall): Value | undefined {
  const { out, name, result } = call;
  const values = call.inputs as Value[];
  const logical = logicalFastPath(call, (width) => logicalShape(call, width));
  if (logical !== undefined) return logical;
  const vector = [...values.map(({ shape }) => shape), result].find((shape) => shape.kind === "array");
  if (vector?.type.bias === undefined || !/signed$/.test(vector.type.name)) return undefined;
  const isInteger = ({ shape }: Value): boolean => shape.kind === "scalar" && shape.type.kind === "integer";
  if (!values.every((value) => isInteger(value) || widthOf(value) !== undefined)) return undefined;
  const compile = orders[name] ? compare : Object.hasOwn(operations, name) ? operations[name] : undefined;
  if (compile === undefined) return undefined;
  const numerals = values.map((value) => ({
    operand: out.atom(value.operand),
    width: widthOf(value) ?? 32,
    isInteger: isInteger(value),
  }));
  return compile({ ...call, numerals, signed: /unsigned$/.test(vector.type.name) ? 0 : 1, bias: vector.type.bias });
}

/** Beside a single element, a vector's result has the bounds that the operator of its element type gives it. */
function logicalShape({ out, inputs, result }: FastCall, width: Operand): Shape {
  const vectors = inputs.flatMap(({ shape }) => (shape.kind === "array" ? [shape] : []));
  if (vectors.length === inputs.length) return descending(out, result, width);
  return vectors[0].type.bias === 0 ? vectors[0] : ascending(result, width);
}

/** The number that a two-valued narrow operand stands for. */
function numberOf(out: Emitter, { operand, width, isInteger }: Numeral, signed: number): Operand {
  if (isInteger || (signed ? width === 32 : width < 32)) return operand;
  if (typeof operand === "number") return signed ? (operand << (32 - width)) >> (32 - width) : operand >>> 0;
  return signed ? out.js`(${operand} << ${32 - width} >> ${32 - width})` : out.js`(${operand} >>> 0)`;
}

/** Whether the inline code applies. It doesn't to known operands, which the general function folds. */
function isPlain({ out, numerals, bias }: NumericCall): Condition {
  if (numerals.some(({ width }) => width > 32) || numerals.every(({ operand }) => isKnown(operand))) return false;
  return bias === 0 || out.all(...numerals.map(({ operand, isInteger }) => isInteger || isNumber(out, operand)));
}

/** An integer operand is cut to the other's width, with a warning if that loses anything. */
function isTruncated({ out, numerals, inputs, signed }: NumericCall, width: number): Condition {
  const position = numerals.findIndex(({ isInteger }) => isInteger);
  if (position < 0 || width >= 32) return false;
  const range = { left: signed ? -(2 ** (width - 1)) : 0, right: 2 ** (width - signed) - 1, ascending: 1 };
  return isOutside(out, { shape: inputs[position].shape, operand: numerals[position].operand }, range);
}

function spread(numerals: Numeral[]): Operand[] {
  return numerals.flatMap(({ operand, width }) => [operand, width]);
}

/** `general` gives undefined where the body has something to say. Undefined if that is known to happen. */
function orBody({ out, numerals, viaBody }: NumericCall, general: Operand): Operand | undefined {
  if (isKnown(general)) return general;
  const operands = numerals.map(({ operand }) => operand);
  return operands.every(isKnown) ? undefined : out.js`(${general} ?? ${viaBody(operands)})`;
}

function choose(
  call: NumericCall,
  width: number,
  truncated: Condition,
  fast: Operand,
  general: Operand | undefined,
): Value | undefined {
  const { out, numerals, viaBody } = call;
  if (truncated === true || general === undefined) return undefined;
  const plain = out.select(width <= 32 && isPlain(call), fast, general);
  const shape = descending(call.out, call.result, width);
  if (truncated === false) return { shape, operand: plain };
  return {
    shape,
    operand: out.constant(out.select(truncated, viaBody(numerals.map(({ operand }) => operand)), plain)),
  };
}

function vectorWidths({ numerals }: NumericCall): number[] {
  const own = numerals.find(({ isInteger }) => !isInteger)?.width as number;
  return numerals.map(({ width, isInteger }) => (isInteger ? own : width));
}

function add(call: NumericCall): Value | undefined {
  const { out, name, numerals, signed } = call;
  const width = Math.max(...vectorWidths(call));
  const all = numerals.length === 2 ? numerals : [{ operand: 0, width, isInteger: false }, ...numerals];
  const [left, right] = all.map((numeral) =>
    signed && numeral.width < width ? numberOf(out, numeral, 1) : numeral.operand,
  );
  const general = out.call("addVectors", name === "-" ? 1 : 0, signed, ...spread(all), width);
  return choose(call, width, isTruncated(call, width), masked(out, out.js`${left} ${name} ${right}`, width), general);
}

function multiply(call: NumericCall): Value | undefined {
  const { out, numerals, signed } = call;
  const widths = vectorWidths(call);
  const width = widths[0] + widths[1];
  const [left, right] = numerals.map((numeral) => numberOf(out, numeral, signed));
  const general = out.call("multiplyVectors", signed, ...spread(numerals), width);
  return choose(
    call,
    width,
    isTruncated(call, widths[0]),
    masked(out, out.js`Math.imul(${left}, ${right})`, width),
    general,
  );
}

function divide(call: NumericCall): Value | undefined {
  const { out, name, numerals, signed } = call;
  const widths = vectorWidths(call);
  const width = widths[name === "/" ? 0 : 1];
  const truncated = isTruncated(call, width);
  const operation = divisionCodes[name as keyof typeof divisionCodes];
  const general = orBody(call, out.call("divideVectors", operation, signed, ...spread(numerals), width));
  if (general === undefined) return undefined;
  const [left, right] = numerals.map((numeral) => numberOf(out, numeral, signed));
  const rest = name === "mod" && signed ? out.js`(${left} % ${right} + ${right})` : left;
  // Doubles hold these operands exactly, and `masked` truncates the quotient.
  const inline = masked(out, out.js`${rest} ${name === "/" ? "/" : "%"} ${right}`, width);
  const value = choose(call, width, truncated, out.select(out.compare(right, "!==", 0), inline, general), general);
  return value && { ...value, operand: out.constant(value.operand) };
}

function compare(call: NumericCall): Value | undefined {
  const { out, numerals, signed, result } = call;
  const [mask, symbol] = orders[call.name] as [number, string];
  const general = orBody(call, out.call("compareVectors", mask, signed, ...spread(numerals)));
  if (general === undefined) return undefined;
  if (isKnown(general)) return { shape: result, operand: general };
  const [left, right] = numerals.map((numeral) => numberOf(out, numeral, signed));
  // The body may warn, so this is evaluated once and here.
  return truthValue(
    result,
    out.temporary(out.select(isPlain(call), out.js`${left} ${symbol} ${right}`, `${general} === 1`)),
  );
}

function toInteger(call: NumericCall): Value | undefined {
  const { out, numerals, signed } = call;
  const [{ operand, width }] = numerals;
  // The body warns of -1 in a single element.
  if (signed && width === 1) return undefined;
  const general = orBody(call, out.call("vectorToInteger", signed, operand, width));
  if (general === undefined) return undefined;
  const size = 2 ** Math.min(width - signed, 31);
  const shape = { ...fullRange((call.result as ScalarShape).type), left: signed ? -size : 0, right: size - 1 };
  const plain = out.all(isPlain(call), signed === 1 || width < 32 || out.compare(0, "<=", operand));
  return { shape, operand: out.constant(out.select(plain, signed ? numberOf(out, numerals[0], 1) : operand, general)) };
}

/** The second parameter is a size, or a vector that has it. */
function sizeOf({ numerals: [, size] }: NumericCall): number | undefined {
  const value = size.isInteger ? size.operand : size.width;
  return typeof value === "number" && value > 0 ? value : undefined;
}

function fromInteger(call: NumericCall): Value | undefined {
  const { out, numerals } = call;
  const width = sizeOf(call);
  if (width === undefined) return undefined;
  const [{ operand }] = numerals;
  const inline = isNarrow(width) && !isKnown(operand);
  const plain = inline ? masked(out, out.text(operand), width) : out.call("integerToVector", operand, width);
  return choose(call, width, isTruncated(call, width), plain, plain);
}

function resize(call: NumericCall): Value | undefined {
  const { out, numerals, signed, bias } = call;
  const size = sizeOf(call);
  if (size === undefined) return undefined;
  const [{ operand, width }] = numerals;
  const shape = descending(call.out, call.result, size);
  if (size === width || (!signed && size > width && size <= 32)) return { shape, operand };
  if (!signed && size < width) return { shape, operand: readSlice(out, operand, width, 0, size, bias) };
  const general = (vector: Operand): Operand => out.call("resizeVector", signed, vector, width, size);
  if (size < width || size > 32) return { shape, operand: general(operand) };
  return {
    shape,
    operand: guarded(out, bias, [operand], () => masked(out, out.text(numberOf(out, numerals[0], 1)), size), general),
  };
}

function shift(call: NumericCall): Value | undefined {
  const { out, name, numerals, signed, bias } = call;
  const [{ operand, width }, { operand: count }] = numerals;
  const shape = descending(call.out, call.result, width);
  const distance = name.endsWith("left") ? count : out.subtract(0, count);
  if (name.startsWith("rotate")) {
    if (typeof distance !== "number") return { shape, operand: out.call("rotateVector", operand, width, distance) };
    const moved = ((distance % width) + width) % width;
    const slice = (low: number, length: number): { operand: Operand; width: number } => ({
      operand: readSlice(out, operand, width, low, length, bias),
      width: length,
    });
    return { shape, operand: joinPieces(out, [slice(0, width - moved), slice(width - moved, moved)], bias) };
  }
  const extendsSign = signed === 1 && name === "shift_right";
  // With nothing to shift, this function alone returns its operand, bounds and all.
  if (extendsSign && (width === 1 || count === 0)) return { shape: call.inputs[0].shape, operand };
  const { right, ascending: rises } = boundsOf(call.inputs[0].shape as ArrayShape);
  if (extendsSign && !isKnown(count) && (right !== 0 || rises !== 0)) return undefined;
  const filler = extendsSign ? elementCode(out, readElement(out, operand, width, width - 1, bias), bias) : 0;
  const limited = typeof count === "number" ? Math.min(count, 31) : out.js`Math.min(${count}, 31)`;
  const fast = extendsSign
    ? masked(out, out.js`${numberOf(out, numerals[0], 1)} >> ${limited}`, width)
    : out.select(
        out.compare(count, "<", 32),
        masked(out, out.js`${operand} ${name === "shift_left" ? "<<" : ">>>"} ${count}`, width),
        0,
      );
  return { shape, operand: out.select(isPlain(call), fast, out.call("shiftVector", operand, width, distance, filler)) };
}

const operations: Record<string, (call: NumericCall) => Value | undefined> = {
  "+": add,
  "-": add,
  "*": multiply,
  "/": divide,
  rem: divide,
  mod: divide,
  to_integer: toInteger,
  to_unsigned: fromInteger,
  to_signed: fromInteger,
  resize,
  shift_left: shift,
  shift_right: shift,
  rotate_left: shift,
  rotate_right: shift,
};
