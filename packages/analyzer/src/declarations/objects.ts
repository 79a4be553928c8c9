import type * as ir from "@vhdlkit/ir";
import { optionalExpressionOf, valueFor } from "../expressions/expressions.ts";
import { declaredHere, pureFunctionOf } from "../expressions/object-use.ts";
import type { ObjectItem } from "../model/items.ts";
import { describe, quote } from "../model/items.ts";
import type { Scope } from "../model/scope.ts";
import type { Subtype } from "../model/types.ts";
import { containsAccess, isFullyConstrained, isResolved } from "../model/types.ts";
import { literal } from "../static/values.ts";
import type * as syntax from "../syntax/index.ts";
import { checkDeferredConstant } from "./conformance.ts";
import type { Region } from "./region.ts";
import { declaring } from "./region.ts";
import { subtypeIndication } from "./subtype-indications.ts";

type Node = syntax.ConstantDeclaration | syntax.SignalDeclaration | syntax.VariableDeclaration;

export function objectDeclaration(region: Region, node: Node): void {
  const { scope } = region;
  const { session } = scope;
  const { indication, value } = declaring(scope, node.identifiers, () => {
    const { indication, subtype } = subtypeIndication(scope, node.subtype);
    checkObjectType(scope, node.kind, subtype, node.subtype.at);
    checkDeclaration(region, node, subtype);
    const { value: initial } = node;
    // A placeholder keeps a constant whose value is at fault from passing for a deferred one.
    const placeholder: ir.Expression = { kind: "operand", at: node.at, type: subtype.type.id };
    return {
      indication,
      value: initial && (session.attempt(() => valueFor(scope, initial, subtype)) ?? placeholder),
    };
  });
  for (const identifier of node.identifiers) {
    const [earlier] = scope.continues?.names.get(identifier.name) ?? [];
    if (node.kind === "constant" && earlier?.kind === "object" && earlier.deferred && value) {
      completeConstant(region, earlier, identifier, indication, value);
      continue;
    }
    const declaration: ir.ObjectDeclaration = {
      kind: node.kind,
      ...region.named(identifier),
      subtype: indication,
      value,
    };
    if (node.kind === "variable" && node.shared) declaration.shared = true;
    if (node.kind === "signal" && node.signalKind) declaration.guarded = node.signalKind;
    region.add(declaration);
  }
}

function completeConstant(
  region: Region,
  deferred: ObjectItem,
  { name, at }: syntax.Identifier,
  subtype: ir.Subtype,
  value: ir.Expression,
): void {
  const { scope } = region;
  if (region.completed.has(deferred.id)) {
    scope.session.fail("duplicate-declaration", at, `${describe(deferred)} already has its value`, {
      related: declaredHere(deferred),
    });
  }
  region.completed.add(deferred.id);
  deferred.isCompleted = true;
  checkDeferredConstant(scope, deferred, subtype);
  region.add({
    kind: "constant",
    id: scope.session.newId(scope, name),
    name,
    at,
    subtype,
    value,
    completes: deferred.id,
  });
}

export function checkObjectType(
  scope: Scope,
  objectClass: "constant" | "signal" | "variable" | "file",
  { type }: Subtype,
  at: ir.Position,
): void {
  const { session } = scope;
  if (objectClass === "file") {
    if (type.kind !== "file")
      session.fail("object-type", at, `a file must be of a file type, and ${quote(type.name)} is not one`);
  } else if (type.kind === "file" || (type.kind === "protected" && objectClass !== "variable")) {
    session.fail("object-type", at, `a ${objectClass} can't be of a ${type.kind} type`);
  } else if (objectClass !== "variable" && containsAccess(type)) {
    session.fail("object-type", at, `a ${objectClass} can't hold access values`);
  }
}

function checkDeclaration({ scope, completed }: Region, node: Node, subtype: Subtype): void {
  const { session } = scope;
  const { at } = node.subtype;
  if (node.kind === "constant") {
    if (node.value || scope.kind === "package") return;
    session.fail(
      "missing-value",
      node.identifiers[0].at,
      "a constant needs a value: only a package declaration can defer it",
    );
  }
  if (!isFullyConstrained(subtype)) {
    session.error("unconstrained", at, `a ${node.kind} needs a constrained subtype`, {
      hint:
        subtype.type.kind === "array" && !subtype.ranges
          ? "give the bounds in parentheses after the type's name"
          : undefined,
    });
  }
  if (node.kind === "signal" && node.signalKind && !isResolved(subtype)) {
    session.error("guarded-signal", at, `a ${node.signalKind} signal must be resolved`);
  }
  if (node.kind !== "variable") return;
  if (subtype.type.kind === "protected") {
    if (node.value)
      session.fail("protected-type", node.value.at, "a variable of a protected type can't have an initial value");
    if (subtype.type.methods?.parent === scope && !completed.has(subtype.type.id)) {
      session.error(
        "protected-type",
        at,
        `a variable of type ${quote(subtype.type.name)} must come after the type's body`,
      );
    }
    if (scope.kind === "protectedBody" && scope.continues === subtype.type.methods) {
      session.fail("protected-type", at, "a protected type can't hold a variable of its own type");
    }
  } else if (node.shared && (session.is2008 || session.standard === "2002")) {
    session.warn("shared-variable", at, "since VHDL-2002 a shared variable should be of a protected type");
  }
}

export function fileDeclaration(region: Region, node: syntax.FileDeclaration): void {
  const { scope } = region;
  const { session } = scope;
  const pure = scope.sequential && pureFunctionOf(scope.sequential);
  if (pure && session.standard !== "87") {
    // Memories are commonly loaded by such a function.
    session.warn("purity", node.at, `pure ${describe(pure)} declares a file`, { hint: "declare the function impure" });
  }
  const parts = declaring(scope, node.identifiers, () => {
    const { indication, subtype } = subtypeIndication(scope, node.subtype);
    checkObjectType(scope, "file", subtype, node.subtype.at);
    const openKind = node.mode
      ? literal(session.standardType("file_open_kind"), node.mode === "in" ? 0n : 1n, node.at)
      : optionalExpressionOf(scope, node.openKind, "file_open_kind");
    return { subtype: indication, openKind, path: optionalExpressionOf(scope, node.logicalName, "string") };
  });
  for (const identifier of node.identifiers) region.add({ kind: "file", ...region.named(identifier), ...parts });
}
