/** Rebuilds the scopes of a unit that came as IR. */
import type * as ir from "@vhdlkit/ir";
import type { EntityItem, LabelItem } from "../model/items.ts";
import type { Scope } from "../model/scope.ts";
import type { Session } from "../session.ts";
import { applyContext, contextScope } from "../units/context-clauses.ts";
import { declare, declared, enter } from "./declare.ts";
import { declareGenerics } from "./generics.ts";
import { declareGuard, declareParameter, declarePort } from "./objects.ts";

export function openEntity(scope: Scope, identity: ir.Named): EntityItem {
  const inner = scope.child("entity");
  inner.owner = enter(scope, { kind: "entity", ...declared(scope, identity), scope: inner, generics: [], ports: [] });
  return inner.owner;
}

export function openArchitecture(scope: Scope, identity: ir.Named, entity: EntityItem): Scope {
  const inner = scope.child("context").child("architecture");
  inner.continues = entity.scope;
  inner.owner = enter(inner.parent ?? scope, {
    kind: "architecture",
    ...declared(scope, identity),
    scope: inner,
    entity,
  });
  return inner;
}

export function loadUnit(session: Session, unit: ir.Unit): void {
  const { content } = unit;
  if (content.kind === "packageBody") return;
  const entity = content.kind === "architecture" ? session.get(content.entity, "entity") : undefined;
  const context = contextScope(session, entity?.scope);
  if (content.kind !== "context" && content.kind !== "configuration") applyContext(context, unit);
  const scope = context.child("context");
  switch (content.kind) {
    case "package":
    case "packageInstance":
      return declare(scope, content);
    case "entity": {
      const item = openEntity(scope, content);
      item.generics = declareGenerics(item.scope, content.generics);
      item.ports = content.ports.map((port) => declarePort(item.scope, port));
      return loadBody(item.scope, content);
    }
    case "architecture":
      return loadBody(openArchitecture(context, content, entity as EntityItem), content);
    case "configuration": {
      const item = enter(scope, { kind: "configuration", ...declared(scope, content), entity: content.entity });
      const inner = scope.child("configuration", item);
      for (const declaration of content.declarations) declare(inner, declaration);
      return;
    }
    case "context":
      enter(scope, { kind: "context", ...declared(scope, content), libraries: unit.libraries, uses: unit.uses });
      return;
  }
}

function loadBody(scope: Scope, { declarations, statements }: ir.Body): void {
  const labels = statements.flatMap((statement): LabelItem[] => {
    const { id, label: name, at } = statement;
    return name === undefined
      ? []
      : [enter(scope, { kind: "label", ...declared(scope, { id, name, at }), statement, regions: [] })];
  });
  for (const declaration of declarations) declare(scope, declaration);
  scope.completed = new Set(declarations.flatMap(completedBy));
  for (const label of labels) loadRegions(scope, label);
}

function completedBy(declaration: ir.Declaration): ir.Reference[] {
  if (declaration.kind === "protectedBody") return [declaration.type];
  if (declaration.kind === "packageBody") return [declaration.package];
  return declaration.kind === "subprogram" && declaration.completes ? [declaration.completes] : [];
}

function loadRegions(scope: Scope, label: LabelItem): void {
  const { statement } = label;
  const region = (): Scope => {
    label.regions.push(scope.child(statement?.kind === "block" ? "block" : "generate", label));
    return label.regions[label.regions.length - 1];
  };
  if (statement?.kind === "block") {
    const inner = region();
    if (statement.guard) declareGuard(inner, statement.guard.id, statement.at);
    declareGenerics(inner, statement.generics, statement.genericMap);
    for (const port of statement.ports) declarePort(inner, port);
    loadBody(inner, statement);
  } else if (statement?.kind === "forGenerate") {
    const inner = region();
    declareParameter(inner, statement.parameter, "generate");
    loadBody(inner, statement);
  } else if (statement?.kind === "ifGenerate" || statement?.kind === "caseGenerate") {
    for (const alternative of statement.alternatives) loadBody(region(), alternative);
  }
}
