/** Restates a name that is written in a subprogram in terms that mean the same in the process around it. */
import type * as ir from "@vhdlkit/ir";
import type { Session } from "../session.ts";
import type { Selection } from "./names.ts";
import { isSelection, longestStaticPrefix, rootOf } from "./names.ts";
import { operandsOf } from "./signals.ts";
import { isDynamicallyElaborated, isStatic } from "./staticness.ts";
import { subtypeFrom, subtypeOf } from "./subtypes.ts";
import { boundsOfRange, foldScalar, indexBounds, literal, subtypeOfPrefix } from "./values.ts";

/** Constants that each use the one before twice would otherwise make an expression of exponential size. */
const deepestSubstitution = 8;

/** The longest static prefix; `undefined` if the name is of a parameter, for which the caller's actual stands. */
export function prefixOutsideSubprograms(session: Session, name: ir.Name): ir.Name | undefined {
  if (rootOf(session, name)?.item?.origin === "parameter") return undefined;
  return hoistName(session, longestStaticPrefix(session, name)).name;
}

function mentionsSubprogramObject(session: Session, root: ir.Expression): boolean {
  if (root.kind === "object") return isDynamicallyElaborated(session.get(root.object, "object"));
  return operandsOf(root).some((operand) => mentionsSubprogramObject(session, operand));
}

/** A static expression without the subprogram's constants; `undefined` if it depends on the call. */
export function hoistValue(session: Session, value: ir.Expression, depth = 0): ir.Expression | undefined {
  const known = foldScalar(session, value);
  if (known !== undefined) return literal(session.type(value.type), known, value.at);
  if (!mentionsSubprogramObject(session, value)) return isStatic(session, value) ? value : undefined;
  if (value.kind === "object") {
    const { value: definition, mode } = session.get(value.object, "object");
    return definition && !mode && depth < deepestSubstitution ? hoistValue(session, definition, depth + 1) : undefined;
  }
  if (value.kind !== "operation") return undefined;
  const operands = value.operands.flatMap((operand) => hoistValue(session, operand, depth) ?? []);
  return operands.length === value.operands.length ? { ...value, operands } : undefined;
}

function hoistRange(session: Session, range: ir.Range): ir.Range | undefined {
  if (range.kind === "explicit") {
    const [left, right] = [hoistValue(session, range.left), hoistValue(session, range.right)];
    return left && right && { ...range, left, right };
  }
  if (range.kind === "attribute" && range.prefix && !mentionsSubprogramObject(session, range.prefix)) return range;
  if (range.kind === "subtype") {
    const declared = subtypeFrom(session, range.subtype).range;
    return declared && hoistRange(session, declared);
  }
  const declared = subtypeOfPrefix(session, range).ranges?.[range.dimension];
  const hoisted = declared && hoistRange(session, declared);
  if (!hoisted || !range.reverse) return hoisted;
  if (hoisted.kind === "explicit")
    return { ...hoisted, left: hoisted.right, right: hoisted.left, ascending: !hoisted.ascending };
  return hoisted.kind === "attribute" ? { ...hoisted, reverse: !hoisted.reverse } : undefined;
}

/** `isExact` is false once a selection has had to be dropped, after which those that follow it mean nothing. */
function hoistName(session: Session, name: ir.Name): { name: ir.Name; isExact: boolean } {
  if (name.kind === "object") {
    const item = session.get(name.object, "object");
    if (!item.aliased || !isDynamicallyElaborated(item)) return { name, isExact: true };
    const prefix = longestStaticPrefix(session, item.aliased);
    const hoisted = hoistName(session, prefix);
    return { name: hoisted.name, isExact: hoisted.isExact && prefix === item.aliased };
  }
  if (!isSelection(name)) return { name, isExact: true };
  const { name: prefix, isExact } = hoistName(session, name.prefix as ir.Name);
  const selection = isExact ? reselect(session, name, prefix) : undefined;
  return { name: selection ?? prefix, isExact: selection !== undefined };
}

/** The same selection from another name for the same object. */
function reselect(session: Session, name: Selection, prefix: ir.Name): ir.Name | undefined {
  if (name.kind === "field") return { ...name, prefix };
  const alias = name.prefix.kind === "object" ? session.get(name.prefix.object, "object") : undefined;
  if (alias?.aliased && isDynamicallyElaborated(alias) && alias.subtype.ranges !== subtypeOf(session, prefix).ranges) {
    return renumber(session, name, prefix);
  }
  if (name.kind === "slice") {
    const range = hoistRange(session, name.range);
    return range && { ...name, prefix, range };
  }
  const indexes = name.indexes.flatMap((index) => hoistValue(session, index) ?? []);
  return indexes.length === name.indexes.length ? { ...name, prefix, indexes } : undefined;
}

/** An alias may number its object's elements differently. */
function renumber(session: Session, name: ir.IndexedName | ir.SliceName, prefix: ir.Name): ir.Name | undefined {
  const [from, to] = [subtypeOf(session, name.prefix), subtypeOf(session, prefix)];
  const translate = (value: bigint | number | undefined, dimension: number): ir.Expression | undefined => {
    const [before, after] = [indexBounds(session, from, dimension), indexBounds(session, to, dimension)];
    if (typeof value !== "bigint" || !before || !after) return undefined;
    const offset = (value - before.left) * (before.ascending === after.ascending ? 1n : -1n);
    return literal(from.type.indexes[dimension].type, after.left + offset, name.at);
  };
  if (name.kind === "index") {
    const indexes = name.indexes.flatMap((index, dimension) => translate(foldScalar(session, index), dimension) ?? []);
    return indexes.length === name.indexes.length ? { ...name, prefix, indexes } : undefined;
  }
  const bounds = boundsOfRange(session, name.range);
  const [left, right] = [translate(bounds?.left, 0), translate(bounds?.right, 0)];
  if (!left || !right) return undefined;
  const ascending = indexBounds(session, to)?.ascending === true;
  return { ...name, prefix, range: { kind: "explicit", at: name.at, type: left.type, left, right, ascending } };
}
