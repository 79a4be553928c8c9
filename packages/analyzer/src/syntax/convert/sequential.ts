import type { Node } from "../concrete.ts";
import type {
  AssertionStatement,
  BreakStatement,
  CaseStatement,
  LoopControl,
  LoopStatement,
  ProcedureCall,
  SequentialStatement,
  Statement,
} from "../tree.ts";
import { sequentialAssignment } from "./assignments.ts";
import { expression, optionalExpression } from "./expressions.ts";
import { checkClosing, identifier } from "./identifiers.ts";
import { isName, name, nameList, prefixName, standIn } from "./names.ts";
import { alternatives, discreteRange } from "./ranges.ts";
import type { Reader } from "./reader.ts";
import { misplaced, statements } from "./statements.ts";

export function sequentialPart(reader: Reader, owner: Node): SequentialStatement[] {
  return statements(reader, owner.first("sequential_statements"), sequentialStatement);
}

function sequentialStatement(reader: Reader, node: Node, head: Statement): SequentialStatement {
  if (head.label && node.type !== "loop_statement") reader.needs("93", node, "a label on this sequential statement");
  if (node.has("postponed") && node.type !== "process_statement") {
    reader.error(node, "misplaced-statement", "only a concurrent statement can be `postponed`");
  }
  switch (node.type) {
    case "assignment":
    case "selected_assignment":
      return sequentialAssignment(reader, node, head);
    case "if_statement":
      checkClosing(reader, node, head.label, "the if statement");
      return {
        kind: "if",
        ...head,
        branches: node.all("if_branch").map((branch) => ({
          at: reader.at(branch),
          condition: expression(reader, branch.required("condition")),
          statements: sequentialPart(reader, branch),
        })),
        otherwise: reader.maybe(node.first("else_branch"), sequentialPart),
      };
    case "case_statement":
      return caseStatement(reader, node, head);
    case "loop_statement":
      checkClosing(reader, node, head.label, "the loop");
      return { kind: "loop", ...head, scheme: iterationScheme(reader, node), statements: sequentialPart(reader, node) };
    case "loop_control":
      return {
        kind: node.required("kind").type as LoopControl["kind"],
        ...head,
        loop: reader.maybe(node.optional("loop"), identifier),
        condition: optionalExpression(reader, node, "condition"),
      };
    case "procedure_call":
      return procedureCall(reader, node, head);
    case "return_statement":
      return { kind: "return", ...head, value: optionalExpression(reader, node, "value") };
    case "null_statement":
      return { kind: "null", ...head };
    case "wait_statement":
      return {
        kind: "wait",
        ...head,
        on: reader.maybe(node.optional("on"), nameList),
        until: optionalExpression(reader, node, "until"),
        timeout: optionalExpression(reader, node, "timeout"),
      };
    case "assertion_statement":
      return assertion(reader, node, head);
    case "report_statement":
      reader.needs("93", node, "a report statement");
      return {
        kind: "report",
        ...head,
        keywordAt: reader.at(node),
        report: expression(reader, node.required("report")),
        severity: optionalExpression(reader, node, "severity"),
      };
    case "break_statement": {
      const on = node.optional("on");
      if (on)
        reader.error(on, "misplaced-statement", "only a concurrent break statement can have a sensitivity clause");
      return breakStatement(reader, node, head);
    }
    default:
      return misplaced(reader, node, head, "among sequential statements");
  }
}

function caseStatement(reader: Reader, node: Node, head: Statement): CaseStatement {
  const matching = node.has("matching");
  reader.needs("2008", node.optional("matching"), "`case?`");
  checkClosing(reader, node, head.label, "the case statement");
  if (matching !== node.has("closing_matching")) {
    const word = matching ? "case?" : "case";
    const offset = node.optional("closing_matching")?.start ?? node.optional("closing")?.start ?? node.end - 1;
    reader.source.report(offset, "closing-name-mismatch", `\`${word}\` must be closed by \`end ${word}\``);
  }
  return {
    kind: "case",
    ...head,
    selector: expression(reader, node.required("selector")),
    matching,
    alternatives: alternatives(reader, node.all("case_alternative"), (alternative) => ({
      statements: sequentialPart(reader, alternative),
    })),
  };
}

function iterationScheme(reader: Reader, node: Node): LoopStatement["scheme"] {
  const condition = optionalExpression(reader, node, "condition");
  if (condition) return { kind: "while", condition };
  const parameter = reader.maybe(node.optional("parameter"), identifier);
  return parameter && { kind: "for", parameter, range: discreteRange(reader, node.required("range")) };
}

export function procedureCall(reader: Reader, node: Node, head: Statement): ProcedureCall {
  const callee = node.required("name");
  const converted = isName(callee) ? name(reader, callee) : standIn(reader, callee, "a statement");
  return { kind: "procedure-call", ...head, name: converted };
}

export function assertion(reader: Reader, node: Node, head: Statement): AssertionStatement {
  return {
    kind: "assertion",
    ...head,
    keywordAt: reader.at(node),
    condition: expression(reader, node.required("condition")),
    report: optionalExpression(reader, node, "report"),
    severity: optionalExpression(reader, node, "severity"),
  };
}

export function breakStatement(reader: Reader, node: Node, head: Statement): BreakStatement {
  return {
    kind: "break",
    ...head,
    elements: node.all("break_element").map((element) => ({
      at: reader.at(element),
      selector: reader.maybe(element.optional("selector"), prefixName),
      quantity: prefixName(reader, element.required("quantity")),
      value: expression(reader, element.required("value")),
    })),
    condition: optionalExpression(reader, node, "condition"),
  };
}
