import { type Condition, type Emitter, isKnown, type Operand } from "../code/emitter.ts";
import type { Site } from "../runtime/errors.ts";
import type { SignalPlace } from "../signals/signal.ts";

import {
  type ArrayShape,
  boundsOf,
  constrain,
  highOf,
  isMutable,
  isNull,
  lowOf,
  type Range,
  type RecordShape,
  type ScalarShape,
  type Shape,
} from "./shapes.ts";

/** A compiled expression. */
export interface Value {
  shape: Shape;
  operand: Operand;
  /** Nothing else refers to any part of it, so it can be stored without a copy. */
  fresh?: boolean;
  /** For a boolean: a JavaScript condition that is cheaper to test than the operand. */
  condition?: string;
  /** The signal that it is the present value of. */
  origin?: SignalPlace;
}

export function conditionOf(value: Value): Condition {
  return value.condition ?? (isKnown(value.operand) ? value.operand !== 0 : value.operand);
}

export function truthValue(shape: Shape, condition: Condition): Value {
  if (typeof condition === "boolean") return { shape, operand: condition ? 1 : 0 };
  return { shape, operand: `(${condition} ? 1 : 0)`, condition };
}

/** An operand that may be stored in a variable. */
export function owned(out: Emitter, value: Value): Operand {
  if (!isMutable(value.shape) || (value.fresh && !isKnown(value.operand))) return value.operand;
  return out.js`copyDeep(${value.operand})`;
}

/** The elements of a composite that is being built: known ones may be shared only if all are known. */
export function ownedList(out: Emitter, values: Value[]): Operand {
  const known = values.every(({ operand }) => isKnown(operand));
  return out.list(values.map((value) => (known ? value.operand : owned(out, value))));
}

export function repeated(out: Emitter, shape: ArrayShape, element: Operand, length: Operand, site: Site): Operand {
  const size = out.call("checkSize", length, site);
  const { bias } = shape.type;
  if (bias !== undefined) return out.call("replicate", elementCode(out, element, bias), size);
  return out.call("repeat", element, size, isMutable(shape.element) && !(isKnown(element) && isKnown(size)) ? 1 : 0);
}

export function elementCode(out: Emitter, position: Operand, bias: number): Operand {
  if (bias === 0) return position;
  return typeof position === "number" ? position ^ bias : out.js`(${position} ^ ${bias})`;
}

export function defaultValue(out: Emitter, shape: Shape, site: Site): Value {
  switch (shape.kind) {
    case "scalar":
      return { shape, operand: shape.left };
    case "array": {
      if (shape.bounds === undefined) out.fail(site, "unconstrained-object", "this array object has no bounds");
      const element = defaultValue(out, shape.element, site).operand;
      return { shape, operand: repeated(out, shape, element, boundsOf(shape).length, site), fresh: true };
    }
    case "record": {
      const fields = shape.fields.map((field) => defaultValue(out, field, site));
      return { shape, operand: ownedList(out, fields), fresh: true };
    }

    default:
      return { shape, operand: null };
  }
}

/** Whether the scalar is outside the range. What its own subtype rules out is not tested. */
export function isOutside(out: Emitter, value: Value, range: Range): Condition {
  const own = value.shape as ScalarShape;
  const [low, high] = [lowOf(out, range), highOf(out, range)];
  const below = out.compare(low, "<=", lowOf(out, own)) === true ? false : out.compare(value.operand, "<", low);
  const above = out.compare(highOf(out, own), "<=", high) === true ? false : out.compare(high, "<", value.operand);
  return out.any(below, above);
}

export function checkedScalar(
  out: Emitter,
  value: Value,
  range: Range,
  site: Site,
  thrower: "rangeError" | "indexError" = "rangeError",
): Operand {
  if (isOutside(out, value, range) === false) return value.operand;
  const operand = out.atom(value.operand);
  const { type } = value.shape as ScalarShape;
  const failed = isOutside(out, { shape: value.shape, operand }, range);
  out.check(failed, thrower, site, type, operand, range.left, range.right, range.ascending);
  return operand;
}

/** Both ends of `inner` must lie in `outer`, unless `inner` is null. */
export function checkRangeWithin(
  out: Emitter,
  inner: ScalarShape,
  outer: Range,
  site: Site,
  thrower: "rangeError" | "indexError" = "rangeError",
): void {
  const present = out.not(isNull(out, inner));
  const [low, high] = [lowOf(out, inner), highOf(out, inner)];
  const details = [outer.left, outer.right, outer.ascending];
  const { type } = inner;
  if (lowOf(out, outer) !== type.low) {
    out.check(out.all(present, out.compare(low, "<", lowOf(out, outer))), thrower, site, type, low, ...details);
  }
  if (highOf(out, outer) !== type.high) {
    out.check(out.all(present, out.compare(highOf(out, outer), "<", high)), thrower, site, type, high, ...details);
  }
}

export function checkLengths(out: Emitter, actual: Shape, target: Shape, site: Site, guard: Condition = true): void {
  if (actual === target) return;
  if (target.kind === "record") {
    target.fields.forEach((field, index) =>
      checkLengths(out, (actual as RecordShape).fields[index], field, site, guard),
    );
  } else if (target.kind === "array") {
    const { length } = boundsOf(actual);
    if (target.bounds !== undefined) {
      const differ = out.compare(length, "!==", target.bounds.length);
      out.check(out.all(guard, differ), "lengthError", site, length, target.bounds.length);
    }
    if (target.element.kind === "scalar") return;
    checkLengths(
      out,
      (actual as ArrayShape).element,
      target.element,
      site,
      out.all(guard, out.compare(length, "!==", 0)),
    );
  }
}

/** Implicit subtype conversion. */
export function convert(out: Emitter, value: Value, target: Shape, site: Site): Value {
  if (value.shape === target) return value;
  if (target.kind === "scalar") {
    return { shape: target, operand: checkedScalar(out, value, target, site), condition: value.condition };
  }
  checkLengths(out, value.shape, target, site);
  return { ...value, shape: constrain(target, value.shape) };
}
