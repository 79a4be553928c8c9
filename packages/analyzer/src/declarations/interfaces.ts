/** The interface lists of entities, components, blocks, packages and subprograms. */
import type * as ir from "@vhdlkit/ir";
import { valueFor } from "../expressions/expressions.ts";
import { declared, enter } from "../library/declare.ts";
import { declareGeneric } from "../library/generics.ts";
import { declareInterface, declarePort } from "../library/objects.ts";
import type { GenericItem, ObjectItem } from "../model/items.ts";
import type { Scope } from "../model/scope.ts";
import type { Subtype } from "../model/types.ts";
import { isNatureType, isResolved } from "../model/types.ts";
import type * as syntax from "../syntax/index.ts";
import { actualSubprogram, genericMap, uninstantiatedPackage } from "./generic-maps.ts";
import { subnatureIndication } from "./natures.ts";
import { checkObjectType } from "./objects.ts";
import type { Region } from "./region.ts";
import { declareErroneous, declaring, named } from "./region.ts";
import { specification } from "./subprograms.ts";
import { subtypeIndication } from "./subtype-indications.ts";

type ListKind = "generic" | "port" | "parameter";

export interface InterfaceList<Declaration, Entered> {
  declarations: Declaration[];
  items: Entered[];
}

/** Analyses every element, to report all faults, but gives up on the construct if any had one. */
function eachElement<Node extends syntax.InterfaceDeclaration>(
  scope: Scope,
  kind: ListKind,
  nodes: Node[],
  analyse: (node: Node) => void,
): void {
  let isWhole = true;
  scope.openList = kind;
  for (const node of nodes) {
    if (scope.session.attempt(() => (analyse(node), true))) continue;
    isWhole = false;
    const failed: syntax.InterfaceDeclaration = node;
    if (failed.kind === "interface-object") declareErroneous(scope, failed.identifiers);
    else
      declareErroneous(scope, [
        failed.kind === "interface-subprogram" ? failed.specification.designator : failed.identifier,
      ]);
  }
  scope.openList = undefined;
  if (!isWhole) scope.session.abandon();
}

export function genericList(
  scope: Scope,
  nodes: syntax.InterfaceDeclaration[],
): InterfaceList<ir.Generic, GenericItem> {
  const list: InterfaceList<ir.Generic, GenericItem> = { declarations: [], items: [] };
  const add = (generic: ir.Generic): void => {
    list.declarations.push(generic);
    list.items.push(declareGeneric(scope, generic));
  };
  eachElement(scope, "generic", nodes, (node) => {
    if (node.kind === "interface-object") interfaceObjects(scope, node, "generic", add);
    else if (node.kind === "interface-type") add({ kind: "formalType", ...named(scope, node.identifier) });
    else add(node.kind === "interface-package" ? formalPackage(scope, node) : formalSubprogram(scope, node));
  });
  return list;
}

export function portList(scope: Scope, nodes: syntax.InterfaceObject[]): InterfaceList<ir.Port, ObjectItem> {
  const list: InterfaceList<ir.Port, ObjectItem> = { declarations: [], items: [] };
  const add = (port: ir.Port): void => {
    list.declarations.push(port);
    list.items.push(declarePort(scope, port));
  };
  eachElement(scope, "port", nodes, (node) => {
    if (node.class !== "terminal") return interfaceObjects(scope, node, "port", add);
    const subnature = declaring(scope, node.identifiers, () => subnatureIndication(scope, node.subtype));
    for (const identifier of node.identifiers) add({ kind: "terminal", ...named(scope, identifier), subnature });
  });
  return list;
}

export function parameterList(
  scope: Scope,
  nodes: syntax.InterfaceObject[],
): InterfaceList<ir.InterfaceObject, ObjectItem> {
  const list: InterfaceList<ir.InterfaceObject, ObjectItem> = { declarations: [], items: [] };
  eachElement(scope, "parameter", nodes, (node) =>
    interfaceObjects(scope, node, "parameter", (parameter) => {
      list.declarations.push(parameter);
      list.items.push(declareInterface(scope, parameter, "parameter"));
    }),
  );
  return list;
}

function interfaceObjects(
  scope: Scope,
  node: syntax.InterfaceObject,
  kind: ListKind,
  add: (object: ir.InterfaceObject) => void,
): void {
  const parts = declaring(scope, node.identifiers, () => {
    const { indication, subtype } = subtypeIndication(scope, node.subtype);
    const objectClass = classOf(scope, node, kind, subtype);
    const mode = objectClass === "file" ? "in" : (node.mode ?? "in");
    checkInterface(scope, node, objectClass, subtype);
    const { value: written } = node;
    const value = written && scope.session.conditionally(() => valueFor(scope, written, subtype));
    return { class: objectClass, mode, subtype: indication, value, guarded: node.bus ? ("bus" as const) : undefined };
  });
  for (const identifier of node.identifiers) add({ kind: "interface", ...named(scope, identifier), ...parts });
}

function classOf(
  scope: Scope,
  node: syntax.InterfaceObject,
  kind: ListKind,
  subtype: Subtype,
): ir.InterfaceObject["class"] {
  if (kind === "parameter" && subtype.type.kind === "file" && (node.class ?? "variable") === "variable") {
    const { session } = scope;
    const message = "a parameter of a file type must be declared with 'file'";
    if (session.standard !== "87")
      session[session.standard === "93" ? "warn" : "fail"]("needs-mode", node.at, message, {
        hint: "for VHDL-87's form, use --std 87",
      });
    return "file";
  }
  if (node.class && node.class !== "terminal") return node.class;
  return kind === "port" ? "signal" : (node.mode ?? "in") === "in" ? "constant" : "variable";
}

function checkInterface(
  scope: Scope,
  node: syntax.InterfaceObject,
  objectClass: ir.InterfaceObject["class"],
  subtype: Subtype,
): void {
  const { session } = scope;
  const { at } = node.subtype;
  if (objectClass !== "quantity") checkObjectType(scope, objectClass, subtype, at);
  else if (!isNatureType(subtype.type))
    session.fail("object-type", at, "a quantity must be made of floating-point values");
  if (node.bus && !isResolved(subtype)) session.error("guarded-signal", at, "a bus signal must be resolved");
  if (subtype.type.kind === "protected" && node.mode === "out")
    session.error("protected-type", at, "a parameter of a protected type must have mode inout");
}

function formalSubprogram(scope: Scope, node: syntax.InterfaceSubprogram): ir.FormalSubprogram {
  const { declaration, callable } = specification(scope, node.specification);
  const { id, name, at, parameters, result, impure } = declaration;
  const fallback =
    node.default === "box"
      ? ({ kind: "box" } as const)
      : node.default && actualSubprogram(scope, node.default, callable);
  return { kind: "formalSubprogram", id, name, at, parameters, result, impure, default: fallback };
}

function formalPackage(scope: Scope, node: syntax.InterfacePackage): ir.FormalPackage {
  const generic = uninstantiatedPackage(scope, node.package);
  const list = node.genericMap === "default" ? [] : node.genericMap;
  const map = list === "box" ? undefined : genericMap(scope, generic, generic.generics ?? [], list, node.at);
  return { kind: "formalPackage", ...named(scope, node.identifier), package: generic.id, genericMap: map };
}

/** Within a package, the ids of what a declaration holds start with its own, so that they survive edits to the rest. */
export function innerScope(scope: Scope, kind: Scope["kind"], id: ir.Reference): Scope {
  const inner = scope.child(kind);
  if (scope.idPrefix !== undefined) inner.idPrefix = `${id.slice(id.indexOf("/") + 1)}.`;
  return inner;
}

export function componentDeclaration(region: Region, node: syntax.ComponentDeclaration): void {
  const { scope } = region;
  const identity = region.named(node.identifier);
  const inner = innerScope(scope, "component", identity.id);
  const generics = genericList(inner, node.generics);
  const ports = portList(inner, node.ports);
  enter(scope, { kind: "component", ...declared(scope, identity), generics: generics.items, ports: ports.items });
  region.declarations.push({
    kind: "component",
    ...identity,
    generics: generics.declarations,
    ports: ports.declarations,
  });
}
