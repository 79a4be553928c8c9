import type * as ir from "@vhdlkit/ir";
import { type Condition, isKnown, type Operand } from "../code/emitter.ts";
import { compileExpression } from "../expressions/expression.ts";
import { matching } from "../expressions/matching.ts";
import { equalValues } from "../expressions/operations.ts";
import { isNarrow } from "../expressions/packed.ts";
import type { Scope } from "../scopes/scope.ts";
import { type ArrayShape, biasOf, boundsOf, highOf, isPacked, lowOf } from "../types/shapes.ts";
import { compileRange } from "../types/subtypes.ts";
import { checkLengths, type Value } from "../types/values.ts";
import { emitReport } from "./reports.ts";
import { compileBranches, compileStatements } from "./statements.ts";

/** Ranges up to this long become labels of a `switch`. */
const longestListedRange = 16;

function choiceValue(choice: ir.Expression, selector: Value, scope: Scope): Value {
  const value = compileExpression(choice, scope, selector.shape);
  checkLengths(scope.out, selector.shape, value.shape, scope.site(choice.at, "this choice"));
  return value;
}

export function choiceMatches(choice: ir.Choice, selector: Value, scope: Scope): Condition {
  const { out } = scope;
  if (choice.kind === "others") return true;
  if (choice.kind === "value") return equalValues(out, selector, choiceValue(choice.value, selector, scope));
  const range = compileRange(choice.range, scope);
  return out.all(
    out.compare(lowOf(out, range), "<=", selector.operand),
    out.compare(selector.operand, "<=", highOf(out, range)),
  );
}

/** The numbers that a choice stands for, if it can be a list of `case` labels. */
function labelsOf(choice: ir.Choice, selector: Value, scope: Scope): Operand[] | undefined {
  const { out } = scope;
  if (choice.kind === "others") return [];
  if (choice.kind === "value") {
    const { operand } = choiceValue(choice.value, selector, scope);
    return typeof operand === "number" ? [operand] : undefined;
  }
  const range = compileRange(choice.range, scope);
  const [low, high] = [lowOf(out, range), highOf(out, range)];
  if (typeof low !== "number" || typeof high !== "number" || high - low >= longestListedRange) return undefined;
  return Array.from({ length: Math.max(high - low + 1, 0) }, (_, offset) => low + offset);
}

function matchingTest(statement: ir.Case, selector: Value, scope: Scope): (choice: ir.Choice) => Condition {
  const { out } = scope;
  const { shape, operand } = selector;
  const site = scope.site(statement.at);
  const dontCare =
    shape.kind === "array" ? out.test("hasDontCare", operand, boundsOf(shape).length) : out.compare(operand, "===", 8);
  emitReport(dontCare, site, 2, "the selector of this matching case statement contains '-'", scope);
  return (choice) => {
    if (choice.kind !== "value") return choiceMatches(choice, selector, scope);
    return out.compare(matching("?=", selector, choiceValue(choice.value, selector, scope), scope, site), "===", 3);
  };
}

export function compileCase(statement: ir.Case, scope: Scope): void {
  const { out } = scope;
  const { alternatives } = statement;
  const { shape, operand } = compileExpression(statement.selector, scope);
  const selector = { shape, operand: out.constant(operand) };
  const matches = statement.matching && biasOf((shape as ArrayShape).element ?? shape) === 2;
  const unmatched = (): void =>
    out.fail(scope.site(statement.at), "case-unmatched", "no choice matches the value of this case expression");
  const hasOthers = (choices: ir.Choice[]): boolean => choices.some(({ kind }) => kind === "others");

  const switchable =
    !matches && !isKnown(operand) && (shape.kind === "scalar" || (isPacked(shape) && isNarrow(boundsOf(shape).length)));
  const labels = switchable
    ? alternatives.map(({ choices }) => choices.map((choice) => labelsOf(choice, selector, scope)))
    : [];
  if (!switchable || labels.some((lists) => lists.includes(undefined))) {
    const test = matches
      ? matchingTest(statement, selector, scope)
      : (choice: ir.Choice): Condition => choiceMatches(choice, selector, scope);
    const branches = alternatives.map(({ choices, statements }) => ({
      condition: () => out.any(...choices.map(test)),
      body: () => compileStatements(statements, scope),
    }));
    return void compileBranches(out, branches, unmatched);
  }
  out.block(out.js`switch (${selector.operand})`, () => {
    alternatives.forEach(({ choices, statements }, index) => {
      const cases = hasOthers(choices)
        ? ["default:"]
        : (labels[index] as Operand[][]).flat().map((label) => out.js`case ${label}:`);
      if (cases.length === 0) return;
      out.block(cases.join(" "), () => {
        compileStatements(statements, scope);
        out.emit`break;`;
      });
    });
    if (!alternatives.some(({ choices }) => hasOthers(choices))) out.block("default:", unmatched);
  });
}
