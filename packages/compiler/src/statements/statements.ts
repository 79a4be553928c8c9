/** Sequential statements. */
import type * as ir from "@vhdlkit/ir";
import { compileBreak } from "../ams/break.ts";
import type { Condition, Emitter } from "../code/emitter.ts";
import { compileCondition, compileExpression } from "../expressions/expression.ts";
import { constantPlace, type ValuePlace } from "../expressions/places.ts";
import type { Scope } from "../scopes/scope.ts";
import { compileForce, compileSignalAssignment } from "../signals/assignment.ts";
import { compileCall } from "../subprograms/calls.ts";
import { compileReturn } from "../subprograms/routine.ts";
import { isNull } from "../types/shapes.ts";
import { compileRange } from "../types/subtypes.ts";
import { owned } from "../types/values.ts";
import { compileCase } from "./case.ts";
import { compileImplicitCall } from "./files.ts";
import { compileReport } from "./reports.ts";
import { compileTarget, distribute } from "./targets.ts";
import { compileWait } from "./waits.ts";

/** Stops after a statement that always leaves the sequence. Returns whether it did. */
export function compileStatements(statements: ir.Statement[], scope: Scope): boolean {
  return statements.some((statement) => compileStatement(statement, scope) === true);
}

function compileStatement(statement: ir.Statement, scope: Scope): boolean | void {
  const { out } = scope;
  switch (statement.kind) {
    case "assign": {
      const target = compileTarget(statement.target, scope);
      const value = compileExpression(statement.value, scope, target.shape);
      return distribute(target, value, scope, statement.value.at, (place, part) =>
        (place as ValuePlace).write?.(owned(out, part)),
      );
    }
    case "drive":
      return compileSignalAssignment(statement, scope);
    case "force":
    case "release":
      return compileForce(statement, scope);
    case "if": {
      const branches = statement.branches.map(({ condition, statements }) => ({
        condition: () => compileCondition(condition, scope),
        body: () => compileStatements(statements, scope),
      }));
      return compileBranches(out, branches, () => compileStatements(statement.otherwise ?? [], scope));
    }
    case "case":
      return compileCase(statement, scope);
    case "loop":
      return compileLoop(statement, scope);
    case "next":
    case "exit": {
      const condition = statement.condition ? compileCondition(statement.condition, scope) : true;
      const jump = `${statement.kind === "next" ? "continue" : "break"} ${out.frame.labels.get(statement.loop)};`;
      if (condition !== false) out.emit`${condition === true ? "" : `if (${condition}) `}${jump}`;
      return condition === true;
    }
    case "return":
      compileReturn(statement, scope);
      return true;
    case "wait":
      return compileWait(statement, scope);
    case "report":
      return compileReport(statement, scope);
    case "call":
      return void compileCall(statement, scope);
    case "implicitCall":
      return compileImplicitCall(statement.procedure, statement.arguments, statement.at, scope);
    case "break":
      return compileBreak(statement, scope);
  }
}

export interface Branch {
  condition(): Condition;
  body(): boolean | void;
}

/**
 * An if statement. Branches that are ruled out at compile time are not compiled, and conditions that need statements
 * of their own don't deepen the nesting. Returns whether it always leaves the enclosing sequence.
 */
export function compileBranches(out: Emitter, branches: Branch[], otherwise: () => boolean | void): boolean {
  const arms: { before: string[]; condition: string; body: string[] }[] = [];
  let leaves = true;
  const compileBody = (body: Branch["body"]): string[] => {
    const { lines, result } = out.capture(() => body() === true);
    leaves &&= result !== false;
    return lines;
  };
  let pending: string[] = [];
  let last: Branch["body"] = otherwise;
  for (const branch of branches) {
    const { lines, result: condition } = out.capture(branch.condition);
    pending = pending.concat(lines);
    if (condition === undefined || condition === true) {
      last = condition ? branch.body : () => true;
      break;
    }
    if (condition === false) continue;
    arms.push({ before: pending, condition, body: compileBody(branch.body) });
    pending = [];
  }
  const rest = pending.concat(compileBody(last));
  if (arms.length === 0) {
    out.append(rest);
    return leaves;
  }
  const flat = arms.length > 8 || arms.slice(1).some(({ before }) => before.length > 0);
  const label = flat ? out.variableName("choice") : "";
  if (flat) out.emit`${label}: {`;
  arms.forEach(({ before, condition, body }, index) => {
    out.append(before);
    out.emit`${flat || index === 0 ? "" : "} else "}if (${condition}) {`;
    out.append(body);
    if (flat) out.append([`break ${label};`, "}"]);
  });
  if (!flat && rest.length > 0) out.emit`} else {`;
  out.append(rest);
  out.emit`}`;
  return leaves;
}

const longestTrial = 2 ** 22;

function compileLoop(loop: ir.Loop, scope: Scope): void {
  const { out } = scope;
  const label = out.variableName("loop");
  out.frame.labels.set(loop.id, label);
  if (loop.for === undefined) {
    // A call that is tried at compile time may be one that is never made, and that never ends.
    const counter = out.frame.routine && !out.frame.waits ? out.variableName("turns") : undefined;
    return out.block(`${label}: for (${counter ? `let ${counter} = ${longestTrial}` : ""};;)`, () => {
      if (counter) out.emit`if ((${counter} = ${counter} - 1 | 0) === 0) endTrial();`;
      const condition = loop.while ? compileCondition(loop.while, scope) : true;
      if (condition !== true) out.emit`if (!${condition}) break;`;
      if (condition !== false) compileStatements(loop.statements, scope);
    });
  }
  const range = compileRange(loop.for.range, scope);
  if (isNull(out, range) === true) return;
  const { left, right, ascending } = range;
  const index = out.variableName(loop.for.name);
  const inner = scope.child();
  inner.named.push([loop.for]);
  const shape = { kind: "scalar", type: range.type, left, right, ascending } as const;
  inner.bindings.set(loop.for.id, { kind: "object", place: constantPlace(loop.for.name, { shape, operand: index }) });
  const test = out.select(ascending, out.js`${index} <= ${right}`, out.js`${index} >= ${right}`);
  // A 64-bit parameter changes from a number to a BigInt on its way.
  const step = range.type.long
    ? out.js`${index} = stepLong(${index}, ${ascending})`
    : out.select(ascending, `${index}++`, `${index}--`);
  out.block(out.js`${label}: for (let ${index} = ${left}; ${test}; ${step})`, () =>
    compileStatements(loop.statements, inner),
  );
}
