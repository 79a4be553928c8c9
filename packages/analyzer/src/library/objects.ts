/** Enters objects of every class and origin. */
import type * as ir from "@vhdlkit/ir";
import type { ObjectItem } from "../model/items.ts";
import type { Scope } from "../model/scope.ts";
import type { Subtype } from "../model/types.ts";
import { natureOfName, rootOf } from "../static/names.ts";
import { subtypeFrom, subtypeOf, subtypeOfRange } from "../static/subtypes.ts";
import { enter } from "./declare.ts";

function objectItem(
  scope: Scope,
  declaration: ir.Named,
  objectClass: ObjectItem["class"],
  origin: ObjectItem["origin"],
  subtype: Subtype,
): ObjectItem {
  const { id, name, at } = declaration;
  return { kind: "object", id, name, file: scope.session.unit.file, at, class: objectClass, origin, subtype, scope };
}

export function declareObject(
  scope: Scope,
  declaration: ir.ObjectDeclaration | ir.FileDeclaration | ir.QuantityDeclaration,
): void {
  const item = objectItem(
    scope,
    declaration,
    declaration.kind,
    "declaration",
    subtypeFrom(scope.session, declaration.subtype),
  );
  if (declaration.kind === "quantity") {
    item.role = declaration.role.kind;
  } else if (declaration.kind === "constant") {
    if (declaration.completes) {
      scope.session.items.set(item.id, item);
      return;
    }
    if (declaration.value) item.value = declaration.value;
    else Object.assign(item, { deferred: true, indication: declaration.subtype });
  } else if (declaration.kind !== "file") {
    item.shared = declaration.shared;
    item.guarded = declaration.guarded;
  }
  enter(scope, item);
}

export function declareParameter(scope: Scope, parameter: ir.LoopParameter, origin: "loop" | "generate"): void {
  enter(scope, objectItem(scope, parameter, "constant", origin, subtypeOfRange(scope.session, parameter.range)));
}

export function declareGuard(scope: Scope, id: ir.Reference, at: ir.Position): void {
  const boolean = scope.session.standardType("boolean");
  enter(scope, objectItem(scope, { id, name: "guard", at }, "signal", "guard", boolean.first));
}

export function declareTerminal(
  scope: Scope,
  terminal: ir.TerminalDeclaration,
  origin: "declaration" | "port",
): ObjectItem {
  const { session } = scope;
  const item = objectItem(scope, terminal, "terminal", origin, subtypeFrom(session, terminal.subnature.across));
  item.nature = session.get(terminal.subnature.mark, "nature").nature;
  item.subnature = terminal.subnature;
  return enter(scope, item);
}

export function declareObjectAlias(scope: Scope, alias: ir.ObjectAlias): void {
  const { session } = scope;
  const root = rootOf(session, alias.object);
  const own = alias.subtype && subtypeFrom(session, alias.subtype);
  const inherited = subtypeOf(session, alias.object);
  const subtype = own && (own.type.kind !== "array" || own.ranges) ? own : inherited;
  const item = objectItem(scope, alias, root?.class ?? "constant", "alias", subtype);
  item.aliased = alias.object;
  if (item.class === "terminal") item.nature = natureOfName(session, alias.object);
  enter(scope, item);
}

export function declareInterface(
  scope: Scope,
  declaration: ir.InterfaceObject,
  origin: "generic" | "port" | "parameter",
): ObjectItem {
  return enter(scope, interfaceItem(scope, declaration, origin));
}

export function interfaceItem(
  scope: Scope,
  declaration: ir.InterfaceObject,
  origin: "generic" | "port" | "parameter",
): ObjectItem {
  const item = objectItem(
    scope,
    declaration,
    declaration.class,
    origin,
    subtypeFrom(scope.session, declaration.subtype),
  );
  item.mode = declaration.mode;
  if (declaration.guarded) item.guarded = declaration.guarded;
  if (declaration.value) {
    item.value = declaration.value;
    item.hasDefault = true;
  }
  return item;
}

export function declarePort(scope: Scope, port: ir.Port): ObjectItem {
  return port.kind === "terminal" ? declareTerminal(scope, port, "port") : declareInterface(scope, port, "port");
}

export function declareAttributeValue(scope: Scope, specification: ir.AttributeValue): void {
  const { session } = scope;
  const item = objectItem(scope, specification, "constant", "attribute", subtypeFrom(session, specification.subtype));
  item.value = specification.value;
  session.items.set(item.id, item);
  const values = session.attributeValues.get(specification.entity) ?? new Map<string, ObjectItem>();
  values.set(session.get(specification.attribute, "attribute").name, item);
  session.attributeValues.set(specification.entity, values);
}
