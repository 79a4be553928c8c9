/** The objects that names denote, and their static prefixes. */
import type * as ir from "@vhdlkit/ir";
import type { Nature, ObjectClass, ObjectItem } from "../model/items.ts";
import type { Session } from "../session.ts";
import { globallyStatic, locallyStatic, staticnessOf, staticnessOfRange } from "./staticness.ts";

/** The object of which a name denotes the whole or a part, seen through aliases. */
export interface Root {
  class: ObjectClass;
  /** Absent for external names and implicit signals and quantities. */
  item?: ObjectItem;
  /** The name goes through an access value; `item` is then the object that holds the first one. */
  isDesignated?: true;
  isImplicit?: true;
}

export type Selection = ir.IndexedName | ir.SliceName | ir.FieldName;

export function isSelection(expression: ir.Expression): expression is Selection {
  return expression.kind === "index" || expression.kind === "slice" || expression.kind === "field";
}

/** The name that selections start from. */
export function stemOf(name: ir.Expression): ir.Expression {
  let stem = name;
  while (isSelection(stem)) stem = stem.prefix;
  return stem;
}

/** `undefined` if the expression is a value and not the name of an object. */
export function rootOf(session: Session, expression: ir.Expression): Root | undefined {
  const stem = stemOf(expression);
  switch (stem.kind) {
    case "object": {
      const item = session.get(stem.object, "object");
      return item.aliased ? rootOf(session, item.aliased) : { class: item.class, item };
    }
    case "dereference":
      return { class: "variable", item: rootOf(session, stem.prefix)?.item, isDesignated: true };
    case "external":
      return { class: stem.class };
    case "implicitSignal":
      return { class: "signal", isImplicit: true };
    case "implicitQuantity":
      return { class: "quantity", isImplicit: true };
    default:
      return undefined;
  }
}

export function denotes(session: Session, expression: ir.Expression, objectClass: ObjectClass): expression is ir.Name {
  return rootOf(session, expression)?.class === objectClass;
}

export function natureOfName(session: Session, name: ir.Expression): Nature | undefined {
  switch (name.kind) {
    case "object":
      return session.get(name.object, "object").nature;
    case "slice":
      return natureOfName(session, name.prefix);
    case "index":
      return natureOfName(session, name.prefix)?.element;
    case "field":
      return natureOfName(session, name.prefix)?.fields?.[name.field];
    default:
      return undefined;
  }
}

function staticnessOfSelection(session: Session, name: Selection): number {
  if (name.kind === "field") return locallyStatic;
  if (name.kind === "slice") return staticnessOfRange(session, name.range);
  return Math.min(...name.indexes.map((index) => staticnessOf(session, index)));
}

/** Whether every index and range in the name is at least that static. */
export function isStaticName(session: Session, name: ir.Expression, staticness: number = globallyStatic): boolean {
  if (isSelection(name)) {
    return staticnessOfSelection(session, name) >= staticness && isStaticName(session, name.prefix, staticness);
  }
  return name.kind !== "dereference" && name.kind !== "call";
}

export function longestStaticPrefix(session: Session, name: ir.Name): ir.Name {
  let longest: ir.Expression = name;
  for (let part: ir.Expression = name; isSelection(part); part = part.prefix) {
    if (staticnessOfSelection(session, part) < globallyStatic) longest = part.prefix;
  }
  return longest as ir.Name;
}

/** Equal for names that are written alike. */
function spelling(name: ir.Expression): string {
  if (name.kind === "field") return `${spelling(name.prefix)} ${name.field}`;
  if (name.kind === "index") return `${spelling(name.prefix)} (${name.indexes.map(spelling).join(" , ")})`;
  if (name.kind === "literal") return String(name.value);
  return name.kind === "object"
    ? name.object
    : JSON.stringify(name, (key, value: unknown) => (key === "at" ? 0 : value));
}

export function withoutRepeats(names: ir.Name[]): ir.Name[] {
  if (names.length < 2) return names;
  const distinct = new Map<string, ir.Name>();
  for (const name of names) {
    const key = spelling(name);
    if (!distinct.has(key)) distinct.set(key, name);
  }
  return [...distinct.values()];
}

/** The names that a target is made of. */
export function namesInTarget(target: ir.Expression): ir.Name[] {
  if (target.kind === "recordAggregate") return target.fields.flatMap(namesInTarget);
  if (target.kind === "arrayAggregate") return target.elements.flatMap((element) => namesInTarget(element.value));
  return [target as ir.Name];
}
