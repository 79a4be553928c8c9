/** The rules that case statements of every kind, and selected assignments, share. */
import type * as ir from "@vhdlkit/ir";
import { operandOf } from "../expressions/expressions.ts";
import { choice } from "../expressions/ranges.ts";
import { chooseAlone, evaluate } from "../expressions/readings.ts";
import type { Scope } from "../model/scope.ts";
import type { Subtype, Type } from "../model/types.ts";
import { elementOf, elementType, isDiscrete, isString, isVector, stdUlogicId } from "../model/types.ts";
import type { Session } from "../session.ts";
import type { PlacedChoice } from "../static/coverage.ts";
import { checkCoverage } from "../static/coverage.ts";
import { rootOf } from "../static/names.ts";
import { dynamic, locallyStatic, staticnessOfChoice, staticnessOfSubtype } from "../static/staticness.ts";
import { baseSubtype, staticLength, subtypeOf } from "../static/subtypes.ts";
import type { Bounds } from "../static/values.ts";
import { boundsOfSubtype, elementCount, foldAs, includes, indexBounds, lengthOf } from "../static/values.ts";
import type * as syntax from "../syntax/index.ts";

interface Node {
  selector: syntax.Expression;
  alternatives: { choices: syntax.Choice[] }[];
}

function isMatchable(type: Type): boolean {
  const { id } = isVector(type) ? elementType(type) : type;
  return id === stdUlogicId || id === "std.standard/bit";
}

export function caseChoices(
  scope: Scope,
  node: Node,
  isMatching: boolean,
  at: ir.Position,
): { selector: ir.Expression; choices: ir.Choice[][] } {
  const { session } = scope;
  const operand = operandOf(scope, node.selector);
  let { type } = isMatching
    ? chooseAlone(scope, operand, "a bit, a std_ulogic or an array of either", isMatchable)
    : chooseAlone(
        scope,
        operand,
        "a discrete value or an array of characters",
        (found) => isDiscrete(found) || isString(found),
      );
  if (type.universal) type = session.standardType("integer");
  const selector = evaluate(scope, operand, baseSubtype(type));
  const subtype = subtypeOf(session, selector);
  const placed: PlacedChoice[] = [];
  let hasOthers = false;
  let isKnown = true;
  const choices = node.alternatives.map((alternative) =>
    alternative.choices.flatMap((written) => {
      const chosen = session.attempt(() => choice(scope, written, subtype));
      const staticness = chosen ? staticnessOfChoice(session, chosen) : dynamic;
      if (chosen && staticness !== locallyStatic) {
        session.error("not-static", written.at, "a choice must be locally static", {
          hint: "generics, deferred constants and function calls are not known at analysis: use 'if' instead",
        });
      }
      if (!chosen || staticness !== locallyStatic) isKnown = false;
      else if (chosen.kind === "others") hasOthers = true;
      else placed.push({ choice: chosen, at: written.at });
      return chosen ?? [];
    }),
  );
  const isStatic = hasOwnSubtype(session, selector) && staticnessOfSubtype(session, subtype) === locallyStatic;
  if (type.kind === "array" && !session.is2008 && !(isStatic && subtype.ranges)) {
    session.error("needs-mode", node.selector.at, "an array selector must have a locally static subtype", {
      hint: "qualify it with a constrained subtype, or use --std 2008",
    });
  }
  if (!isKnown) return { selector, choices };
  if (type.kind === "array" || (isMatching && type.id === stdUlogicId)) {
    checkPatterns(session, subtype, placed, { hasOthers, isMatching, at });
  } else {
    const within = boundsOfSubtype(session, isStatic ? subtype : type.first) as Bounds<bigint> | undefined;
    // The base type of a user's integer type is wider than its first subtype.
    const isBounded = isStatic || type.kind === "enumeration" || !hasOthers;
    checkCoverage(session, {
      type,
      choices: placed,
      within: isBounded ? within : undefined,
      mustCover: hasOthers ? "nothing" : "all",
      at,
    });
  }
  return { selector, choices };
}

function hasOwnSubtype(session: Session, selector: ir.Expression): boolean {
  const { kind } = selector;
  return kind === "call" || kind === "qualified" || kind === "conversion" || rootOf(session, selector) !== undefined;
}

/** Arrays of characters, and the operands of a matching case, in which '-' matches anything. */
function checkPatterns(
  session: Session,
  subtype: Subtype,
  choices: PlacedChoice[],
  rules: { hasOthers: boolean; isMatching: boolean; at: ir.Position },
): void {
  const element = subtype.type.kind === "array" ? elementOf(subtype) : subtype;
  const { literals } = element.type;
  const bounds = indexBounds(session, subtype);
  const elementBounds = boundsOfSubtype(session, element) as Bounds<bigint> | undefined;
  const isLogic = rules.isMatching && element.type.id === stdUlogicId;
  let length = bounds && lengthOf(bounds);
  const patterns: string[][] = [];
  const seen = new Set<string>();
  for (const { choice, at } of choices) {
    const value = choice.kind === "value" ? foldAs(session, choice.value, subtype) : undefined;
    const positions = (value === undefined || Array.isArray(value) ? value : [value]) as bigint[] | undefined;
    const own = positions
      ? BigInt(positions.length)
      : choice.kind === "value"
        ? staticLength(session, choice.value)
        : undefined;
    length ??= own;
    if (own !== undefined && own !== length) {
      return session.error(
        "length-mismatch",
        at,
        `the choice has ${elementCount(own)}, but ${bounds ? "the selector" : "an earlier choice"} has ${length}`,
      );
    }
    if (!positions) continue;
    const spelled = positions.map((position) => literals[Number(position)].replace(/^'(.)'$/, "$1"));
    if (elementBounds && !positions.every((position) => includes(elementBounds, position))) {
      return session.error(
        "choice-out-of-range",
        at,
        `choice "${spelled.join("")}" has an element outside the selector's subtype`,
      );
    }
    const pattern = isLogic
      ? spelled.map((character) => (character === "L" ? "0" : character === "H" ? "1" : character))
      : spelled;
    if (isLogic ? patterns.some((earlier) => overlap(earlier, pattern)) : seen.has(pattern.join())) {
      return session.error(
        "duplicate-choice",
        at,
        `"${spelled.join("")}" ${isLogic ? "matches a value that an earlier choice matches" : "is chosen more than once"}`,
      );
    }
    patterns.push(pattern);
    seen.add(pattern.join());
  }
  if (rules.hasOthers || patterns.length < choices.length || length === undefined || !elementBounds) return;
  const covered = patterns.reduce(
    (sum, pattern) => sum + (isLogic ? 2 ** pattern.filter((character) => character === "-").length : 1),
    0,
  );
  const isCovered = covered >= (isLogic ? 2 : Number(lengthOf(elementBounds))) ** Number(length);
  const hint = "add a last choice 'others'";
  if (!isCovered)
    session.error("missing-choice", rules.at, "the choices don't cover every value of the selector", { hint });
  else if (isLogic && !patterns[0].every((character) => character === "-"))
    session.warn("missing-choice", rules.at, "no choice matches a selector that holds metavalues", { hint });
}

function overlap(first: string[], second: string[]): boolean {
  return first.every(
    (character, index) =>
      character === "-" || second[index] === "-" || (character === second[index] && /[01]/.test(character)),
  );
}
