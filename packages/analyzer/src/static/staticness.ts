import type * as ir from "@vhdlkit/ir";
import type { ObjectItem } from "../model/items.ts";
import type { Subtype } from "../model/types.ts";
import { elementOf, fieldsOf } from "../model/types.ts";
import type { Session } from "../session.ts";
import { rootOf } from "./names.ts";
import { subtypeFrom, subtypeOf } from "./subtypes.ts";

/** Ordered, so that an expression is as static as the least static of its parts. */
export const dynamic = 0;
export const globallyStatic = 1;
export const locallyStatic = 2;

const locallyStaticPackages = /^ieee\.(std_logic_1164|numeric_(std|bit)(_unsigned)?)\//;

export function isLocallyStatic(session: Session, expression: ir.Expression): boolean {
  return staticnessOf(session, expression) === locallyStatic;
}

export function isStatic(session: Session, expression: ir.Expression): boolean {
  return staticnessOf(session, expression) >= globallyStatic;
}

export function staticnessOf(session: Session, root: ir.Expression): number {
  let least = locallyStatic;
  const parts = [root];
  for (let part = parts.pop(); part && least !== dynamic; part = parts.pop()) {
    least = Math.min(least, ownStaticness(session, part, parts));
  }
  return least;
}

/** How static the expression is if its operands, which are added to `parts`, are locally static. */
function ownStaticness(session: Session, expression: ir.Expression, parts: ir.Expression[]): number {
  switch (expression.kind) {
    case "literal":
    case "real":
    case "string":
    case "null":
    case "operand":
      return locallyStatic;
    case "object":
      return staticnessOfObject(session, session.get(expression.object, "object"));
    case "index":
      parts.push(expression.prefix, ...expression.indexes);
      return locallyStatic;
    case "slice":
      parts.push(expression.prefix);
      return staticnessOfRange(session, expression.range);
    case "field":
      parts.push(expression.prefix);
      return locallyStatic;
    case "external":
      return expression.class === "constant" ? globallyStatic : dynamic;
    case "operation":
      parts.push(...expression.operands);
      return locallyStatic;
    case "call":
      return staticnessOfCall(session, expression, parts);
    case "conversion":
    case "qualified":
      parts.push(expression.operand);
      return staticnessOfSubtype(session, subtypeFrom(session, expression.subtype));
    case "subtypeAttribute":
      if (expression.argument) parts.push(expression.argument);
      return staticnessOfSubtype(session, subtypeFrom(session, expression.subtype));
    case "arrayAttribute":
      return staticnessOfBounds(session, expression);
    case "recordAggregate":
      parts.push(...expression.fields);
      return locallyStatic;
    case "arrayAggregate": {
      let least = locallyStatic;
      for (const { choices, value } of expression.elements) {
        parts.push(value);
        for (const choice of choices ?? []) least = Math.min(least, staticnessOfChoice(session, choice));
      }
      return least;
    }
    case "nameAttribute":
      return globallyStatic;
    case "allocator":
    case "dereference":
    case "implicitSignal":
    case "implicitQuantity":
    case "signalAttribute":
      return dynamic;
  }
}

export function staticnessOfChoice(session: Session, choice: ir.Choice): number {
  if (choice.kind === "others") return locallyStatic;
  return choice.kind === "value" ? staticnessOf(session, choice.value) : staticnessOfRange(session, choice.range);
}

function staticnessOfCall(session: Session, call: ir.FunctionCall, parts: ir.Expression[]): number {
  if (call.object || session.get(call.subprogram, "callable").impure) return dynamic;
  for (const argument of call.arguments) {
    if (argument.kind === "associations") parts.push(...argument.associations.flatMap(({ actual }) => actual ?? []));
    else if (argument.kind !== "default") parts.push(argument);
  }
  return session.is2008 && locallyStaticPackages.test(call.subprogram) ? locallyStatic : globallyStatic;
}

/** Whether the object is elaborated anew at each call of a subprogram or each evaluation of a procedural. */
export function isDynamicallyElaborated({ scope }: ObjectItem): boolean {
  return scope?.sequential !== undefined && scope.sequential.kind !== "process";
}

function staticnessOfObject(session: Session, object: ObjectItem): number {
  if (object.class !== "constant" || object.origin === "loop" || object.origin === "parameter") return dynamic;
  if (object.aliased) return staticnessOf(session, object.aliased);
  if (!object.value || (object.mode && !object.bound)) return globallyStatic;
  object.staticness ??= Math.max(
    globallyStatic,
    Math.min(
      staticnessOf(session, object.value),
      // An aggregate with `others` takes its value from the subtype too.
      session.is2008 || object.value.kind === "arrayAggregate"
        ? staticnessOfSubtype(session, object.subtype)
        : locallyStatic,
    ),
  );
  return object.staticness;
}

export function staticnessOfRange(session: Session, range: ir.Range): number {
  let staticness = session.staticness.get(range);
  if (staticness === undefined) session.staticness.set(range, (staticness = classifyRange(session, range)));
  return staticness;
}

function classifyRange(session: Session, range: ir.Range): number {
  switch (range.kind) {
    case "explicit":
      return Math.min(staticnessOf(session, range.left), staticnessOf(session, range.right));
    case "subtype":
      return staticnessOfSubtype(session, subtypeFrom(session, range.subtype));
    case "attribute":
      return staticnessOfBounds(session, range);
  }
}

function staticnessOfBounds(session: Session, attribute: ir.AttributeRange | ir.ArrayAttribute): number {
  const { prefix, dimension } = attribute;
  const subtype = prefix ? subtypeOf(session, prefix) : subtypeFrom(session, attribute.subtype as ir.Subtype);
  const range = subtype.ranges?.[dimension];
  const declared = range ? staticnessOfRange(session, range) : dynamic;
  if (declared !== dynamic || !prefix) return declared;
  if (prefix.kind === "slice") return dynamic;
  const root = rootOf(session, prefix);
  // An object keeps its bounds for as long as it exists, whatever gives them.
  if (root && !root.isDesignated) return globallyStatic;
  return Math.min(globallyStatic, staticnessOf(session, prefix));
}

/** Of the constraints that the subtype has; open index ranges don't count. */
export function staticnessOfSubtype(session: Session, subtype: Subtype): number {
  const { type, range, ranges } = subtype;
  if (range) return range === type.first.range ? locallyStatic : staticnessOfRange(session, range);
  if (type.kind === "formal") return globallyStatic;
  if (type.kind === "record") return Math.min(...fieldsOf(subtype).map((field) => staticnessOfSubtype(session, field)));
  if (type.kind !== "array") return locallyStatic;
  const indexes = (ranges ?? []).map((index) => staticnessOfRange(session, index));
  return Math.min(staticnessOfSubtype(session, elementOf(subtype)), ...indexes);
}
