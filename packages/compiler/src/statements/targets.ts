/** The targets of assignments: names, and aggregates of them. */
import type * as ir from "@vhdlkit/ir";
import type { Operand } from "../code/emitter.ts";
import { compileExpression, typeOf } from "../expressions/expression.ts";
import { compilePlace } from "../expressions/names.ts";
import {
  constantPlace,
  elementPlace,
  fieldPlace,
  type ObjectPlace,
  readPlace,
  slicePlace,
} from "../expressions/places.ts";
import type { Scope } from "../scopes/scope.ts";
import {
  type ArrayShape,
  boundsOf,
  boundsStartingAt,
  isPacked,
  lowOf,
  type RecordShape,
  type Shape,
} from "../types/shapes.ts";
import { compileRange } from "../types/subtypes.ts";
import { convert, owned, type Value } from "../types/values.ts";

export type Target =
  | ObjectPlace
  /** The members are in the order of the fields, or from left to right. */
  | { kind: "aggregate"; shape: Shape; members: { target: Target; slice: boolean }[] };

export function compileTarget(target: ir.Expression, scope: Scope, row?: Shape): Target {
  const { out } = scope;
  if (target.kind === "recordAggregate") {
    const members = target.fields.map((field) => ({ target: compileTarget(field, scope), slice: false }));
    const shape = { ...(typeOf(target, scope) as RecordShape), fields: members.map((member) => member.target.shape) };
    return { kind: "aggregate", shape, members };
  }
  if (target.kind !== "arrayAggregate") return compilePlace(target, scope);
  const base = (row ?? typeOf(target, scope)) as ArrayShape;
  let { left, ascending } = base.type.index;
  const members = target.elements.map(({ choices, value, slice }) => {
    const choice = choices?.[0];
    const range = choice?.kind === "range" ? compileRange(choice.range, scope) : undefined;
    if (range && slice) ({ ascending } = range);
    const index = range
      ? lowOf(out, range)
      : choice?.kind === "value"
        ? compileExpression(choice.value, scope).operand
        : undefined;
    const member = compileTarget(value, scope, base.type.dimensions > 1 ? base.element : undefined);
    return { target: member, slice: slice === true, index: index as number | undefined };
  });
  const lengthOf = ({ target: member, slice }: (typeof members)[number]): Operand =>
    slice ? boundsOf(member.shape).length : 1;
  if (members[0].index !== undefined) {
    members.sort((a, b) => ((a.index as number) - (b.index as number)) * (ascending ? 1 : -1));
    left = out.select(ascending, members[0].index, out.add(members[0].index, out.subtract(lengthOf(members[0]), 1)));
  }
  const length = out.constant(members.reduce<Operand>((sum, member) => out.add(sum, lengthOf(member)), 0));
  const first = members[0].target.shape;
  const element =
    base.element.kind === "scalar" ? base.element : members[0].slice ? (first as ArrayShape).element : first;
  return {
    kind: "aggregate",
    shape: { ...base, bounds: boundsStartingAt(out, left, ascending, length), element },
    members,
  };
}

export function leavesOf(target: Target): ObjectPlace[] {
  return target.kind === "aggregate" ? target.members.flatMap((member) => leavesOf(member.target)) : [target];
}

/** Checks the value against the target, and hands each name in the target its part. */
export function distribute(
  target: Target,
  value: Value,
  scope: Scope,
  at: ir.Position,
  assign: (place: ObjectPlace, value: Value) => void,
): void {
  const { out } = scope;
  if (target.kind !== "aggregate")
    return assign(target, convert(out, value, target.shape, scope.site(at, target.name)));
  const { shape } = target;
  const checked =
    shape.kind === "array"
      ? convert(out, value, { ...shape, element: (value.shape as ArrayShape).element }, scope.site(at))
      : value;
  // The targets may be among the value's own operands.
  const whole = constantPlace(undefined, { shape: checked.shape, operand: out.temporary(owned(out, checked)) });
  let position: Operand = 0;
  target.members.forEach((member, index) => {
    let part: ObjectPlace;
    if (shape.kind === "record") {
      part = fieldPlace(out, whole, index);
    } else {
      const count = member.slice ? boundsOf(member.target.shape).length : 1;
      const offset = isPacked(shape) ? out.subtract(out.subtract(boundsOf(shape).length, position), count) : position;
      part = member.slice
        ? slicePlace(out, whole, boundsOf(member.target.shape), offset)
        : elementPlace(out, whole, offset);
      position = out.add(position, count);
    }
    distribute(member.target, readPlace(part, scope), scope, at, assign);
  });
}
