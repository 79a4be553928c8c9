import type * as ir from "@vhdlkit/ir";
import { subtypeIndication } from "../declarations/subtype-indications.ts";
import { quote } from "../model/items.ts";
import type { Scope } from "../model/scope.ts";
import type { Type } from "../model/types.ts";
import { isDiscrete } from "../model/types.ts";
import type * as syntax from "../syntax/index.ts";
import { expression, operandOf } from "./expressions.ts";
import type { Meaning } from "./names.ts";
import { failMeaning, isName, meaningOf, operandFrom, subtypeMeaning } from "./names.ts";
import { commonType, evaluate } from "./readings.ts";
import type { Subtype } from "../model/types.ts";

/** The range of a range constraint. */
export function rangeOfType(scope: Scope, node: syntax.Range, type: Type): ir.Range {
  if (node.kind === "range") {
    const [left, right] = [expression(scope, node.left, type.first), expression(scope, node.right, type.first)];
    return { kind: "explicit", at: node.at, type: type.id, left, right, ascending: node.direction === "to" };
  }
  const meaning = meaningOf(scope, node);
  return meaning.kind === "range"
    ? checkType(scope, meaning.range, type)
    : failMeaning(scope, meaning, node.at, "a range");
}

/** Without a type from the context, bounds that are both universal make a range of `integer`. */
export function discreteRange(scope: Scope, node: syntax.DiscreteRange, expected?: Type): ir.Range {
  const { at } = node;
  if (node.kind === "subtype-indication") {
    const { indication } = subtypeIndication(scope, node);
    if (indication.resolution)
      scope.session.error("constraint", at, "a discrete range can't name a resolution function");
    return rangeFromMeaning(scope, subtypeMeaning(scope, indication), at, expected);
  }
  if (node.kind !== "range") return rangeFromMeaning(scope, meaningOf(scope, node), at, expected);
  if (expected) return rangeOfType(scope, node, expected);
  const [first, second] = [operandOf(scope, node.left), operandOf(scope, node.right)];
  let type = commonType(scope, first, second, "bounds of one discrete type", isDiscrete);
  if (type.universal) type = scope.session.standardType("integer");
  const [left, right] = [evaluate(scope, first, type.first), evaluate(scope, second, type.first)];
  return { kind: "explicit", at, type: type.id, left, right, ascending: node.direction === "to" };
}

export function rangeFromMeaning(scope: Scope, meaning: Meaning, at: ir.Position, expected?: Type): ir.Range {
  if (meaning.kind !== "range" && meaning.kind !== "subtype")
    return failMeaning(scope, meaning, at, "a discrete range");
  const type = meaning.kind === "range" ? scope.session.type(meaning.range.type) : meaning.subtype.type;
  if (!isDiscrete(type))
    scope.session.fail("type-mismatch", at, `expected a discrete range, found type ${quote(type.name)}`);
  if (meaning.kind === "range") return checkType(scope, meaning.range, expected);
  return checkType(scope, { kind: "subtype", at, type: type.id, subtype: meaning.indication }, expected);
}

function checkType({ session }: Scope, range: ir.Range, expected?: Type): ir.Range {
  if (!expected || range.type === expected.id) return range;
  const found = quote(session.type(range.type).name);
  return session.fail(
    "type-mismatch",
    range.at,
    `expected a range of type ${quote(expected.name)}, found one of type ${found}`,
  );
}

/** A choice of a case statement or an array aggregate. */
export function choice(scope: Scope, node: syntax.Choice, subtype: Subtype): ir.Choice {
  if (node.kind === "others") return { kind: "others" };
  if (node.kind === "range" || node.kind === "subtype-indication") {
    if (!isDiscrete(subtype.type)) {
      scope.session.fail(
        "type-mismatch",
        node.at,
        `expected a value of type ${quote(subtype.type.name)}, found a range`,
      );
    }
    return { kind: "range", range: discreteRange(scope, node, subtype.type) };
  }
  if (!isName(node)) return { kind: "value", value: expression(scope, node, subtype) };
  const meaning = meaningOf(scope, node);
  if (meaning.kind === "range" || meaning.kind === "subtype") {
    return { kind: "range", range: rangeFromMeaning(scope, meaning, node.at, subtype.type) };
  }
  return { kind: "value", value: evaluate(scope, operandFrom(scope, meaning, node.at), subtype) };
}
