import type * as ir from "@vhdlkit/ir";
import { expressionAlone } from "../expressions/expressions.ts";
import { failMeaning, meaningOf } from "../expressions/names.ts";
import { discreteRange } from "../expressions/ranges.ts";
import { declareTypeName } from "../library/types.ts";
import { describe, quote } from "../model/items.ts";
import type { Scope } from "../model/scope.ts";
import type { Subtype } from "../model/types.ts";
import { contains, containsAccess, isDiscrete, isFullyConstrained, isNumeric } from "../model/types.ts";
import { locallyStatic, staticnessOfRange } from "../static/staticness.ts";
import { boundsOfRange, wholeNumber } from "../static/values.ts";
import type * as syntax from "../syntax/index.ts";
import { declarativePart } from "./declarative-part.ts";
import type { Region } from "./region.ts";
import { checkUnique, declaring } from "./region.ts";
import { subtypeIndication, typeMark } from "./subtype-indications.ts";

export function typeDeclaration(region: Region, { identifier, definition }: syntax.TypeDeclaration): void {
  const { scope } = region;
  if (!definition) return region.add({ kind: "incompleteType", ...region.named(identifier) });
  if (definition.kind === "protected-body") return protectedBody(region, identifier, definition);
  const [earlier] = scope.names.get(identifier.name) ?? [];
  const completes = earlier?.kind === "type" && earlier.subtype.type.kind === "incomplete";
  const identity = completes ? { id: earlier.id, name: identifier.name, at: identifier.at } : region.named(identifier);
  const analysed =
    definition.kind === "protected"
      ? protectedType(scope, identity, definition)
      : declaring(scope, [identifier], () => typeDefinition(scope, identity, definition));
  region.add({ kind: "type", ...identity, definition: analysed });
}

function typeDefinition(
  scope: Scope,
  identity: ir.Named,
  node: Exclude<syntax.TypeDefinition, syntax.ProtectedBody | syntax.ProtectedDefinition>,
): ir.TypeDefinition {
  const { session } = scope;
  switch (node.kind) {
    case "enumeration":
      checkDistinct(scope, node.literals, "literal");
      for (const literal of node.literals) checkUnique(scope, literal, () => false);
      checkNotTypeName(scope, identity, node.literals);
      return { kind: "enumeration", literals: node.literals.map(({ name }) => name) };
    case "range": {
      const range = numericRange(scope, identity, node.range);
      return { kind: range.left.kind === "real" ? "floating" : "integer", range };
    }
    case "physical":
      return physicalType(scope, identity, node);
    case "unbounded-array":
    case "constrained-array":
      return { kind: "array", ...arrayIndexes(scope, node), element: elementSubtype(scope, node.element) };
    case "record": {
      checkDistinct(
        scope,
        node.elements.flatMap(({ identifiers }) => identifiers),
        "element",
      );
      const fields = node.elements.flatMap(({ identifiers, subtype: indication }) => {
        const subtype = elementSubtype(scope, indication);
        return identifiers.map(({ name, at }) => ({ name, at, subtype }));
      });
      return { kind: "record", fields };
    }
    case "access": {
      const { indication, subtype } = subtypeIndication(scope, node.designated, true);
      checkStorable(scope, subtype, node.designated.at, "an access value can't designate");
      return { kind: "access", designated: indication };
    }
    case "file": {
      const { indication, subtype } = typeMark(scope, node.typeMark);
      const { at } = node.typeMark;
      checkStorable(scope, subtype, at, "a file can't hold");
      if (containsAccess(subtype.type)) session.error("type-definition", at, "a file can't hold access values");
      if (subtype.type.indexes.length > 1)
        session.error("type-definition", at, "a file can't hold arrays of more than one dimension");
      return { kind: "file", element: indication };
    }
  }
}

export function checkDistinct(scope: Scope, identifiers: syntax.Identifier[], noun: string): void {
  const seen = new Set<string>();
  for (const { name, spelling, at } of identifiers) {
    if (seen.has(name))
      scope.session.error("duplicate-declaration", at, `${noun} ${quote(spelling)} is declared twice`);
    seen.add(name);
  }
}

function checkNotTypeName(scope: Scope, type: ir.Named, identifiers: syntax.Identifier[]): void {
  const clash = identifiers.find(({ name }) => name === type.name);
  if (clash)
    scope.session.fail("duplicate-declaration", clash.at, `${quote(clash.spelling)} is already the name of the type`);
}

function checkStorable(scope: Scope, { type }: Subtype, at: ir.Position, complaint: string): void {
  if (type.kind === "file" || type.kind === "protected")
    scope.session.fail("type-definition", at, `${complaint} a ${type.kind} type`);
}

function elementSubtype(scope: Scope, node: syntax.SubtypeIndication): ir.Subtype {
  const { indication, subtype } = subtypeIndication(scope, node);
  checkStorable(scope, subtype, node.at, "an element can't be of");
  if (!isFullyConstrained(subtype)) scope.session.require2008(node.at, "an unconstrained element");
  return indication;
}

/** The index subtypes of a constrained array are those that its ranges define. */
export function arrayIndexes(
  scope: Scope,
  node: syntax.ArrayDefinition,
): { indexes: ir.Subtype[]; ranges?: ir.Range[] } {
  if (node.kind === "constrained-array") {
    const ranges = node.indexes.map((index) => discreteRange(scope, index));
    const indexes = ranges.map((range): ir.Subtype => {
      return range.kind === "subtype"
        ? range.subtype
        : { at: range.at, mark: range.type, constraint: { kind: "range", range } };
    });
    return { indexes, ranges };
  }
  const indexes = node.indexes.map((name) => {
    const { indication, subtype } = typeMark(scope, name);
    if (isDiscrete(subtype.type)) return indication;
    return scope.session.fail(
      "type-definition",
      name.at,
      `an index must be of a discrete type, and ${quote(subtype.type.name)} is not`,
    );
  });
  return { indexes };
}

/** The bounds may be of any two integer or floating-point types. They become literals of the new type. */
function numericRange(scope: Scope, { id: type }: ir.Named, node: syntax.Range): ir.ExplicitRange {
  const { session } = scope;
  const { at } = node;
  let written: ir.Range;
  if (node.kind === "range") {
    const [left, right] = [node.left, node.right].map((bound) =>
      expressionAlone(scope, bound, "an integer or a floating-point value", isNumeric),
    );
    if (session.type(left.type).kind !== session.type(right.type).kind) {
      session.fail("type-definition", at, "the bounds must both be integers or both be floating-point values");
    }
    written = { kind: "explicit", at, type: left.type, left, right, ascending: node.direction === "to" };
  } else {
    const meaning = meaningOf(scope, node);
    written = meaning.kind === "range" ? meaning.range : failMeaning(scope, meaning, at, "a range");
    if (!isNumeric(session.type(written.type))) session.fail("type-definition", at, "the bounds must be integers");
  }
  const bounds = staticnessOfRange(session, written) === locallyStatic ? boundsOfRange(session, written) : undefined;
  if (!bounds) return session.fail("not-static", at, "the bounds of a type must be locally static");
  const [left, right] = [bounds.left, bounds.right].map((value): ir.Expression => {
    if (typeof value === "number") return { kind: "real", at, type, value };
    if (BigInt.asIntN(64, value) !== value)
      session.fail("out-of-range", at, `the bound ${value} doesn't fit in 64 bits`);
    return { kind: "literal", at, type, value: wholeNumber(value) };
  });
  return { kind: "explicit", at, type, left, right, ascending: bounds.ascending };
}

function physicalType(scope: Scope, identity: ir.Named, node: syntax.PhysicalDefinition): ir.TypeDefinition {
  const { session } = scope;
  const range = numericRange(scope, identity, node.range);
  if (range.left.kind === "real")
    session.fail("type-definition", node.range.at, "the bounds of a physical type must be integers");
  const identifiers = [node.primaryUnit, ...node.secondaryUnits.map(({ identifier }) => identifier)];
  checkDistinct(scope, identifiers, "unit");
  checkNotTypeName(scope, identity, identifiers);
  for (const identifier of identifiers) checkUnique(scope, identifier);
  const scales = new Map([[node.primaryUnit.name, 1n]]);
  for (const { identifier, multiplier, unit } of node.secondaryUnits) {
    const scale = unit.kind === "simple" ? scales.get(unit.name) : undefined;
    if (scale === undefined)
      return session.fail(
        "type-definition",
        unit.at,
        "a secondary unit must be defined by an earlier unit of its type",
      );
    if (multiplier * scale >= 2n ** 63n)
      session.error("out-of-range", identifier.at, `unit ${quote(identifier.name)} doesn't fit in 64 bits`);
    scales.set(identifier.name, multiplier * scale);
  }
  return { kind: "physical", range, units: [...scales].map(([name, scale]) => ({ name, scale: wholeNumber(scale) })) };
}

function protectedType(scope: Scope, identity: ir.Named, node: syntax.ProtectedDefinition): ir.TypeDefinition {
  const { session } = scope;
  const type = declareTypeName(scope, identity);
  type.kind = "protected";
  type.methods = scope.child("protected", session.get(type.id, "type"));
  if (scope.idPrefix !== undefined) type.methods.idPrefix = `${type.id.slice(type.id.indexOf("/") + 1)}.`;
  const { declarations } = declarativePart(type.methods, node.declarations);
  for (const method of declarations) {
    if (method.kind !== "subprogram") continue;
    const { parameters, result } = session.get(method.id, "callable");
    const subtypes = [...parameters.map(({ subtype }) => subtype), ...(result ? [result] : [])];
    if (!subtypes.some(({ type }) => contains(type, ({ kind }) => kind === "access"))) continue;
    session.warn(
      "protected-type",
      method.at,
      `method ${quote(method.name)} passes access values in or out of a protected type`,
    );
  }
  return { kind: "protected", declarations };
}

function protectedBody(region: Region, { name, at }: syntax.Identifier, node: syntax.ProtectedBody): void {
  const { scope } = region;
  const { session } = scope;
  const [item] = scope.local(name);
  if (item?.kind === "erroneous") session.abandon();
  const methods = item?.kind === "type" && !item.isSubtype ? item.subtype.type.methods : undefined;
  if (!methods)
    return session.fail(
      "protected-type",
      at,
      `there is no protected type ${quote(name)} in this region for the body to complete`,
    );
  if (region.completed.has(item.id))
    session.fail("duplicate-declaration", at, `protected ${describe(item)} already has a body`);
  region.completed.add(item.id);
  const id = session.newId(scope, name);
  const { declarations } = declarativePart(scope.continuation("protectedBody", methods), node.declarations, at);
  region.declarations.push({ kind: "protectedBody", id, name, at, type: item.id, declarations });
}
