import type { Node } from "../concrete.ts";
import type { SimultaneousStatement, Statement } from "../tree.ts";
import { declarativePart } from "./declarations.ts";
import { expression, optionalExpression } from "./expressions.ts";
import { checkClosing } from "./identifiers.ts";
import { alternatives } from "./ranges.ts";
import type { Reader } from "./reader.ts";
import { sequentialPart } from "./sequential.ts";
import { misplaced, statements } from "./statements.ts";

function simultaneousPart(reader: Reader, owner: Node): SimultaneousStatement[] {
  const part = owner.first("concurrent_statements");
  const stray = part?.first("psl_declaration");
  if (stray) reader.error(stray, "misplaced-declaration", "a PSL declaration can't be inside a simultaneous statement");
  return statements(reader, part, simultaneousStatement);
}

export function simultaneousStatement(reader: Reader, node: Node, head: Statement): SimultaneousStatement {
  switch (node.type) {
    case "simple_simultaneous":
      return {
        kind: "simultaneous",
        ...head,
        left: expression(reader, node.required("left")),
        right: expression(reader, node.required("right")),
        tolerance: optionalExpression(reader, node, "tolerance"),
      };
    case "simultaneous_if":
      checkClosing(reader, node, head.label, "the if statement");
      return {
        kind: "simultaneous-if",
        ...head,
        branches: node.all("simultaneous_branch").map((branch) => ({
          at: reader.at(branch),
          condition: expression(reader, branch.required("condition")),
          statements: simultaneousPart(reader, branch),
        })),
        otherwise: reader.maybe(node.first("simultaneous_else"), simultaneousPart),
      };
    case "simultaneous_case":
      checkClosing(reader, node, head.label, "the case statement");
      return {
        kind: "simultaneous-case",
        ...head,
        selector: expression(reader, node.required("selector")),
        alternatives: alternatives(reader, node.all("simultaneous_alternative"), (alternative) => ({
          statements: simultaneousPart(reader, alternative),
        })),
      };
    case "procedural_statement":
      checkClosing(reader, node, head.label, "the procedural statement");
      return {
        kind: "procedural",
        ...head,
        declarations: declarativePart(reader, node, "procedural"),
        statements: sequentialPart(reader, node),
      };
    case "null_statement":
      return { kind: "null", ...head };
    default:
      return misplaced(reader, node, head, "inside a simultaneous if or case statement");
  }
}
