import type * as ir from "@vhdlkit/ir";
import type { Type } from "../model/types.ts";
import type { Value } from "./values.ts";
import { roundToWhole } from "./values.ts";

/** Powers beyond this many bits are far outside every type, and would only take time. */
const widestPower = 4096n;

/** The result of a predefined operator other than `&`; `undefined` if it has none, or isn't worked out here. */
export function applyOperator(operator: ir.Operator, result: Type, left: Value, right?: Value): Value | undefined {
  if (Array.isArray(left) || Array.isArray(right)) return applyToArrays(operator, result, left, right);
  if (right === undefined) {
    if (operator === "+" || operator === "??") return left;
    if (operator === "-") return -left;
    if (operator === "abs") return left < 0 ? -left : left;
    return operator === "not" ? 1n - BigInt(left) : undefined;
  }
  const truth = compare(operator, left, right);
  if (truth !== undefined) return truth ? 1n : 0n;
  if (operator === "minimum") return left < right ? left : right;
  if (operator === "maximum") return left > right ? left : right;
  if (typeof left === "bigint" && typeof right === "bigint") return applyToWholeNumbers(operator, left, right);
  const value = applyToReals(operator, Number(left), Number(right));
  if (value === undefined || !Number.isFinite(value)) return undefined;
  return result.kind === "floating" ? value : roundToWhole(value);
}

function applyToArrays(operator: ir.Operator, result: Type, left: Value, right?: Value): Value | undefined {
  if (operator === "=" || operator === "/=") return (String(left) === String(right)) === (operator === "=") ? 1n : 0n;
  if (!Array.isArray(left)) return undefined;
  if (operator === "not") return left.map((element) => 1n - (element as bigint));
  if (!Array.isArray(right) || left.length !== right.length || !/^(n?and|x?n?or)$/.test(operator)) return undefined;
  return left.map((element, index) => applyOperator(operator, result, element, right[index]) as bigint);
}

function compare(operator: ir.Operator, left: bigint | number, right: bigint | number): boolean | undefined {
  switch (operator) {
    case "=":
    case "xnor":
      return left === right;
    case "/=":
    case "xor":
      return left !== right;
    case "<":
      return left < right;
    case "<=":
      return left <= right;
    case ">":
      return left > right;
    case ">=":
      return left >= right;
    case "and":
    case "nand":
      return (left === 1n && right === 1n) === (operator === "and");
    case "or":
    case "nor":
      return (left === 1n || right === 1n) === (operator === "or");
    default:
      return undefined;
  }
}

function applyToWholeNumbers(operator: ir.Operator, left: bigint, right: bigint): bigint | undefined {
  switch (operator) {
    case "+":
      return left + right;
    case "-":
      return left - right;
    case "*":
      return left * right;
    case "/":
      return right === 0n ? undefined : left / right;
    case "rem":
      return right === 0n ? undefined : left % right;
    case "mod":
      return right === 0n ? undefined : ((left % right) + right) % right;
    case "**":
      return right < 0n || right * BigInt(left.toString(2).length) > widestPower ? undefined : left ** right;
    default:
      return undefined;
  }
}

function applyToReals(operator: ir.Operator, left: number, right: number): number | undefined {
  switch (operator) {
    case "+":
      return left + right;
    case "-":
      return left - right;
    case "*":
      return left * right;
    case "/":
      return left / right;
    case "**":
      return right < 0 ? 1 / left ** -right : left ** right;
    default:
      return undefined;
  }
}
