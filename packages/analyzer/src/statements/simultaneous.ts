import type * as ir from "@vhdlkit/ir";
import { declarativePart } from "../declarations/declarative-part.ts";
import { operandOf } from "../expressions/expressions.ts";
import { commonType, evaluate } from "../expressions/readings.ts";
import type { Scope } from "../model/scope.ts";
import type { Subtype } from "../model/types.ts";
import { isNatureType } from "../model/types.ts";
import { denotes, withoutRepeats } from "../static/names.ts";
import { operandsOf } from "../static/signals.ts";
import { baseSubtype, constrainedBy, staticLength, subtypeOf } from "../static/subtypes.ts";
import { toleranceGroup } from "../declarations/subtype-indications.ts";
import { elementCount } from "../static/values.ts";
import type * as syntax from "../syntax/index.ts";
import { checkCallsLater } from "./call-graph.ts";
import { caseChoices } from "./case-choices.ts";
import { identityOf } from "./concurrent.ts";
import { declareLabel, declareSequentialLabels, guardedCondition, labelOf, sequence } from "./sequential.ts";

/** The labels within a simultaneous if or case belong to the region around it. */
export function declareSimultaneousLabels(scope: Scope, node: syntax.ConcurrentStatement): void {
  let inner: syntax.SimultaneousStatement[] = [];
  if (node.kind === "simultaneous-if")
    inner = [...node.branches.flatMap(({ statements }) => statements), ...(node.otherwise ?? [])];
  if (node.kind === "simultaneous-case") inner = node.alternatives.flatMap(({ statements }) => statements);
  for (const statement of inner) {
    declareLabel(scope, statement.label);
    declareSimultaneousLabels(scope, statement);
  }
}

function statementPart(scope: Scope, nodes: syntax.SimultaneousStatement[]): ir.SimultaneousStatement[] {
  return nodes.flatMap(
    (node) => scope.session.attempt(() => simultaneousStatement(scope, node, identityOf(scope, node))) ?? [],
  );
}

export function simultaneousStatement(
  scope: Scope,
  node: syntax.SimultaneousStatement,
  identity: ir.Labelled,
): ir.SimultaneousStatement | undefined {
  switch (node.kind) {
    case "simultaneous":
      return equation(scope, node, identity);
    case "simultaneous-if": {
      const branches = node.branches.map((branch) => ({
        condition: guardedCondition(scope, branch.condition),
        statements: statementPart(scope, branch.statements),
      }));
      return {
        kind: "simultaneousIf",
        ...identity,
        branches,
        otherwise: node.otherwise && statementPart(scope, node.otherwise),
      };
    }
    case "simultaneous-case": {
      const { selector, choices } = caseChoices(scope, node, false, node.at);
      const alternatives = node.alternatives.map(({ statements }, index) => ({
        choices: choices[index],
        statements: statementPart(scope, statements),
      }));
      return { kind: "simultaneousCase", ...identity, selector, alternatives };
    }
    case "procedural": {
      const inner = scope.child("procedural", labelOf(scope, node.label));
      declareSequentialLabels(inner, node.statements);
      const { declarations } = declarativePart(inner, node.declarations);
      const statements = sequence(inner, node.statements);
      checkCallsLater(inner);
      return {
        kind: "procedural",
        ...identity,
        targets: withoutRepeats(inner.effects?.drives ?? []),
        declarations,
        statements,
      };
    }
    case "null":
      return undefined;
  }
}

function equation(scope: Scope, node: syntax.SimpleSimultaneous, identity: ir.Labelled): ir.Equation {
  const { session } = scope;
  const [first, second] = [operandOf(scope, node.left), operandOf(scope, node.right)];
  let type = commonType(scope, first, second, "two sides of one floating-point type", isNatureType);
  if (type.universal) type = session.standardType("real");
  // An aggregate on one side takes its bounds from a quantity on the other.
  const shapeOf = (side: ir.Expression): Subtype =>
    denotes(session, side, "quantity") ? constrainedBy(subtypeOf(session, side), side, side.at) : baseSubtype(type);
  const isSwapped = node.left.kind === "aggregate";
  const leading = evaluate(scope, isSwapped ? second : first, baseSubtype(type));
  const trailing = evaluate(scope, isSwapped ? first : second, shapeOf(leading));
  const [left, right] = isSwapped ? [trailing, leading] : [leading, trailing];
  if (!mentionsQuantity(scope, [left, right]))
    session.error("equation", node.left.at, "an equation must mention a quantity");
  const lengths = [staticLength(session, left), staticLength(session, right)];
  if (lengths[0] !== undefined && lengths[1] !== undefined && lengths[0] !== lengths[1]) {
    session.error(
      "length-mismatch",
      node.left.at,
      `the left side has ${elementCount(lengths[0])}, but the right side has ${lengths[1]}`,
    );
  }
  return {
    kind: "equation",
    ...identity,
    left,
    right,
    tolerance: node.tolerance && toleranceGroup(scope, node.tolerance),
  };
}

function mentionsQuantity({ session }: Scope, parts: ir.Expression[]): boolean {
  for (let part = parts.pop(); part; part = parts.pop()) {
    const operands = operandsOf(part);
    // An impure function may read quantities that it is not given.
    if (part.kind === "call" && session.get(part.subprogram, "callable").impure && !part.subprogram.startsWith("std."))
      return true;
    if (denotes(session, part, "quantity")) return true;
    parts.push(...operands);
  }
  return false;
}
