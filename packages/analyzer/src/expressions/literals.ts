import type * as ir from "@vhdlkit/ir";
import { describe, quote } from "../model/items.ts";
import type { Scope } from "../model/scope.ts";
import type { Type } from "../model/types.ts";
import { elementType, isString } from "../model/types.ts";
import { literal } from "../static/values.ts";
import type * as syntax from "../syntax/index.ts";
import { itemNamed } from "./names.ts";
import type { Reading } from "./readings.ts";
import { known } from "./readings.ts";

export function abstractLiteral(scope: Scope, node: syntax.AbstractLiteral): Reading {
  const { session } = scope;
  if (node.kind === "real" && !Number.isFinite(node.value)) {
    session.fail("out-of-range", node.at, "the literal is beyond the range of floating-point values");
  }
  const type = session.standardType(node.kind === "integer" ? "universal_integer" : "universal_real");
  return known(type, literal(type, node.value, node.at));
}

export function physicalLiteral(scope: Scope, { value, unit: name, at }: syntax.PhysicalLiteral): Reading {
  const unit = itemNamed(scope, name, "a unit of a physical type");
  if (unit.kind !== "unit") {
    return scope.session.fail("wrong-kind", name.at, `expected a unit of a physical type, found ${describe(unit)}`);
  }
  const position = value.kind === "integer" ? value.value * unit.scale : scaled(value, unit.scale);
  if (position >= 2n ** 63n) {
    scope.session.fail("out-of-range", at, `the literal is beyond the range of type ${quote(unit.type.name)}`);
  }
  return known(unit.type, literal(unit.type, position, at));
}

/** The product to the nearest primary unit, worked out exactly. */
function scaled({ value, exact }: syntax.RealLiteral, scale: bigint): bigint {
  if (value === 0) return 0n;
  if (!Number.isFinite(value)) return 2n ** 63n;
  const power = BigInt(exact.base) ** BigInt(Math.abs(exact.exponent));
  return exact.exponent >= 0 ? exact.mantissa * scale * power : (2n * exact.mantissa * scale + power) / (2n * power);
}

export function stringLiteral(scope: Scope, node: syntax.StringLiteral): Reading {
  return {
    accepts: isString,
    description: node.bitString ? "a bit string literal" : "a string literal",
    cost: 0,
    build: ({ type }) => stringOfType(scope, node, type),
  };
}

export function stringOfType(scope: Scope, { value, at }: syntax.StringLiteral, type: Type): ir.StringLiteral {
  const element = elementType(type);
  // Source text is decoded, so a string of `character` may hold what no `character` can stand for.
  const isCharacter = element.id === "std.standard/character";
  for (const character of isCharacter && /^[ -~]*$/.test(value) ? [] : new Set(value)) {
    if (element.literals.includes(`'${character}'`) || (isCharacter && character <= "\xff")) continue;
    scope.session.fail("string-element", at, `'${character}' is not a literal of type ${quote(element.name)}`);
  }
  return { kind: "string", at, type: type.id, value };
}

export function nullLiteral({ at }: syntax.NullLiteral): Reading {
  return {
    accepts: (type) => type.kind === "access",
    description: "the literal null",
    cost: 0,
    build: ({ type }) => ({ kind: "null", at, type: type.id }),
  };
}

export function convertUniversal(scope: Scope, value: ir.Expression, type: Type): ir.Expression {
  const { at } = value;
  if (value.kind === "literal" || value.kind === "real") return { ...value, type: type.id };
  return { kind: "conversion", at, type: type.id, subtype: baseMark(scope, type, at), operand: value };
}

/** An implicit conversion is to the base type, which for a user's numeric type is wider than its first subtype. */
function baseMark(scope: Scope, type: Type, at: ir.Position): ir.Subtype {
  const isWhole = type === scope.session.standardType("integer") || type === scope.session.standardType("real");
  return isWhole ? { at, mark: type.id } : { at, mark: type.id, derived: { kind: "base" } };
}

/**
 * A literal that its type can't hold is an error only if it is evaluated. It is left as a conversion, which is checked
 * when it runs.
 */
export function checkLiteral(scope: Scope, value: ir.Literal): ir.Expression {
  const { session } = scope;
  if (typeof value.value === "number" && Math.abs(value.value) < 2 ** 31) return value;
  const whole = BigInt(value.value);
  const message = `${whole} is beyond the range of type ${quote(session.type(value.type).name)}`;
  if (BigInt.asIntN(64, whole) !== whole) session.fail("out-of-range", value.at, message);
  if (value.type !== "std.standard/integer" || BigInt.asIntN(32, whole) === whole) return value;
  session.violation("out-of-range", value.at, message);
  const operand = { ...value, type: session.standardType("universal_integer").id };
  return { kind: "conversion", at: value.at, type: value.type, subtype: { at: value.at, mark: value.type }, operand };
}
