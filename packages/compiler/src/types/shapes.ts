/**
 * A shape is an elaborated subtype. Each of its bounds is a known value or code that gives it, so one set of rules
 * serves both static and dynamic subtypes. An array of several dimensions is an array of rows.
 */
import type { Condition, Emitter, Operand } from "../code/emitter.ts";
import type { ScalarType } from "../runtime/images.ts";
import type { SubprogramBinding } from "../scopes/bindings.ts";
import type { ProtectedType } from "../subprograms/protected.ts";

export type Shape = ScalarShape | ArrayShape | RecordShape | AccessShape | FileShape | ProtectedShape;

export interface Range {
  left: Operand;
  right: Operand;
  /** 1 or 0. */
  ascending: Operand;
}

export interface Bounds extends Range {
  length: Operand;
}

interface Resolvable {
  resolution?: SubprogramBinding;
  tolerance?: string;
}

export interface ScalarShape extends Range, Resolvable {
  kind: "scalar";
  type: ScalarType;
}

export interface ArrayType {
  id: string;
  name: string;
  index: ScalarShape;
  /** How many dimensions there are from this one on. */
  dimensions: number;
  /** The element subtype of the declaration. */
  element: Shape;
  /** Defined for a packed vector: what an element's position is xored with to give its code. */
  bias: number | undefined;
}

export interface ArrayShape extends Resolvable {
  kind: "array";
  type: ArrayType;
  /** Absent if unconstrained. The shape of a value always has them. */
  bounds?: Bounds;
  element: Shape;
}

export interface RecordType {
  id: string;
  name: string;
  fieldNames: string[];
  fields: Shape[];
}

export interface RecordShape extends Resolvable {
  kind: "record";
  type: RecordType;
  fields: Shape[];
}

export interface AccessShape extends Resolvable {
  kind: "access";
  designated(): Shape;
}

export interface FileShape extends Resolvable {
  kind: "file";
  element: Shape;
  /** It is `std.textio.text`, whose strings are stored without their lengths. */
  text: boolean;
}

export interface ProtectedShape extends Resolvable {
  kind: "protected";
  type: ProtectedType;
}

export const logicTypeId = "ieee.std_logic_1164/std_ulogic";
export const bitTypeId = "std.standard/bit";

export function biasOf(shape: Shape): number | undefined {
  if (shape.kind !== "scalar") return undefined;
  return shape.type.id === logicTypeId ? 2 : shape.type.id === bitTypeId ? 0 : undefined;
}

export function typeIdOf(shape: Shape): string {
  return shape.kind === "scalar" || shape.kind === "array" || shape.kind === "record" ? shape.type.id : shape.kind;
}

/** The instances of a generic package share the ids of its types, so the elements are compared as well. */
export function haveSameType(left: Shape, right: Shape): boolean {
  if (typeIdOf(left) !== typeIdOf(right)) return false;
  switch (left.kind) {
    case "array":
      return haveSameType(left.element, (right as ArrayShape).element);
    case "record":
      return left.fields.every((field, index) => haveSameType(field, (right as RecordShape).fields[index]));
    case "access":
      return typeIdOf(left.designated()) === typeIdOf((right as AccessShape).designated());
    case "protected":
      return left.type.declaration.id === (right as ProtectedShape).type.declaration.id;
    default:
      return true;
  }
}

export function holdsAccess(shape: Shape): boolean {
  if (shape.kind === "record") return shape.fields.some(holdsAccess);
  return shape.kind === "array" ? holdsAccess(shape.element) : shape.kind === "access";
}

export function isPacked(shape: Shape): boolean {
  return shape.kind === "array" && shape.type.bias !== undefined;
}

/** Whether its values are changed in place, and so must be copied when they are stored. */
export function isMutable(shape: Shape): boolean {
  return shape.kind === "record" || (shape.kind === "array" && shape.type.bias === undefined);
}

export function boundsOf(shape: Shape): Bounds {
  if (shape.kind !== "array" || shape.bounds === undefined) throw new Error("expected a constrained array");
  return shape.bounds;
}

export function fullRange(type: ScalarType): ScalarShape {
  return { kind: "scalar", type, left: type.low, right: type.high, ascending: 1 };
}

export function baseShape(shape: Shape): Shape {
  switch (shape.kind) {
    case "scalar":
      return fullRange(shape.type);
    case "array":
      return { kind: "array", type: shape.type, element: shape.type.element };
    case "record":
      return { kind: "record", type: shape.type, fields: shape.type.fields };
    default:
      return shape;
  }
}

export function isConstrained(shape: Shape): boolean {
  if (shape.kind === "array") return shape.bounds !== undefined && isConstrained(shape.element);
  return shape.kind !== "record" || shape.fields.every(isConstrained);
}

/** The bounds that `actual` has wherever `declared` has none, in the order that `fillBounds` takes them. */
export function openBounds(declared: Shape, actual: Shape): Bounds[] {
  if (declared.kind === "array") {
    const inner = openBounds(declared.element, (actual as ArrayShape).element);
    return declared.bounds === undefined ? [boundsOf(actual), ...inner] : inner;
  }
  if (declared.kind !== "record") return [];
  return declared.fields.flatMap((field, index) => openBounds(field, (actual as RecordShape).fields[index]));
}

export function fillBounds(declared: Shape, next: (array: ArrayShape) => Bounds): Shape {
  if (isConstrained(declared)) return declared;
  if (declared.kind === "record")
    return { ...declared, fields: declared.fields.map((field) => fillBounds(field, next)) };
  const array = declared as ArrayShape;
  return { ...array, bounds: array.bounds ?? next(array), element: fillBounds(array.element, next) };
}

/** `declared`, with the bounds that it lacks taken from `actual`. */
export function constrain(declared: Shape, actual: Shape): Shape {
  if (isConstrained(declared)) return declared;
  const bounds = openBounds(declared, actual);
  return fillBounds(declared, () => bounds.shift() as Bounds);
}

export function flattenBounds(bounds: Bounds[]): Operand[] {
  return bounds.flatMap(({ left, right, ascending }) => [left, right, ascending]);
}

/** The inverse of `flattenBounds`: `operand` gives each in turn. */
export function unflattenBounds(out: Emitter, declared: Shape, operand: (position: number) => Operand): Shape {
  let position = 0;
  const next = (): Operand => out.constant(operand(position++));
  return fillBounds(declared, () => boundsFrom(out, { left: next(), right: next(), ascending: next() }));
}

export function lowOf(out: Emitter, range: Range): Operand {
  return out.select(range.ascending, range.left, range.right);
}

export function highOf(out: Emitter, range: Range): Operand {
  return out.select(range.ascending, range.right, range.left);
}

export function isNull(out: Emitter, range: Range | Bounds): Condition {
  return "length" in range
    ? out.compare(range.length, "===", 0)
    : out.compare(highOf(out, range), "<", lowOf(out, range));
}

export function boundsFrom(out: Emitter, range: Range | Bounds): Bounds {
  const { left, right, ascending } = range;
  if ("length" in range) return { left, right, ascending, length: range.length };
  const span = out.add(out.subtract(highOf(out, range), lowOf(out, range)), 1);
  const length = typeof span === "number" ? Math.max(span, 0) : out.constant(out.js`Math.max(${span}, 0)`);
  return { left, right, ascending, length };
}

export function boundsStartingAt(out: Emitter, left: Operand, ascending: Operand, length: Operand): Bounds {
  const last = out.subtract(length, 1);
  return {
    left,
    right: out.constant(out.select(ascending, out.add(left, last), out.subtract(left, last))),
    ascending,
    length,
  };
}

/** How far `index` is from the left end. */
export function offsetFromLeft(out: Emitter, range: Range, index: Operand): Operand {
  return out.select(range.ascending, out.subtract(index, range.left), out.subtract(range.left, index));
}

export function offsetFromRight(out: Emitter, range: Range, index: Operand): Operand {
  return out.select(range.ascending, out.subtract(range.right, index), out.subtract(index, range.right));
}

/** The shape of the rows that are `dimension` levels down. */
export function dimensionOf(shape: Shape, dimension: number): ArrayShape {
  const array = (shape.kind === "access" ? shape.designated() : shape) as ArrayShape;
  return dimension === 0 ? array : dimensionOf(array.element, dimension - 1);
}
