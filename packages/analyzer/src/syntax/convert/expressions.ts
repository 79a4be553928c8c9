import type { Node } from "../concrete.ts";
import type {
  Aggregate,
  BinaryOperator,
  ElementAssociation,
  Expression,
  Parenthesized,
  Qualified,
  UnaryOperator,
} from "../tree.ts";
import { normalName } from "./identifiers.ts";
import { dottedName, name, typeMark } from "./names.ts";
import { abstractLiteral } from "./numbers.ts";
import { checkBinary, checkUnary } from "./operators.ts";
import { choices } from "./ranges.ts";
import type { Reader } from "./reader.ts";
import { bitStringValue, stringValue } from "./strings.ts";
import { constrainedMark } from "./subtypes.ts";

export function expression(reader: Reader, node: Node): Expression {
  const { children } = node;
  switch (node.type) {
    case "binary_expression":
      return chain(reader, node);
    case "decimal_literal":
    case "based_literal":
      return abstractLiteral(reader, node);
    case "character_literal": {
      const spelling = reader.text(node);
      return { kind: "character", at: reader.at(node), name: normalName(reader, node, spelling), spelling };
    }
    case "string_literal":
      return { kind: "string", at: reader.at(node), value: stringValue(reader, node) };
    case "bit_string_literal":
      return { kind: "string", at: reader.at(node), value: bitStringValue(reader, node), bitString: true };
    case "physical_literal":
      return {
        kind: "physical",
        at: reader.at(node),
        value: abstractLiteral(reader, children[0]),
        unit: dottedName(reader, children.slice(1)),
      };
    case "null":
      return { kind: "null", at: reader.at(node) };
    case "parenthesized":
      return parenthesized(reader, node);
    case "unary_expression":
      checkUnary(reader, node);
      return {
        kind: "unary",
        at: reader.at(node),
        operator: children[0].type as UnaryOperator,
        operand: expression(reader, children[1]),
      };
    case "qualified_expression":
      return qualified(reader, node);
    case "allocator": {
      const [operand] = children;
      const convert = operand.type === "qualified_expression" ? qualified : constrainedMark;
      return { kind: "allocator", at: reader.at(node), operand: convert(reader, operand) };
    }
    default:
      return name(reader, node);
  }
}

/** Loops along the left operands, of which generated code can have many thousands. */
function chain(reader: Reader, node: Node): Expression {
  const links: Node[] = [];
  let leftmost = node;
  for (; leftmost.type === "binary_expression"; leftmost = leftmost.children[0]) links.push(leftmost);
  let left = expression(reader, leftmost);
  for (const link of links.reverse()) {
    const [, operator, right] = link.children;
    checkBinary(reader, link);
    left = {
      kind: "binary",
      at: left.at,
      operator: operator.type as BinaryOperator,
      operatorAt: reader.at(operator),
      left,
      right: expression(reader, right),
    };
  }
  return left;
}

export function parenthesized(reader: Reader, node: Node): Parenthesized | Aggregate {
  const at = reader.at(node);
  const { children } = node;
  if (children.length === 1 && children[0].type !== "element_association") {
    return { kind: "parenthesized", at, operand: expression(reader, children[0]) };
  }
  const elements = children.map((child, index): ElementAssociation => {
    if (child.type === "element_association") {
      return {
        at: reader.at(child),
        choices: choices(reader, child.children[0], index === children.length - 1),
        value: expression(reader, child.children[1]),
      };
    }
    if (children[index - 1]?.type === "element_association") {
      reader.error(child, "positional-after-named", "a positional element can't follow a named one");
    }
    return { at: reader.at(child), choices: [], value: expression(reader, child) };
  });
  return { kind: "aggregate", at, elements };
}

function qualified(reader: Reader, node: Node): Qualified {
  const at = reader.at(node);
  const mark = typeMark(reader, node.children[0]);
  const inner = parenthesized(reader, node.children[1]);
  return { kind: "qualified", at, typeMark: mark, operand: inner.kind === "aggregate" ? inner : inner.operand };
}

/** The expression in a field that may be missing. */
export function optionalExpression(reader: Reader, node: Node, field: string): Expression | undefined {
  return reader.maybe(node.optional(field), expression);
}
