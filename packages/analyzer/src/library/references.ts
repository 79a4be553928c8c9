import type * as ir from "@vhdlkit/ir";
import { unitKey, unitOf } from "@vhdlkit/ir";

/** The properties of IR nodes whose strings (or lists of strings) are references or unit keys. */
// prettier-ignore
const referenceKeys = new Set([
  "id", "type", "mark", "object", "subprogram", "function", "target", "completes", "package", "formal", "entity",
  "component", "reference", "result", "parameters", "template", "configuration", "instances", "statement", "loop",
]);

type Node = Record<string, unknown>;

function holdsReference(node: Node, key: string): boolean {
  if (key === "attribute") return node.kind === "attributeValue";
  if (key === "from") return node.library !== true;
  if (key === "architecture") return node.kind !== "entity";
  // An alias of a library has no declaration to refer to.
  if (key === "target" && node.kind === "alias") return !String(node.target).startsWith("library ");
  return referenceKeys.has(key);
}

/** Visits every reference in a piece of IR, however deep. */
export function forEachReference(root: object, visit: (reference: ir.Reference, key: string) => void): void {
  const stack = [root as Node];
  for (let node = stack.pop(); node; node = stack.pop()) {
    // A package path is followed only at elaboration, but design IR must hold the package by then.
    if (node.kind === "external" && node.root === "package") {
      const [library, unit] = node.path as ir.ExternalName["path"];
      if (unit) visit(unitKey(library.name, unit.name), "package");
    }
    for (const key in node) {
      const value = node[key];
      if (typeof value === "string") {
        if (holdsReference(node, key)) visit(value, key);
      } else if (key !== "at" && typeof value === "object" && value !== null) {
        if (!Array.isArray(value)) {
          stack.push(value as Node);
          continue;
        }
        for (const element of value as unknown[]) {
          if (typeof element === "object") stack.push(element as Node);
          else if (typeof element === "string" && holdsReference(node, key)) visit(element, key);
        }
      }
    }
  }
}

/** The units that a piece of IR refers to, in alphabetical order. */
export function unitsReferredTo(root: object): ir.UnitKey[] {
  const references = new Set<ir.Reference>();
  forEachReference(root, (reference, key) => key !== "id" && references.add(reference));
  const units = new Set<ir.UnitKey>();
  for (const reference of references) for (const part of reference.split("::")) units.add(unitOf(part));
  return [...units].sort();
}

/** A copy of a generic package in which references to its own members are those of an instance's members. */
export function copyForInstance(generic: ir.PackageDeclaration, instance: ir.Reference): ir.PackageDeclaration {
  const members = new Set<ir.Reference>();
  forEachReference(generic, (reference, key) => key === "id" && members.add(reference));
  const rename = (reference: ir.Reference): ir.Reference => {
    if (reference === generic.id) return instance;
    let head = reference;
    while (!members.has(head) && head.includes("::")) head = head.slice(0, head.lastIndexOf("::"));
    return members.has(head) ? `${instance}::${reference}` : reference;
  };
  const copy = (value: unknown, isReference: boolean): unknown => {
    if (typeof value === "string") return isReference ? rename(value) : value;
    if (typeof value !== "object" || value === null) return value;
    if (Array.isArray(value)) return value.map((element) => copy(element, isReference));
    const node = value as Node;
    const result: Node = {};
    for (const key in node) result[key] = key === "at" ? node.at : copy(node[key], holdsReference(node, key));
    return result;
  };
  return copy(generic, false) as ir.PackageDeclaration;
}
