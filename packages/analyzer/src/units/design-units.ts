/** Analyses one design unit. */
import type * as ir from "@vhdlkit/ir";
import { declarativePart } from "../declarations/declarative-part.ts";
import { genericList, portList } from "../declarations/interfaces.ts";
import { packageBody, packageDeclaration, packageInstantiation } from "../declarations/packages.ts";
import { failMeaning, itemOfKind, unitInLibrary } from "../expressions/names.ts";
import { declare, declared, enter } from "../library/declare.ts";
import { openArchitecture, openEntity } from "../library/load.ts";
import type { Item } from "../model/items.ts";
import { describe } from "../model/items.ts";
import type { Scope } from "../model/scope.ts";
import type { Session } from "../session.ts";
import { body } from "../statements/concurrent.ts";
import type * as syntax from "../syntax/index.ts";
import { architectureConfiguration } from "./configurations.ts";
import type { ContextClause } from "./context-clauses.ts";
import { contextClause, contextScope } from "./context-clauses.ts";

export function designUnit(
  session: Session,
  { context, unit: node }: syntax.DesignUnit,
): ContextClause & { content: ir.UnitContent } {
  const identity: ir.Named = { id: session.unit.key, name: node.identifier.name, at: node.identifier.at };
  if (node.kind === "architecture") {
    const entity = primaryUnit(contextScope(session), node.entity, "entity", context);
    const scope = contextScope(session, entity.scope);
    const clause = contextClause(scope, context);
    const inner = openArchitecture(scope, identity, entity);
    return {
      ...clause,
      content: { kind: "architecture", ...identity, entity: entity.id, ...body(inner, node, identity.at) },
    };
  }
  if (node.kind === "package-body") {
    const item = primaryUnit(contextScope(session), { kind: "simple", ...node.identifier }, "package", context);
    if (item.instanceOf)
      session.fail("wrong-kind", identity.at, `${describe(item)} is an instance, so it can't have a body`);
    const scope = contextScope(session, item.scope);
    return { ...contextClause(scope, context), content: packageBody(scope, node, item, identity.id) };
  }
  const scope = contextScope(session);
  const clause = contextClause(scope, node.kind === "context" ? node.items : context);
  // The unit's own name is declared within its context clause, and hides a library's.
  const inner = scope.child("context");
  switch (node.kind) {
    case "entity":
      return { ...clause, content: entityDeclaration(inner, node, identity) };
    case "package":
      return { ...clause, content: packageDeclaration(inner, node, identity) };
    case "package-instantiation": {
      const content = packageInstantiation(scope, node, identity);
      declare(inner, content);
      return { ...clause, content };
    }
    case "configuration":
      return { ...clause, content: configurationDeclaration(inner, node, identity) };
    case "context":
      enter(inner, { kind: "context", ...declared(scope, identity), ...clause, isIncomplete: scope.isIncomplete });
      return { ...clause, content: { kind: "context", ...identity } };
  }
}

/** The primary unit that a secondary unit or a configuration belongs to, which must be in the same library. */
function primaryUnit<Kind extends "entity" | "package">(
  scope: Scope,
  name: syntax.Name,
  kind: Kind,
  context: syntax.ContextItem[],
): Extract<Item, { kind: Kind }> {
  const { session } = scope;
  const work = itemOfKind(scope, { kind: "simple", name: "work", spelling: "work", at: name.at }, "library");
  if (name.kind !== "simple")
    contextClause(
      scope,
      context.filter((item) => item.kind === "library"),
    );
  const item = name.kind === "simple" ? unitInLibrary(scope, work, name) : itemOfKind(scope, name, kind);
  if (item.kind !== kind)
    return failMeaning(scope, { kind: "item", item }, name.at, kind === "entity" ? "an entity" : "a package");
  if (item !== session.units.primary(work.name, item.name))
    session.fail("wrong-kind", name.at, `${describe(item)} must be in the library of this unit`);
  return item as Extract<Item, { kind: Kind }>;
}

function entityDeclaration(scope: Scope, node: syntax.EntityDeclaration, identity: ir.Named): ir.Entity {
  const item = openEntity(scope, identity);
  const generics = genericList(item.scope, node.generics);
  const ports = portList(item.scope, node.ports);
  item.generics = generics.items;
  item.ports = ports.items;
  return {
    kind: "entity",
    ...identity,
    generics: generics.declarations,
    ports: ports.declarations,
    ...body(item.scope, node),
  };
}

function configurationDeclaration(
  scope: Scope,
  node: syntax.ConfigurationDeclaration,
  identity: ir.Named,
): ir.Configuration {
  const entity = primaryUnit(scope, node.entity, "entity", []);
  const item = enter(scope, { kind: "configuration", ...declared(scope, identity), entity: entity.id });
  const inner = scope.child("configuration", item);
  const { declarations } = declarativePart(inner, node.declarations);
  return {
    kind: "configuration",
    ...identity,
    entity: entity.id,
    declarations,
    ...architectureConfiguration(inner, entity, node.block),
  };
}
