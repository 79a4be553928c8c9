import type * as ir from "@vhdlkit/ir";
import { subtypeIndication, typeMark } from "../declarations/subtype-indications.ts";
import { quote } from "../model/items.ts";
import type { Scope } from "../model/scope.ts";
import type { Subtype, Type } from "../model/types.ts";
import { elementType, isComposite, isFullyConstrained } from "../model/types.ts";
import { checkValue } from "../static/violations.ts";
import type * as syntax from "../syntax/index.ts";
import { aggregate } from "./aggregates.ts";
import { abstractLiteral, nullLiteral, physicalLiteral, stringLiteral } from "./literals.ts";
import { meaningOf, meaningOfItems, operandFrom, visibleItems } from "./names.ts";
import { checkRead } from "./object-use.ts";
import { binaryOperand, operatorReadings, unaryOperand } from "./operators.ts";
import type { Operand, Reading } from "./readings.ts";
import { buildAlone, evaluate, fits, known } from "./readings.ts";

export function operandOf(scope: Scope, node: syntax.Expression): Operand {
  const { at } = node;
  switch (node.kind) {
    case "integer":
    case "real":
      return { at, readings: [abstractLiteral(scope, node)] };
    case "physical":
      return { at, readings: [physicalLiteral(scope, node)] };
    case "character":
      return operandFrom(scope, meaningOfItems(scope, visibleItems(scope, node), at), at);
    case "string":
      return { at, readings: [stringLiteral(scope, node)] };
    case "null":
      return { at, readings: [nullLiteral(node)] };
    case "unary":
      return unaryOperand(scope, node);
    case "binary":
      return binaryOperand(scope, node);
    case "parenthesized":
      return operandOf(scope, node.operand);
    case "aggregate": {
      const build = (target: Subtype): ir.Expression => aggregate(scope, node, target);
      return { at, readings: [{ accepts: isComposite, description: "an aggregate", cost: 0, build }] };
    }
    case "qualified": {
      const value = qualified(scope, node);
      return { at, readings: [known(scope.session.type(value.type), value)] };
    }
    case "allocator":
      return { at, readings: [allocator(scope, node)] };
    default:
      return operandFrom(scope, meaningOf(scope, node), at);
  }
}

/** An expression whose context gives its subtype. */
export function expression(scope: Scope, node: syntax.Expression, target: Subtype): ir.Expression {
  return evaluate(scope, operandOf(scope, node), target);
}

/** An expression whose value must belong to the subtype, not just be of its type. */
export function valueFor(scope: Scope, node: syntax.Expression, target: Subtype): ir.Expression {
  return checkValue(scope.session, expression(scope, node, target), target);
}

/** An expression of a type of `std.standard`. */
export function expressionOf(scope: Scope, node: syntax.Expression, typeName: string): ir.Expression {
  return expression(scope, node, scope.session.standardType(typeName).first);
}

export function optionalExpressionOf(
  scope: Scope,
  node: syntax.Expression | undefined,
  typeName: string,
): ir.Expression | undefined {
  return node && expressionOf(scope, node, typeName);
}

/** An expression whose type must be clear without a context. */
export function expressionAlone(
  scope: Scope,
  node: syntax.Expression,
  wanted = "a value",
  test?: (type: Type) => boolean,
): ir.Expression {
  return checkRead(scope, buildAlone(scope, operandOf(scope, node), wanted, test));
}

/** A name that is not read: a target, or what an alias stands for. */
export function unreadName(scope: Scope, node: syntax.Expression): ir.Expression {
  return buildAlone(scope, operandOf(scope, node), "a name");
}

export function condition(scope: Scope, node: syntax.Expression): ir.Expression {
  const { session } = scope;
  const boolean = session.standardType("boolean");
  let operand = operandOf(scope, node);
  if (!fits(operand, boolean)) {
    const converted = { at: node.at, readings: operatorReadings(scope, "??", [operand], node.at) };
    const isLogic = operand.readings.some(({ type }) => type?.name === "bit" || type?.name === "std_ulogic");
    if (isLogic && !session.is2008) {
      session.fail("needs-mode", node.at, "a condition that is not boolean needs VHDL-2008", {
        hint: "compare it with '1', or use --std 2008",
      });
    }
    if (fits(converted, boolean)) operand = converted;
  }
  return evaluate(scope, operand, boolean.first);
}

function qualified(scope: Scope, node: syntax.Qualified): ir.Qualified {
  const { indication, subtype } = typeMark(scope, node.typeMark);
  const operand = valueFor(scope, node.operand, subtype);
  return { kind: "qualified", at: node.at, type: subtype.type.id, subtype: indication, operand };
}

function allocator(scope: Scope, { operand, at }: syntax.Allocator): Reading {
  const { session } = scope;
  let content: { value: ir.Expression } | { subtype: ir.Subtype };
  let designated: Type;
  if (operand.kind === "qualified") {
    content = { value: qualified(scope, operand) };
    designated = session.type(content.value.type);
  } else {
    const { indication, subtype } = subtypeIndication(scope, operand);
    if (!isFullyConstrained(subtype)) {
      session.error("unconstrained", operand.at, "an allocator needs a constrained subtype or an initial value");
    }
    content = { subtype: indication };
    designated = subtype.type;
  }
  return {
    accepts: (type) => type.kind === "access" && elementType(type) === designated,
    description: `an allocator of ${quote(designated.name)}`,
    cost: 0,
    build: ({ type }) => ({ kind: "allocator", at, type: type.id, ...content }),
  };
}
