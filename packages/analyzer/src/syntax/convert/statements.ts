/** What sequential, concurrent and simultaneous statement parts have in common. */
import type { Node } from "../concrete.ts";
import type { NullStatement, Statement } from "../tree.ts";
import { isSignalAssignment } from "./assignments.ts";
import { identifier } from "./identifiers.ts";
import type { Reader } from "./reader.ts";
import { withArticle } from "./regions.ts";

export function statements<Result>(
  reader: Reader,
  part: Node | undefined,
  convert: (reader: Reader, node: Node, head: Statement) => Result,
): Result[] {
  const result: Result[] = [];
  for (const node of part?.children ?? []) {
    // It counts among the declarations of the region.
    if (node.type === "psl_declaration") continue;
    const at = reader.at(node);
    result.push(
      node.type === "labelled_statement"
        ? convert(reader, node.children[1], { at, label: identifier(reader, node.children[0]) })
        : convert(reader, node, { at }),
    );
  }
  return result;
}

export function describeStatement(node: Node): string {
  switch (node.type) {
    case "assignment":
    case "selected_assignment":
      if (isSignalAssignment(node)) return "a signal assignment";
      return node.required("operator").type === ":=" ? "a variable assignment" : "a force or release assignment";
    case "loop_control":
      return withArticle(`${node.required("kind").type} statement`);
    case "for_generate":
    case "if_generate":
    case "case_generate":
      return "a generate statement";
    case "simple_simultaneous":
    case "simultaneous_if":
    case "simultaneous_case":
      return "a simultaneous statement";
    case "psl_directive":
      return "a PSL directive";
    default:
      return withArticle(node.type.replace("_", " "));
  }
}

export function misplaced(reader: Reader, node: Node, head: Statement, where: string, hint?: string): NullStatement {
  reader.error(node, "misplaced-statement", `${describeStatement(node)} can't be ${where}`, hint ? { hint } : {});
  return { kind: "null", ...head };
}
