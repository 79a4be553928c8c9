/** The predefined attributes of subtypes, arrays and named entities. */
import type * as ir from "@vhdlkit/ir";
import type { Operand } from "../code/emitter.ts";
import { charactersOf } from "../runtime/data.ts";
import { pathCharacters } from "../scopes/path-names.ts";
import type { Scope } from "../scopes/scope.ts";
import { fullRange, highOf, lowOf, type Range, type ScalarShape } from "../types/shapes.ts";
import { compileSubtype, constrainedDimension } from "../types/subtypes.ts";
import { checkedScalar, type Value } from "../types/values.ts";
import { stringValue } from "./aggregates.ts";
import { compileExpression, typeOf } from "./expression.ts";

function boundOf(range: Range, attribute: "left" | "right" | "low" | "high" | "ascending", scope: Scope): Operand {
  if (attribute === "low") return lowOf(scope.out, range);
  return attribute === "high" ? highOf(scope.out, range) : range[attribute];
}

export function compileArrayAttribute(expression: ir.ArrayAttribute, scope: Scope): Value {
  const { bounds } = constrainedDimension(expression, scope);
  const shape = typeOf(expression, scope) as ScalarShape;
  if (expression.attribute !== "length") return { shape, operand: boundOf(bounds, expression.attribute, scope) };
  return { shape: { ...shape, left: 0, right: 2 ** 31 - 1 }, operand: bounds.length };
}

export function compileSubtypeAttribute(expression: ir.SubtypeAttribute, scope: Scope): Value {
  const { out } = scope;
  const { attribute } = expression;
  const prefix = compileSubtype(expression.subtype, scope) as ScalarShape;
  const site = scope.site(expression.at);
  const argument = (): Value => compileExpression(expression.argument as ir.Expression, scope);
  const within = (value: Value, range: Range): Operand =>
    checkedScalar(
      out,
      { shape: { ...(value.shape as ScalarShape), type: prefix.type }, operand: value.operand },
      range,
      site,
    );
  switch (attribute) {
    case "left":
    case "right":
    case "low":
    case "high":
    case "ascending":
      return { shape: typeOf(expression, scope), operand: boundOf(prefix, attribute, scope) };
    case "image":
      return stringValue(out.call("imageOf", prefix.type, argument().operand), scope);
    case "tolerance":
      return stringValue(charactersOf(prefix.tolerance ?? ""), scope);
    case "value": {
      const operand = out.atom(out.call("valueOf", prefix.type, argument().operand, site));
      return {
        shape: prefix,
        operand: within({ shape: { ...prefix, left: -Infinity, right: Infinity, ascending: 1 }, operand }, prefix),
      };
    }
    case "pos": {
      const { shape, operand } = argument();
      const { left, right, ascending } = shape as ScalarShape;
      const result = typeOf(expression, scope) as ScalarShape;
      return {
        shape: result,
        operand: checkedScalar(out, { shape: { ...result, left, right, ascending }, operand }, result, site),
      };
    }
    case "val":
      return { shape: prefix, operand: within(argument(), prefix) };
    default: {
      const value = argument();
      // The standard confines these to the prefix's subtype. Models rely on simulators that go by its base type.
      const whole = fullRange(prefix.type);
      const operand = out.atom(value.operand);
      const upwards =
        attribute === "succ"
          ? 1
          : attribute === "pred"
            ? 0
            : attribute === "rightof"
              ? prefix.ascending
              : out.subtract(1, prefix.ascending);
      const last = out.select(upwards, whole.right, whole.left);
      out.failIf(
        out.compare(operand, "===", last),
        site,
        "range-check",
        `the argument of '${attribute} is at the end of its type`,
      );
      const step = out.select(upwards, 1, -1);
      return {
        shape: whole,
        operand: prefix.type.long ? out.call("addLong", operand, step, site) : out.add(operand, step),
      };
    }
  }
}

export function compileNameAttribute(expression: ir.NameAttribute, scope: Scope): Value {
  const { attribute, entity } = expression;
  let characters: Operand | undefined;
  if (attribute === "tolerance") {
    const binding = scope.lookup(entity);
    characters = binding.kind === "object" ? charactersOf(binding.place.shape.tolerance ?? "") : undefined;
  } else {
    characters = pathCharacters(entity, attribute === "path_name" ? "path" : "instance", scope);
  }
  return stringValue(characters ?? scope.refuse(expression.at, `'${attribute} of this kind of name`), scope);
}
