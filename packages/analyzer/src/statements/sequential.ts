import type * as ir from "@vhdlkit/ir";
import { named } from "../declarations/region.ts";
import { procedureCall } from "../expressions/calls.ts";
import {
  condition,
  expression,
  operandOf,
  optionalExpressionOf,
  unreadName,
  valueFor,
} from "../expressions/expressions.ts";
import { itemOfKind } from "../expressions/names.ts";
import { checkRead, requireClass } from "../expressions/object-use.ts";
import { discreteRange } from "../expressions/ranges.ts";
import { evaluate, fits } from "../expressions/readings.ts";
import { declared, enter } from "../library/declare.ts";
import { declareParameter } from "../library/objects.ts";
import type { Callable, LabelItem } from "../model/items.ts";
import { describe, quote } from "../model/items.ts";
import type { Scope } from "../model/scope.ts";
import { isStaticName, rootOf } from "../static/names.ts";
import { SignalsRead } from "../static/signals.ts";
import { subtypeOf } from "../static/subtypes.ts";
import { checkDelay } from "../static/violations.ts";
import type * as syntax from "../syntax/index.ts";
import { forceOrRelease, signalAssignment, variableAssignment } from "./assignments.ts";
import { caseChoices } from "./case-choices.ts";

export function declareLabel(scope: Scope, label: syntax.Identifier | undefined): void {
  if (label)
    scope.session.attempt(() => enter(scope, { kind: "label", ...declared(scope, named(scope, label)), regions: [] }));
}

/** The item of a statement's label; a label that clashed with another name has none. */
export function labelOf(scope: Scope, label: syntax.Identifier | undefined): LabelItem | undefined {
  const [item] = (label && scope.names.get(label.name)) ?? [];
  return item?.kind === "label" && item.at === label?.at ? item : undefined;
}

/** Labels are declared at the start of the process or subprogram, but for those within a loop, which is a region too. */
export function declareSequentialLabels(scope: Scope, statements: syntax.SequentialStatement[]): void {
  for (const statement of statements) {
    declareLabel(scope, statement.label);
    if (statement.kind === "if") {
      for (const { statements } of statement.branches) declareSequentialLabels(scope, statements);
      declareSequentialLabels(scope, statement.otherwise ?? []);
    } else if (statement.kind === "case") {
      for (const alternative of statement.alternatives) declareSequentialLabels(scope, alternative.statements);
    }
  }
}

/** Statements that may never run. */
function branch(scope: Scope, nodes: syntax.SequentialStatement[]): ir.Statement[] {
  return scope.session.conditionally(() => sequence(scope, nodes));
}

export function sequence(scope: Scope, nodes: syntax.SequentialStatement[]): ir.Statement[] {
  const statements: ir.Statement[] = [];
  for (const node of nodes) {
    const analysed = scope.session.attempt(() => statement(scope, node));
    if (Array.isArray(analysed)) statements.push(...analysed);
    else if (analysed) statements.push(analysed);
  }
  return statements;
}

/** A condition at fault doesn't keep the statements under it from being checked. */
export function guardedCondition(scope: Scope, node: syntax.Expression): ir.Expression {
  return (
    scope.session.attempt(() => condition(scope, node)) ?? {
      kind: "literal",
      at: node.at,
      type: "std.standard/boolean",
      value: 0,
    }
  );
}

function statement(scope: Scope, node: syntax.SequentialStatement): ir.Statement | ir.Statement[] {
  const { at } = node;
  switch (node.kind) {
    case "variable-assignment":
      return variableAssignment(scope, node);
    case "signal-assignment":
      return signalAssignment(scope, node).statements;
    case "force":
    case "release":
      return forceOrRelease(scope, node);
    case "if": {
      const branches = node.branches.map(({ condition: test, statements }, index) => ({
        condition:
          index === 0
            ? guardedCondition(scope, test)
            : scope.session.conditionally(() => guardedCondition(scope, test)),
        statements: branch(scope, statements),
      }));
      return { kind: "if", at, branches, otherwise: node.otherwise && branch(scope, node.otherwise) };
    }
    case "case": {
      const head = scope.session.attempt(() => caseChoices(scope, node, node.matching, at));
      const alternatives = node.alternatives.map(({ statements }, index) => ({
        choices: head?.choices[index] ?? [],
        statements: branch(scope, statements),
      }));
      return head
        ? { kind: "case", at, selector: head.selector, matching: node.matching || undefined, alternatives }
        : [];
    }
    case "loop":
      return loop(scope, node);
    case "next":
    case "exit":
      return loopExit(scope, node);
    case "return":
      return returnStatement(scope, node);
    case "wait":
      return wait(scope, node);
    case "assertion":
    case "report":
      return report(scope, node);
    case "procedure-call":
      return procedureCall(scope, node.name);
    case "break":
      return breakStatement(scope, node);
    case "null":
      return [];
  }
}

export function report(scope: Scope, node: syntax.AssertionStatement | syntax.ReportStatement): ir.Report {
  return {
    kind: "report",
    at: node.keywordAt,
    condition: node.kind === "assertion" ? condition(scope, node.condition) : undefined,
    message: optionalExpressionOf(scope, node.report, "string"),
    severity: optionalExpressionOf(scope, node.severity, "severity_level"),
  };
}

function loop(scope: Scope, node: syntax.LoopStatement): ir.Loop {
  const { session } = scope;
  const { scheme, at } = node;
  const label = labelOf(scope, node.label);
  const id = label?.id ?? session.newId(scope, "loop");
  const inner = scope.child("loop", label ?? { kind: "label", id, name: "", file: session.unit.file, at, regions: [] });
  const result: ir.Loop = { kind: "loop", at, id, statements: [] };
  if (scheme?.kind === "while") result.while = guardedCondition(scope, scheme.condition);
  if (scheme?.kind === "for") {
    const { name, at } = scheme.parameter;
    const range = session.attempt(() => discreteRange(scope, scheme.range));
    result.for = range && { id: session.newId(scope, name), name, at, range };
    if (result.for) declareParameter(inner, result.for, "loop");
    else inner.add({ kind: "erroneous", id: "", name, file: session.unit.file, at });
  }
  declareSequentialLabels(inner, node.statements);
  result.statements = branch(inner, node.statements);
  return result;
}

function loopExit(scope: Scope, node: syntax.LoopControl): ir.LoopExit {
  const { kind, at } = node;
  const label = node.loop && itemOfKind(scope, { kind: "simple", ...node.loop }, "label");
  const region = scope.enclosing((region) => region.kind !== "loop" || !label || region.owner === label);
  if (region?.kind !== "loop" || !region.owner) {
    return scope.session.fail(
      "loop-control",
      node.loop?.at ?? at,
      `'${kind}' must be inside ${label ? `loop ${quote(label.name)}` : "a loop"}`,
    );
  }
  return { kind, at, loop: region.owner.id, condition: node.condition && condition(scope, node.condition) };
}

export function enclosingSubprogram({ sequential }: Scope): Callable | undefined {
  return sequential?.owner?.kind === "callable" ? sequential.owner : undefined;
}

function returnStatement(scope: Scope, { at, value }: syntax.ReturnStatement): ir.Return {
  const { session } = scope;
  const subprogram = enclosingSubprogram(scope);
  if (scope.sequential?.kind === "procedural")
    session.fail("unsupported", at, "'return' in a procedural is not supported", { fault: "unsupported" });
  if (!subprogram) return session.fail("return", at, "'return' must be inside a subprogram");
  if (!subprogram.result)
    return value ? session.fail("return", value.at, "a procedure can't return a value") : { kind: "return", at };
  if (!value) return session.fail("return", at, `${describe(subprogram)} must return a value`);
  return { kind: "return", at, value: valueFor(scope, value, subprogram.result) };
}

export function sensitivityList(scope: Scope, nodes: syntax.Name[]): ir.Name[] {
  const { session } = scope;
  return nodes.flatMap(
    (node) =>
      session.attempt(() => {
        const name = unreadName(scope, node) as ir.Name;
        if (rootOf(session, name)?.class === "quantity") {
          session.fail("wrong-class", node.at, "a quantity has no events to wait for", {
            hint: "wait on a threshold, as in q'above(0.0)",
          });
        }
        requireClass(scope, name, "signal", "a name in a sensitivity list");
        if (!isStaticName(session, name))
          session.error("not-static", node.at, "a name in a sensitivity list must be static");
        checkRead(scope, name);
        return name;
      }) ?? [],
  );
}

function wait(scope: Scope, node: syntax.WaitStatement): ir.Wait {
  const { session, effects, sequential } = scope;
  const { at } = node;
  if (
    scope.enclosing(
      ({ kind, owner }) => kind === "subprogram" && owner?.kind === "callable" && owner.result !== undefined,
    )
  ) {
    session.error("wait", at, "a function can't wait");
  } else if (sequential?.kind === "procedural") {
    session.error("wait", at, "a procedural can't wait");
  } else if (scope.enclosing(({ kind }) => kind === "protectedBody")) {
    session.error("wait", at, "a protected type's subprogram can't wait");
  } else if (effects?.hasSensitivityList) {
    session.error("wait", at, "a process with a sensitivity list can't wait");
  } else if (effects) {
    effects.wait ??= at;
  }
  const until = node.until && condition(scope, node.until);
  const on = node.on ? sensitivityList(scope, node.on) : new SignalsRead(session).expression(until).list();
  if (!node.timeout) return { kind: "wait", at, on, until };
  const timeout = operandOf(scope, node.timeout);
  const [time, real] = [session.standardType("time"), session.standardType("real")];
  const type = session.ams && !fits(timeout, time) && fits(timeout, real) ? real : time;
  return { kind: "wait", at, on, until, for: checkDelay(session, evaluate(scope, timeout, type.first)) };
}

export function breakStatement(scope: Scope, node: syntax.BreakStatement): ir.Break {
  const { session } = scope;
  if (enclosingSubprogram(scope)?.result ?? scope.sequential?.kind === "procedural") {
    session.error("break", node.at, "a function or a procedural can't break");
  }
  const quantityNamed = (written: syntax.Name): ir.Name => {
    const name = unreadName(scope, written) as ir.Name;
    requireClass(scope, name, "quantity", "what a break sets");
    return name;
  };
  const elements = node.elements.map((element) => {
    const selector = element.selector && quantityNamed(element.selector);
    const quantity = quantityNamed(element.quantity);
    if (selector && selector.type !== quantity.type)
      session.error("type-mismatch", selector.at, "a break's selector must be of its quantity's type");
    return { selector, quantity, value: expression(scope, element.value, subtypeOf(session, quantity)) };
  });
  return { kind: "break", at: node.at, elements, condition: node.condition && condition(scope, node.condition) };
}
