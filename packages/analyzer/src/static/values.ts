/** Folds expressions whose values are known at analysis, for the static rules. `undefined` means unknown. */
import type * as ir from "@vhdlkit/ir";
import type { Subtype, Type } from "../model/types.ts";
import { elementType } from "../model/types.ts";
import type { Session } from "../session.ts";
import { foldNumericConversion } from "./numeric-conversions.ts";
import { applyOperator } from "./operators.ts";
import { subtypeFrom, subtypeOf } from "./subtypes.ts";

/** A discrete or physical value, a floating-point value, or the elements of a one-dimensional array or a record. */
export type Value = bigint | number | Value[];

export interface Bounds<Scalar extends bigint | number = bigint | number> {
  left: Scalar;
  right: Scalar;
  ascending: boolean;
}

const longestFoldedArray = 4096n;

export function wholeNumber(value: bigint): ir.WholeNumber {
  const approximation = Number(value);
  return Number.isSafeInteger(approximation) ? approximation : value.toString();
}

export function literal(type: Type, value: bigint | number, at: ir.Position): ir.Literal | ir.RealLiteral {
  return typeof value === "bigint"
    ? { kind: "literal", at, type: type.id, value: wholeNumber(value) }
    : { kind: "real", at, type: type.id, value };
}

export function low<Scalar extends bigint | number>(bounds: Bounds<Scalar>): Scalar {
  return bounds.ascending ? bounds.left : bounds.right;
}

export function high<Scalar extends bigint | number>(bounds: Bounds<Scalar>): Scalar {
  return bounds.ascending ? bounds.right : bounds.left;
}

export function lengthOf(bounds: Bounds<bigint>): bigint {
  const length = high(bounds) - low(bounds) + 1n;
  return length > 0n ? length : 0n;
}

/** "1 element", "2 elements". */
export function elementCount(count: bigint): string {
  return `${count} element${count === 1n ? "" : "s"}`;
}

export function includes(bounds: Bounds, value: bigint | number): boolean {
  return low(bounds) <= value && value <= high(bounds);
}

/** A scalar value as it would be written. */
export function image(type: Type, value: bigint | number): string {
  if (typeof value === "number") return Number.isInteger(value) && Math.abs(value) < 1e21 ? `${value}.0` : `${value}`;
  if (type.kind === "physical") return `${value} ${type.companions[0].name}`;
  return type.literals[Number(value)] ?? value.toString();
}

export function imageOfBounds(type: Type, { left, right, ascending }: Bounds): string {
  return `${image(type, left)} ${ascending ? "to" : "downto"} ${image(type, right)}`;
}

export function foldScalar(session: Session, expression: ir.Expression): bigint | number | undefined {
  const value = fold(session, expression);
  return Array.isArray(value) ? undefined : value;
}

export function boundsOfRange(session: Session, range: ir.Range): Bounds | undefined {
  let bounds = session.bounds.get(range);
  if (bounds === undefined) session.bounds.set(range, (bounds = foldRange(session, range) ?? null));
  return bounds ?? undefined;
}

function foldRange(session: Session, range: ir.Range): Bounds | undefined {
  switch (range.kind) {
    case "explicit": {
      const left = foldScalar(session, range.left);
      const right = left === undefined ? undefined : foldScalar(session, range.right);
      return left === undefined || right === undefined ? undefined : { left, right, ascending: range.ascending };
    }
    case "subtype":
      return boundsOfSubtype(session, subtypeFrom(session, range.subtype));
    case "attribute": {
      const bounds = indexBounds(session, subtypeOfPrefix(session, range), range.dimension);
      return bounds && range.reverse
        ? { left: bounds.right, right: bounds.left, ascending: !bounds.ascending }
        : bounds;
    }
  }
}

export function discreteBounds(session: Session, range: ir.Range): Bounds<bigint> | undefined {
  return boundsOfRange(session, range) as Bounds<bigint> | undefined;
}

export function boundsOfSubtype(session: Session, { range, type }: Subtype): Bounds | undefined {
  if (range) return boundsOfRange(session, range);
  return type.kind === "enumeration"
    ? { left: 0n, right: BigInt(type.literals.length - 1), ascending: true }
    : undefined;
}

export function indexBounds(session: Session, subtype: Subtype, dimension = 0): Bounds<bigint> | undefined {
  const range = subtype.ranges?.[dimension];
  return range && discreteBounds(session, range);
}

export function subtypeOfPrefix(session: Session, { prefix, subtype }: ir.AttributeRange | ir.ArrayAttribute): Subtype {
  return prefix ? subtypeOf(session, prefix) : subtypeFrom(session, subtype as ir.Subtype);
}

export function fold(session: Session, expression: ir.Expression): Value | undefined {
  switch (expression.kind) {
    case "literal":
      return BigInt(expression.value);
    case "real":
      return expression.value;
    case "string": {
      const type = session.type(expression.type);
      if (type.indexes.length !== 1) return undefined;
      const { literals } = elementType(type);
      return Array.from(expression.value, (character) => BigInt(literals.indexOf(`'${character}'`)));
    }
    case "object":
      return foldObject(session, expression);
    case "operation":
      return foldOperation(session, expression);
    case "call":
      return foldNumericConversion(session, expression);
    case "qualified":
      return fold(session, expression.operand);
    case "conversion":
      return convert(session, expression);
    case "subtypeAttribute":
      return foldSubtypeAttribute(session, expression);
    case "arrayAttribute": {
      const bounds = indexBounds(session, subtypeOfPrefix(session, expression), expression.dimension);
      if (!bounds) return undefined;
      return expression.attribute === "length" ? lengthOf(bounds) : boundOf(bounds, expression.attribute);
    }
    case "field": {
      const record = fold(session, expression.prefix);
      return Array.isArray(record) ? record[expression.field] : undefined;
    }
    case "index":
    case "slice":
      return foldSelection(session, expression);
    case "recordAggregate":
      return allKnown(expression.fields.map((field) => fold(session, field)));
    case "arrayAggregate":
      return foldAggregate(session, expression, subtypeOf(session, expression));
    default:
      return undefined;
  }
}

function allKnown(values: (Value | undefined)[]): Value[] | undefined {
  return values.includes(undefined) ? undefined : (values as Value[]);
}

/** Folds a value whose subtype gives an aggregate its bounds. */
export function foldAs(session: Session, expression: ir.Expression, subtype: Subtype): Value | undefined {
  return expression.kind === "arrayAggregate" && subtype.ranges
    ? foldAggregate(session, expression, subtype)
    : fold(session, expression);
}

function foldObject(session: Session, name: ir.ObjectName): Value | undefined {
  const item = session.get(name.object, "object");
  if (item.aliased) return fold(session, item.aliased);
  if (!item.value || (item.mode && !item.bound)) return undefined;
  item.folded ??= { value: foldAs(session, item.value, item.subtype) };
  return item.folded.value;
}

/** Chains of operators lean left and may be very long, so the left operands are followed in a loop. */
function foldOperation(session: Session, operation: ir.Operation): Value | undefined {
  const chain: ir.Operation[] = [];
  let first: ir.Expression = operation;
  for (; first.kind === "operation"; first = first.operands[0]) chain.push(first);
  let value = fold(session, first);
  for (let link = chain.pop(); link && value !== undefined; link = chain.pop()) {
    const [left, second] = link.operands;
    const right = second && fold(session, second);
    if (second && right === undefined) return undefined;
    if (link.operator === "&" && right !== undefined) {
      const head = left.type === link.type ? (value as Value[]) : [value];
      value = head.length > longestFoldedArray ? undefined : head.concat(second.type === link.type ? right : [right]);
    } else {
      value = applyOperator(link.operator, session.type(link.type), value, right);
    }
  }
  return value;
}

export function roundToWhole(value: number): bigint | undefined {
  return Number.isFinite(value) ? BigInt(Math.sign(value) * Math.round(Math.abs(value))) : undefined;
}

function convert(session: Session, { operand, type }: ir.Conversion): Value | undefined {
  const value = fold(session, operand);
  const target = session.type(type);
  if (Array.isArray(value)) {
    return operand.type === type || elementType(target) === elementType(session.type(operand.type)) ? value : undefined;
  }
  if (value === undefined) return undefined;
  return target.kind === "floating" ? Number(value) : typeof value === "number" ? roundToWhole(value) : value;
}

function boundOf(bounds: Bounds, attribute: "left" | "right" | "low" | "high" | "ascending"): bigint | number {
  if (attribute === "ascending") return bounds.ascending ? 1n : 0n;
  return attribute === "low" ? low(bounds) : attribute === "high" ? high(bounds) : bounds[attribute];
}

function foldSubtypeAttribute(session: Session, expression: ir.SubtypeAttribute): Value | undefined {
  const { attribute, argument } = expression;
  if (attribute === "image" || attribute === "value" || attribute === "tolerance") return undefined;
  const value = argument && fold(session, argument);
  if (attribute === "pos" || attribute === "val") return value;
  const bounds = boundsOfSubtype(session, subtypeFrom(session, expression.subtype));
  if (!bounds) return undefined;
  if (attribute === "succ" || attribute === "pred" || attribute === "leftof" || attribute === "rightof") {
    const isUpward = attribute === "succ" || (attribute !== "pred" && (attribute === "rightof") === bounds.ascending);
    return typeof value === "bigint" ? value + (isUpward ? 1n : -1n) : undefined;
  }
  return boundOf(bounds, attribute);
}

function offsetIn(bounds: Bounds<bigint>, index: bigint): number {
  return Number(bounds.ascending ? index - bounds.left : bounds.left - index);
}

function foldSelection(session: Session, name: ir.IndexedName | ir.SliceName): Value | undefined {
  const array = fold(session, name.prefix);
  const bounds = Array.isArray(array) && indexBounds(session, subtypeOf(session, name.prefix));
  if (!bounds) return undefined;
  if (name.kind === "index") {
    const index = fold(session, name.indexes[0]);
    return typeof index === "bigint" ? array[offsetIn(bounds, index)] : undefined;
  }
  const slice = discreteBounds(session, name.range);
  if (slice && lengthOf(slice) === 0n) return [];
  if (slice?.ascending !== bounds.ascending || !includes(bounds, slice.left) || !includes(bounds, slice.right)) {
    return undefined;
  }
  return array.slice(offsetIn(bounds, slice.left), offsetIn(bounds, slice.right) + 1);
}

/** The values that a choice other than `others` covers. */
export function boundsOfChoice(session: Session, choice: ir.Choice): Bounds<bigint> | undefined {
  if (choice.kind === "others") return undefined;
  if (choice.kind === "range") return discreteBounds(session, choice.range);
  const value = fold(session, choice.value);
  return typeof value === "bigint" ? { left: value, right: value, ascending: true } : undefined;
}

function foldAggregate(session: Session, aggregate: ir.ArrayAggregate, subtype: Subtype): Value | undefined {
  const bounds = subtype.type.indexes.length === 1 ? indexBounds(session, subtype) : undefined;
  if (!bounds || lengthOf(bounds) > longestFoldedArray) return undefined;
  const elements = new Array<Value | undefined>(Number(lengthOf(bounds))).fill(undefined);
  let next = 0;
  for (const { choices, value, slice } of aggregate.elements) {
    const folded = subtype.element && !slice ? foldAs(session, value, subtype.element) : fold(session, value);
    if (folded === undefined || (slice && choices)) return undefined;
    if (!choices) for (const element of slice ? (folded as Value[]) : [folded]) elements[next++] = element;
    for (const choice of choices ?? []) {
      if (choice.kind === "others") return elements.map((element) => element ?? folded);
      const covered = boundsOfChoice(session, choice);
      if (!covered || !includes(bounds, covered.left) || !includes(bounds, covered.right)) return undefined;
      for (let index = low(covered); index <= high(covered); index++) elements[offsetIn(bounds, index)] = folded;
    }
  }
  return allKnown(elements);
}
