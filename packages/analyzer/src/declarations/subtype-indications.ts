import type * as ir from "@vhdlkit/ir";
import { expressionOf } from "../expressions/expressions.ts";
import type { Meaning, TypeMark } from "../expressions/names.ts";
import { failMeaning, meaningOf, subtypeMeaning } from "../expressions/names.ts";
import { discreteRange, rangeOfType } from "../expressions/ranges.ts";
import { candidateNotes } from "../expressions/readings.ts";
import type { Callable } from "../model/items.ts";
import { describe, quote } from "../model/items.ts";
import type { Scope } from "../model/scope.ts";
import type { Subtype, Type } from "../model/types.ts";
import { elementOf, elementType, fieldsOf, isNatureType, isScalar, isVector } from "../model/types.ts";
import { isStatic } from "../static/staticness.ts";
import { checkRange } from "../static/violations.ts";
import type * as syntax from "../syntax/index.ts";

export function checkComplete(scope: Scope, { type }: Subtype, at: ir.Position): void {
  if (type.kind !== "incomplete") return;
  scope.session.fail(
    "incomplete-type",
    at,
    `type ${quote(type.name)} is incomplete here: only an access type can refer to it`,
  );
}

export function typeMark(scope: Scope, name: syntax.Name, mayBeIncomplete = false): TypeMark {
  const meaning = meaningOf(scope, name);
  if (meaning.kind !== "subtype") return failMeaning(scope, meaning, name.at, "a type");
  if (!mayBeIncomplete) checkComplete(scope, meaning.subtype, name.at);
  return meaning;
}

export function subtypeIndication(scope: Scope, node: syntax.SubtypeIndication, mayBeIncomplete = false): TypeMark {
  const { session } = scope;
  const mark = typeMark(scope, node.typeMark, mayBeIncomplete && !node.constraint && !node.resolution);
  if (node.natureTolerance) session.error("constraint", node.at, "only a subnature has across and through tolerances");
  if (!node.constraint && !node.resolution && !node.tolerance) return mark;
  const indication: ir.Subtype = { ...mark.indication, at: node.at };
  if (node.constraint) indication.constraint = constraint(scope, node.constraint, mark.subtype);
  if (node.resolution) indication.resolution = resolution(scope, node.resolution, mark.subtype.type);
  if (node.tolerance) {
    if (!isNatureType(mark.subtype.type))
      session.error("constraint", node.tolerance.at, "only a floating-point subtype can have a tolerance");
    indication.tolerance = toleranceGroup(scope, node.tolerance);
  }
  return subtypeMeaning(scope, indication);
}

export function toleranceGroup(scope: Scope, node: syntax.Expression): ir.Expression {
  const group = expressionOf(scope, node, "string");
  if (!isStatic(scope.session, group)) scope.session.error("not-static", node.at, "a tolerance group must be static");
  return group;
}

export function constraint(scope: Scope, node: syntax.Constraint, subtype: Subtype): ir.Constraint {
  const { type } = subtype;
  if (node.kind === "range-constraint" && isScalar(type))
    return { kind: "range", range: checkRange(scope.session, rangeOfType(scope, node.range, type), subtype) };
  if (node.kind === "composite-constraint") {
    if (type.kind === "array") return arrayConstraint(scope, node, subtype);
    if (type.kind === "record" && scope.session.is2008) return recordConstraint(scope, node, subtype);
    if (type.kind === "access" && elementType(type).kind !== "access")
      return constraint(scope, node, elementOf(subtype));
  }
  const kind = node.kind === "range-constraint" ? "a range" : "an index";
  return scope.session.fail("constraint", node.at, `type ${quote(type.name)} can't have ${kind} constraint`);
}

function arrayConstraint(scope: Scope, node: syntax.CompositeConstraint, subtype: Subtype): ir.Constraint {
  const { session } = scope;
  const { type } = subtype;
  const element = node.element && constraint(scope, node.element, elementOf(subtype));
  if (element?.kind === "range")
    session.fail("constraint", node.at, "an array's elements can't be given a range constraint");
  if (node.items.length === 1 && node.items[0].kind === "open") return { kind: "array", element };
  if (subtype.ranges) session.fail("constraint", node.at, `this subtype of ${quote(type.name)} has its bounds already`);
  if (node.items.length !== type.indexes.length) {
    const count = type.indexes.length;
    session.fail(
      "index-count",
      node.at,
      `type ${quote(type.name)} takes ${count} range${count === 1 ? "" : "s"}, not ${node.items.length}`,
    );
  }
  const ranges = node.items.map((item, dimension) =>
    item.kind === "open"
      ? session.fail("constraint", item.at, "'open' must stand for all dimensions")
      : checkRange(session, discreteRange(scope, item, type.indexes[dimension].type), type.indexes[dimension]),
  );
  return { kind: "array", ranges, element };
}

function fieldIndex(scope: Scope, type: Type, { name, at }: syntax.Identifier, seen: Set<string>): number {
  if (!type.fieldNames.includes(name))
    scope.session.fail("no-such-field", at, `type ${quote(type.name)} has no element ${quote(name)}`);
  if (seen.has(name)) scope.session.fail("constraint", at, `element ${quote(name)} is named more than once`);
  seen.add(name);
  return type.fieldNames.indexOf(name);
}

function recordConstraint(scope: Scope, node: syntax.CompositeConstraint, subtype: Subtype): ir.Constraint {
  const seen = new Set<string>();
  if (node.element)
    scope.session.fail("constraint", node.element.at, "a record constraint can't be followed by another constraint");
  const fields = node.items.map((item) => {
    const parts = elementConstraint(item);
    if (!parts) return scope.session.fail("constraint", item.at, "expected a record element's name and its constraint");
    const field = fieldIndex(scope, subtype.type, parts.name, seen);
    return { field, constraint: constraint(scope, parts.constraint, fieldsOf(subtype)[field]) };
  });
  return { kind: "record", fields };
}

/** `field(...)`, which the parser takes for a name where what is in the parentheses could be an index. */
function elementConstraint(
  item: syntax.Actual,
): { name: syntax.Identifier; constraint: syntax.Constraint } | undefined {
  if (item.kind === "subtype-indication") {
    const { typeMark: name, constraint } = item;
    return name.kind === "simple" && constraint?.kind === "composite-constraint" ? { name, constraint } : undefined;
  }
  let constraint: syntax.Constraint | undefined;
  let name = item;
  for (; name.kind === "applied"; name = name.prefix) {
    const items = name.arguments.map(({ actual }) => actual as syntax.DiscreteRange);
    constraint = { kind: "composite-constraint", at: name.at, items, element: constraint };
  }
  return name.kind === "simple" && constraint ? { name, constraint } : undefined;
}

function resolution(scope: Scope, node: syntax.Resolution, type: Type): ir.Resolution {
  const { session } = scope;
  if (node.kind === "function") return { kind: "function", function: resolutionFunction(scope, node.name, type) };
  if (node.kind !== type.kind) {
    session.fail(
      "resolution",
      node.at,
      `type ${quote(type.name)} is not ${node.kind === "array" ? "an array" : "a record"}, so its elements can't be resolved this way`,
    );
  }
  if (node.kind === "array") return { kind: "array", element: resolution(scope, node.element, elementType(type)) };
  const seen = new Set<string>();
  const fields = node.elements.map((element) => {
    const field = fieldIndex(scope, type, element.identifier, seen);
    return { field, resolution: resolution(scope, element.resolution, fieldsOf(type.first)[field].type) };
  });
  return { kind: "record", fields };
}

function resolutionFunction(scope: Scope, name: syntax.Name, type: Type): ir.Reference {
  const { session } = scope;
  const meaning = meaningOf(scope, name);
  if (meaning.kind !== "overloaded") return failMeaning(scope, meaning, name.at, "a resolution function");
  if (type.kind === "access" || type.kind === "file" || type.kind === "protected") {
    session.fail("resolution", name.at, `type ${quote(type.name)} can't be resolved, as no signal can have it`);
  }
  const fitting = meaning.callables.filter(({ parameters, result }) => {
    if (parameters.length !== 1 || result?.type !== type || parameters[0].class !== "constant") return false;
    const { subtype } = parameters[0];
    return isVector(subtype.type) && !subtype.ranges && elementType(subtype.type) === type;
  });
  const [found] = fitting;
  if (fitting.length > 1)
    session.fail("ambiguous", name.at, `${quote(found.name)} is ambiguous here`, { related: candidateNotes(fitting) });
  if (found?.target.kind === "operation") {
    const message = "a predefined operation as a resolution function is not supported";
    session.fail("unsupported", name.at, message, { fault: "unsupported", hint: "wrap it in a function" });
  }
  if (found?.target.kind !== "subprogram") {
    const message = `a resolution function must take one unconstrained array of ${quote(type.name)} and return ${quote(type.name)}`;
    return session.fail("resolution", name.at, message, { related: candidateNotes(meaning.callables) });
  }
  if (found.impure) session.warn("resolution", name.at, `resolution ${describe(found)} must be pure`);
  return found.target.subprogram;
}

export function signatureMatches(scope: Scope, meaning: Meaning, signature: syntax.Signature): Callable {
  const { session } = scope;
  if (meaning.kind !== "overloaded")
    return failMeaning(scope, meaning, signature.at, "a subprogram or a literal before a signature");
  // The signature of an uninstantiated subprogram may name its formal types, which are visible nowhere else.
  const matches = (callable: Callable, subtype: Subtype | undefined, name: syntax.Name | undefined): boolean => {
    const formal =
      name?.kind === "simple" ? callable.generics?.find((generic) => generic.name === name.name) : undefined;
    return (
      subtype?.type === (formal?.kind === "type" ? formal.subtype.type : name && typeMark(scope, name).subtype.type)
    );
  };
  const fitting = meaning.callables.filter(
    (callable) =>
      callable.parameters.length === signature.parameters.length &&
      matches(callable, callable.result, signature.result) &&
      callable.parameters.every(({ subtype }, index) => matches(callable, subtype, signature.parameters[index])),
  );
  if (fitting.length > 0) return fitting[0];
  return session.fail("signature", signature.at, `no ${quote(meaning.callables[0].name)} has this signature`, {
    related: candidateNotes(meaning.callables),
  });
}
