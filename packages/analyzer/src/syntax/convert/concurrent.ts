import type { Node } from "../concrete.ts";
import type {
  BlockStatement,
  ConcurrentStatement,
  GenerateBody,
  Instantiation,
  Labelled,
  ProcessStatement,
  PslDirective,
  Statement,
} from "../tree.ts";
import { isSignalAssignment, signalAssignment } from "./assignments.ts";
import { declarativePart } from "./declarations.ts";
import { expression, optionalExpression } from "./expressions.ts";
import { checkClosing, identifier } from "./identifiers.ts";
import { generics, maps, ports } from "./interfaces.ts";
import { expectedOther, nameList, unitName } from "./names.ts";
import { alternatives, discreteRange } from "./ranges.ts";
import type { Reader } from "./reader.ts";
import { withArticle } from "./regions.ts";
import { assertion, breakStatement, procedureCall, sequentialPart } from "./sequential.ts";
import { simultaneousStatement } from "./simultaneous.ts";
import { entityAndArchitecture } from "./specifications.ts";
import { describeStatement, misplaced, statements } from "./statements.ts";

const entityStatements = new Set(["assertion_statement", "procedure_call", "process_statement", "psl_directive"]);

const hints: Record<string, string> = {
  if_statement: "put it in a process, or write `if ... generate` or a conditional assignment",
  case_statement: "put it in a process, or write `case ... generate` or a selected assignment",
  loop_statement: "put it in a process, or write `for ... generate`",
};

export function concurrentPart(reader: Reader, owner: Node): ConcurrentStatement[] {
  return statements(reader, owner.first("concurrent_statements"), concurrentStatement);
}

export function entityStatementPart(reader: Reader, owner: Node): ConcurrentStatement[] {
  return statements(reader, owner.first("concurrent_statements"), (_, node, head) =>
    entityStatements.has(node.type)
      ? concurrentStatement(reader, node, head)
      : misplaced(reader, node, head, "in an entity"),
  );
}

function concurrentStatement(reader: Reader, node: Node, head: Statement): ConcurrentStatement {
  const postponed = node.has("postponed");
  switch (node.type) {
    case "assignment":
    case "selected_assignment":
      if (!isSignalAssignment(node)) break;
      return { ...signalAssignment(reader, node, head), postponed, guarded: node.has("guarded") };
    case "process_statement":
      return processStatement(reader, node, head);
    case "instantiation":
      return instantiation(reader, node, labelled(reader, node, head));
    case "assertion_statement":
      return { ...assertion(reader, node, head), postponed };
    case "procedure_call":
      return { ...procedureCall(reader, node, head), postponed };
    case "break_statement":
      return { ...breakStatement(reader, node, head), on: reader.maybe(node.optional("on"), nameList) };
    case "block_statement":
      return blockStatement(reader, node, labelled(reader, node, head));
    case "for_generate":
      return {
        kind: "for-generate",
        ...labelled(reader, node, head),
        parameter: identifier(reader, node.required("parameter")),
        range: discreteRange(reader, node.required("range")),
        body: generateBody(reader, generateBodies(reader, node)[0]),
      };
    case "if_generate": {
      const bodies = generateBodies(reader, node);
      reader.needs("2008", bodies[1], "`elsif` or `else` in a generate statement");
      return {
        kind: "if-generate",
        ...labelled(reader, node, head),
        alternatives: bodies.map((body) => ({
          condition: optionalExpression(reader, body, "condition"),
          ...generateBody(reader, body),
        })),
      };
    }
    case "case_generate":
      reader.needs("2008", node, "`case ... generate`");
      return {
        kind: "case-generate",
        ...labelled(reader, node, head),
        selector: expression(reader, node.required("selector")),
        alternatives: alternatives(reader, generateBodies(reader, node), (body) => generateBody(reader, body)),
      };
    case "psl_directive":
      return {
        kind: "psl-directive",
        ...head,
        directive: node.required("directive").type as PslDirective["directive"],
      };
    case "null_statement":
      if (reader.has("ams")) return { kind: "null", ...head };
      break;
    case "simple_simultaneous":
    case "simultaneous_if":
    case "simultaneous_case":
    case "procedural_statement":
      reader.needs("ams", node, "a simultaneous statement");
      return simultaneousStatement(reader, node, head);
  }
  return misplaced(reader, node, head, "outside a process or a subprogram", hints[node.type]);
}

/** For the statements that must have a label. */
function labelled(reader: Reader, node: Node, { at, label }: Statement): Labelled {
  if (!label) {
    reader.error(node, "missing-label", `${describeStatement(node)} needs a label`);
    return { at, label: { at, name: "", spelling: "" } };
  }
  checkClosing(reader, node, label, node.type === "block_statement" ? "the block" : "the generate statement");
  return { at, label };
}

function processStatement(reader: Reader, node: Node, head: Statement): ProcessStatement {
  const postponed = node.has("postponed");
  const closingPostponed = node.optional("closing_postponed");
  if (closingPostponed && !postponed) {
    reader.error(
      closingPostponed,
      "closing-name-mismatch",
      "`end postponed process` closes a process that isn't postponed",
    );
  }
  checkClosing(reader, node, head.label, "the process");
  reader.needs("93", node.optional("is"), "`is` in a process or block statement");
  const sensitivity = node.optional("sensitivity");
  if (sensitivity?.type === "all") reader.needs("2008", sensitivity, "`process (all)`");
  return {
    kind: "process",
    ...head,
    postponed,
    sensitivity: sensitivity?.type === "all" ? "all" : reader.maybe(sensitivity, nameList),
    declarations: declarativePart(reader, node, "process"),
    statements: sequentialPart(reader, node),
  };
}

function blockStatement(reader: Reader, node: Node, head: Labelled): BlockStatement {
  reader.needs("93", node.optional("is"), "`is` in a process or block statement");
  return {
    kind: "block",
    ...head,
    guard: optionalExpression(reader, node, "guard"),
    generics: generics(reader, node),
    ports: ports(reader, node),
    ...maps(reader, node),
    declarations: declarativePart(reader, node, "block"),
    statements: concurrentPart(reader, node),
  };
}

function instantiation(reader: Reader, node: Node, head: Labelled): Instantiation {
  const keyword = node.optional("class");
  reader.needs("93", keyword, "`entity`, `configuration` or `component` in an instantiation");
  const kind = (keyword?.type ?? "component") as Instantiation["class"];
  const unit = node.required("name");
  return {
    kind: "instantiation",
    ...head,
    class: kind,
    ...(kind === "entity" ? entityAndArchitecture(reader, unit) : { name: unitName(reader, unit, withArticle(kind)) }),
    ...maps(reader, node),
  };
}

/** The bodies of a generate statement, once the `end;` that may follow each has been checked. */
function generateBodies(reader: Reader, node: Node): Node[] {
  const parts = node.rest();
  parts.forEach((part, index) => {
    if (part.type !== "generate_body_end") return;
    const body = parts[index - 1];
    if (body.type !== "generate_body") return expectedOther(reader, part, "`end generate`");
    reader.needs("2008", part, "`end` before `end generate`");
    checkClosing(reader, part, reader.maybe(body.optional("label"), identifier), "the alternative");
  });
  return node.all("generate_body");
}

function generateBody(reader: Reader, node: Node): GenerateBody {
  const label = node.optional("label");
  reader.needs("2008", label, "a label on an alternative of a generate statement");
  reader.needs("93", node.optional("begin"), "a declarative part in a generate statement");
  return {
    at: reader.at(node),
    label: reader.maybe(label, identifier),
    declarations: declarativePart(reader, node, "generate statement"),
    statements: concurrentPart(reader, node),
  };
}
