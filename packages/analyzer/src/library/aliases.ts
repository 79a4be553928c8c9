/** Enters aliases of anything but objects. */
import type * as ir from "@vhdlkit/ir";
import type { Callable, Item } from "../model/items.ts";
import type { Scope } from "../model/scope.ts";
import { haveSameProfile } from "../model/scope.ts";
import { Type } from "../model/types.ts";
import { declared } from "./declare.ts";
import { implicitOperations } from "./implicit-operations.ts";
import { libraryItem } from "./uses.ts";

export function declareAlias(scope: Scope, alias: ir.Alias): void {
  const { session } = scope;
  if (alias.callable) {
    const original = callableFor(scope, alias.callable);
    const renamed = {
      ...original,
      ...declared(scope, alias),
      implicit: undefined,
      formal: undefined,
      object: alias.object,
    };
    session.items.set(alias.id, renamed);
    addAliased(scope, { ...renamed, id: original.id });
    return;
  }
  if (alias.target === undefined) return;
  let target = alias.target.startsWith("library ")
    ? libraryItem(scope, alias.target.slice(8))
    : session.find(alias.target);
  if (target?.kind === "type") {
    const { companions } = target.subtype.type;
    if (alias.unit !== undefined) target = companions.find((companion) => companion.name === alias.unit);
    else if (!target.isSubtype || session.is2008) declareImplicitAliases(scope, companions);
  }
  if (!target) return;
  session.items.set(alias.id, target);
  addAliased(scope, target, alias.name);
}

function addAliased(scope: Scope, item: Item, name: string = item.name): void {
  if (!scope.names.get(item.name)?.includes(item)) scope.aliased.add(item);
  scope.add(item, name);
}

function declareImplicitAliases(scope: Scope, companions: Type["companions"]): void {
  for (const companion of companions) {
    const isPresent = scope
      .local(companion.name)
      .some((other) => other.kind !== "callable" || companion.kind !== "callable" || haveSameProfile(other, companion));
    if (!isPresent) addAliased(scope, companion);
  }
}

/** The subprogram, implicit operation or literal that the IR names. */
export function callableFor(scope: Scope, actual: ir.SubprogramActual): Callable {
  const { session } = scope;
  if (actual.kind === "subprogram") return session.get(actual.subprogram, "callable");
  if (actual.kind === "literal") return session.type(actual.type).companions[actual.value] as Callable;
  const parameters = actual.parameters.map((reference) => session.type(reference));
  const result = actual.kind === "operation" ? session.type(actual.result) : undefined;
  const name = actual.kind === "operation" ? actual.operator : actual.procedure;
  const matches = (companion: Item): companion is Callable =>
    companion.kind === "callable" &&
    companion.name.replaceAll('"', "") === name &&
    companion.result?.type === result &&
    companion.parameters.length === parameters.length &&
    companion.parameters.every((parameter, index) => parameter.subtype.type === parameters[index]);
  const owners = result ? [...parameters, result] : parameters;
  // A unit analysed as VHDL-2008 may alias an operation that this session's version lacks.
  const found =
    owners.flatMap((type) => type.companions).find(matches) ??
    owners.flatMap((type) => implicitOperations(session, type, session.get(type.id, "type"), true)).find(matches);
  return found ?? session.get(name, "callable");
}
