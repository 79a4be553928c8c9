import type * as ir from "@vhdlkit/ir";
import { openPackage } from "../library/generics.ts";
import type { PackageItem } from "../model/items.ts";
import type { Scope } from "../model/scope.ts";
import type * as syntax from "../syntax/index.ts";
import { declareUniversalTypes } from "../units/standard-package.ts";
import { declarativePart } from "./declarative-part.ts";
import { genericHeader, genericMap, uninstantiatedPackage } from "./generic-maps.ts";

export function packageDeclaration(
  scope: Scope,
  node: syntax.PackageDeclaration,
  identity: ir.Named,
): ir.PackageDeclaration {
  const { id } = identity;
  const item = openPackage(scope, identity);
  item.scope.idPrefix = id.includes("/") ? `${id.slice(id.indexOf("/") + 1)}.` : "";
  const header =
    node.generics.length > 0 ? genericHeader(item.scope, item, node, node.genericMap !== undefined) : undefined;
  if (!header?.map) item.generics = header?.items;
  const predefined = id === "std.standard" ? declareUniversalTypes(item.scope, node.at) : [];
  const declarations = [...predefined, ...declarativePart(item.scope, node.declarations).declarations];
  item.declaration = {
    kind: "package",
    ...identity,
    generics: header?.declarations,
    genericMap: header?.map,
    declarations,
  };
  return item.declaration;
}

export function packageBody(
  scope: Scope,
  node: syntax.PackageBody,
  item: PackageItem,
  id: ir.Reference,
): ir.PackageBody {
  const { name, at } = node.identifier;
  const { declarations } = declarativePart(scope.continuation("packageBody", item.scope), node.declarations, at);
  return { kind: "packageBody", id, name, at, package: item.id, declarations };
}

export function packageInstantiation(
  scope: Scope,
  node: syntax.PackageInstantiation,
  identity: ir.Named,
): ir.PackageInstance {
  const generic = uninstantiatedPackage(scope, node.package);
  const map = genericMap(scope, generic, generic.generics ?? [], node.genericMap, identity.at);
  return { kind: "packageInstance", ...identity, package: generic.id, genericMap: map };
}
