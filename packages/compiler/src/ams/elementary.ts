/** The functions whose derivatives are known in closed form. All others are differentiated through their bodies. */
import type * as ir from "@vhdlkit/ir";

export interface Elementary {
  name: string;
  value(x: number, y: number): number;
  /** The derivatives with respect to the first and the second argument. */
  first(x: number, y: number, result: number): number;
  second(x: number, y: number, result: number): number;
}

type Slope = Elementary["first"];

const zero: Slope = () => 0;

function entry(name: string, value: Elementary["value"], first: Slope, second: Slope = zero): [string, Elementary] {
  return [name, { name, value, first, second }];
}

const power = entry(
  "**/2",
  (x, y) => x ** y,
  (x, y) => (y === 0 ? 0 : y * x ** (y - 1)),
  (x, _, result) => (x > 0 ? result * Math.log(x) : 0),
);

/** By operator and number of operands. */
// prettier-ignore
const operators = new Map([
  entry("+/1", (x) => x, () => 1),
  entry("-/1", (x) => -x, () => -1),
  entry("abs/1", (x) => Math.abs(x), (x) => (x < 0 ? -1 : 1)),
  entry("+/2", (x, y) => x + y, () => 1, () => 1),
  entry("-/2", (x, y) => x - y, () => 1, () => -1),
  entry("*/2", (x, y) => x * y, (_, y) => y, (x) => x),
  entry("//2", (x, y) => x / y, (_, y) => 1 / y, (_, y, result) => -result / y),
  power,
  entry("maximum/2", (x, y) => Math.max(x, y), (x, y) => +(x >= y), (x, y) => +(x < y)),
  entry("minimum/2", (x, y) => Math.min(x, y), (x, y) => +(x <= y), (x, y) => +(x > y)),
]);

/** The functions of `ieee.math_real`, by name and number of arguments. */
// prettier-ignore
const functions = new Map([
  entry("sign/1", (x) => Math.sign(x), zero),
  entry("ceil/1", (x) => Math.ceil(x), zero),
  entry("floor/1", (x) => Math.floor(x), zero),
  entry("round/1", (x) => Math.sign(x) * Math.round(Math.abs(x)), zero),
  entry("trunc/1", (x) => Math.trunc(x), zero),
  entry("mod/2", (x, y) => x - y * Math.floor(x / y), () => 1, (x, y) => -Math.floor(x / y)),
  entry("realmax/2", (x, y) => Math.max(x, y), (x, y) => +(x >= y), (x, y) => +(x < y)),
  entry("realmin/2", (x, y) => Math.min(x, y), (x, y) => +(x <= y), (x, y) => +(x > y)),
  entry("sqrt/1", (x) => Math.sqrt(x), (_x, _y, result) => 0.5 / result),
  entry("cbrt/1", (x) => Math.cbrt(x), (_x, _y, result) => 1 / (3 * result * result)),
  power,
  entry("exp/1", (x) => Math.exp(x), (_x, _y, result) => result),
  entry("log/1", (x) => Math.log(x), (x) => 1 / x),
  entry("log2/1", (x) => Math.log2(x), (x) => Math.LOG2E / x),
  entry("log10/1", (x) => Math.log10(x), (x) => Math.LOG10E / x),
  entry("log/2", (x, y) => Math.log(x) / Math.log(y), (x, y) => 1 / (x * Math.log(y)), (_, y, result) => -result / (y * Math.log(y))),
  entry("sin/1", (x) => Math.sin(x), (x) => Math.cos(x)),
  entry("cos/1", (x) => Math.cos(x), (x) => -Math.sin(x)),
  entry("tan/1", (x) => Math.tan(x), (_x, _y, result) => 1 + result * result),
  entry("arcsin/1", (x) => Math.asin(x), (x) => 1 / Math.sqrt(1 - x * x)),
  entry("arccos/1", (x) => Math.acos(x), (x) => -1 / Math.sqrt(1 - x * x)),
  entry("arctan/1", (x) => Math.atan(x), (x) => 1 / (1 + x * x)),
  entry("arctan/2", (y, x) => Math.atan2(y, x), (y, x) => x / (x * x + y * y), (y, x) => -y / (x * x + y * y)),
  entry("sinh/1", (x) => Math.sinh(x), (x) => Math.cosh(x)),
  entry("cosh/1", (x) => Math.cosh(x), (x) => Math.sinh(x)),
  entry("tanh/1", (x) => Math.tanh(x), (x) => 1 / Math.cosh(x) ** 2),
  entry("arcsinh/1", (x) => Math.asinh(x), (x) => 1 / Math.sqrt(x * x + 1)),
  entry("arccosh/1", (x) => Math.acosh(x), (x) => 1 / Math.sqrt(x * x - 1)),
  entry("arctanh/1", (x) => Math.atanh(x), (x) => 1 / (1 - x * x)),
]);

const mathPrefix = "ieee.math_real/";

/** The elementary function that an expression applies, with its operands. The caller checks that the types are real. */
export function elementaryOf(expression: ir.Expression): { rule: Elementary; operands: ir.Expression[] } | undefined {
  if (expression.kind === "operation") {
    const rule = operators.get(`${expression.operator}/${expression.operands.length}`);
    return rule && { rule, operands: expression.operands };
  }
  if (expression.kind !== "call" || !expression.subprogram.startsWith(mathPrefix)) return undefined;
  const name = expression.subprogram.slice(mathPrefix.length, expression.subprogram.indexOf("["));
  const operands = expression.arguments.filter((argument) => "type" in argument);
  const rule = functions.get(`${name}/${expression.arguments.length}`);
  return rule && operands.length === expression.arguments.length ? { rule, operands } : undefined;
}
