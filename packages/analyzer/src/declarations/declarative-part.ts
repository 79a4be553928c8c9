import type * as ir from "@vhdlkit/ir";
import { declaredHere } from "../expressions/object-use.ts";
import type { Item } from "../model/items.ts";
import { describe, quote } from "../model/items.ts";
import type { Scope } from "../model/scope.ts";
import type * as syntax from "../syntax/index.ts";
import { configurationSpecification } from "../units/bindings.ts";
import { useClause } from "../units/context-clauses.ts";
import { aliasDeclaration } from "./aliases.ts";
import { attributeDeclaration, attributeSpecification } from "./attribute-specifications.ts";
import { groupDeclaration, groupTemplate } from "./groups.ts";
import { componentDeclaration } from "./interfaces.ts";
import { natureDeclaration, subnatureDeclaration, terminalDeclaration } from "./natures.ts";
import { fileDeclaration, objectDeclaration } from "./objects.ts";
import { packageBody, packageDeclaration, packageInstantiation } from "./packages.ts";
import { branchQuantityDeclaration, quantityDeclaration } from "./quantities.ts";
import { declareErroneous, declaring, Region } from "./region.ts";
import { disconnection, stepLimit } from "./specifications.ts";
import { subprogramBody, subprogramDeclaration, subprogramInstantiation } from "./subprograms.ts";
import { subtypeIndication } from "./subtype-indications.ts";
import { typeDeclaration } from "./type-declarations.ts";

/** `end` is where a body that completes a package or a protected type is faulted for what it lacks. */
export function declarativePart(scope: Scope, nodes: syntax.Declaration[], end?: ir.Position): Region {
  const { session } = scope;
  const region = new Region(scope);
  let isWhole = true;
  for (const node of nodes) {
    const count = region.declarations.length;
    if (!session.attempt(() => (declaration(region, node), true))) {
      isWhole = false;
      declareFailed(scope, node);
    }
    if (region.closing.length > 0) checkNotClosed(region, region.declarations.slice(count));
  }
  if (isWhole) checkCompletions(region, end);
  return region;
}

function declaration(region: Region, node: syntax.Declaration): void {
  const { scope } = region;
  switch (node.kind) {
    case "type":
      return typeDeclaration(region, node);
    case "subtype": {
      const { indication } = declaring(scope, [node.identifier], () => subtypeIndication(scope, node.subtype));
      return region.add({ kind: "subtype", ...region.named(node.identifier), subtype: indication });
    }
    case "constant":
    case "signal":
    case "variable":
      return objectDeclaration(region, node);
    case "file":
      return fileDeclaration(region, node);
    case "alias":
      return aliasDeclaration(region, node);
    case "attribute":
      return attributeDeclaration(region, node);
    case "attribute-specification":
      return attributeSpecification(region, node);
    case "component":
      return componentDeclaration(region, node);
    case "subprogram":
      return subprogramDeclaration(region, node);
    case "subprogram-body":
      return subprogramBody(region, node);
    case "subprogram-instantiation":
      return subprogramInstantiation(region, node);
    case "package":
      region.declarations.push(packageDeclaration(scope, node, region.named(node.identifier)));
      return;
    case "package-body":
      return nestedPackageBody(region, node);
    case "package-instantiation":
      return region.add(packageInstantiation(scope, node, region.named(node.identifier)));
    case "configuration-specification":
      return configurationSpecification(region, node);
    case "disconnection":
      return disconnection(region, node);
    case "use":
      region.declarations.push(...useClause(scope, node));
      return;
    case "group-template":
      return groupTemplate(region, node);
    case "group":
      return groupDeclaration(region, node);
    case "nature":
      return natureDeclaration(region, node);
    case "subnature":
      return subnatureDeclaration(region, node);
    case "terminal":
      return terminalDeclaration(region, node);
    case "free-quantity":
    case "source-quantity":
      return quantityDeclaration(region, node);
    case "branch-quantity":
      return branchQuantityDeclaration(region, node);
    case "step-limit":
      return stepLimit(region, node);
    case "psl-declaration":
      if (node.identifier) scope.pslNames = [...(scope.pslNames ?? []), node.identifier.name];
      return;
  }
}

function nestedPackageBody(region: Region, node: syntax.PackageBody): void {
  const { scope } = region;
  const { name, at } = node.identifier;
  const [item] = scope.local(name);
  if (item?.kind !== "package" || !item.declaration) {
    return scope.session.fail(
      "undeclared",
      at,
      `there is no package ${quote(name)} in this region for the body to complete`,
    );
  }
  if (region.completed.has(item.id))
    scope.session.fail("duplicate-declaration", at, `${describe(item)} already has a body`);
  region.completed.add(item.id);
  region.declarations.push(packageBody(scope, node, item, scope.session.newId(scope, name)));
}

function declareFailed(scope: Scope, node: syntax.Declaration): void {
  if ("specification" in node) {
    const { designator } = node.specification;
    (scope.erroneousSubprograms ??= new Set()).add(designator.name);
    if (scope.lookup(designator.name).length === 0) declareErroneous(scope, [designator]);
  } else if ("identifiers" in node) {
    declareErroneous(scope, node.identifiers);
  } else if ("designator" in node) {
    declareErroneous(scope, [node.designator]);
  } else if (node.kind === "branch-quantity") {
    declareErroneous(scope, [...(node.across?.identifiers ?? []), ...(node.through?.identifiers ?? [])]);
  } else if ("identifier" in node && node.identifier) {
    declareErroneous(scope, [node.identifier]);
    if (node.kind === "type" && node.definition?.kind === "enumeration")
      declareErroneous(scope, node.definition.literals);
  }
}

function checkNotClosed({ scope, closing }: Region, added: ir.Declaration[]): void {
  for (const declaration of added) {
    const item =
      "id" in declaration && declaration.kind !== "attributeValue"
        ? scope.session.items.get(declaration.id)
        : undefined;
    const specification = item && closing.find(({ covers }) => covers(item));
    if (!item || !specification) continue;
    scope.session.error(
      "specification",
      item.at,
      `${describe(item)} is declared after a specification for all or the others of its kind`,
      {
        related: [{ message: "the specification is here", place: scope.session.place(specification.at) }],
      },
    );
  }
}

/** What the item lacks if nothing completes it. */
function lackOf(item: Item): string | undefined {
  if (item.kind === "object") return item.deferred && "a value";
  if (item.kind === "type") return item.subtype.type.kind === "protected" && !item.isSubtype ? "a body" : undefined;
  if (item.kind === "package") return item.declaration && itemsOf(item.scope).some(lackOf) ? "a body" : undefined;
  if (item.kind !== "callable" || !item.declaration) return undefined;
  return item.declaration.body || item.declaration.foreign !== undefined ? undefined : "a body";
}

/** The items that the scope declares, without what its aliases stand for. */
export function itemsOf(scope: Scope): Item[] {
  return [...scope.names.values()].flat().filter((item) => !scope.aliased.has(item));
}

function checkCompletions({ scope, completed, declarations }: Region, end?: ir.Position): void {
  const { session } = scope;
  for (const declaration of declarations) {
    if (declaration.kind !== "incompleteType" || session.type(declaration.id).kind !== "incomplete") continue;
    session.error(
      "incomplete-type",
      declaration.at,
      `type ${quote(declaration.name)} needs a full declaration in this declarative part`,
    );
  }
  // What an entity, a package or a protected type declares may be completed by its body.
  if (scope.kind === "package" || scope.kind === "protected" || scope.kind === "entity") return;
  for (const owner of scope.continues ? [scope.continues, scope] : [scope]) {
    for (const item of itemsOf(owner)) {
      const lack = completed.has(item.id) || owner.completed?.has(item.id) ? undefined : lackOf(item);
      if (!lack) continue;
      const message = `${describe(item)} needs ${lack}`;
      if (owner === scope || !end) session.error("missing-body", item.at, message);
      else session.error("missing-body", end, message, { related: declaredHere(item) });
    }
  }
}
