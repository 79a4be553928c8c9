/** `ieee.std_logic_1164`. */
import type { Condition, Emitter, Operand } from "../code/emitter.ts";
import {
  guarded,
  invertVector,
  isNarrow,
  logicalOperators,
  logicalVectors,
  reduceVector,
} from "../expressions/packed.ts";
import { logicalCodes, logicTable } from "../runtime/vector-logic.ts";
import { eventOn } from "../signals/attributes.ts";
import { readWords } from "../signals/reading.ts";
import type { SignalPlace } from "../signals/signal.ts";
import { type ArrayShape, biasOf, type Shape } from "../types/shapes.ts";
import { elementCode, truthValue, type Value } from "../types/values.ts";
import { ascending, descending, type FastCall, lengthOf } from "./index.ts";

export function lookUp(out: Emitter, table: Uint8Array, left: Operand, right: Operand): Operand {
  const index = typeof left === "number" ? out.add(left << 4, right) : out.js`${left} << 4 | ${right}`;
  return typeof index === "number" ? table[index] : out.js`${table}[${index}]`;
}

/** Whether a `std_ulogic` is '1' or 'H', or else '0' or 'L'. */
function hasLevel(out: Emitter, position: Operand, high: boolean): Condition {
  return out.compare(typeof position === "number" ? position & 11 : out.js`(${position} & 11)`, "===", high ? 3 : 2);
}

export function edgeOn(out: Emitter, signal: SignalPlace, rising: boolean): Condition {
  const event = eventOn(out, signal);
  if (event === false) return false;
  const present = readWords(out, signal);
  if (biasOf(signal.shape) !== 2) return out.all(out.compare(present, "===", rising ? 1 : 0), event);
  return out.all(hasLevel(out, present, rising), event, hasLevel(out, readWords(out, signal, "P"), !rising));
}

/** The logical operators of any vector of `std_ulogic` or `bit`; `shapeOf` gives the result's bounds. */
export function logicalFastPath(
  { out, name, inputs, result, viaBody }: FastCall,
  shapeOf: (width: Operand) => Shape,
): Value | undefined {
  const operator = logicalOperators[name];
  const values = inputs as Value[];
  const vectors = values.filter(({ shape }) => shape.kind === "array");
  if ((!operator && name !== "not") || vectors.length === 0) return undefined;
  const [width, otherWidth = width] = vectors.map((vector) => lengthOf(vector) as Operand);
  const agree = out.compare(width, "===", otherWidth);
  if (agree === false) return undefined;
  const bias = (vectors[0].shape as ArrayShape).type.bias as number;
  const [left, right] = values.map(({ shape, operand }) =>
    shape.kind === "array" ? operand : out.call("replicate", elementCode(out, operand, bias), width),
  );
  if (operator === undefined) return { shape: shapeOf(width), operand: invertVector(out, left, width, bias) };
  if (values.length === 1) return { shape: result, operand: reduceVector(out, operator, left, width, bias) };
  if (agree === true)
    return { shape: shapeOf(width), operand: logicalVectors(out, operator, left, right, width, bias) };
  const [a, b] = [out.atom(left), out.atom(right)];
  const general = out.js`logical(${operator.operation}, ${operator.inverted}, ${a}, ${b}, ${width})`;
  return { shape: shapeOf(width), operand: out.constant(out.select(agree, general, viaBody([a, b]))) };
}

export function logicFastPath(call: FastCall): Value | undefined {
  const { out, name, inputs, result, viaBody } = call;
  if (name === "rising_edge" || name === "falling_edge")
    return truthValue(result, edgeOn(out, inputs[0] as SignalPlace, name === "rising_edge"));
  const values = inputs as Value[];
  const [first, second] = values.map(({ operand }) => operand);
  const operator = logicalOperators[name];
  if (values.every(({ shape }) => biasOf(shape) === 2)) {
    if (operator)
      return { shape: result, operand: lookUp(out, logicTable(operator.operation, operator.inverted), first, second) };
    if (name === "not") return { shape: result, operand: lookUp(out, logicTable(logicalCodes.xor, 0), 3, first) };
    if (name === "to_ux01") return { shape: result, operand: lookUp(out, logicTable(logicalCodes.xor, 0), 2, first) };
    if (name === "??") return truthValue(result, hasLevel(out, first, true));
    return undefined;
  }
  if (operator || name === "not") return logicalFastPath(call, (width) => ascending(result, width));
  const width = values.length > 0 ? lengthOf(values[0]) : undefined;
  if (width === undefined) return undefined;
  const bias = (values[0].shape as ArrayShape).type.bias as number;
  if (["sll", "srl", "rol", "ror"].includes(name)) {
    const distance = name === "sll" || name === "rol" ? second : out.subtract(0, second);
    const operand = name.startsWith("ro")
      ? out.call("rotateVector", first, width, distance)
      : out.call("shiftVector", first, width, distance, 0);
    return { shape: ascending(result, width), operand };
  }
  if (name === "is_x") return truthValue(result, out.test("hasUnknown", first, width));
  if (name === "to_stdulogicvector" || name === "to_stdlogicvector")
    return { shape: descending(out, result, width), operand: first };
  if (
    !["to_x01", "to_x01z", "to_ux01", "to_01", "to_bitvector"].includes(name) ||
    (typeof first !== "string" && typeof first !== "number")
  )
    return undefined;
  const shape = name === "to_bitvector" || name === "to_01" ? descending(out, result, width) : ascending(result, width);
  if (typeof first === "number") return { shape, operand: first };
  const rest = values.slice(1).map(({ operand }) => out.atom(operand));
  if (isNarrow(width))
    return {
      shape,
      operand: guarded(
        out,
        bias,
        [first],
        (vector) => vector,
        (vector) => viaBody([vector, ...rest]),
      ),
    };
  const vector = out.atom(first);
  return { shape, operand: out.select(out.js`isTwoValued(${vector}, ${width})`, vector, viaBody([vector, ...rest])) };
}
