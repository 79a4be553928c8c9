/** `prefix(...)`: calls, indexed names, slices and type conversions, which look alike. */
import type * as ir from "@vhdlkit/ir";
import { checkComplete } from "../declarations/subtype-indications.ts";
import { quote } from "../model/items.ts";
import type { Scope } from "../model/scope.ts";
import type { Type } from "../model/types.ts";
import { areCloselyRelated, elementType } from "../model/types.ts";
import { baseSubtype } from "../static/subtypes.ts";
import { checkIndexes, checkSlice, checkValue } from "../static/violations.ts";
import type * as syntax from "../syntax/index.ts";
import { attributeName } from "./attributes.ts";
import { callReadings, failCall, realNow } from "./calls.ts";
import { operandOf } from "./expressions.ts";
import type { Meaning, TypeMark } from "./names.ts";
import { dereferenced, failMeaning, isName, meaningOf, operandFrom, valueMeaning } from "./names.ts";
import { checkRead } from "./object-use.ts";
import { discreteRange, rangeFromMeaning } from "./ranges.ts";
import type { Operand, Reading } from "./readings.ts";
import { buildAlone, describeOperand, evaluate, fit } from "./readings.ts";

/** An element of an association list, with its actual analysed as far as it can be without the formal. */
export interface Argument {
  node: syntax.Association;
  /** Present if the actual is a value. */
  operand?: Operand;
  /** Present if the actual is a name of a subtype or a range. */
  meaning?: Meaning;
}

export function argumentOf(scope: Scope, node: syntax.Association): Argument {
  const { actual } = node;
  if (actual.kind === "open" || actual.kind === "range" || actual.kind === "subtype-indication") return { node };
  if (!isName(actual)) return { node, operand: operandOf(scope, actual) };
  const meaning = meaningOf(scope, actual);
  if (meaning.kind === "range" || meaning.kind === "subtype") return { node, meaning };
  return { node, operand: operandFrom(scope, meaning, actual.at) };
}

export function appliedName(scope: Scope, name: syntax.AppliedName, isInspected: boolean): Meaning {
  if (name.prefix.kind === "attribute") return attributeName(scope, name.prefix, name.arguments);
  return apply(scope, meaningOf(scope, name.prefix, isInspected), name.arguments, name.at);
}

export function apply(scope: Scope, prefix: Meaning, nodes: syntax.Association[], at: ir.Position): Meaning {
  if (prefix.kind === "item" || prefix.kind === "range")
    failMeaning(scope, prefix, at, "a function, an array or a type");
  const list = nodes.map((node) => argumentOf(scope, node));
  if (prefix.kind === "subtype") return valueMeaning(scope, conversion(scope, prefix, list, at));
  if (prefix.kind === "value") {
    const readings = prefix.readings.flatMap((reading) => selection(scope, reading, list, at) ?? []);
    return readings.length > 0 ? { kind: "value", readings } : failSelection(scope, prefix.readings, list, at);
  }
  const readings = callReadings(scope, prefix, list, at);
  const results = callReadings(scope, prefix, [], at);
  for (const result of results) {
    const reading = selection(scope, result, list, at);
    if (reading) readings.push(reading);
  }
  return readings.length > 0 ? { kind: "value", readings } : failCall(scope, prefix, list, at, "function");
}

function isSlice(list: Argument[]): boolean {
  return list.length === 1 && !list[0].operand && list[0].node.actual.kind !== "open";
}

/** The reading as an indexed name or a slice, if it has one. */
function selection(scope: Scope, reading: Reading, list: Argument[], at: ir.Position): Reading | undefined {
  const prefix = dereferenced(scope, reading, at);
  const { type, callable } = prefix;
  if (type?.kind !== "array" || type.indexes.length !== list.length || list.some(({ node }) => node.formal))
    return undefined;
  if (isSlice(list)) {
    const build = (): ir.Expression => {
      const range = sliceRange(scope, list[0], type.indexes[0].type);
      return checkSlice(scope.session, {
        kind: "slice",
        at,
        type: type.id,
        prefix: prefix.build(baseSubtype(type)),
        range,
      });
    };
    return { type, cost: prefix.cost, callable, build };
  }
  // An index is a context of its own for implicit conversions, so they add nothing to the cost.
  if (list.some(({ operand }, dimension) => !operand || fit(operand, type.indexes[dimension].type) === Infinity))
    return undefined;
  const element = elementType(type);
  const build = (): ir.Expression => {
    const indexes = list.map(({ operand }, dimension) => evaluate(scope, operand as Operand, type.indexes[dimension]));
    return checkIndexes(scope.session, {
      kind: "index",
      at,
      type: element.id,
      prefix: prefix.build(baseSubtype(type)),
      indexes,
    });
  };
  // Against a call with the same actuals, they count as they do for the call.
  const conversions = callable
    ? list.reduce((sum, { operand }, dimension) => sum + fit(operand as Operand, type.indexes[dimension].type), 0)
    : 0;
  return { type: element, cost: prefix.cost + conversions, callable, build };
}

function sliceRange(scope: Scope, { node, meaning }: Argument, index: Type): ir.Range {
  const { actual } = node;
  return meaning
    ? rangeFromMeaning(scope, meaning, actual.at, index)
    : discreteRange(scope, actual as syntax.DiscreteRange, index);
}

function failSelection(scope: Scope, readings: Reading[], list: Argument[], at: ir.Position): never {
  const { session } = scope;
  const type = readings.map((reading) => dereferenced(scope, reading, at).type).find((type) => type?.kind === "array");
  if (!type) {
    const found = describeOperand({ at, readings });
    return session.fail(
      "type-mismatch",
      at,
      `expected an array or a function before '(', found a value of type ${found}`,
    );
  }
  const count = type.indexes.length;
  if (count !== list.length) {
    const indexes = count === 1 ? "1 index" : `${count} indexes`;
    session.fail("index-count", at, `type ${quote(type.name)} takes ${indexes}, not ${list.length}`);
  }
  list.forEach(({ node, operand }, dimension) => {
    if (node.formal || !operand) session.fail("index-count", node.at, "an index must be a plain expression");
    else evaluate(scope, operand, type.indexes[dimension]);
  });
  return session.abandon();
}

function conversion(scope: Scope, mark: TypeMark, list: Argument[], at: ir.Position): ir.Expression {
  const [{ node, operand }] = list;
  if (list.length > 1 || node.formal || !operand) {
    return scope.session.fail("conversion", node.at, "a type conversion takes one expression");
  }
  // The operand's type must be clear without the conversion's, but models write `real(now)`, which is overloaded.
  const seconds = operand.readings.filter(({ callable }) => callable?.id === realNow);
  const readings = seconds.length > 0 ? seconds : operand.readings;
  return convert(scope, mark, buildAlone(scope, { ...operand, readings }, "a value"), at);
}

export function convert(scope: Scope, mark: TypeMark, operand: ir.Expression, at: ir.Position): ir.Conversion {
  const { session } = scope;
  const [from, to] = [session.type(operand.type), mark.subtype.type];
  checkComplete(scope, mark.subtype, at);
  if (!areCloselyRelated(from, to, session.is2008)) {
    const message = `type ${quote(from.name)} can't be converted to ${quote(to.name)}: the types are not closely related`;
    session.fail("conversion", at, message, {
      hint: areCloselyRelated(from, to, true) ? "VHDL-2008 allows it: use --std 2008" : undefined,
    });
  }
  if (from.kind === to.kind) checkValue(session, operand, mark.subtype);
  return { kind: "conversion", at, type: to.id, subtype: mark.indication, operand: checkRead(scope, operand) };
}
