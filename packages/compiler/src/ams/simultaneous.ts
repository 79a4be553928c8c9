/** Compiles simultaneous statements. Linear equations with constant coefficients become rows of numbers, not code. */
import type * as ir from "@vhdlkit/ir";
import { type Condition, isKnown } from "../code/emitter.ts";
import { compileCondition, compileExpression, typeOf } from "../expressions/expression.ts";
import { elaborateDeclarations, registerDeclarations } from "../scopes/declarations.ts";
import type { Scope } from "../scopes/scope.ts";
import { choiceMatches } from "../statements/case.ts";
import { compileStatements } from "../statements/statements.ts";
import { checkLengths, type Value } from "../types/values.ts";
import type { RowCount } from "./counting.ts";
import { type Differentiated, difference, differentiate } from "./derivatives.ts";
import { flatten } from "./network.ts";
import { scalarCount, staticObject } from "./objects.ts";

interface Alternative {
  /** Emits the code that the condition needs. */
  condition(): Condition;
  statements: ir.SimultaneousStatement[];
}

export function declareSimultaneous(statement: ir.SimultaneousStatement, scope: Scope): void {
  scope.world.analog.postponed.push(() => addSimultaneous(statement, scope));
}

/** Adds a statement that always applies to its design entity's equations. */
function addSimultaneous(statement: ir.SimultaneousStatement, scope: Scope): void {
  const { analog } = scope.world;
  const source = analog.provenance(statement.at, scope);
  const ledger = analog.ledgerOf(scope);
  let count: RowCount | undefined;
  let linear: Differentiated | undefined;
  let chosen: ir.SimultaneousStatement[] | undefined;

  const body = analog.write(() => {
    if (statement.kind === "equation" && typeOf(statement.left, scope).kind === "scalar") {
      const residual = scalarResidual(statement, scope);
      if (Number.isFinite(residual.offset) && [...residual.slopes.values()].every(Number.isFinite)) linear = residual;
      else count = emitRow(residual, scope);
      return;
    }
    if (statement.kind === "simultaneousIf" || statement.kind === "simultaneousCase") {
      scope.out.capture(() => (chosen = staticChoice(alternativesOf(statement, scope))));
    }
    if (chosen === undefined) count = compileStatement(statement, scope);
  });

  if (chosen !== undefined) {
    for (const inner of chosen) addSimultaneous(inner, scope);
  } else if (linear !== undefined) {
    const [variables, coefficients] = [[...linear.slopes.keys()] as number[], [...linear.slopes.values()] as number[]];
    analog.network.linear.push({ variables, coefficients, constant: linear.offset as number, source });
    ledger.linearRows++;
  } else if (count !== undefined) {
    ledger.statements.push({ ...count, source, code: analog.linkLater(body) });
  } else {
    // The code fails whatever the quantities are, so running it raises the error.
    (scope.world.linker.run(body) as (point: unknown) => void)({
      value: () => 1,
      limitExponent: () => 0,
      partial() {},
      residual() {},
    });
  }
}

function staticChoice(alternatives: Alternative[]): ir.SimultaneousStatement[] | undefined {
  for (const { condition, statements } of alternatives) {
    const holds = condition();
    if (holds !== false) return holds === true ? statements : undefined;
  }
  return [];
}

function compileStatement(statement: ir.SimultaneousStatement, scope: Scope): RowCount {
  switch (statement.kind) {
    case "equation":
      if (typeOf(statement.left, scope).kind === "scalar") return emitRow(scalarResidual(statement, scope), scope);
      return compileCompositeEquation(statement, scope);
    case "simultaneousIf":
    case "simultaneousCase":
      return compileAlternatives(alternativesOf(statement, scope), scope);
    case "procedural":
      return compileProcedural(statement, scope);
  }
}

function compileList(statements: ir.SimultaneousStatement[], scope: Scope): RowCount {
  const total = { least: 0, most: 0 };
  for (const statement of statements) {
    const { least, most } = compileStatement(statement, scope);
    total.least += least;
    total.most += most;
  }
  return total;
}

function scalarResidual({ left, right }: ir.Equation, scope: Scope): Differentiated {
  return scope.world.analog.inMode("dual", () =>
    difference(scope.out, differentiate(left, scope), differentiate(right, scope)),
  );
}

function emitRow({ value, slopes }: Differentiated, { out }: Scope): RowCount {
  for (const [key, slope] of slopes) {
    if (typeof key === "number") out.emit`point.partial(${key}, ${slope});`;
    else out.emit`A.chain(point, ${key}, ${slope});`;
  }
  out.emit`point.residual(${value});`;
  return { least: 1, most: 1 };
}

function compileCompositeEquation(equation: ir.Equation, scope: Scope): RowCount {
  const { out } = scope;
  // An aggregate takes its bounds from the other side.
  const [first, second] =
    equation.left.kind === "arrayAggregate" ? [equation.right, equation.left] : [equation.left, equation.right];
  return scope.world.analog.inMode("dual", () => {
    const one = compileExpression(first, scope);
    const held = out.constant(one.operand);
    const other = compileExpression(second, scope, one.shape);
    checkLengths(out, other.shape, one.shape, scope.site(equation.at, "the other side"));
    const rows =
      scalarCount(one.shape) ??
      scalarCount(other.shape) ??
      scope.refuse(equation.at, "an equation whose size is not static");
    out.emit`A.equate(point, ${held}, ${other.operand});`;
    return { least: rows, most: rows };
  });
}

function alternativesOf(statement: ir.SimultaneousIf | ir.SimultaneousCase, scope: Scope): Alternative[] {
  const { out } = scope;
  const { analog } = scope.world;
  if (statement.kind === "simultaneousIf") {
    return statement.branches
      .map(({ condition, statements }): Alternative => ({
        statements,
        condition: () => analog.inMode("value", () => compileCondition(condition, scope)),
      }))
      .concat({ statements: statement.otherwise ?? [], condition: () => true });
  }
  const { shape, operand } = analog.inMode("value", () => compileExpression(statement.selector, scope));
  const selector: Value = { shape, operand: isKnown(operand) ? operand : out.temporary(operand) };
  // The choices are exhaustive, so the last alternative needs no test.
  return statement.alternatives.map(({ choices, statements }, index, all) => ({
    statements,
    condition: () =>
      index === all.length - 1 || out.any(...choices.map((choice) => choiceMatches(choice, selector, scope))),
  }));
}

function compileAlternatives([first, ...rest]: Alternative[], scope: Scope): RowCount {
  const { out } = scope;
  const condition = first.condition();
  if (typeof condition === "boolean")
    return condition ? compileList(first.statements, scope) : compileAlternatives(rest, scope);
  // An alternative that always fails has no count.
  const counts: RowCount[] = [];
  out.block(`if (${condition})`, () => counts.push(compileList(first.statements, scope)));
  out.block("else", () => counts.push(compileAlternatives(rest, scope)));
  return {
    least: Math.min(...counts.map(({ least }) => least), 1e9),
    most: Math.max(...counts.map(({ most }) => most), 0),
  };
}

function compileProcedural(procedural: ir.Procedural, scope: Scope): RowCount {
  const { out } = scope;
  const targets = [...new Set(procedural.targets.flatMap((target) => flatten(staticObject(target, scope).numbers)))];
  const inner = scope.nested(procedural.label ?? "");
  inner.dynamic = true;
  inner.home = out.frame;
  scope.world.analog.inMode("dual", () => {
    out.emit`A.beginProcedural();`;
    registerDeclarations(procedural.declarations, inner);
    elaborateDeclarations(procedural.declarations, inner);
    compileStatements(procedural.statements, inner);
    out.emit`A.endProcedural(point, ${targets}, ${scope.site(procedural.at)});`;
  });
  return { least: targets.length, most: targets.length };
}
