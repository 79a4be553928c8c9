/** Elaborates subtype indications and ranges. */
import type * as ir from "@vhdlkit/ir";
import { type Emitter, type Operand } from "../code/emitter.ts";
import { compileExpression } from "../expressions/expression.ts";
import { constantDifference } from "../expressions/linear-form.ts";
import { shapeOfPrefix } from "../expressions/names.ts";
import { textOf } from "../runtime/data.ts";
import type { Site } from "../runtime/errors.ts";
import type { Scope } from "../scopes/scope.ts";
import { resolveSubprogram } from "../subprograms/calls.ts";
import {
  type ArrayShape,
  baseShape,
  type Bounds,
  boundsFrom,
  dimensionOf,
  type RecordShape,
  type ScalarShape,
  type Shape,
} from "./shapes.ts";
import { checkRangeWithin } from "./values.ts";

export function compileRange(range: ir.Range, scope: Scope): ScalarShape & Partial<Bounds> {
  const { out } = scope;
  switch (range.kind) {
    case "explicit": {
      const { type } = scope.shapeOf(range.type) as ScalarShape;
      const left = out.constant(compileExpression(range.left, scope).operand);
      const right = out.constant(compileExpression(range.right, scope).operand);
      const shape: ScalarShape = { kind: "scalar", type, left, right, ascending: range.ascending ? 1 : 0 };
      if (type.kind !== "integer" || typeof left !== "string" || typeof right !== "string") return shape;
      const difference = constantDifference(range.right, range.left, scope);
      if (difference === undefined) return shape;
      return { ...shape, length: Math.max((range.ascending ? difference : -difference) + 1, 0) };
    }
    case "attribute": {
      const { bounds, type } = constrainedDimension(range, scope);
      const shape = { kind: "scalar", type: type.index.type, ...bounds } as const;
      if (!range.reverse) return shape;
      return {
        ...shape,
        left: bounds.right,
        right: bounds.left,
        ascending: out.constant(out.subtract(1, bounds.ascending)),
      };
    }
    case "subtype":
      return compileSubtype(range.subtype, scope) as ScalarShape;
  }
}

/** The dimension that an array attribute asks about. */
export function constrainedDimension(
  attribute: ir.AttributeRange | ir.ArrayAttribute,
  scope: Scope,
): ArrayShape & { bounds: Bounds } {
  const { prefix, subtype } = attribute;
  const whole = prefix ? shapeOfPrefix(prefix, scope) : compileSubtype(subtype as ir.Subtype, scope);
  const array = dimensionOf(whole, attribute.dimension);
  if (array.bounds === undefined) {
    scope.out.fail(
      scope.site(attribute.at),
      "unconstrained-object",
      `this subtype of ${array.type.name} has no bounds`,
    );
  }
  return array as ArrayShape & { bounds: Bounds };
}

/** The element subtype, below all the dimensions. */
export function elementOf(shape: ArrayShape): Shape {
  return dimensionOf(shape, shape.type.dimensions - 1).element;
}

function withElement(shape: ArrayShape, change: (element: Shape) => Shape): ArrayShape {
  const { element, type } = shape;
  return { ...shape, element: type.dimensions > 1 ? withElement(element as ArrayShape, change) : change(element) };
}

/** Offsets into arrays are worked out in doubles. */
export function requireExactIndexes(out: Emitter, site: Site, ...indexes: Operand[]): void {
  const inexact = indexes.some((index) => typeof index === "bigint");
  out.failIf(inexact, site, "unsupported", "an index beyond 2**53 is not supported");
}

export function withIndexConstraint(shape: ArrayShape, ranges: ScalarShape[], scope: Scope, site: Site): ArrayShape {
  const [range, ...rest] = ranges;
  checkRangeWithin(scope.out, range, shape.type.index, site);
  requireExactIndexes(scope.out, site, range.left, range.right);
  const element = rest.length > 0 ? withIndexConstraint(shape.element as ArrayShape, rest, scope, site) : shape.element;
  return { ...shape, bounds: boundsFrom(scope.out, range), element };
}

function applyConstraint(shape: Shape, constraint: ir.Constraint, scope: Scope, site: Site): Shape {
  if (shape.kind === "access") {
    const designated = applyConstraint(shape.designated(), constraint, scope, site);
    return { kind: "access", designated: () => designated };
  }
  switch (constraint.kind) {
    case "range": {
      const scalar = shape as ScalarShape;
      const { left, right, ascending } = compileRange(constraint.range, scope);
      const constrained = { ...scalar, left, right, ascending };
      checkRangeWithin(scope.out, constrained, scalar, site);
      return constrained;
    }
    case "array": {
      const { ranges, element } = constraint;
      let array = shape as ArrayShape;
      if (ranges !== undefined) {
        const compiled = ranges.map((range) => compileRange(range, scope));
        array = withIndexConstraint(array, compiled, scope, site);
      }
      return element ? withElement(array, (inner) => applyConstraint(inner, element, scope, site)) : array;
    }
    case "record": {
      const fields = [...(shape as RecordShape).fields];
      for (const entry of constraint.fields) {
        fields[entry.field] = applyConstraint(fields[entry.field], entry.constraint, scope, site);
      }
      return { ...(shape as RecordShape), fields };
    }
  }
}

function applyResolution(shape: Shape, resolution: ir.Resolution, scope: Scope): Shape {
  switch (resolution.kind) {
    case "function":
      return { ...shape, resolution: resolveSubprogram(resolution.function, scope) };
    case "array":
      return withElement(shape as ArrayShape, (element) => applyResolution(element, resolution.element, scope));
    case "record": {
      const fields = [...(shape as RecordShape).fields];
      for (const entry of resolution.fields)
        fields[entry.field] = applyResolution(fields[entry.field], entry.resolution, scope);
      return { ...(shape as RecordShape), fields };
    }
  }
}

function markOf({ mark, derived }: ir.Subtype, scope: Scope): Shape {
  switch (derived?.kind) {
    case undefined:
      return scope.shapeOf(mark);
    case "base":
      return baseShape(scope.shapeOf(mark));
    case "subtypeOf":
      return shapeOfPrefix(derived.object, scope);
    case "elementOf":
      return elementOf(compileSubtype(derived.array, scope) as ArrayShape);
  }
}

export function compileSubtype(subtype: ir.Subtype, scope: Scope): Shape {
  let shape = markOf(subtype, scope);
  if (subtype.constraint) shape = applyConstraint(shape, subtype.constraint, scope, scope.site(subtype.at));
  if (subtype.resolution) shape = applyResolution(shape, subtype.resolution, scope);
  if (subtype.tolerance) {
    const { tolerance } = subtype;
    shape = { ...shape, tolerance: textOf(scope.world.evaluate(() => compileExpression(tolerance, scope)).operand) };
  }
  return shape;
}
