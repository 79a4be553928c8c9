/** What is known of the subtypes of indications and expressions. */
import type * as ir from "@vhdlkit/ir";
import type { Subtype, Type } from "../model/types.ts";
import { elementOf, fieldsOf, isFullyConstrained } from "../model/types.ts";
import type { Session } from "../session.ts";
import type { Bounds } from "./values.ts";
import { boundsOfChoice, boundsOfSubtype, high, indexBounds, lengthOf, literal, low } from "./values.ts";

export function subtypeFrom(session: Session, indication: ir.Subtype): Subtype {
  let subtype = markOf(session, indication);
  if (indication.constraint) subtype = constrain(subtype, indication.constraint);
  return indication.resolution ? resolve(subtype, indication.resolution) : subtype;
}

function markOf(session: Session, { mark, derived, at }: ir.Subtype): Subtype {
  switch (derived?.kind) {
    case undefined:
      return session.get(mark, "type").subtype;
    case "base": {
      const type = session.type(mark);
      return type.kind === "array" ? { ...type.first, ranges: undefined } : type.first;
    }
    case "elementOf":
      return elementOf(subtypeFrom(session, derived.array));
    case "subtypeOf":
      return constrainedBy(subtypeOf(session, derived.object), derived.object, at);
  }
}

/** An object's subtype is fully constrained, even where its bounds are known only from the object itself. */
export function constrainedBy(subtype: Subtype, object: ir.Expression, at: ir.Position): Subtype {
  const { type } = subtype;
  if (isFullyConstrained(subtype)) return subtype;
  if (type.kind === "record") {
    const fields = fieldsOf(subtype).map((field, index) =>
      constrainedBy(field, { kind: "field", at, type: field.type.id, prefix: object, field: index }, at),
    );
    return { ...subtype, fields };
  }
  if (type.kind !== "array") return subtype;
  const ranges =
    subtype.ranges ??
    type.indexes.map((index, dimension): ir.Range => {
      return { kind: "attribute", at, type: index.type.id, prefix: object, dimension, reverse: false };
    });
  const element = elementOf(subtype);
  const anyElement: ir.Name = { kind: "index", at, type: element.type.id, prefix: object, indexes: [] };
  return { ...subtype, ranges, element: constrainedBy(element, anyElement, at) };
}

function constrain(subtype: Subtype, constraint: ir.Constraint): Subtype {
  if (subtype.type.kind === "access") return { ...subtype, element: constrain(elementOf(subtype), constraint) };
  switch (constraint.kind) {
    case "range":
      return { ...subtype, range: constraint.range };
    case "array": {
      const element = constraint.element ? constrain(elementOf(subtype), constraint.element) : elementOf(subtype);
      return { ...subtype, ranges: constraint.ranges ?? subtype.ranges, element };
    }
    case "record": {
      const fields = [...fieldsOf(subtype)];
      for (const { field, constraint: inner } of constraint.fields) fields[field] = constrain(fields[field], inner);
      return { ...subtype, fields };
    }
  }
}

function resolve(subtype: Subtype, resolution: ir.Resolution): Subtype {
  switch (resolution.kind) {
    case "function":
      return { ...subtype, resolved: true };
    case "array":
      return { ...subtype, element: resolve(elementOf(subtype), resolution.element) };
    case "record": {
      const fields = [...fieldsOf(subtype)];
      for (const { field, resolution: inner } of resolution.fields) fields[field] = resolve(fields[field], inner);
      return { ...subtype, fields };
    }
  }
}

export function subtypeOfRange(session: Session, range: ir.Range): Subtype {
  return range.kind === "subtype" ? subtypeFrom(session, range.subtype) : { type: session.type(range.type), range };
}

/** The subtype of a value that has the type and nothing more: an array's bounds are open. */
export function baseSubtype(type: Type): Subtype {
  return type.first.ranges ? { ...type.first, ranges: undefined } : type.first;
}

/** A string literal or an aggregate is given the bounds that it has where the context gives none. */
export function subtypeOf(session: Session, expression: ir.Expression): Subtype {
  const type = session.type(expression.type);
  const subtype = declaredSubtype(session, expression, type);
  // The declaration of a formal knows nothing of the types that an instance puts in place of formal types.
  return subtype?.type === type ? subtype : baseSubtype(type);
}

function declaredSubtype(session: Session, expression: ir.Expression, type: Type): Subtype | undefined {
  switch (expression.kind) {
    case "object": {
      const item = session.get(expression.object, "object");
      const { subtype, value, mode } = item;
      if (subtype.ranges || !value || mode || subtype.type.kind !== "array") return subtype;
      return (item.bounded ??= { ...subtype, ranges: subtypeOf(session, value).ranges });
    }
    case "index":
    case "dereference":
      return elementOf(subtypeOf(session, expression.prefix));
    case "slice":
      return { ...subtypeOf(session, expression.prefix), ranges: [expression.range] };
    case "field":
      return fieldsOf(subtypeOf(session, expression.prefix))[expression.field];
    case "external":
      return subtypeFrom(session, expression.subtype);
    case "qualified":
    case "conversion": {
      const subtype = subtypeFrom(session, expression.subtype);
      if (subtype.ranges || type.kind !== "array") return subtype;
      return { ...subtype, ranges: subtypeOf(session, expression.operand).ranges };
    }
    case "call":
      return session.get(expression.subprogram, "callable").result;
    case "implicitSignal":
    case "implicitQuantity":
    case "signalAttribute":
      return expression.prefix.type === expression.type ? subtypeOf(session, expression.prefix) : undefined;
    case "string":
      return withLength(session, type, BigInt(expression.value.length), expression.at);
    case "arrayAggregate":
      return subtypeOfAggregate(session, expression, type);
    case "operation":
      if (expression.operator !== "&") return undefined;
      return withLength(session, type, lengthOfConcatenation(session, expression), expression.at);
    default:
      return undefined;
  }
}

/** The number of elements of a one-dimensional array value, if it is known at analysis. */
export function staticLength(session: Session, expression: ir.Expression): bigint | undefined {
  if (expression.kind === "string") return BigInt(expression.value.length);
  const bounds = indexBounds(session, subtypeOf(session, expression));
  return bounds && lengthOf(bounds);
}

function lengthOfConcatenation(session: Session, concatenation: ir.Operation): bigint | undefined {
  let total = 0n;
  const parts: ir.Expression[] = [concatenation];
  for (let part = parts.pop(); part; part = parts.pop()) {
    if (part.type !== concatenation.type) total += 1n;
    else if (part.kind === "operation" && part.operator === "&") parts.push(...part.operands);
    else {
      const length = staticLength(session, part);
      if (length === undefined) return undefined;
      total += length;
    }
  }
  return total;
}

function withBounds(type: Type, { left, right, ascending }: Bounds, at: ir.Position): Subtype {
  const index = type.indexes[0].type;
  const [first, last] = [literal(index, left, at), literal(index, right, at)];
  return { ...type.first, ranges: [{ kind: "explicit", at, type: index.id, left: first, right: last, ascending }] };
}

function withLength(session: Session, type: Type, length: bigint | undefined, at: ir.Position): Subtype | undefined {
  const index = type.indexes.length === 1 ? (boundsOfSubtype(session, type.indexes[0]) as Bounds<bigint>) : undefined;
  if (!index || length === undefined || type.first.ranges) return undefined;
  const right = index.ascending ? index.left + length - 1n : index.left - length + 1n;
  return withBounds(type, { ...index, right }, at);
}

function subtypeOfAggregate(session: Session, { elements, at }: ir.ArrayAggregate, type: Type): Subtype | undefined {
  if (type.indexes.length !== 1 || type.first.ranges || elements.some((element) => element.slice)) return undefined;
  if (elements.every((element) => !element.choices)) return withLength(session, type, BigInt(elements.length), at);
  const index = boundsOfSubtype(session, type.indexes[0]);
  let span: [bigint, bigint] | undefined;
  for (const choice of elements.flatMap((element) => element.choices ?? [])) {
    const bounds = boundsOfChoice(session, choice);
    if (!bounds) return undefined;
    const [least, greatest] = span ?? [low(bounds), high(bounds)];
    span = [low(bounds) < least ? low(bounds) : least, high(bounds) > greatest ? high(bounds) : greatest];
  }
  if (!index || !span) return undefined;
  const [left, right] = index.ascending ? span : span.reverse();
  return withBounds(type, { left, right, ascending: index.ascending }, at);
}
