/** Elaborates type declarations. */
import type * as ir from "@vhdlkit/ir";
import type { Long } from "../runtime/data.ts";
import type { ScalarType } from "../runtime/images.ts";
import { longHigh, longLow, toLong } from "../runtime/numbers.ts";
import type { Scope } from "../scopes/scope.ts";
import { type ArrayShape, biasOf, fullRange, holdsAccess, type ScalarShape, type Shape } from "./shapes.ts";
import { compileExpression } from "../expressions/expression.ts";
import { compileRange, compileSubtype, withIndexConstraint } from "./subtypes.ts";

export function wholeNumber(value: ir.WholeNumber): Long {
  return typeof value === "number" ? value : toLong(BigInt(value));
}

const universalTypes: Record<string, "integer" | "floating" | undefined> = {
  "std.standard/universal_integer": "integer",
  "std.standard/universal_real": "floating",
};

function numericType({ id, name }: ir.Named, kind: ScalarType["kind"], long: boolean): ScalarType {
  const [low, high] =
    kind === "floating"
      ? [-Number.MAX_VALUE, Number.MAX_VALUE]
      : long
        ? [longLow, longHigh]
        : [-(2 ** 31), 2 ** 31 - 1];
  return { kind, id, name, low, high, long, literals: [], units: [] };
}

/** The bounds may be of any integer types, or even of the type being declared. */
function definitionRange(range: ir.Range, scope: Scope): Pick<ScalarShape, "left" | "right" | "ascending"> {
  if (range.kind !== "explicit") return compileRange(range, scope);
  const [left, right] = [range.left, range.right].map((bound) => {
    if (bound.kind === "literal") return wholeNumber(bound.value);
    return bound.kind === "real" ? bound.value : scope.out.constant(compileExpression(bound, scope).operand);
  });
  return { left, right, ascending: range.ascending ? 1 : 0 };
}

function arrayShape({ id, name }: ir.Named, indexes: ScalarShape[], leaf: Shape): ArrayShape {
  const [index, ...rest] = indexes;
  const element = rest.length > 0 ? arrayShape({ id, name, at: [0, 0] }, rest, leaf) : leaf;
  return {
    kind: "array",
    type: { id, name, index, dimensions: indexes.length, element, bias: biasOf(element) },
    element,
  };
}

/** Returns the first subtype. */
export function compileTypeDeclaration(declaration: ir.TypeDeclaration, scope: Scope): Shape {
  const { id, name, definition } = declaration;
  const universal = universalTypes[id];
  if (universal !== undefined) return fullRange(numericType(declaration, universal, universal === "integer"));
  switch (definition.kind) {
    case "enumeration": {
      const { literals } = definition;
      return fullRange({
        kind: "enumeration",
        id,
        name,
        low: 0,
        high: literals.length - 1,
        long: false,
        literals,
        units: [],
      });
    }
    case "integer":
    case "floating":
    case "physical": {
      const { left, right, ascending } = definitionRange(definition.range, scope);
      const wide = [left, right].some((bound) => typeof bound !== "string" && (Number(bound) | 0) !== bound);
      const long = definition.kind === "physical" || (definition.kind === "integer" && wide);
      const type = numericType(declaration, definition.kind, long);
      if (definition.kind === "physical") {
        type.units = definition.units.map((unit) => ({ name: unit.name, scale: wholeNumber(unit.scale) }));
      }
      return { kind: "scalar", type, left, right, ascending };
    }
    case "array": {
      const element = compileSubtype(definition.element, scope);
      const ranges = definition.ranges?.map((range) => compileRange(range, scope));
      const indexes = definition.indexes.map((index) => compileSubtype(index, scope) as ScalarShape);
      if (ranges === undefined) return arrayShape(declaration, indexes, element);
      return withIndexConstraint(arrayShape(declaration, ranges, element), ranges, scope, scope.site(declaration.at));
    }
    case "record": {
      const fields = definition.fields.map((field) => compileSubtype(field.subtype, scope));
      return {
        kind: "record",
        type: { id, name, fields, fieldNames: definition.fields.map((field) => field.name) },
        fields,
      };
    }
    case "access": {
      // The designated type may be incomplete here, so it is looked at only when it is needed.
      const elaborate = (): Shape => compileSubtype(definition.designated, scope);
      let designated = scope.dynamic && definition.designated.constraint ? elaborate() : undefined;
      return {
        kind: "access",
        designated: () => (designated ??= scope.dynamic ? elaborate() : scope.world.now(elaborate)),
      };
    }
    case "file": {
      const element = compileSubtype(definition.element, scope);
      if (holdsAccess(element))
        scope.error(declaration.at, "generic-type", `a file of type ${name} can't hold access values`);
      return { kind: "file", element, text: id === "std.textio/text" };
    }
    case "protected":
      return { kind: "protected", type: { declaration, items: definition.declarations, scope } };
  }
}
