/**
 * Differentiates equations. Arithmetic and `math_real` calls in an equation's own text become straight-line code for the
 * value and each slope. Anything else, users' functions above all, is compiled as usual but computes with duals.
 */
import type * as ir from "@vhdlkit/ir";
import { type Emitter, isKnown, type Operand } from "../code/emitter.ts";
import { applyConversion } from "../expressions/associations.ts";
import { compileExpression, typeOf } from "../expressions/expression.ts";
import { compilePlace, rootOf } from "../expressions/names.ts";
import { applyOperator } from "../expressions/operations.ts";
import type { Scope } from "../scopes/scope.ts";
import type { Shape } from "../types/shapes.ts";
import type { Value } from "../types/values.ts";
import { type Elementary, elementaryOf } from "./elementary.ts";

export interface Differentiated {
  value: Operand;
  /** By quantity, or by the name of a temporary that may hold a dual. */
  slopes: Map<number | string, Operand>;
  /** Defined if it is this constant plus known multiples of quantities. */
  offset: number | undefined;
}

export function isFloating(shape: Shape): boolean {
  return shape.kind === "scalar" && shape.type.kind === "floating";
}

/** The rule that applies, if the result is real and the operands are plain numbers. */
function ruleOf(expression: ir.Expression, scope: Scope): ReturnType<typeof elementaryOf> {
  const found = elementaryOf(expression);
  if (found === undefined || !isFloating(typeOf(expression, scope))) return undefined;
  const plain = found.operands.every((operand) => {
    const shape = typeOf(operand, scope);
    return shape.kind === "scalar" && (shape.type.kind === "floating" || !shape.type.long);
  });
  return plain ? found : undefined;
}

/** Compiles what differs when reals may be duals; undefined for any other expression. */
export function compileWithDuals(expression: ir.Expression, scope: Scope): Value | undefined {
  const { out } = scope;
  const found = ruleOf(expression, scope);
  if (found !== undefined) {
    const operands = found.operands.map((operand) => compileExpression(operand, scope).operand);
    const shape = typeOf(expression, scope);
    const known = foldedValue(found.rule, operands);
    if (known !== undefined) return { shape, operand: known };
    if (found.rule.name === "exp/1") return { shape, operand: out.temporary(out.js`A.exponential(${operands[0]})`) };
    return { shape, operand: out.js`A.apply(${found.rule}, ${scope.site(expression.at)}, ${out.arguments(operands)})` };
  }
  const plain = withPlainOperand(expression, scope);
  if (plain !== undefined) return plain;
  if (expression.kind !== "operation" || (expression.operator !== "=" && expression.operator !== "/="))
    return undefined;
  const values = expression.operands.map((operand): Value => {
    const value = compileExpression(operand, scope);
    if (isKnown(value.operand) || !hasReals(value.shape)) return value;
    return { shape: value.shape, operand: out.js`A.plain(${value.operand})` };
  });
  return applyOperator(expression.operator, values, typeOf(expression, scope), scope, scope.site(expression.at));
}

/** Conversions to integers and to text need a true number. */
function withPlainOperand(expression: ir.Expression, scope: Scope): Value | undefined {
  const over = (real: ir.Argument | undefined, rebuild: (operand: ir.Operand) => ir.Expression): Value | undefined => {
    if (real === undefined || !("type" in real) || real.kind === "operand" || !isFloating(typeOf(real, scope)))
      return undefined;
    const { shape, operand } = compileExpression(real, scope);
    const value = { shape, operand: isKnown(operand) ? operand : `(+${operand})` };
    return applyConversion(rebuild({ kind: "operand", type: real.type, at: real.at }), value, scope);
  };
  switch (expression.kind) {
    case "conversion":
      return isFloating(typeOf(expression, scope))
        ? undefined
        : over(expression.operand, (operand) => ({ ...expression, operand }));
    case "subtypeAttribute":
      return over(expression.argument, (argument) => ({ ...expression, argument }));
    case "operation":
      return expression.operator === "to_string"
        ? over(expression.operands[0], (operand) => ({ ...expression, operands: [operand] }))
        : undefined;
    case "call":
      if (!expression.subprogram.startsWith("std.standard/")) return undefined;
      return over(expression.arguments[0], (operand) => ({
        ...expression,
        arguments: expression.arguments.with(0, operand),
      }));
    default:
      return undefined;
  }
}

function hasReals(shape: Shape): boolean {
  return shape.kind === "array"
    ? hasReals(shape.element)
    : shape.kind === "record"
      ? shape.fields.some(hasReals)
      : isFloating(shape);
}

function foldedValue(rule: Elementary, operands: Operand[]): number | undefined {
  if (!operands.every((operand) => typeof operand === "number")) return undefined;
  const result = rule.value(operands[0], operands[1] ?? 0);
  return Number.isFinite(result) ? result : undefined;
}

function constantTerm(value: Operand): Differentiated {
  return { value, slopes: new Map(), offset: typeof value === "number" ? value : undefined };
}

/** The expression must be a real scalar. The code reads the trial point as `point`. */
export function differentiate(expression: ir.Expression, scope: Scope): Differentiated {
  const { out } = scope;
  const found = ruleOf(expression, scope);
  if (found !== undefined) {
    const operands = found.operands.map((operand) =>
      isFloating(typeOf(operand, scope))
        ? differentiate(operand, scope)
        : constantTerm(out.atom(compileExpression(operand, scope).operand)),
    );
    const known = foldedValue(
      found.rule,
      operands.map(({ value }) => value),
    );
    return known === undefined ? applyRule(out, found.rule, operands) : constantTerm(known);
  }
  if (
    (expression.kind === "conversion" || expression.kind === "qualified") &&
    isFloating(typeOf(expression.operand, scope))
  ) {
    return differentiate(expression.operand, scope);
  }

  const root = rootOf(expression).kind;
  if (root === "object" || root === "implicitQuantity") {
    const place = compilePlace(expression, scope);
    const quantity = place.kind === "value" ? place.numbers : undefined;
    if (typeof quantity === "number") {
      return { value: out.temporary(`point.value(${quantity})`), slopes: new Map([[quantity, 1]]), offset: 0 };
    }
    if (quantity === undefined) return constantTerm(out.atom(compileExpression(expression, scope).operand));
  }
  const { operand } = compileExpression(expression, scope);
  if (isKnown(operand) || (expression.kind === "call" && expression.subprogram.startsWith("std.")))
    return constantTerm(out.atom(operand));
  const dual = out.temporary(operand);
  return { value: out.temporary(`+${dual}`), slopes: new Map([[dual, 1]]), offset: undefined };
}

export function difference(out: Emitter, left: Differentiated, right: Differentiated): Differentiated {
  return sum(out, left, right, -1);
}

function sum(out: Emitter, left: Differentiated, right: Differentiated, sign: 1 | -1): Differentiated {
  const value = out.temporary(out.js`${left.value} ${sign > 0 ? "+" : "-"} ${right.value}`);
  const offset =
    left.offset === undefined || right.offset === undefined ? undefined : left.offset + sign * right.offset;
  return { value, slopes: chained(out, [left, right], [1, sign]), offset };
}

/** The chain rule. */
function chained(out: Emitter, operands: Differentiated[], factors: Operand[]): Differentiated["slopes"] {
  const slopes: Differentiated["slopes"] = new Map();
  operands.forEach((operand, index) => {
    if (operand.slopes.size === 0) return;
    const factor = out.atom(factors[index]);
    for (const [key, slope] of operand.slopes)
      slopes.set(key, out.atom(out.add(slopes.get(key) ?? 0, out.multiply(factor, slope))));
  });
  return slopes;
}

function applyRule(out: Emitter, rule: Elementary, operands: Differentiated[]): Differentiated {
  const [left, right = constantTerm(0)] = operands;
  const [x, y] = [left.value, right.value];
  const result = (value: Operand, factors: Operand[], offset?: number): Differentiated => ({
    value,
    slopes: chained(out, operands, factors),
    offset,
  });
  const scaledOffset = (term: Differentiated, factor: Operand): number | undefined =>
    typeof factor === "number" && term.offset !== undefined ? term.offset * factor : undefined;

  switch (rule.name) {
    case "+/1":
      return left;
    case "-/1":
      return sum(out, constantTerm(0), left, -1);
    case "+/2":
      return sum(out, left, right, 1);
    case "-/2":
      return sum(out, left, right, -1);
    case "*/2":
      return result(out.temporary(out.js`${x} * ${y}`), [y, x], scaledOffset(left, y) ?? scaledOffset(right, x));
    case "//2": {
      const quotient = out.temporary(out.js`${x} / ${y}`);
      const inverse = typeof y === "number" && y !== 0 ? 1 / y : out.js`(1 / ${y})`;
      return result(quotient, [inverse, out.js`(-${quotient} / ${y})`], scaledOffset(left, inverse));
    }
    case "exp/1": {
      if (left.slopes.size === 0) break;
      const limited = out.temporary(out.js`point.limitExponent(${x})`);
      const slope = out.temporary(`Math.exp(${limited})`);
      return result(out.temporary(out.js`${slope} * (1 + (${x} - ${limited}))`), [slope]);
    }
    case "**/2":
      if (y === 2) return result(out.temporary(out.js`${x} * ${x}`), [out.js`(2 * ${x})`, 0]);
  }
  const value = out.temporary(out.js`${rule}.value(${x}, ${y})`);
  return result(value, [out.js`${rule}.first(${x}, ${y}, ${value})`, out.js`${rule}.second(${x}, ${y}, ${value})`]);
}
