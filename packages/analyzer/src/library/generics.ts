/** Enters what can have generics (subprograms and packages), the generics themselves, and instances. */
import type * as ir from "@vhdlkit/ir";
import type { Callable, GenericItem, ObjectItem, PackageItem } from "../model/items.ts";
import type { Scope } from "../model/scope.ts";
import { subtypeFrom } from "../static/subtypes.ts";
import { declare, declared, enter } from "./declare.ts";
import { implicitOperations } from "./implicit-operations.ts";
import { declareInterface, interfaceItem } from "./objects.ts";
import { copyForInstance } from "./references.ts";
import { declareTypeName } from "./types.ts";

/** With a generic map, formal types and packages stand for their actuals. */
export function declareGenerics(scope: Scope, generics: ir.Generic[], map?: ir.Association[]): GenericItem[] {
  return generics.map((generic) => {
    const association = map?.find(({ formal }) => generic.id === formal || generic.id.endsWith(`::${formal}`));
    const item = declareGeneric(scope, generic, association);
    if (map && item.kind === "object" && scope.kind === "package" && !association?.part) {
      item.value = association?.actual ?? item.value;
      item.bound = true;
    }
    return item;
  });
}

export function declareGeneric(scope: Scope, generic: ir.Generic, association?: ir.Association): GenericItem {
  const { session } = scope;
  switch (generic.kind) {
    case "interface":
      return declareInterface(scope, generic, "generic");
    case "formalType": {
      if (association?.subtype) {
        const subtype = subtypeFrom(session, association.subtype);
        session.types.delete(generic.id);
        return enter(scope, { kind: "type", ...declared(scope, generic), subtype, isSubtype: true });
      }
      const type = declareTypeName(scope, generic);
      type.kind = "formal";
      type.companions = implicitOperations(session, type, declared(scope, generic));
      for (const companion of type.companions) scope.add(companion);
      return session.get(generic.id, "type");
    }
    case "formalSubprogram":
      return enter(scope, { ...subprogramFrom(scope, generic), formal: generic });
    case "formalPackage": {
      if (!association?.package) return declareInstance(scope, generic);
      const actual = session.get(association.package, "package");
      session.items.set(generic.id, actual);
      scope.add(actual, generic.name);
      return actual;
    }
  }
}

export function subprogramFrom(scope: Scope, declaration: ir.SubprogramDeclaration | ir.FormalSubprogram): Callable {
  const header = declaration.kind === "subprogram" ? declaration : undefined;
  // Nothing is looked up in it, so the hundreds of subprograms of a package can share one region.
  const inner = header?.generics ? scope.child("subprogram") : (scope.parameters ??= scope.child("subprogram"));
  const generics = header?.generics && declareGenerics(inner, header.generics, header.genericMap);
  const parameters = declaration.parameters.map((parameter) => {
    const item = interfaceItem(inner, parameter, "parameter");
    scope.session.items.set(item.id, item);
    return item;
  });
  return callableItem(scope, declaration, parameters, header?.genericMap ? undefined : generics);
}

export function callableItem(
  scope: Scope,
  declaration: ir.SubprogramDeclaration | ir.FormalSubprogram,
  parameters: ObjectItem[],
  generics: GenericItem[] | undefined,
): Callable {
  const { id, name, at, file, weak } = declared(scope, declaration);
  return {
    kind: "callable",
    id,
    name,
    file,
    at,
    weak,
    parameters,
    result: declaration.result && subtypeFrom(scope.session, declaration.result),
    target: { kind: "subprogram", subprogram: id },
    impure: declaration.impure,
    generics,
    declaration: declaration.kind === "subprogram" ? declaration : undefined,
  };
}

/** Enters a package with nothing in it yet. */
export function openPackage(scope: Scope, declaration: ir.Named): PackageItem {
  const members = scope.child("package");
  members.owner = enter(scope, { kind: "package", ...declared(scope, declaration), scope: members });
  return members.owner;
}

export function declarePackage(scope: Scope, declaration: ir.PackageDeclaration): PackageItem {
  const item = openPackage(scope, declaration);
  item.declaration = declaration;
  const generics = declaration.generics && declareGenerics(item.scope, declaration.generics, declaration.genericMap);
  if (!declaration.genericMap) item.generics = generics;
  for (const member of declaration.declarations) declare(item.scope, member);
  return item;
}

export function declareInstance(scope: Scope, instance: ir.PackageInstance | ir.FormalPackage): PackageItem {
  const { session } = scope;
  const generic = session.get(instance.package, "package");
  if (!generic.declaration) return session.abandon();
  const copy = copyForInstance(generic.declaration, instance.id);
  const item = openPackage(scope, instance);
  item.instanceOf = generic;
  const { unit } = session;
  const { file } = unit;
  unit.file = generic.file;
  try {
    for (const formal of declareGenerics(item.scope, copy.generics ?? [], instance.genericMap)) {
      if (formal.kind !== "package") formal.weak = true;
    }
    for (const member of copy.declarations) declare(item.scope, member);
  } finally {
    unit.file = file;
  }
  return item;
}
