import type * as ir from "@vhdlkit/ir";
import { quote } from "../model/items.ts";
import type { Scope } from "../model/scope.ts";
import type { Subtype } from "../model/types.ts";
import { elementOf, fieldsOf } from "../model/types.ts";
import { checkCoverage } from "../static/coverage.ts";
import { dynamic, locallyStatic, staticnessOfChoice } from "../static/staticness.ts";
import { baseSubtype } from "../static/subtypes.ts";
import { boundsOfChoice, indexBounds, lengthOf } from "../static/values.ts";
import { checkSameLengths, checkValue } from "../static/violations.ts";
import type * as syntax from "../syntax/index.ts";
import { operandOf } from "./expressions.ts";
import { stringOfType } from "./literals.ts";
import { choice } from "./ranges.ts";
import type { Operand } from "./readings.ts";
import { build, evaluate, fit } from "./readings.ts";
import { nearSpelling } from "./suggestions.ts";

/** The elements of a target are not read. */
export function aggregate(scope: Scope, node: syntax.Aggregate, subtype: Subtype, isTarget = false): ir.Expression {
  const element: ElementBuilder = (value, operand, target) => {
    if (!isTarget) return checkValue(scope.session, evaluate(scope, operand, target), target);
    const isNested = value.kind === "aggregate" && (target.type.kind === "array" || target.type.kind === "record");
    return isNested ? aggregate(scope, value, target, true) : build(scope, operand, target);
  };
  return subtype.type.kind === "record"
    ? recordAggregate(scope, node, subtype, element)
    : arrayAggregate(scope, node, subtype, 0, element);
}

type ElementBuilder = (node: syntax.Expression, operand: Operand, target: Subtype) => ir.Expression;

function recordAggregate(
  scope: Scope,
  node: syntax.Aggregate,
  subtype: Subtype,
  element: ElementBuilder,
): ir.RecordAggregate {
  const { session } = scope;
  const { type } = subtype;
  const subtypes = fieldsOf(subtype);
  const fields: (ir.Expression | undefined)[] = subtypes.map(() => undefined);
  const missing = (): number[] => subtypes.flatMap((_, index) => (fields[index] ? [] : index));
  const fieldsChosen = (chosen: syntax.Choice): number[] => {
    if (chosen.kind === "others") return missing();
    if (chosen.kind !== "simple")
      return session.fail("aggregate", chosen.at, "a choice of a record aggregate must be an element's name");
    if (type.fieldNames.includes(chosen.name)) return [type.fieldNames.indexOf(chosen.name)];
    return session.fail(
      "no-such-field",
      chosen.at,
      `type ${quote(type.name)} has no element ${quote(chosen.spelling)}`,
      {
        hint: nearSpelling(chosen.name, type.fieldNames),
      },
    );
  };
  node.elements.forEach(({ choices, value, at }, position) => {
    const chosen = choices.length === 0 ? [position] : choices.flatMap(fieldsChosen);
    if (chosen.length === 0) session.fail("aggregate", at, "'others' stands for no element of the record");
    if (chosen[0] >= subtypes.length)
      session.fail("aggregate", at, `too many elements for record type ${quote(type.name)}`);
    const operand = operandOf(scope, value);
    for (const field of chosen) {
      const name = quote(type.fieldNames[field]);
      if (fields[field]) session.fail("aggregate", at, `element ${name} is given more than once`);
      if (subtypes[field].type !== subtypes[chosen[0]].type) {
        session.fail(
          "aggregate",
          at,
          `elements ${quote(type.fieldNames[chosen[0]])} and ${name} share a value but differ in type`,
        );
      }
      fields[field] = element(value, operand, subtypes[field]);
    }
  });
  const absent = missing().map((field) => quote(type.fieldNames[field]));
  if (absent.length > 0) session.fail("aggregate", node.at, `the aggregate has no value for ${absent.join(", ")}`);
  return { kind: "recordAggregate", at: node.at, type: type.id, fields: fields as ir.Expression[] };
}

function arrayAggregate(
  scope: Scope,
  node: syntax.Aggregate,
  subtype: Subtype,
  dimension: number,
  element: ElementBuilder,
): ir.ArrayAggregate {
  const { type } = subtype;
  const elements = node.elements.map(({ choices: nodes, value }): ir.ArrayElement => {
    const choices =
      nodes.length > 0 ? nodes.map((chosen) => choice(scope, chosen, type.indexes[dimension])) : undefined;
    if (dimension < type.indexes.length - 1)
      return { choices, value: subaggregate(scope, value, subtype, dimension + 1, element) };
    const operand = operandOf(scope, value);
    const target = elementOf(subtype);
    const mayBeSlice = dimension === 0 && (choices ?? []).every((chosen) => chosen.kind === "range");
    if (!mayBeSlice || fit(operand, target.type) < Infinity || fit(operand, type) === Infinity) {
      return { choices, value: element(value, operand, target) };
    }
    scope.session.require2008(value.at, "an array as an element of an aggregate of its own type");
    const ranges = choices?.[0].kind === "range" ? [choices[0].range] : undefined;
    return { choices, value: element(value, operand, { ...baseSubtype(type), element: target, ranges }), slice: true };
  });
  checkChoices(scope, node, elements, subtype, dimension);
  const isRow = dimension < type.indexes.length - 1;
  if (isRow ? !subtype.ranges : elementOf(subtype).type.kind === "array" && !elementOf(subtype).ranges) {
    checkSameLengths(
      scope.session,
      elements.flatMap(({ value, slice }) => (slice ? [] : value)),
    );
  }
  return { kind: "arrayAggregate", at: node.at, type: type.id, elements };
}

function subaggregate(
  scope: Scope,
  node: syntax.Expression,
  subtype: Subtype,
  dimension: number,
  element: ElementBuilder,
): ir.Expression {
  const { type } = subtype;
  if (node.kind === "aggregate") return arrayAggregate(scope, node, subtype, dimension, element);
  if (node.kind === "parenthesized") return subaggregate(scope, node.operand, subtype, dimension, element);
  if (node.kind === "string" && dimension === type.indexes.length - 1) return stringOfType(scope, node, type);
  return scope.session.fail(
    "aggregate",
    node.at,
    `expected an aggregate for dimension ${dimension + 1} of type ${quote(type.name)}`,
  );
}

function checkChoices(
  scope: Scope,
  node: syntax.Aggregate,
  elements: ir.ArrayElement[],
  subtype: Subtype,
  dimension: number,
): void {
  const { session } = scope;
  const choices = elements.flatMap((element, index) =>
    (element.choices ?? []).map((chosen, position) => ({
      choice: chosen,
      at: node.elements[index].choices[position].at,
    })),
  );
  const others = choices.find(({ choice }) => choice.kind === "others");
  if (others && !subtype.ranges) {
    session.error(
      "others-without-bounds",
      others.at,
      "'others' can't be used here, where nothing gives the aggregate its bounds",
      {
        hint: "write the range instead, or qualify the aggregate with a constrained subtype",
      },
    );
  }
  const named = choices.filter((chosen) => chosen !== others);
  if (named.length === 0) return;
  if (elements.some((element) => !element.choices)) {
    session.fail("aggregate", named[0].at, "an array aggregate can't mix positional and named elements");
  }
  if (choices.length === 1) return;
  for (const { choice, at } of named) {
    const staticness = staticnessOfChoice(session, choice);
    const bounds = boundsOfChoice(session, choice);
    if (bounds && lengthOf(bounds) === 0n)
      session.error("aggregate", at, "a null range must be the aggregate's only choice");
    if (staticness === locallyStatic) continue;
    // `(width - 1 => '1', others => '0')` is common, and no other choice can overlap it.
    const isHarmless = staticness !== dynamic && named.length === 1;
    const message = "a choice that is not locally static must be the aggregate's only choice";
    session[isHarmless ? "lenient" : "error"]("not-static", at, message);
    return;
  }
  const { type } = subtype.type.indexes[dimension];
  const within = others ? indexBounds(session, subtype, dimension) : undefined;
  checkCoverage(session, { type, choices: named, within, mustCover: others ? "nothing" : "span", at: node.at });
}
