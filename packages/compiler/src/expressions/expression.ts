import type * as ir from "@vhdlkit/ir";
import { compileWithDuals } from "../ams/derivatives.ts";
import type { Condition } from "../code/emitter.ts";
import type { Scope } from "../scopes/scope.ts";
import { compileSignalAttribute } from "../signals/attributes.ts";
import { compileCall } from "../subprograms/calls.ts";
import { wholeNumber } from "../types/definitions.ts";
import { type AccessShape, baseShape, constrain, flattenBounds, openBounds, type Shape } from "../types/shapes.ts";
import { compileSubtype } from "../types/subtypes.ts";
import { conditionOf, convert, defaultValue, owned, type Value } from "../types/values.ts";
import { compileArrayAggregate, compileRecordAggregate, compileString } from "./aggregates.ts";
import { compileArrayAttribute, compileNameAttribute, compileSubtypeAttribute } from "./attributes.ts";
import { compileConversion } from "./conversions.ts";
import { compilePlace } from "./names.ts";
import { compileOperation } from "./operations.ts";
import { readPlace } from "./places.ts";

/** The reference under which an association's conversion finds its operand. */
export const operandReference = "operand";

/** Longer code is given a name, which keeps it readable and within V8's nesting limits. */
const longestExpression = 240;

/** `expected` is the subtype that the context asks for. It gives aggregates their bounds; it is not checked here. */
export function compileExpression(expression: ir.Expression, scope: Scope, expected?: Shape): Value {
  const { out } = scope;
  if (out.frame.immediate) return scope.world.evaluate(() => compileKind(expression, scope, expected));
  const value = compileKind(expression, scope, expected);
  if (typeof value.operand !== "string" || value.operand.length <= longestExpression || value.origin) return value;
  return { shape: value.shape, operand: out.temporary(value.operand), fresh: value.fresh };
}

export function compileCondition(expression: ir.Expression, scope: Scope): Condition {
  return conditionOf(compileExpression(expression, scope));
}

/** Compiles the expression and converts it to the subtype. `subject` names the target in messages. */
export function compileAs(expression: ir.Expression, shape: Shape, scope: Scope, subject?: string): Value {
  return convert(scope.out, compileExpression(expression, scope, shape), shape, scope.site(expression.at, subject));
}

export function typeOf(expression: ir.Typed, scope: Scope): Shape {
  return baseShape(scope.shapeOf(expression.type));
}

function compileKind(expression: ir.Expression, scope: Scope, expected: Shape | undefined): Value {
  const dual = scope.world.analog.mode === "dual" ? compileWithDuals(expression, scope) : undefined;
  if (dual !== undefined) return dual;
  switch (expression.kind) {
    case "literal":
      return compileLiteral(expression, scope);
    case "real":
      return { shape: typeOf(expression, scope), operand: expression.value };
    case "null":
      return { shape: typeOf(expression, scope), operand: null };
    case "string":
      return compileString(expression, scope, expected ?? typeOf(expression, scope));
    case "arrayAggregate":
      return compileArrayAggregate(expression, scope, expected ?? typeOf(expression, scope));
    case "recordAggregate":
      return compileRecordAggregate(expression, scope, expected ?? typeOf(expression, scope));
    case "object":
    case "index":
    case "slice":
    case "field":
    case "dereference":
    case "external":
    case "implicitSignal":
    case "implicitQuantity":
      return readPlace(compilePlace(expression, scope), scope);
    case "operand":
      return readPlace(compilePlace({ ...expression, kind: "object", object: operandReference }, scope), scope);
    case "call":
      return compileCall(expression, scope) as Value;
    case "operation":
      return compileOperation(expression, scope);
    case "conversion":
      return compileConversion(expression, scope);
    case "qualified":
      return compileAs(expression.operand, compileSubtype(expression.subtype, scope), scope, "the subtype");
    case "allocator":
      return compileAllocator(expression, scope);
    case "subtypeAttribute":
      return compileSubtypeAttribute(expression, scope);
    case "arrayAttribute":
      return compileArrayAttribute(expression, scope);
    case "signalAttribute":
      return compileSignalAttribute(expression, scope);
    case "nameAttribute":
      return compileNameAttribute(expression, scope);
  }
}

function compileLiteral(literal: ir.Literal, scope: Scope): Value {
  const shape = typeOf(literal, scope);
  const operand = wholeNumber(literal.value);
  if (shape.kind === "scalar" && (operand < shape.type.low || operand > shape.type.high)) {
    scope.out.fail(scope.site(literal.at), "overflow", `${operand} is outside the range of type ${shape.type.name}`);
  }
  return { shape, operand };
}

function compileAllocator(allocator: ir.Allocator, scope: Scope): Value {
  const { out } = scope;
  const shape = typeOf(allocator, scope) as AccessShape;
  const designated = shape.designated();
  const site = scope.site(allocator.at, "the designated subtype");
  const given = allocator.value ? compileExpression(allocator.value, scope, designated) : undefined;
  const initial = given ?? defaultValue(out, compileSubtype(allocator.subtype as ir.Subtype, scope), site);
  const value = convert(out, initial, designated, site);
  const bounds = out.list(flattenBounds(openBounds(designated, constrain(designated, value.shape))));
  return { shape, operand: out.temporary(out.js`allocate(${owned(out, value)}, ${bounds})`) };
}
