/** Objects and their parts, as things that can be read and written. */
import { type Emitter, isKnown, type Operand } from "../code/emitter.ts";
import { copyDeep } from "../runtime/composites.ts";
import type { Data } from "../runtime/data.ts";
import { longestCopied } from "../runtime/vector-drafts.ts";
import type { Scope } from "../scopes/scope.ts";
import { readSignal } from "../signals/reading.ts";
import { type SignalPlace, signalElement, signalField, signalSlice } from "../signals/signal.ts";
import {
  type ArrayShape,
  type Bounds,
  boundsOf,
  isMutable,
  isPacked,
  type RecordShape,
  type Shape,
} from "../types/shapes.ts";
import { elementCode, owned, type Value } from "../types/values.ts";
import { readElement, readSlice, withElement, withSlice } from "./packed.ts";

export type ObjectPlace = ValuePlace | SignalPlace;

/** A constant, a variable, a file or the result of an expression. */
export interface ValuePlace {
  kind: "value";
  /** The object's name, for messages. */
  name: string | undefined;
  shape: Shape;
  read(): Operand;
  /** Takes an operand that nothing else refers to. Only variables have it. */
  write?(operand: Operand): void;
  /** For a slice of an array that is not packed: the array, and how far into it the slice starts. */
  window?: { array: ValuePlace; offset: Operand };
  /** For a quantity or a terminal: the numbers of its scalars, in the form of its value. */
  numbers?: Operand;
  /** For a variable that is a long packed vector: what it holds, which may be a draft (see vector-drafts.ts). */
  draft?(): Operand;
  /** For a whole variable. */
  storage?: Storage;
}

/** A variable is in a cell while the design is elaborated; a process then moves its own into JavaScript variables. */
export interface Storage {
  cell: { value: Data } | undefined;
  code: string;
}

export function constantPlace(name: string | undefined, value: Value): ValuePlace {
  return { kind: "value", name, shape: value.shape, read: () => value.operand };
}

export function storedPlace(out: Emitter, name: string, shape: Shape, storage: Storage): ValuePlace {
  const code = (): string => {
    if (storage.cell !== undefined) out.frame.impure = true;
    return storage.code;
  };
  const write = (operand: Operand): void => out.emit`${code()} = ${operand};`;
  const place: ValuePlace = { kind: "value", name, shape, storage, read: code, write };
  const length = isPacked(shape) ? boundsOf(shape).length : 0;
  if (typeof length === "number" && length <= longestCopied) return place;
  return { ...place, draft: code, read: () => out.call("finishDraft", code(), length) };
}

export function variablePlace(name: string, initial: Value, scope: Scope): ValuePlace {
  const { out } = scope;
  if (scope.dynamic) {
    return storedPlace(out, name, initial.shape, { cell: undefined, code: out.variable(name, owned(out, initial)) });
  }
  const cell = { value: copyDeep(initial.operand as Data) };
  return storedPlace(out, name, initial.shape, { cell, code: out.js`${cell}.value` });
}

/** The same object with other bounds. */
export function reshape(place: ObjectPlace, shape: Shape): ObjectPlace {
  return place.kind === "value" ? { ...place, shape, storage: undefined } : { ...place, shape };
}

export function readPlace(place: ObjectPlace, scope: Scope): Value {
  if (place.kind === "signal") return readSignal(place, scope);
  const fresh = place.window !== undefined && !isMutable((place.shape as ArrayShape).element);
  return { shape: place.shape, operand: place.read(), fresh };
}

function memberPlace(out: Emitter, container: ValuePlace, shape: Shape, offset: Operand): ValuePlace {
  const read = (): Operand => {
    const whole = container.read();
    return isKnown(whole) && typeof offset === "number" ? (whole as Data[])[offset] : out.js`${whole}[${offset}]`;
  };
  const write = container.write && ((operand: Operand): void => out.emit`${read()} = ${operand};`);
  return { kind: "value", name: container.name, shape, read, write };
}

export function fieldPlace(out: Emitter, record: ObjectPlace, field: number): ObjectPlace {
  if (record.kind === "signal") return signalField(out, record, field);
  return memberPlace(out, record, (record.shape as RecordShape).fields[field], field);
}

/** `offset` counts from the right in a packed vector, and from the left in any other array. */
export function elementPlace(out: Emitter, array: ObjectPlace, offset: Operand): ObjectPlace {
  if (array.kind === "signal") return signalElement(out, array, offset);
  const { element: shape, type } = array.shape as ArrayShape;
  const { bias } = type;
  if (bias === undefined) {
    const { window } = array;
    return memberPlace(out, window?.array ?? array, shape, window ? out.add(window.offset, offset) : offset);
  }
  const { length } = boundsOf(array.shape);
  const { draft } = array;
  const write = (operand: Operand): void => {
    const code = elementCode(out, operand, bias);
    array.write?.(
      draft
        ? out.call("draftCode", draft(), length, offset, code)
        : withElement(out, array.read(), length, offset, code, bias),
    );
  };
  const read = (): Operand => readElement(out, draft ? draft() : array.read(), length, offset, bias);
  return { kind: "value", name: array.name, shape, read, write: array.write && write };
}

/** `offset` is that of the slice's right end in a packed vector, and of its left end in any other array. */
export function slicePlace(out: Emitter, array: ObjectPlace, bounds: Bounds, offset: Operand): ObjectPlace {
  const whole = array.shape as ArrayShape;
  const shape: ArrayShape = { kind: "array", type: whole.type, bounds, element: whole.element };
  if (array.kind === "signal") return signalSlice(out, array, shape, offset);
  const { name } = array;
  const { bias } = whole.type;
  if (bias === undefined) {
    const window = array.window ? { ...array.window, offset: out.add(array.window.offset, offset) } : { array, offset };
    const read = (): Operand => out.call("sliceArray", window.array.read(), window.offset, bounds.length);
    const write = (operand: Operand): void =>
      out.emit`overwrite(${window.array.read()}, ${window.offset}, ${operand});`;
    return { kind: "value", name, shape, window, read, write: array.write && write };
  }
  const { length } = boundsOf(whole);
  const draft = bounds.length === length ? undefined : array.draft;
  const read = (): Operand => readSlice(out, draft ? draft() : array.read(), length, offset, bounds.length, bias);
  const write = (operand: Operand): void =>
    array.write?.(
      draft
        ? out.call("draftSlice", draft(), length, offset, operand, bounds.length)
        : withSlice(out, array.read(), length, offset, operand, bounds.length),
    );
  return { kind: "value", name, shape, read, write: array.write && write };
}
