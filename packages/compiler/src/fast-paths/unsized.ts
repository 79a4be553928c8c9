/** `ieee.numeric_std` and `ieee.numeric_bit`, where a length is known only at run time. */
import { type Condition, type Emitter, isKnown, type Operand } from "../code/emitter.ts";
import { divisionCodes } from "../runtime/vector-arithmetic.ts";
import type { ArrayShape } from "../types/shapes.ts";
import type { Value } from "../types/values.ts";
import { type FastCall, lengthOf } from "./index.ts";
import { orders } from "./numeric.ts";

interface Plan {
  /** When `native` applies. */
  usual: Condition;
  /** It may still give undefined, to leave the case to the body. */
  native: Operand;
  /** Of a vector result; 0 if it is null. */
  length?: Operand;
}

export function unsizedFastPath(call: FastCall): Value | undefined {
  const { out, inputs, result, viaBody } = call;
  const values = inputs as Value[];
  const vector = [...values.map(({ shape }) => shape), result].find((shape) => shape.kind === "array");
  if (vector?.type.bias === undefined || !/signed$/.test(vector.type.name)) return undefined;
  if (
    !values.every(({ shape }) => shape.kind === "array" || (shape.kind === "scalar" && shape.type.kind === "integer"))
  )
    return undefined;
  const planFor = orders[call.name] ? comparison : Object.hasOwn(planners, call.name) && planners[call.name];
  const sizes = values.map(
    (value, position) => lengthOf(value) ?? (position === 1 && isSized(call) ? value.operand : 0),
  );
  if (!planFor || sizes.every(isKnown) || (values.length === 1 && call.name !== "to_integer")) return undefined;

  const operands = values.map(({ operand }) => out.atom(operand));
  const { usual, native, length } = planFor(call, /unsigned$/.test(vector.type.name) ? 0 : 1, operands);
  const operand = out.temporary(out.js`${out.select(usual, native, "undefined")} ?? ${viaBody(operands)}`);
  return { shape: length === undefined ? result : numericShape(out, result as ArrayShape, length), operand };
}

function isSized({ name }: FastCall): boolean {
  return name === "resize" || name === "to_unsigned" || name === "to_signed";
}

/** A null result has the range 0 downto 1. */
function numericShape(out: Emitter, shape: ArrayShape, anyLength: Operand): ArrayShape {
  const length = out.constant(anyLength);
  const isNull = out.compare(length, "===", 0);
  const [left, right] = [out.select(isNull, 0, out.subtract(length, 1)), out.select(isNull, 1, 0)];
  return { ...shape, bounds: { left: out.constant(left), right: out.constant(right), ascending: 0, length } };
}

interface Pair {
  /** Each operand and its width, as the run-time library takes them. An integer has 32 elements. */
  spread: Operand[];
  /** What each operand counts for in the result: an integer is as long as the vector beside it. */
  lengths: Operand[];
  present: Condition;
  /** Whether an integer operand fits that length. */
  fits: Condition;
}

function pairOf({ out, inputs }: FastCall, signed: number, operands: Operand[]): Pair {
  const own = inputs.map(lengthOf);
  const lengths = [own[0] ?? own[1], own[1] ?? own[0]] as Operand[];
  const integer = own.indexOf(undefined);
  return {
    spread: operands.flatMap((operand, position) => [operand, own[position] ?? 32]),
    lengths,
    present: out.all(...new Set(lengths.map((length) => out.compare(length, "!==", 0)))),
    fits: integer < 0 || out.js`fitsWidth(${signed}, ${operands[integer]}, ${lengths[0]})`,
  };
}

function arithmetic(call: FastCall, signed: number, operands: Operand[]): Plan {
  const { out, name } = call;
  const { spread, lengths, present, fits } = pairOf(call, signed, operands);
  const plan = (width: Operand, native: (length: Operand) => Operand): Plan => {
    const length = out.constant(out.select(present, width, 0));
    return { usual: out.all(present, fits), native: native(length), length };
  };
  if (name === "*")
    return plan(out.add(lengths[0], lengths[1]), (length) => out.call("multiplyVectors", signed, ...spread, length));
  if (name === "+" || name === "-") {
    const longer = out.js`Math.max(${lengths[0]}, ${lengths[1]})`;
    return plan(longer, (length) => out.call("addVectors", name === "-" ? 1 : 0, signed, ...spread, length));
  }
  const operation = divisionCodes[name as keyof typeof divisionCodes];
  return plan(lengths[name === "/" ? 0 : 1], (length) =>
    out.call("divideVectors", operation, signed, ...spread, length),
  );
}

function comparison(call: FastCall, signed: number, operands: Operand[]): Plan {
  const { spread, present } = pairOf(call, signed, operands);
  const [mask] = orders[call.name] as [number, string];
  return { usual: present, native: call.out.call("compareVectors", mask, signed, ...spread) };
}

function toInteger({ out, inputs }: FastCall, signed: number, [vector]: Operand[]): Plan {
  const length = lengthOf(inputs[0]) as Operand;
  // The body warns of a null vector, and of -1 in a single element.
  return { usual: out.compare(signed, "<", length), native: out.call("vectorToInteger", signed, vector, length) };
}

function fromInteger({ out, inputs }: FastCall, signed: number, [value, size]: Operand[]): Plan {
  const length = lengthOf(inputs[1]) ?? size;
  const usual = out.all(out.compare(length, "!==", 0), out.js`fitsWidth(${signed}, ${value}, ${length})`);
  return { usual, native: out.call("integerToVector", value, length), length };
}

function resize({ out, inputs }: FastCall, signed: number, [vector, size]: Operand[]): Plan {
  const [width, length] = [lengthOf(inputs[0]) as Operand, lengthOf(inputs[1]) ?? size];
  const usual = out.all(out.compare(width, "!==", 0), out.compare(length, "!==", 0));
  return { usual, native: out.call("resizeVector", signed, vector, width, length), length };
}

const planners: Record<string, (call: FastCall, signed: number, operands: Operand[]) => Plan> = {
  "+": arithmetic,
  "-": arithmetic,
  "*": arithmetic,
  "/": arithmetic,
  rem: arithmetic,
  mod: arithmetic,
  to_integer: toInteger,
  to_unsigned: fromInteger,
  to_signed: fromInteger,
  resize,
};
