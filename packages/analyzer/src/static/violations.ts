/** Run-time checks that are already known, at analysis, to fail. */
import type * as ir from "@vhdlkit/ir";
import type { Subtype } from "../model/types.ts";
import { isScalar } from "../model/types.ts";
import type { Session } from "../session.ts";
import { staticLength, subtypeOf } from "./subtypes.ts";
import type { Bounds } from "./values.ts";
import {
  boundsOfChoice,
  boundsOfRange,
  boundsOfSubtype,
  elementCount,
  foldScalar,
  high,
  image,
  imageOfBounds,
  includes,
  indexBounds,
  lengthOf,
  low,
} from "./values.ts";

/** Checks a value against the subtype that it is to have, and returns it. */
export function checkValue(session: Session, value: ir.Expression, subtype: Subtype): ir.Expression {
  const { type } = subtype;
  if (isScalar(type) && subtype.range) {
    const known = foldScalar(session, value);
    const bounds = known === undefined ? undefined : boundsOfSubtype(session, subtype);
    if (bounds && known !== undefined && !includes(bounds, known)) {
      session.violation(
        "out-of-range",
        value.at,
        `${image(type, known)} is outside the range ${imageOfBounds(type, bounds)}`,
      );
    }
  } else if (type.kind === "array") {
    checkLength(session, value, subtype, 0);
  }
  return value;
}

function checkLength(session: Session, value: ir.Expression, subtype: Subtype, dimension: number): void {
  const bounds = indexBounds(session, subtype, dimension);
  if (!bounds) return;
  const length =
    value.kind === "arrayAggregate"
      ? lengthOfAggregate(session, value)
      : dimension === 0 || value.kind === "string"
        ? staticLength(session, value)
        : undefined;
  const hasOthers = value.kind === "arrayAggregate" && value.elements.at(-1)?.choices?.[0].kind === "others";
  if (length !== undefined && (hasOthers ? length > lengthOf(bounds) : length !== lengthOf(bounds))) {
    const message = `the value has ${elementCount(length)}, but its place has ${lengthOf(bounds)}`;
    session.violation("length-mismatch", value.at, message);
  } else if (value.kind === "arrayAggregate" && dimension + 1 < subtype.type.indexes.length) {
    for (const row of value.elements) checkLength(session, row.value, subtype, dimension + 1);
  }
}

/** Where no subtype gives the rows or the elements of an aggregate their length, the first does. */
export function checkSameLengths(session: Session, values: ir.Expression[]): void {
  let first: bigint | undefined;
  for (const value of values) {
    const length = value.kind === "arrayAggregate" ? lengthOfAggregate(session, value) : staticLength(session, value);
    first ??= length;
    if (length === undefined || length === first) continue;
    return session.violation(
      "length-mismatch",
      value.at,
      `the value has ${elementCount(length)}, but an earlier one has ${first}`,
    );
  }
}

/** The number of elements that are given by position or by name, without those of `others`. */
function lengthOfAggregate(session: Session, { elements }: ir.ArrayAggregate): bigint | undefined {
  let total = 0n;
  for (const { choices, value, slice } of elements) {
    const lengths = choices?.map((choice) => {
      const bounds = boundsOfChoice(session, choice);
      return choice.kind === "others" ? 0n : bounds && lengthOf(bounds);
    }) ?? [slice ? staticLength(session, value) : 1n];
    for (const length of lengths) {
      if (length === undefined) return undefined;
      total += length;
    }
  }
  return total;
}

function checkWithin(session: Session, range: ir.Range, bounds: Bounds, outer: Bounds): void {
  if (low(bounds) > high(bounds) || (includes(outer, bounds.left) && includes(outer, bounds.right))) return;
  const type = session.type(range.type);
  session.violation(
    "out-of-range",
    range.at,
    `${imageOfBounds(type, bounds)} is outside the range ${imageOfBounds(type, outer)}`,
  );
}

/** A range that is not null lies within the subtype that it constrains. */
export function checkRange(session: Session, range: ir.Range, subtype: Subtype): ir.Range {
  const bounds = boundsOfRange(session, range);
  const outer = bounds && boundsOfSubtype(session, subtype);
  if (outer) checkWithin(session, range, bounds, outer);
  return range;
}

export function checkIndexes(session: Session, name: ir.IndexedName): ir.IndexedName {
  name.indexes.forEach((index, dimension) => {
    const known = foldScalar(session, index);
    const bounds = known === undefined ? undefined : indexBounds(session, subtypeOf(session, name.prefix), dimension);
    if (!bounds || known === undefined || includes(bounds, known)) return;
    const type = session.type(index.type);
    session.violation(
      "out-of-range",
      index.at,
      `index ${image(type, known)} is outside the range ${imageOfBounds(type, bounds)}`,
    );
  });
  return name;
}

export function checkSlice(session: Session, name: ir.SliceName): ir.SliceName {
  const bounds = boundsOfRange(session, name.range);
  const outer = bounds && indexBounds(session, subtypeOf(session, name.prefix));
  if (!outer) return name;
  if (bounds.ascending === outer.ascending) checkWithin(session, name.range, bounds, outer);
  else if (session.standard !== "87" || low(bounds) <= high(bounds)) {
    const message = `the slice runs the other way from its array, whose range is ${imageOfBounds(session.type(name.range.type), outer)}`;
    session.violation("slice-direction", name.range.at, message);
  }
  return name;
}

export function checkDivisor(session: Session, { operator, operands }: ir.Operation): void {
  if (operator !== "/" && operator !== "mod" && operator !== "rem") return;
  if (Number(foldScalar(session, operands[1])) === 0)
    session.violation("division-by-zero", operands[1].at, "the divisor is zero");
}

export function checkDelay(session: Session, delay: ir.Expression): ir.Expression {
  if ((foldScalar(session, delay) ?? 0) < 0) session.violation("out-of-range", delay.at, "a delay can't be negative");
  return delay;
}

export function checkWaveform(session: Session, { waveform, reject, at }: ir.SignalAssignment): void {
  if (waveform.length === 1 && !reject) return;
  const delays = waveform.map(({ after }) => (after ? foldScalar(session, after) : 0n));
  const late = delays.findIndex((delay, index) => delay !== undefined && delay <= (delays[index - 1] ?? -Infinity));
  if (late >= 0) {
    const { after, value } = waveform[late];
    session.violation(
      "waveform-order",
      (after ?? value)?.at ?? at,
      "each element of a waveform must come later than the one before it",
    );
  }
  if (reject && (foldScalar(session, reject) ?? 0) > (delays[0] ?? Infinity)) {
    session.violation("out-of-range", reject.at, "the pulse rejection limit can't exceed the first delay");
  }
}
