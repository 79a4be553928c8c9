/** The matching relational operators of `bit`, `std_ulogic` and their vectors. */
import type { Operand } from "../code/emitter.ts";
import type { Site } from "../runtime/errors.ts";
import { logicalCodes, logicTable } from "../runtime/vector-logic.ts";
import type { Scope } from "../scopes/scope.ts";
import { lookUp } from "../fast-paths/logic.ts";
import { emitReport } from "../statements/reports.ts";
import { biasOf, boundsOf } from "../types/shapes.ts";
import { checkLengths, type Value } from "../types/values.ts";
import { equalVectors } from "./packed.ts";

type MatchingOperator = "?=" | "?/=" | "?<" | "?<=" | "?>" | "?>=";

const dontCare = 8;
const unknown = 1;

export function matching(operator: MatchingOperator, left: Value, right: Value, scope: Scope, site: Site): Operand {
  const { out } = scope;
  const { shape } = left;
  const bias = shape.kind === "array" ? shape.type.bias : biasOf(shape);
  const not = (position: Operand): Operand => lookUp(out, logicTable(logicalCodes.xor, 0), 3, position);
  if (operator === "?=" || operator === "?/=") {
    if (shape.kind === "array")
      checkLengths(out, right.shape, shape, { ...site, subject: `the left operand of "${operator}"` });
    const width = shape.kind === "array" ? boundsOf(shape).length : 1;
    if (bias === 0) {
      const same = equalVectors(out, left.operand, right.operand, width, 0);
      return operator === "?=" ? out.select(same, 1, 0) : out.select(same, 0, 1);
    }
    const match =
      shape.kind === "array"
        ? out.call("matchVectors", left.operand, right.operand, width)
        : out.call("matchElements", left.operand, right.operand);
    return operator === "?=" ? match : not(match);
  }
  const [low, high] = (operator.includes("<") ? [left, right] : [right, left]).map(({ operand }) => out.atom(operand));
  const strict = !operator.endsWith("=");
  if (bias === 0) return out.select(out.compare(low, strict ? "<" : "<=", high), 1, 0);
  const meaningless = out.any(out.compare(low, "===", dontCare), out.compare(high, "===", dontCare));
  emitReport(meaningless, site, 2, "STD_LOGIC_1164: '-' operand for matching ordering operator", scope);
  // An unknown operand makes the result unknown, even where the other one alone would decide it.
  const differ = out.atom(lookUp(out, logicTable(logicalCodes.xor, 0), low, high));
  const less = lookUp(out, logicTable(logicalCodes.and, 0), differ, high);
  const known = strict ? less : lookUp(out, logicTable(logicalCodes.or, 0), not(differ), less);
  return out.select(meaningless, unknown, out.select(out.compare(differ, "<=", unknown), differ, known));
}
