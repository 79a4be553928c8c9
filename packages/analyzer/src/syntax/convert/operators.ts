/** The combinations of operators that the grammar's precedences admit and the language wants parenthesized. */
import type { Node } from "../concrete.ts";
import { quote } from "../source-text.ts";
import type { Reader } from "./reader.ts";

type OperatorClass = "logical" | "relational" | "shift" | "arithmetic" | "power";

const members: Record<OperatorClass, string> = {
  logical: "and or nand nor xor xnor",
  relational: "= /= < <= > >= ?= ?/= ?< ?<= ?> ?>=",
  shift: "sll srl sla sra rol ror",
  arithmetic: "+ - & * / mod rem",
  power: "**",
};

const classes = new Map(
  Object.entries(members).flatMap(([kind, operators]) =>
    operators.split(" ").map((operator) => [operator, kind as OperatorClass]),
  ),
);

function isSign(operator: Node): boolean {
  return operator.type === "+" || operator.type === "-";
}

export function checkBinary(reader: Reader, node: Node): void {
  const [left, operator, right] = node.children;
  const kind = classes.get(operator.type);
  if (operator.type.startsWith("?")) reader.needs("2008", operator, "a matching relational operator");

  if (left.type === "binary_expression") {
    const previous = left.children[1].type;
    const isAssociative =
      kind === "arithmetic" ||
      (kind === "logical" && previous === operator.type && previous !== "nand" && previous !== "nor");
    if (classes.get(previous) === kind && !isAssociative) {
      const message = `${quote(operator.type)} can't follow ${quote(previous)} without parentheses to group them`;
      reader.error(operator, "parentheses-needed", message);
    }
  } else if (left.type === "unary_expression" && left.children[0].type === "??") {
    reader.error(left, "parentheses-needed", "`??` and its operand need parentheses to be part of a larger expression");
  }

  if (right.type !== "unary_expression") return;
  const [prefix] = right.children;
  if (kind === "power" || prefix.type === "??" || (kind === "arithmetic" && isSign(prefix))) {
    reportAdjacent(reader, operator, right);
  }
}

export function checkUnary(reader: Reader, node: Node): void {
  const [operator, operand] = node.children;
  if (operator.type === "??") reader.needs("2008", operator, "the condition operator `??`");
  if (classes.get(operator.type) === "logical") reader.needs("2008", operator, "a unary logical operator");

  if (operand.type === "unary_expression") {
    const [inner] = operand.children;
    if (!isSign(operator) || isSign(inner) || inner.type === "??") reportAdjacent(reader, operator, operand);
  } else if (operand.type === "binary_expression" && !isSign(operator)) {
    const message = `\`**\` can't follow ${quote(operator.type)} without parentheses to group them`;
    reader.error(operand.children[1], "parentheses-needed", message);
  }
}

function reportAdjacent(reader: Reader, operator: Node, operand: Node): void {
  const [prefix] = operand.children;
  const what = isSign(prefix) ? "a sign" : quote(prefix.type);
  reader.error(operand, "parentheses-needed", `${what} can't come straight after ${quote(operator.type)}`, {
    hint: `put parentheses around ${reader.quote(operand)}`,
  });
}
