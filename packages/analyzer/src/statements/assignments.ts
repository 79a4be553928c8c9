import type * as ir from "@vhdlkit/ir";
import { condition, expressionOf, optionalExpressionOf, unreadName, valueFor } from "../expressions/expressions.ts";
import { checkUpdate, requireClass } from "../expressions/object-use.ts";
import type { Scope } from "../model/scope.ts";
import type { Subtype } from "../model/types.ts";
import { namesInTarget, rootOf } from "../static/names.ts";
import { constrainedBy, subtypeOf } from "../static/subtypes.ts";
import { checkDelay, checkWaveform } from "../static/violations.ts";
import type * as syntax from "../syntax/index.ts";
import { caseChoices } from "./case-choices.ts";
import { noteDriver, targetOf } from "./targets.ts";

function valuesOf<Value>(assigned: syntax.Assigned<Value>): Value[] {
  return assigned.kind === "simple" ? [assigned.value] : assigned.alternatives.map(({ value }) => value);
}

/** Conditional and selected assignments become the equivalent `if` and `case`. */
function expand<Value>(
  scope: Scope,
  assigned: syntax.Assigned<Value>,
  at: ir.Position,
  assign: (value: Value) => ir.Statement[],
): ir.Statement[] {
  if (assigned.kind === "simple") return assign(assigned.value);
  const assignIfChosen = (value: Value): ir.Statement[] => scope.session.conditionally(() => assign(value));
  if (assigned.kind === "selected") {
    const { selector, choices } = caseChoices(scope, assigned, assigned.matching, at);
    const alternatives = assigned.alternatives.map(({ value }, index) => ({
      choices: choices[index],
      statements: assignIfChosen(value),
    }));
    return [{ kind: "case", at, selector, matching: assigned.matching || undefined, alternatives }];
  }
  const statement: ir.If = { kind: "if", at, branches: [] };
  for (const alternative of assigned.alternatives) {
    const statements = assignIfChosen(alternative.value);
    if (alternative.condition)
      statement.branches.push({ condition: condition(scope, alternative.condition), statements });
    else statement.otherwise = statements;
  }
  return [statement];
}

export function variableAssignment(
  scope: Scope,
  { target: node, assigned }: syntax.VariableAssignment,
): ir.Statement[] {
  const { at } = node;
  const { target, subtype } = targetOf(scope, node, "variable", valuesOf(assigned)[0]);
  return expand(scope, assigned, at, (value) => [
    { kind: "assign", at, target, value: valueFor(scope, value, subtype) },
  ]);
}

export function isGuardedTarget({ session }: Scope, target: ir.Expression): boolean {
  const guarded = namesInTarget(target).map((name) => rootOf(session, name)?.item?.guarded !== undefined);
  if (guarded.includes(!guarded[0]))
    session.error("guarded-signal", target.at, "a target can't mix guarded and unguarded signals");
  return guarded[0];
}

export function signalAssignment(
  scope: Scope,
  node: syntax.SignalAssignment,
  isConcurrent = false,
): { target: ir.Expression; statements: ir.Statement[] } {
  const { assigned, delay } = node;
  const { at } = node.target;
  const firstValue = valuesOf(assigned)
    .flatMap((waveform) => (waveform === "unaffected" ? [] : waveform))
    .find(({ value }) => value.kind !== "null");
  const { target, subtype } = targetOf(scope, node.target, "signal", firstValue?.value);
  for (const name of namesInTarget(target)) noteDriver(scope, name);
  const transport = delay?.kind === "transport" || undefined;
  const reject = optionalExpressionOf(scope, delay?.reject, "time");
  const statements = expand(scope, assigned, at, (elements): ir.Statement[] => {
    if (elements === "unaffected") return [];
    const waveform = elements.map((element) => waveformElement(scope, element, target, subtype, isConcurrent));
    const statement: ir.SignalAssignment = { kind: "drive", at, target, transport, reject, waveform };
    checkWaveform(scope.session, statement);
    return [statement];
  });
  return { target, statements };
}

function waveformElement(
  scope: Scope,
  node: syntax.WaveformElement,
  target: ir.Expression,
  subtype: Subtype,
  isConcurrent: boolean,
): ir.SignalAssignment["waveform"][number] {
  const { session } = scope;
  const after = node.after && checkDelay(session, expressionOf(scope, node.after, "time"));
  if (node.value.kind !== "null") return { value: valueFor(scope, node.value, subtype), after };
  // Whether a parameter is guarded depends on its actual.
  const mayBeGuarded = namesInTarget(target).every((name) => {
    const item = rootOf(session, name)?.item;
    return !item || item.guarded !== undefined || item.origin === "parameter";
  });
  if (isConcurrent) session.error("guarded-signal", node.at, "a concurrent assignment can't have a null transaction");
  else if (!mayBeGuarded) session.error("guarded-signal", node.at, "only a guarded signal can be assigned null");
  return { after };
}

/** What a name starts from, through any aliases. */
function originOf(session: Scope["session"], name: ir.Expression): ir.Expression {
  if (name.kind === "index" || name.kind === "slice" || name.kind === "field") return originOf(session, name.prefix);
  const aliased = name.kind === "object" ? session.get(name.object, "object").aliased : undefined;
  return aliased ? originOf(session, aliased) : name;
}

export function forceOrRelease(scope: Scope, node: syntax.ForceAssignment | syntax.ReleaseAssignment): ir.Statement[] {
  const { session } = scope;
  const { at } = node.target;
  if (node.target.kind === "aggregate") session.fail("target", at, `the target of ${node.kind} can't be an aggregate`);
  const target = unreadName(scope, node.target) as ir.Name;
  const root = requireClass(scope, target, "signal", `the target of ${node.kind}`);
  const declared = root.item?.mode ?? "in";
  const isExternal = originOf(session, target).kind === "external";
  const mode = node.mode ?? (isExternal ? undefined : declared === "in" ? "in" : "out");
  if (mode === "out" || root.isImplicit || root.item?.origin === "parameter") checkUpdate(scope, root, at);
  if (node.kind === "release") return [{ kind: "release", at, target, mode }];
  const subtype = constrainedBy(subtypeOf(session, target), target, at);
  return expand(scope, node.assigned, at, (value) => [
    { kind: "force", at, target, mode, value: valueFor(scope, value, subtype) },
  ]);
}
