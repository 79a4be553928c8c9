import type * as ir from "@vhdlkit/ir";
import { declarativePart } from "../declarations/declarative-part.ts";
import { genericHeader } from "../declarations/generic-maps.ts";
import { portList } from "../declarations/interfaces.ts";
import { checkDistinct } from "../declarations/type-declarations.ts";
import { condition } from "../expressions/expressions.ts";
import { meaningOf } from "../expressions/names.ts";
import { discreteRange } from "../expressions/ranges.ts";
import { declareGuard, declareParameter } from "../library/objects.ts";
import type { LabelItem } from "../model/items.ts";
import type { Scope } from "../model/scope.ts";
import { rootOf } from "../static/names.ts";
import { operandsOf, SignalsRead } from "../static/signals.ts";
import type * as syntax from "../syntax/index.ts";
import { caseChoices } from "./case-choices.ts";
import { componentBehindLabel, instantiation, portMap } from "./instances.ts";
import { processStatement } from "./processes.ts";
import { declareLabel, guardedCondition, labelOf } from "./sequential.ts";
import { declareSimultaneousLabels, simultaneousStatement } from "./simultaneous.ts";

interface BodyNode {
  declarations: syntax.Declaration[];
  statements: syntax.ConcurrentStatement[];
}

/** The declarations and statements of an entity, an architecture, a block or a generate statement. */
export function body(scope: Scope, node: BodyNode, end?: ir.Position): ir.Body {
  const { session } = scope;
  for (const statement of node.statements) {
    declareLabel(scope, statement.label);
    declareSimultaneousLabels(scope, statement);
  }
  const { declarations, afterStatements, completed } = declarativePart(scope, node.declarations, end);
  scope.completed = completed;
  const statements = node.statements.flatMap(
    (statement) => session.attempt(() => concurrentStatement(scope, statement)) ?? [],
  );
  for (const check of afterStatements) session.attempt(check);
  return { declarations, statements };
}

export function identityOf(scope: Scope, { label, at, kind }: syntax.ConcurrentStatement): ir.Labelled {
  return { id: labelOf(scope, label)?.id ?? scope.session.newId(scope, `-${kind}`), label: label?.name, at };
}

function concurrentStatement(scope: Scope, node: syntax.ConcurrentStatement): ir.ConcurrentStatement | undefined {
  const label = labelOf(scope, node.label);
  if (node.label && !label) return undefined;
  if (label) label.hasFailed = true;
  const statement = statementOf(scope, node, label);
  if (label) Object.assign(label, { statement, hasFailed: undefined });
  return statement;
}

function statementOf(
  scope: Scope,
  node: syntax.ConcurrentStatement,
  label: LabelItem | undefined,
): ir.ConcurrentStatement | undefined {
  if (node.kind === "psl-directive" || (node.kind === "assertion" && namesPslDeclaration(scope, node.condition))) {
    scope.session.warn("psl-not-checked", node.at, "this PSL directive is not checked");
    return undefined;
  }
  const identity = identityOf(scope, node);
  switch (node.kind) {
    case "procedure-call":
      if (node.label && !node.postponed && namesComponent(scope, node.name)) {
        return instantiation(
          scope,
          { kind: "instantiation", at: node.at, label: node.label, class: "component", name: node.name },
          identity,
        );
      }
      return processStatement(scope, node, identity, label);
    case "process":
    case "signal-assignment":
    case "assertion":
    case "break":
      return processStatement(scope, node, identity, label);
    case "instantiation":
      return instantiation(scope, node, identity);
    case "block":
      return block(scope, node, identity, label as LabelItem);
    case "for-generate":
    case "if-generate":
    case "case-generate":
      return scope.session.conditionally(() => generate(scope, node, identity, label as LabelItem));
    default:
      return simultaneousStatement(scope, node, identity);
  }
}

function namesPslDeclaration(scope: Scope, node: syntax.Expression): boolean {
  const name = node.kind === "applied" ? node.prefix : node;
  return (
    name.kind === "simple" && scope.enclosing(({ pslNames }) => pslNames?.includes(name.name) === true) !== undefined
  );
}

function namesComponent(scope: Scope, name: syntax.Name): boolean {
  if (name.kind === "applied") return false;
  if (componentBehindLabel(scope, name)) return true;
  const meaning = meaningOf(scope, name);
  return meaning.kind === "item" && meaning.item.kind === "component";
}

function block(scope: Scope, node: syntax.BlockStatement, identity: ir.Labelled, label: LabelItem): ir.Block {
  const { session } = scope;
  const inner = scope.child("block", label);
  label.regions = [inner];
  let guard: ir.Block["guard"];
  if (node.guard) {
    const guarding = guardedCondition(scope, node.guard);
    guard = {
      id: session.newId(scope, "guard"),
      condition: guarding,
      sensitivity: new SignalsRead(session).expression(guarding).list(),
    };
    declareGuard(inner, guard.id, node.guard.at);
  }
  const generics = genericHeader(inner, label, node, true);
  const ports = portList(inner, node.ports);
  // The actuals are taken from around the block, as `port map (a => a)` expects; its guard can be one too.
  const outside = scope.child("block");
  for (const item of [...(guard ? inner.local("guard") : []), ...generics.items])
    if (item.name === "guard" || scope.lookup(item.name).length === 0) outside.add(item);
  const map = session.attempt(() => portMap(outside, label, ports.items, node.portMap, node.at)) ?? [];
  return {
    kind: "block",
    ...identity,
    guard,
    generics: generics.declarations,
    genericMap: generics.map ?? [],
    ports: ports.declarations,
    portMap: map,
    ...body(inner, node),
  };
}

/** Impure functions are let through: files are commonly read to decide a structure. */
function checkElaborationTime({ session }: Scope, root: ir.Expression, role: string): void {
  const parts = [root];
  for (let part = parts.pop(); part; part = parts.pop()) {
    const objectClass = rootOf(session, part)?.class;
    if (objectClass === "signal" || objectClass === "quantity" || objectClass === "variable") {
      return session.error("not-static", part.at, `${role} must be static, so it can't read a ${objectClass}`);
    }
    if (part.kind !== "arrayAttribute") parts.push(...operandsOf(part));
  }
}

function generate(
  scope: Scope,
  node: syntax.ForGenerate | syntax.IfGenerate | syntax.CaseGenerate,
  identity: ir.Labelled,
  label: LabelItem,
): ir.ConcurrentStatement {
  const { session } = scope;
  const region = (alternative?: syntax.Identifier): Scope => {
    const inner = scope.child("generate", label);
    label.regions.push(inner);
    if (alternative) inner.add({ ...label, name: alternative.name, at: alternative.at });
    return inner;
  };
  if (node.kind === "for-generate") {
    const { name, at } = node.parameter;
    const range = discreteRange(scope, node.range);
    if (range.kind === "explicit")
      for (const bound of [range.left, range.right])
        checkElaborationTime(scope, bound, "the range of a generate statement");
    const parameter = { id: session.newId(scope, name), name, at, range };
    const inner = region();
    declareParameter(inner, parameter, "generate");
    return { kind: "forGenerate", ...identity, parameter, ...body(inner, node.body) };
  }
  checkDistinct(
    scope,
    node.alternatives.flatMap((alternative) => alternative.label ?? []),
    "label",
  );
  if (node.kind === "if-generate") {
    const alternatives = node.alternatives.map((alternative) => {
      const { condition: written } = alternative;
      const test = written && session.attempt(() => condition(scope, written));
      if (test) checkElaborationTime(scope, test, "the condition of a generate statement");
      return { label: alternative.label?.name, condition: test, ...body(region(alternative.label), alternative) };
    });
    return { kind: "ifGenerate", ...identity, alternatives };
  }
  const { selector, choices } = caseChoices(scope, node, false, node.at);
  checkElaborationTime(scope, selector, "the selector of a generate statement");
  const alternatives = node.alternatives.map((alternative, index) => {
    return { label: alternative.label?.name, choices: choices[index], ...body(region(alternative.label), alternative) };
  });
  return { kind: "caseGenerate", ...identity, selector, alternatives };
}
