/** Concatenation, and the logical and shift operators of arrays of `bit` and `boolean`. */
import type { Emitter, Operand } from "../code/emitter.ts";
import type { Site } from "../runtime/errors.ts";
import type { Scope } from "../scopes/scope.ts";
import {
  type ArrayShape,
  type Bounds,
  boundsOf,
  boundsStartingAt,
  constrain,
  type ScalarShape,
  type Shape,
} from "../types/shapes.ts";
import { checkLengths, convert, ownedList, type Value } from "../types/values.ts";
import { naturalBounds } from "./aggregates.ts";
import { equalVectors, invertVector, joinPieces, logicalOperators, logicalVectors, reduceVector } from "./packed.ts";

/** The elements of a one-dimensional array, as a JavaScript array. */
export function elementsOf(out: Emitter, { shape, operand }: Value): Operand {
  const { bias } = (shape as ArrayShape).type;
  return bias === undefined ? operand : out.call("unpack", operand, boundsOf(shape).length, bias);
}

export function concatenate(values: Value[], result: ArrayShape, scope: Scope, site: Site): Value {
  const { out } = scope;
  const isArray = ({ shape }: Value): boolean => shape.kind === "array" && shape.type === result.type;
  const nonNull = values.find((value) => !isArray(value) || boundsOf(value.shape).length !== 0) ?? values[0];
  const element = constrain(result.element, isArray(nonNull) ? (nonNull.shape as ArrayShape).element : nonNull.shape);
  const parts = values.map((value) => {
    if (!isArray(value)) return convert(out, value, element, site);
    checkLengths(out, value.shape, { ...result, element }, site);
    return value;
  });
  const widths = parts.map((part) => (isArray(part) ? boundsOf(part.shape).length : undefined));
  const length = out.constant(widths.reduce<Operand>((sum, width) => out.add(sum, width ?? 1), 0));

  let bounds: Bounds;
  const start = parts.find((part) => !isArray(part) || boundsOf(part.shape).length !== 0);
  if (scope.origin.standard === "87" && start !== undefined && isArray(start)) {
    bounds = boundsStartingAt(out, boundsOf(start.shape).left, boundsOf(start.shape).ascending, length);
  } else {
    bounds = naturalBounds(out, result, length, site);
  }
  // If every operand is null, the result is the last of them.
  if (parts.every(isArray) && widths.every((width) => width === 0 || typeof width === "string")) {
    const last = boundsOf(parts[parts.length - 1].shape);
    const empty = out.compare(length, "===", 0);
    for (const key of ["left", "right", "ascending"] as const)
      bounds[key] = out.constant(out.select(empty, last[key], bounds[key]));
  }

  const shape: ArrayShape = { ...result, bounds, element };
  const { bias } = result.type;
  if (bias !== undefined) {
    return {
      shape,
      operand: joinPieces(
        out,
        parts.map(({ operand }, index) => ({ operand, width: widths[index] })),
        bias,
      ),
    };
  }
  const arrays = parts.map((part): Value => {
    if (!isArray(part)) return { shape, operand: ownedList(out, [part]), fresh: true };
    // Joining copies the array itself; only composite elements are still shared after that.
    return element.kind === "scalar" ? { shape: element, operand: part.operand } : part;
  });
  return { shape, operand: out.call("joinArrays", ownedList(out, arrays)), fresh: true };
}

/** Arrays of `boolean` borrow the operators of `bit_vector`. */
function asVector(out: Emitter, value: Value, width: Operand): Operand {
  if (value.shape.kind !== "array") return out.call("replicate", value.operand, width);
  return value.shape.type.bias === undefined ? out.call("pack", value.operand, 0) : value.operand;
}

function fromVector(out: Emitter, shape: ArrayShape, vector: Operand): Value {
  const operand = shape.type.bias === undefined ? out.call("unpack", vector, boundsOf(shape).length, 0) : vector;
  return { shape, operand, fresh: true };
}

export function logicalArrays(operator: string, values: Value[], result: Shape, out: Emitter, site: Site): Value {
  const shape = values.find((value) => value.shape.kind === "array")?.shape as ArrayShape;
  const { length } = boundsOf(shape);
  if (values[1]?.shape.kind === "array") {
    checkLengths(out, values[1].shape, shape, { ...site, subject: `the left operand of "${operator}"` });
  }
  const [left, right] = values.map((value) => asVector(out, value, length));
  const logical = logicalOperators[operator];
  if (logical && values.length === 1) return { shape: result, operand: reduceVector(out, logical, left, length, 0) };
  const vector = logical ? logicalVectors(out, logical, left, right, length, 0) : invertVector(out, left, length, 0);
  const element = shape.element as ScalarShape;
  if (element.left === element.right) {
    const inside = equalVectors(out, vector, out.call("replicate", element.left, length), length, 0);
    out.failIf(out.not(inside), site, "range-check", "an element of the result is outside its subtype");
  }
  return fromVector(out, shape, vector);
}

export function shiftArray(
  operator: "sll" | "srl" | "sla" | "sra" | "rol" | "ror",
  value: Value,
  count: Operand,
  out: Emitter,
): Value {
  const shape = value.shape as ArrayShape;
  const { length } = boundsOf(shape);
  const vector = out.atom(asVector(out, value, length));
  const distance = out.atom(
    operator === "sll" || operator === "sla" || operator === "rol" ? count : out.subtract(0, count),
  );
  if (operator === "rol" || operator === "ror")
    return fromVector(out, shape, out.call("rotateVector", vector, length, distance));
  const edge = out.select(out.compare(distance, "<", 0), out.subtract(length, 1), 0);
  const filler = operator.endsWith("a") ? out.call("codeAt", vector, length, edge) : 0;
  return fromVector(out, shape, out.call("shiftVector", vector, length, distance, filler));
}
