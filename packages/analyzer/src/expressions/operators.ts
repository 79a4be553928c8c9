import type * as ir from "@vhdlkit/ir";
import type { Callable, Item } from "../model/items.ts";
import type { Scope } from "../model/scope.ts";
import type { Subtype } from "../model/types.ts";
import { isNumeric } from "../model/types.ts";
import { applyOperator } from "../static/operators.ts";
import { baseSubtype } from "../static/subtypes.ts";
import { literal } from "../static/values.ts";
import type * as syntax from "../syntax/index.ts";
import { checkActual } from "./parameters.ts";
import { functionCall } from "./calls.ts";
import { operandOf } from "./expressions.ts";
import type { Operand, Reading } from "./readings.ts";
import { build, buildReading, choose, describeOperand, fit } from "./readings.ts";
import { missingUseClause } from "./suggestions.ts";

export function unaryOperand(scope: Scope, { operator, operand, at }: syntax.Unary): Operand {
  return applied(scope, operator, [operandOf(scope, operand)], at);
}

/** Chains lean left and may be thousands deep, so the left operands are followed in a loop. */
export function binaryOperand(scope: Scope, node: syntax.Binary): Operand {
  const chain: syntax.Binary[] = [];
  let first: syntax.Expression = node;
  for (; first.kind === "binary"; first = first.left) chain.push(first);
  let left = operandOf(scope, first);
  for (let link = chain.pop(); link; link = chain.pop()) {
    left = applied(scope, link.operator, [left, operandOf(scope, link.right)], link.operatorAt);
  }
  return left;
}

function applied(scope: Scope, operator: string, operands: Operand[], at: ir.Position): Operand {
  const readings = operatorReadings(scope, operator, operands, at);
  if (readings.length > 0) return { at, readings };
  const { session } = scope;
  if (scope.enclosing((region) => region.isIncomplete || region.erroneousSubprograms?.has(`"${operator}"`) === true))
    session.abandon();
  const types = operands.map(describeOperand).join(" and ");
  return session.fail("no-overload", at, `no operator "${operator}" takes ${types}`, {
    hint: missingUseClause(session, `"${operator}"`, (item) => costOf(item, operands) < Infinity),
  });
}

function costOf(item: Item, operands: Operand[]): number {
  if (item.kind !== "callable" || item.parameters.length !== operands.length || item.generics) return Infinity;
  const first = fit(operands[0], item.parameters[0].subtype.type);
  return first === Infinity || operands.length === 1
    ? first
    : first + fit(operands[1], item.parameters[1].subtype.type);
}

export function operatorReadings(scope: Scope, operator: string, operands: Operand[], at: ir.Position): Reading[] {
  const readings: Reading[] = [];
  for (const callable of scope.lookup(`"${operator}"`)) {
    const cost = costOf(callable, operands);
    if (cost === Infinity || callable.kind !== "callable" || !callable.result) continue;
    const reading: Reading = {
      type: callable.result.type,
      cost,
      isCompound: callable.parameters[0].subtype.type.kind !== "physical",
      callable,
      operands,
      isInfix: true,
      build: () => buildChain(scope, { reading, at }),
    };
    readings.push(reading);
  }
  return readings;
}

function formalSubtype(callable: Callable, index: number): Subtype {
  const { subtype } = callable.parameters[index];
  return callable.target.kind === "operation" ? baseSubtype(subtype.type) : subtype;
}

function buildChain(scope: Scope, top: { reading: Reading; at: ir.Position }): ir.Expression {
  const chain = [top];
  let value: ir.Expression;
  for (;;) {
    const { callable, operands } = chain[chain.length - 1].reading as Required<Reading>;
    const left = operands[0] as Operand;
    const target = formalSubtype(callable, 0);
    const reading = choose(scope, left, target);
    if (!reading.isInfix || reading.type !== target.type) {
      value = buildReading(scope, reading, target);
      break;
    }
    chain.push({ reading, at: left.at });
  }
  for (let link = chain.pop(); link; link = chain.pop()) {
    const { callable, operands } = link.reading as Required<Reading>;
    const [, right] = operands;
    const values = right ? [value, rightOperand(scope, callable, right)] : [value];
    value =
      foldLiterals(scope, callable, values, right ? value.at : link.at) ??
      functionCall(
        scope,
        callable,
        values.map((operand, index) => checkActual(scope, callable.parameters[index], operand)),
        link.at,
      );
  }
  return value;
}

function rightOperand(scope: Scope, callable: Callable, operand: Operand): ir.Expression {
  const step = (): ir.Expression => build(scope, operand, formalSubtype(callable, 1));
  const mayBeSkipped = callable.target.kind === "operation" && /^n?(and|or)$/.test(callable.target.operator);
  return mayBeSkipped ? scope.session.conditionally(step) : step();
}

/** An expression of numeric literals alone is worked out exactly, as a universal expression is. */
function foldLiterals(
  { session }: Scope,
  { target, result }: Callable,
  operands: ir.Expression[],
  at: ir.Position,
): ir.Expression | undefined {
  if (target.kind !== "operation" || !result) return undefined;
  const values: (bigint | number)[] = [];
  for (const operand of operands) {
    if ((operand.kind !== "literal" && operand.kind !== "real") || !isNumeric(session.type(operand.type)))
      return undefined;
    values.push(operand.kind === "literal" ? BigInt(operand.value) : operand.value);
  }
  // No larger expression can bring the operands of a comparison back into range.
  if (
    !isNumeric(result.type) &&
    values.some((value) => typeof value === "bigint" && BigInt.asIntN(64, value) !== value)
  )
    return undefined;
  const value = applyOperator(target.operator, result.type, values[0], values[1]);
  return value === undefined || Array.isArray(value) ? undefined : literal(result.type, value, at);
}
