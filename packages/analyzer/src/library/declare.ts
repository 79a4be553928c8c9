/** Enters declarations into scopes. It works on IR, so that analysed and loaded units take one path. */
import type * as ir from "@vhdlkit/ir";
import type { Declared, Item } from "../model/items.ts";
import type { Scope } from "../model/scope.ts";
import { subtypeFrom } from "../static/subtypes.ts";
import { declareAlias } from "./aliases.ts";
import { declareGenerics, declareInstance, declarePackage, subprogramFrom } from "./generics.ts";
import { declareAttributeValue, declareObject, declareObjectAlias, declarePort, declareTerminal } from "./objects.ts";
import { Substitution } from "./substitution.ts";
import { declareNature, declareType, declareTypeName } from "./types.ts";
import { applyUse } from "./uses.ts";

export function declared(scope: Scope, { id, name, at }: ir.Named): Declared {
  const { unit, is2008 } = scope.session;
  // The standard packages are those of VHDL-2008, whose additions must not clash with older code's own declarations.
  if (!is2008 && unit.key !== "std.standard" && (unit.library === "ieee" || unit.library === "std"))
    return { id, name, file: unit.file, at, weak: true };
  return { id, name, file: unit.file, at };
}

export function enter<Entered extends Item>(scope: Scope, item: Entered): Entered {
  scope.session.items.set(item.id, item);
  scope.add(item);
  return item;
}

export function declare(scope: Scope, declaration: ir.Declaration): void {
  const { session } = scope;
  switch (declaration.kind) {
    case "incompleteType":
      declareTypeName(scope, declaration);
      break;
    case "type":
      declareType(scope, declaration);
      break;
    case "subtype": {
      const subtype = subtypeFrom(session, declaration.subtype);
      enter(scope, { kind: "type", ...declared(scope, declaration), subtype, isSubtype: true });
      break;
    }
    case "constant":
    case "variable":
    case "signal":
    case "file":
    case "quantity":
      declareObject(scope, declaration);
      break;
    case "terminal":
      declareTerminal(scope, declaration, "declaration");
      break;
    case "objectAlias":
      declareObjectAlias(scope, declaration);
      break;
    case "alias":
      declareAlias(scope, declaration);
      break;
    case "subprogram":
      if (!declaration.completes) enter(scope, subprogramFrom(scope, declaration));
      break;
    case "subprogramInstance": {
      const generic = session.get(declaration.subprogram, "callable");
      const target = { kind: "subprogram", subprogram: declaration.id } as const;
      const instance = new Substitution(session, declaration.genericMap).callable(generic);
      enter(scope, {
        ...instance,
        ...declared(scope, declaration),
        target,
        instanceOf: generic.id,
        generics: undefined,
        declaration: undefined,
      });
      break;
    }
    case "package":
      declarePackage(scope, declaration);
      break;
    case "packageInstance":
      declareInstance(scope, declaration);
      break;
    case "component": {
      const inner = scope.child("component");
      const generics = declareGenerics(inner, declaration.generics);
      const ports = declaration.ports.map((port) => declarePort(inner, port));
      enter(scope, { kind: "component", ...declared(scope, declaration), generics, ports });
      break;
    }
    case "attribute": {
      const indication = declaration.subtype;
      const subtype = subtypeFrom(session, indication);
      enter(scope, { kind: "attribute", ...declared(scope, declaration), subtype, indication });
      break;
    }
    case "attributeValue":
      declareAttributeValue(scope, declaration);
      break;
    case "group":
      enter(scope, { kind: "group", ...declared(scope, declaration), classes: declaration.classes });
      break;
    case "use":
      applyUse(scope, declaration);
      break;
    case "nature":
      declareNature(scope, declaration);
      break;
    case "configurationSpecification":
      for (const instance of declaration.instances) session.bindings.set(instance, declaration.binding);
      break;
    case "protectedBody":
    case "packageBody":
    case "disconnection":
    case "stepLimit":
      break;
  }
}
