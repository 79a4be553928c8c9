/** The predefined operators. */
import type * as ir from "@vhdlkit/ir";
import { type Condition, type Emitter, isKnown, type Operand } from "../code/emitter.ts";
import type { Site } from "../runtime/errors.ts";
import { logicalCodes } from "../runtime/vector-logic.ts";
import type { Scope } from "../scopes/scope.ts";
import {
  type ArrayShape,
  boundsOf,
  isPacked,
  type RecordShape,
  type ScalarShape,
  type Shape,
} from "../types/shapes.ts";
import { conditionOf, truthValue, type Value } from "../types/values.ts";
import { stringValue } from "./aggregates.ts";
import { arithmetic } from "./arithmetic.ts";
import { concatenate, elementsOf, logicalArrays, shiftArray } from "./array-operations.ts";
import { compileExpression, typeOf } from "./expression.ts";
import { matching } from "./matching.ts";
import { equalVectors, type LogicalOperator, logicalOperators } from "./packed.ts";

export function compileOperation(operation: ir.Operation, scope: Scope): Value {
  const { operator, operands } = operation;
  const result = typeOf(operation, scope);
  const logical = logicalOperators[operator];
  if (logical && logical.operation !== logicalCodes.xor && operands.length === 2 && result.kind === "scalar") {
    return shortCircuit(logical, operands, result, scope);
  }
  if (operator === "&") {
    const values = concatenated(operation).map((operand) =>
      compileExpression(operand, scope, elementContext(operand, result, scope)),
    );
    return concatenate(values, result as ArrayShape, scope, scope.site(operation.at));
  }
  const values = operands.map((operand) => compileExpression(operand, scope));
  return applyOperator(operator, values, result, scope, scope.site(operation.at));
}

/** The operands of a chain of `&`. */
function concatenated(operation: ir.Operation): ir.Expression[] {
  const parts: ir.Expression[] = [];
  let rest: ir.Expression = operation;
  for (; rest.kind === "operation" && rest.operator === "&" && rest.type === operation.type; rest = rest.operands[0]) {
    parts.push(rest.operands[1]);
  }
  return [rest, ...parts.reverse()];
}

function elementContext(operand: ir.Expression, result: Shape, scope: Scope): Shape | undefined {
  const { element, type } = result as ArrayShape;
  const own = scope.shapeOf(operand.type);
  return own.kind === "array" && own.type === type ? undefined : element;
}

/** The right operand of `and`, `or`, `nand` and `nor` is evaluated only if the left one doesn't decide. */
function shortCircuit(
  { operation, inverted }: LogicalOperator,
  [first, second]: ir.Expression[],
  shape: Shape,
  scope: Scope,
): Value {
  const { out } = scope;
  const isAnd = operation === logicalCodes.and;
  const finish = (condition: Condition): Value => truthValue(shape, inverted ? out.not(condition) : condition);
  const left = conditionOf(compileExpression(first, scope));
  if (typeof left === "boolean") return finish(left === isAnd ? conditionOf(compileExpression(second, scope)) : left);
  const { lines, result: right } = out.capture(() => conditionOf(compileExpression(second, scope)));
  // A left operand with a run-time check in it must be evaluated even if the right one is known.
  if (lines.length === 0) return finish(out.js`(${left} ${isAnd ? "&&" : "||"} ${right ?? false})`);
  const outcome = out.variable("condition", out.js`!!${left}`);
  out.block(`if (${isAnd ? "" : "!"}${outcome})`, () => {
    out.append(lines);
    out.emit`${outcome} = !!${right ?? false};`;
  });
  return finish(outcome);
}

export function applyOperator(operator: ir.Operator, values: Value[], result: Shape, scope: Scope, site: Site): Value {
  const { out } = scope;
  const [left, right] = values;
  switch (operator) {
    case "and":
    case "or":
    case "nand":
    case "nor":
    case "xor":
    case "xnor":
    case "not":
      if (values.some(({ shape }) => shape.kind === "array")) return logicalArrays(operator, values, result, out, site);
      return truthValue(result, logicalScalars(out, logicalOperators[operator], values));
    case "??":
      return truthValue(result, conditionOf(left));
    case "=":
      return truthValue(result, equalValues(out, left, right));
    case "/=":
      return truthValue(result, out.not(equalValues(out, left, right)));
    case "<":
    case "<=":
      return truthValue(result, ordered(out, left, operator, right));
    case ">":
    case ">=":
      return truthValue(result, ordered(out, right, operator === ">" ? "<" : "<=", left));
    case "?=":
    case "?/=":
    case "?<":
    case "?<=":
    case "?>":
    case "?>=":
      return { shape: result, operand: matching(operator, left, right, scope, site) };
    case "sll":
    case "srl":
    case "sla":
    case "sra":
    case "rol":
    case "ror":
      return shiftArray(operator, left, right.operand, out);
    case "&":
      return concatenate(values, result as ArrayShape, scope, site);
    case "minimum":
    case "maximum":
      return extremeOf(operator === "maximum", values, result, out);
    case "to_string": {
      const { shape } = left;
      if (shape.kind === "scalar") return stringValue(out.call("stringOf", shape.type, left.operand), scope);
      const { type } = (shape as ArrayShape).element as ScalarShape;
      return stringValue(out.call("stringOfElements", type, elementsOf(out, left)), scope);
    }
    case "endfile":
      out.frame.impure = true;
      return truthValue(result, out.temporary(out.js`${left.operand}.atEnd(${site})`));
    default:
      return arithmetic(operator, values, result as ScalarShape, out, site);
  }
}

function logicalScalars(out: Emitter, operator: LogicalOperator | undefined, [left, right]: Value[]): Condition {
  if (operator === undefined) return out.not(conditionOf(left));
  const plain =
    operator.operation === logicalCodes.xor
      ? out.compare(left.operand, "!==", right.operand)
      : out[operator.operation === logicalCodes.and ? "all" : "any"](conditionOf(left), conditionOf(right));
  return operator.inverted ? out.not(plain) : plain;
}

/** Whether the two shapes have matching elements. */
export function sameLengths(out: Emitter, left: Shape, right: Shape): Condition {
  if (left === right) return true;
  if (left.kind === "record") {
    return out.all(...left.fields.map((field, index) => sameLengths(out, field, (right as RecordShape).fields[index])));
  }
  if (left.kind !== "array") return true;
  const { length } = boundsOf(left);
  const elements = out.any(
    out.compare(length, "===", 0),
    sameLengths(out, left.element, (right as ArrayShape).element),
  );
  return out.all(out.compare(length, "===", boundsOf(right).length), elements);
}

export function equalValues(out: Emitter, left: Value, right: Value): Condition {
  const { shape } = left;
  if (shape.kind !== "array" && shape.kind !== "record") {
    if (left.condition !== undefined && isKnown(right.operand))
      return right.operand ? left.condition : out.not(left.condition);
    return out.compare(left.operand, "===", right.operand);
  }
  const matches = sameLengths(out, shape, right.shape);
  if (matches === false) return false;
  if (shape.kind === "array" && shape.type.bias !== undefined) {
    return out.all(matches, equalVectors(out, left.operand, right.operand, boundsOf(shape).length, shape.type.bias));
  }
  return out.all(matches, out.test("equal", left.operand, right.operand));
}

function ordered(out: Emitter, left: Value, operator: "<" | "<=", right: Value): Condition {
  if (left.shape.kind === "scalar") return out.compare(left.operand, operator, right.operand);
  const general = (a: Operand, b: Operand): Operand =>
    out.call("compareArrays", elementsOf(out, { ...left, operand: a }), elementsOf(out, { ...right, operand: b }));
  const { length } = boundsOf(left.shape);
  const narrow = typeof length === "number" && length <= 32 && length === boundsOf(right.shape).length;
  if (!isPacked(left.shape) || !narrow || (isKnown(left.operand) && isKnown(right.operand))) {
    return out.compare(general(left.operand, right.operand), operator, 0);
  }
  const [a, b] = [out.atom(left.operand), out.atom(right.operand)];
  const twoValued = out.js`typeof ${a} === "number" && typeof ${b} === "number"`;
  return out.js`(${twoValued} ? ${a} >>> 0 ${operator} ${b} >>> 0 : ${general(a, b)} ${operator} 0)`;
}

function extremeOf(greatest: boolean, values: Value[], result: Shape, out: Emitter): Value {
  if (values.length === 1) {
    const { left, right, ascending } = (values[0].shape as ArrayShape).element as ScalarShape;
    const start = greatest ? out.select(ascending, left, right) : out.select(ascending, right, left);
    return { shape: result, operand: out.call("extreme", elementsOf(out, values[0]), start, greatest ? 1 : 0) };
  }
  const [a, b] = values.map(({ shape, operand }): Value => ({ shape, operand: out.atom(operand) }));
  const takeSecond = greatest ? ordered(out, a, "<", b) : ordered(out, b, "<", a);
  if (result.kind === "scalar") return { shape: result, operand: out.select(takeSecond, b.operand, a.operand) };
  const choice = typeof takeSecond === "boolean" ? takeSecond : out.temporary(takeSecond);
  const bounds = { ...boundsOf(a.shape) };
  for (const key of ["left", "right", "ascending", "length"] as const) {
    bounds[key] = out.constant(out.select(choice, boundsOf(b.shape)[key], bounds[key]));
  }
  return { shape: { ...(a.shape as ArrayShape), bounds }, operand: out.select(choice, b.operand, a.operand) };
}
