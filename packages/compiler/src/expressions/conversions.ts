/** Type conversions. */
import type * as ir from "@vhdlkit/ir";
import type { Emitter } from "../code/emitter.ts";
import type { Site } from "../runtime/errors.ts";
import type { Scope } from "../scopes/scope.ts";
import { type ArrayShape, boundsOf, fullRange, isPacked, type ScalarShape, type Shape } from "../types/shapes.ts";
import { compileSubtype } from "../types/subtypes.ts";
import { checkedScalar, checkLengths, checkRangeWithin, convert, isOutside, type Value } from "../types/values.ts";
import { elementsOf } from "./array-operations.ts";
import { compileExpression } from "./expression.ts";
import { longHigh, longLow } from "../runtime/numbers.ts";

export function compileConversion(conversion: ir.Conversion, scope: Scope): Value {
  const target = compileSubtype(conversion.subtype, scope);
  return convertType(scope.out, compileExpression(conversion.operand, scope), target, scope.site(conversion.at));
}

function convertNumber(out: Emitter, value: Value, target: ScalarShape, site: Site): Value {
  const source = value.shape as ScalarShape;
  const { type } = target;
  let converted: Value = { shape: { ...source, type }, operand: value.operand };
  if (type.kind === "floating" && source.type.kind !== "floating") {
    converted = {
      shape: fullRange(type),
      operand: source.type.long ? out.call("toReal", value.operand) : value.operand,
    };
  } else if (type.kind !== "floating" && source.type.kind === "floating") {
    converted = {
      shape: { ...fullRange(type), left: longLow, right: longHigh },
      operand: out.call("roundLong", value.operand, site),
    };
  }
  return { shape: target, operand: checkedScalar(out, converted, target, site) };
}

/** Whether the scalars of two closely related types are not the same data, or have to be checked against a range. */
function differs(out: Emitter, source: Shape, target: Shape): boolean {
  if (source.kind === "array") return differs(out, source.element, (target as ArrayShape).element);
  if (source.kind !== "scalar" || target.kind !== "scalar") return false;
  return source.type !== target.type || isOutside(out, { shape: source, operand: "element" }, target) !== false;
}

function convertedShape(out: Emitter, source: Shape, target: Shape, site: Site): Shape {
  if (target.kind !== "array")
    return target.kind === "record" ? convert(out, { shape: source, operand: null }, target, site).shape : target;
  const { index } = target.type;
  let { bounds } = target;
  if (bounds === undefined) {
    bounds = boundsOf(source);
    checkRangeWithin(out, { kind: "scalar", type: index.type, ...bounds }, index, site, "indexError");
  }
  return { ...target, bounds, element: convertedShape(out, (source as ArrayShape).element, target.element, site) };
}

function convertType(out: Emitter, value: Value, target: Shape, site: Site): Value {
  if (target.kind === "scalar") return convertNumber(out, value, target, site);
  if (target.kind !== "array") return convert(out, value, target, site);
  checkLengths(out, value.shape, target, site);
  const shape = convertedShape(out, value.shape, target, site);
  if (!differs(out, value.shape, target)) return { ...value, shape };
  const element = out.temporaryName();
  const source = { shape: (value.shape as ArrayShape).element, operand: element };
  const { lines } = out.capture(() => out.emit`return ${convertType(out, source, target.element, site).operand};`);
  const whole = { shape: value.shape, operand: out.atom(value.operand) };
  const operand = out.temporary(out.js`${elementsOf(out, whole)}.map((${element}) => { ${lines.join(" ")} })`);
  // The elements of a packed vector are only checked.
  return isPacked(shape) ? { shape, operand: whole.operand } : { shape, operand, fresh: true };
}
