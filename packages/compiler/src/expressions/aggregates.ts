import type * as ir from "@vhdlkit/ir";
import { type Emitter, isKnown, type Operand } from "../code/emitter.ts";
import { charactersOf, type Data } from "../runtime/data.ts";
import type { Site } from "../runtime/errors.ts";
import type { ScalarType } from "../runtime/images.ts";
import { pack } from "../runtime/vector.ts";
import type { Scope } from "../scopes/scope.ts";
import {
  type ArrayShape,
  type Bounds,
  boundsFrom,
  boundsOf,
  boundsStartingAt,
  constrain,
  fillBounds,
  highOf,
  isConstrained,
  lowOf,
  offsetFromLeft,
  type Range,
  type RecordShape,
  type ScalarShape,
  type Shape,
} from "../types/shapes.ts";
import { compileRange, requireExactIndexes } from "../types/subtypes.ts";
import { checkLengths, checkRangeWithin, convert, owned, ownedList, repeated, type Value } from "../types/values.ts";
import { hasEffects } from "./effects.ts";
import { compileAs, compileExpression } from "./expression.ts";
import { joinPieces, type Piece } from "./packed.ts";
import { elementPlace, slicePlace, storedPlace, type ValuePlace } from "./places.ts";

const characterPositions = new WeakMap<ScalarType, Map<string, number>>();

function positionsOf(text: string, type: ScalarType): number[] {
  if (type.id === "std.standard/character") return charactersOf(text);
  let positions = characterPositions.get(type);
  if (positions === undefined) {
    positions = new Map(type.literals.map((literal, position) => [literal, position]));
    characterPositions.set(type, positions);
  }
  return Array.from(text, (character) => positions.get(`'${character}'`) ?? -1);
}

/** Bounds for a value that takes them from its index subtype. */
export function naturalBounds(out: Emitter, shape: ArrayShape, length: Operand, site: Site): Bounds {
  const { index } = shape.type;
  requireExactIndexes(out, site, index.left);
  const bounds = boundsStartingAt(out, index.left, index.ascending, length);
  const beyond = out.any(
    out.all(out.compare(index.ascending, "===", 1), out.compare(index.right, "<", bounds.right)),
    out.all(out.compare(index.ascending, "===", 0), out.compare(bounds.right, "<", index.right)),
  );
  // No array can reach the end of a range as long as `natural`'s.
  const roomy = typeof length === "string" && Math.abs(Number(index.right) - Number(index.left)) > 2 ** 30;
  if (!roomy) {
    out.check(beyond, "indexError", site, index.type, bounds.right, index.left, index.right, index.ascending);
  }
  return bounds;
}

export function compileString(literal: ir.StringLiteral, scope: Scope, expected: Shape): Value {
  const { out } = scope;
  const shape = expected as ArrayShape;
  const element = shape.element as ScalarShape;
  const site = scope.site(literal.at);
  const positions = positionsOf(literal.value, element.type);
  for (const position of new Set(positions)) {
    if (position < 0)
      out.fail(site, "range-check", `this string has a character that is not in type ${element.type.name}`);
    convert(out, { shape: { ...element, left: position, right: position }, operand: position }, element, site);
  }
  const { bias } = shape.type;
  const bounds = shape.bounds
    ? boundsStartingAt(out, shape.bounds.left, shape.bounds.ascending, positions.length)
    : naturalBounds(out, shape, positions.length, site);
  return { shape: { ...shape, bounds }, operand: bias === undefined ? positions : pack(positions, bias) };
}

export function stringValue(characters: Operand, scope: Scope): Value {
  const { out } = scope;
  const operand = out.constant(characters);
  const length = isKnown(operand) ? (operand as Data[]).length : out.constant(`${operand}.length`);
  const shape = scope.shapeOf("std.standard/string") as ArrayShape;
  return { shape: { ...shape, bounds: { left: 1, right: length, ascending: 1, length } }, operand, fresh: true };
}

export function compileRecordAggregate(aggregate: ir.RecordAggregate, scope: Scope, expected: Shape): Value {
  const shape = expected as RecordShape;
  const fields = aggregate.fields.map((field, index) =>
    compileAs(field, shape.fields[index], scope, `the field ${shape.type.fieldNames[index]}`),
  );
  const result = isConstrained(shape) ? shape : { ...shape, fields: fields.map((field) => field.shape) };
  return { shape: result, operand: ownedList(scope.out, fields), fresh: true };
}

/** Consecutive elements that one association gives. */
interface Segment {
  association: ir.ArrayElement;
  /** Absent for a positional association. */
  range?: ScalarShape;
  /** From the left. */
  offset: Operand;
  count: Operand;
  /** Absent if the expression must be evaluated again for each element. */
  value?: Value;
}

class ArrayAggregate {
  private readonly scope: Scope;
  private readonly out: Emitter;
  private readonly expected: ArrayShape;
  private readonly site: Site;
  private element: Shape;

  constructor(aggregate: ir.ArrayAggregate, scope: Scope, expected: ArrayShape) {
    this.scope = scope;
    this.out = scope.out;
    this.expected = expected;
    this.element = expected.element;
    this.site = scope.site(aggregate.at);
  }

  compile(associations: ir.ArrayElement[]): Value {
    const { out } = this;
    const segments: Segment[] = [];
    let others: Segment | undefined;
    let position: Operand = 0;
    for (const association of associations) {
      if (association.choices === undefined) {
        const value = this.valueOf(association);
        const count = association.slice ? boundsOf(value.shape).length : 1;
        segments.push({ association, offset: position, count, value });
        position = out.constant(out.add(position, count));
      }
      for (const choice of association.choices ?? []) {
        if (choice.kind === "others")
          others = { association, offset: 0, count: 0, value: this.sharedValueOf(association) };
        else segments.push(this.namedSegment(association, choice));
      }
    }
    const bounds = this.boundsFor(segments, others !== undefined, position);
    for (const segment of segments) {
      if (segment.range === undefined) continue;
      const first = out.select(bounds.ascending, lowOf(out, segment.range), highOf(out, segment.range));
      segment.offset = out.constant(offsetFromLeft(out, bounds, first));
    }
    const element = fillBounds(this.element, ({ type }) =>
      boundsStartingAt(out, type.index.left, type.index.ascending, 0),
    );
    const shape: ArrayShape = { ...this.expected, bounds, element };
    const filled = segments.filter(({ count }) => count !== 0);
    const laidOut =
      typeof bounds.length === "number" && filled.every(({ offset, count }) => isKnown(offset) && isKnown(count));
    const operand = laidOut ? this.join(shape, this.inOrder(filled, others, bounds.length as number)) : undefined;
    return { shape, operand: operand ?? this.fill(shape, filled, others), fresh: true };
  }

  private namedSegment(association: ir.ArrayElement, choice: Exclude<ir.Choice, { kind: "others" }>): Segment {
    const { out, scope } = this;
    let range: ScalarShape;
    if (choice.kind === "range") {
      range = compileRange(choice.range, scope);
    } else {
      const index = out.constant(compileExpression(choice.value, scope).operand);
      range = { kind: "scalar", type: this.expected.type.index.type, left: index, right: index, ascending: 1 };
    }
    requireExactIndexes(out, this.site, range.left, range.right);
    const bounds = boundsFrom(out, range);
    const once = association.slice || bounds.length === 1;
    const value = once ? this.valueOf(association, bounds) : this.sharedValueOf(association);
    return { association, range, offset: 0, count: bounds.length, value };
  }

  private sharedValueOf(association: ir.ArrayElement): Value | undefined {
    return isConstrained(this.element) && hasEffects(association.value, this.scope)
      ? undefined
      : this.valueOf(association);
  }

  /** The first element fixes the bounds of the rest, where the context doesn't. */
  private valueOf(association: ir.ArrayElement, bounds?: Bounds): Value {
    const { out, scope } = this;
    const target = association.slice ? { ...this.expected, bounds, element: this.element } : this.element;
    const value = compileExpression(association.value, scope, target);
    const site = scope.site(association.value.at, association.slice ? "the choice" : "an element");
    if (!association.slice && target.kind === "scalar") return convert(out, value, target, site);
    checkLengths(out, value.shape, target, site);
    this.element = constrain(this.element, association.slice ? (value.shape as ArrayShape).element : value.shape);
    return value;
  }

  private boundsFor(segments: Segment[], hasOthers: boolean, positional: Operand): Bounds {
    const { out, expected, site } = this;
    const context = expected.bounds;
    const ranges = segments.flatMap(({ range }) => range ?? []);
    if (hasOthers) {
      if (context === undefined) {
        return out.fail(
          site,
          "unconstrained-object",
          "this aggregate has `others`, but its context gives it no bounds",
        );
      }
      out.check(out.compare(context.length, "<", positional), "lengthError", site, positional, context.length);
      for (const range of ranges) checkRangeWithin(out, range, context, site, "indexError");
      return context;
    }
    if (ranges.length === 0) {
      return context
        ? boundsStartingAt(out, context.left, context.ascending, positional)
        : naturalBounds(out, expected, positional, site);
    }
    const sliced = segments.find(({ association }) => association.slice)?.range;
    const { ascending } = context ?? sliced ?? expected.type.index;
    // Only a lone choice may be null or not static.
    const pick = (end: (out: Emitter, range: Range) => Operand, order: "low" | "high"): Operand =>
      ranges
        .map((range) => end(out, range))
        .reduce((a, b) => out.select(order === "low" ? out.compare(a, "<", b) : out.compare(b, "<", a), a, b));
    const [low, high] = [pick(lowOf, "low"), pick(highOf, "high")];
    const range = {
      left: out.constant(out.select(ascending, low, high)),
      right: out.constant(out.select(ascending, high, low)),
      ascending,
    };
    if (context === undefined)
      checkRangeWithin(out, { ...ranges[0], ...range }, expected.type.index, site, "indexError");
    return boundsFrom(out, ranges.length === 1 ? { ...range, length: segments[0].count } : range);
  }

  /** The segments from left to right, with the gaps between them given to `others`. */
  private inOrder(segments: Segment[], others: Segment | undefined, length: number): Segment[] {
    const ordered: Segment[] = [];
    let next = 0;
    const reach = (offset: number): void => {
      if (offset < next) this.out.fail(this.site, "aggregate-choices", "this aggregate gives an element two values");
      if (offset === next) return;
      if (others === undefined) this.out.fail(this.site, "aggregate-choices", "this aggregate leaves an element out");
      ordered.push({ ...(others as Segment), offset: next, count: offset - next });
    };
    for (const segment of segments.toSorted((a, b) => (a.offset as number) - (b.offset as number))) {
      reach(segment.offset as number);
      ordered.push(segment);
      next = (segment.offset as number) + (segment.count as number);
    }
    reach(length);
    return ordered;
  }

  /** One expression for the whole array, or undefined if it takes loops. */
  private join(shape: ArrayShape, ordered: Segment[]): Operand | undefined {
    const { out, site } = this;
    if (!out.frame.immediate && ordered.some(({ value }) => value === undefined)) return undefined;
    const segments = ordered.flatMap((segment) =>
      segment.value
        ? [segment as Segment & { value: Value }]
        : Array.from({ length: segment.count as number }, () => ({
            ...segment,
            count: 1,
            value: this.valueOf(segment.association),
          })),
    );
    const isSingle = ({ association, count }: Segment): boolean => count === 1 && !association.slice;
    const { bias } = shape.type;
    if (bias !== undefined) {
      const pieces = segments.map((segment): Piece => {
        const { association, count, value } = segment;
        if (isSingle(segment)) return { operand: value.operand };
        return {
          operand: association.slice ? value.operand : repeated(out, shape, value.operand, count, site),
          width: count,
        };
      });
      return joinPieces(out, pieces, bias);
    }
    if (segments.every(isSingle))
      return ownedList(
        out,
        segments.map(({ value }) => value),
      );
    const parts = segments.map(({ association, count, value }): Value =>
      association.slice ? value : { shape, operand: repeated(out, shape, value.operand, count, site), fresh: true },
    );
    return parts.length === 1 && parts[0].fresh ? parts[0].operand : out.call("joinArrays", ownedList(out, parts));
  }

  private fill(shape: ArrayShape, segments: Segment[], others: Segment | undefined): Operand {
    const { out, site } = this;
    const { length } = boundsOf(shape);
    const whole = others ?? (segments.length === 1 && !segments[0].association.slice ? segments[0] : undefined);
    const start = repeated(out, shape, whole?.value?.operand ?? shape.type.bias ?? null, length, site);
    const rest = segments.filter((segment) => segment !== whole);
    if (whole?.value && rest.length === 0) return start;
    const code = out.variable("aggregate", owned(out, { shape, operand: start, fresh: true }));
    const array = storedPlace(out, "the aggregate", shape, { cell: undefined, code });
    const placeOffset = (offset: Operand, count: Operand): Operand =>
      shape.type.bias === undefined ? offset : out.subtract(out.subtract(length, offset), count);
    const unfilled = whole && !whole.value ? [{ ...whole, offset: 0, count: length }] : [];
    for (const { association, offset, count, value } of [...unfilled, ...rest]) {
      if (association.slice && value) {
        const slice = slicePlace(out, array, boundsOf(value.shape), placeOffset(offset, count)) as ValuePlace;
        slice.write?.(owned(out, value));
        continue;
      }
      out.repeat(count, (step) => {
        const element = elementPlace(out, array, placeOffset(out.add(offset, step), 1)) as ValuePlace;
        element.write?.(owned(out, value ? { ...value, fresh: false } : this.valueOf(association)));
      });
    }
    return code;
  }
}

export function compileArrayAggregate(aggregate: ir.ArrayAggregate, scope: Scope, expected: Shape): Value {
  return new ArrayAggregate(aggregate, scope, expected as ArrayShape).compile(aggregate.elements);
}
