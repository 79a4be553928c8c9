import type * as ir from "@vhdlkit/ir";
import type { Scope } from "../scopes/scope.ts";
import { hasEffects } from "./effects.ts";
import { compileExpression } from "./expression.ts";

/** Coefficients by term; the constant part is under the empty key. */
type LinearForm = Map<string, number>;

function accumulate(sum: LinearForm, expression: ir.Expression, factor: number, scope: Scope): void {
  const known = (operand: ir.Expression): number | undefined => {
    const value = scope.out.capture(() => compileExpression(operand, scope)).result?.operand;
    return typeof value === "number" ? value : undefined;
  };
  const add = (term: string, coefficient: number): void => void sum.set(term, (sum.get(term) ?? 0) + coefficient);
  if (expression.kind === "operation" && expression.operands.length === 2) {
    const [left, right] = expression.operands;
    if (expression.operator === "+" || expression.operator === "-") {
      accumulate(sum, left, factor, scope);
      return accumulate(sum, right, expression.operator === "+" ? factor : -factor, scope);
    }
    if (expression.operator === "*") {
      const [first, second] = [known(left), known(right)];
      if (first !== undefined) return accumulate(sum, right, factor * first, scope);
      if (second !== undefined) return accumulate(sum, left, factor * second, scope);
    }
  }
  const value = known(expression);
  if (value !== undefined) return add("", factor * value);
  add(
    JSON.stringify(expression, (key, part: unknown) => (key === "at" ? undefined : part)),
    factor,
  );
}

/** `minuend - subtrahend`, if it is the same whatever their variables hold: this makes `v(8*i + 7 downto 8*i)` 8 wide. */
export function constantDifference(
  minuend: ir.Expression,
  subtrahend: ir.Expression,
  scope: Scope,
): number | undefined {
  if (hasEffects(minuend, scope) || hasEffects(subtrahend, scope)) return undefined;
  const sum: LinearForm = new Map([["", 0]]);
  accumulate(sum, minuend, 1, scope);
  accumulate(sum, subtrahend, -1, scope);
  return [...sum].every(([term, coefficient]) => term === "" || coefficient === 0) ? sum.get("") : undefined;
}
