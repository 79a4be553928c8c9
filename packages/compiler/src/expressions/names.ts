import type * as ir from "@vhdlkit/ir";
import { implicitQuantityPlace } from "../ams/implicit.ts";
import { analogPlace } from "../ams/objects.ts";
import type { Operand } from "../code/emitter.ts";
import { externalPlace } from "../scopes/regions.ts";
import type { Scope } from "../scopes/scope.ts";
import { implicitSignalPlace } from "../signals/attributes.ts";
import {
  type AccessShape,
  type ArrayShape,
  boundsFrom,
  boundsOf,
  isNull,
  isPacked,
  offsetFromLeft,
  offsetFromRight,
  type Shape,
  unflattenBounds,
} from "../types/shapes.ts";
import { compileRange } from "../types/subtypes.ts";
import { checkedScalar, checkRangeWithin } from "../types/values.ts";
import { compileExpression } from "./expression.ts";
import {
  constantPlace,
  elementPlace,
  fieldPlace,
  type ObjectPlace,
  readPlace,
  slicePlace,
  type ValuePlace,
} from "./places.ts";

export type Selection = ir.IndexedName | ir.SliceName | ir.FieldName;

export function isSelection(expression: ir.Expression): expression is Selection {
  return expression.kind === "index" || expression.kind === "slice" || expression.kind === "field";
}

/** What a chain of indexes, slices and fields starts from. */
export function rootOf(expression: ir.Expression): ir.Expression {
  return isSelection(expression) ? rootOf(expression.prefix) : expression;
}

/** The shape of an attribute's prefix. An object is not read for it. */
export function shapeOfPrefix(prefix: ir.Expression, scope: Scope): Shape {
  return compilePlace(prefix, scope).shape;
}

/** `root`, if given, stands for whatever the name starts from. */
export function compilePlace(name: ir.Expression, scope: Scope, root?: ObjectPlace): ObjectPlace {
  const { out } = scope;
  if (isSelection(name)) return select(compilePlace(name.prefix, scope, root), name, scope);
  if (root !== undefined) return root;
  switch (name.kind) {
    case "object": {
      const binding = scope.lookup(name.object);
      if (binding.kind !== "object") throw new Error(`${name.object} is not an object`);
      return binding.place;
    }
    case "dereference":
      return designatedPlace(name, scope);
    case "external":
      return externalPlace(name, scope);
    case "implicitSignal":
      return implicitSignalPlace(name, scope);
    case "implicitQuantity":
      return implicitQuantityPlace(name, scope);
    default: {
      const { shape, operand } = compileExpression(name, scope);
      return constantPlace(undefined, { shape, operand: out.constant(operand) });
    }
  }
}

function designatedPlace(name: ir.Dereference, scope: Scope): ValuePlace {
  const { out } = scope;
  const access = readPlace(compilePlace(name.prefix, scope), scope);
  const pointer = out.constant(access.operand);
  out.check(out.compare(pointer, "===", null), "nullError", scope.site(name.at));
  const designated = (access.shape as AccessShape).designated();
  const shape = unflattenBounds(out, designated, (position) => out.js`${pointer}.bounds[${position}]`);
  const read = (): Operand => out.js`${pointer}.value`;
  return { kind: "value", name: undefined, shape, read, write: (operand) => out.emit`${read()} = ${operand};` };
}

function select(prefix: ObjectPlace, selection: Selection, scope: Scope): ObjectPlace {
  const { out } = scope;
  if (prefix.kind === "value" && prefix.numbers !== undefined) {
    const part = select(
      constantPlace(prefix.name, { shape: prefix.shape, operand: prefix.numbers }),
      selection,
      scope,
    ) as ValuePlace;
    return analogPlace(prefix.name, part.shape, part.read(), scope.world);
  }
  switch (selection.kind) {
    case "field":
      return fieldPlace(out, prefix, selection.field);
    case "index":
      return selection.indexes.reduce((array, expression) => {
        const bounds = boundsOf(array.shape);
        const site = scope.site(expression.at, prefix.name);
        const index = checkedScalar(out, compileExpression(expression, scope), bounds, site, "indexError");
        const offset = (isPacked(array.shape) ? offsetFromRight : offsetFromLeft)(out, bounds, index);
        return elementPlace(out, array, out.constant(offset));
      }, prefix);
    case "slice": {
      const whole = boundsOf(prefix.shape as ArrayShape);
      const range = compileRange(selection.range, scope);
      const site = scope.site(selection.at, prefix.name);
      const bounds = boundsFrom(out, range);
      const empty = isNull(out, bounds);
      const opposed = out.all(out.not(empty), out.compare(range.ascending, "!==", whole.ascending));
      out.failIf(opposed, site, "slice-direction", "the slice runs in the opposite direction to its array");
      checkRangeWithin(out, { ...range, ...bounds }, whole, site, "indexError");
      const offset = isPacked(prefix.shape)
        ? offsetFromRight(out, whole, range.right)
        : offsetFromLeft(out, whole, range.left);
      return slicePlace(out, prefix, bounds, out.constant(out.select(empty, 0, offset)));
    }
  }
}
