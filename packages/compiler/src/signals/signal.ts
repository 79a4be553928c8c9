import type * as ir from "@vhdlkit/ir";
import type { Emitter, Operand } from "../code/emitter.ts";
import type { Data, Long } from "../runtime/data.ts";
import { type Layout, scalarLayout, type Span } from "../runtime/layout.ts";
import type { Binding } from "../scopes/bindings.ts";
import { initialValue } from "../scopes/declarations.ts";
import type { Scope } from "../scopes/scope.ts";
import {
  type ArrayShape,
  biasOf,
  boundsOf,
  holdsAccess,
  isConstrained,
  isPacked,
  type RecordShape,
  type Shape,
} from "../types/shapes.ts";
import type { LazyFunction } from "../world.ts";

export interface SignalRequest {
  /** Absent for an implicit signal. */
  declaration?: ir.ObjectDeclaration | ir.InterfaceObject;
  name: string;
  place: ir.Place;
  shape: Shape;
  layout: Layout;
  scope: Scope;
  initial(): Data;
}

/** A declared signal, a port or an implicit signal. */
export interface Signal extends SignalRequest {
  word: number;
  /** Defined for a port that is an element or a slice of its actual. */
  lane: number | undefined;
  disconnections?: { span: Span; after: Long }[];
}

export interface SignalPart extends Span {
  signal: Signal;
  shape: Shape;
  /** It is an element or a slice of a packed vector. */
  inLanes: boolean;
}

/** One association of a port. `formal` counts its words from the start of the port. */
export interface Connection {
  place: ir.Place;
  formal: Omit<SignalPart, "signal">;
  /** A constant, or a signal. */
  actual: { value: Data } | SignalPart;
  /** It has no conversion, and no value can fail a check on its way. */
  plain: boolean;
  toFormal: LazyFunction;
  toActual: LazyFunction;
}

export type ImplicitRequest =
  | { attribute: "delayed" | "stable" | "quiet" | "transaction"; prefix: SignalPart; delay: Long }
  | { attribute: "guard"; inputs: SignalPart[]; condition: LazyFunction };

/** Where signals live. The elaborator's only counts sources; the kernel's runs. */
export interface SignalSpace {
  /** Generated code calls it `V`. */
  readonly memory: Data[];
  declare(request: SignalRequest): Signal;
  port(request: SignalRequest, mode: ir.Mode, connections: Connection[]): Signal;
  implicit(request: SignalRequest, definition: ImplicitRequest): Signal;
  /** A process that the design implies, such as the one behind an expression in a port map. */
  process(process: ir.Process, scope: Scope): void;
  /** Something asks about the signal's transactions or its history. */
  observe(signal: Signal): void;
  /** The signal is read by code that may run during elaboration. */
  prepare(signal: Signal): void;
}

/** A whole signal or signal parameter, as the code being compiled sees it. */
export interface SignalRoot {
  signal?: Signal;
  /** It is a parameter that is associated in parts: in place of an offset, it has a list of its scalars' drivers. */
  scattered?: boolean;
  /** It is a `bus` or a `register`, or a parameter whose actual is one. */
  guarded?: boolean;
  driverOffset(): Operand;
  observe(): void;
}

export interface SignalPlace {
  kind: "signal";
  name: string;
  shape: Shape;
  root: SignalRoot;
  word: Operand;
  /** Defined for an element or a slice of a packed vector. */
  lane: Operand | undefined;
  /** It is known to lie within its first word. */
  narrow?: boolean;
}

/** Composites of up to this many words are read and assigned word by word in line. */
export const unrolledWords = 48;

/** Another part of the same signal. Designs make millions of these, and spreading an object is many times slower. */
export function moved(from: SignalPlace, shape: Shape, word: Operand, lane?: Operand, narrow?: boolean): SignalPlace {
  return { kind: "signal", name: from.name, shape, root: from.root, word, lane, narrow };
}

export function layoutOf(out: Emitter, shape: Shape): Operand {
  if (shape.kind === "record") return out.call("recordLayout", ...shape.fields.map((field) => layoutOf(out, field)));
  if (shape.kind !== "array") return scalarLayout;
  const { length } = boundsOf(shape);
  return isPacked(shape)
    ? out.call("vectorLayout", length)
    : out.call("arrayLayout", length, layoutOf(out, shape.element));
}

export function wordsOf(out: Emitter, shape: Shape): Operand {
  if (shape.kind === "record")
    return shape.fields.reduce<Operand>((sum, field) => out.add(sum, wordsOf(out, field)), 0);
  if (shape.kind !== "array") return 1;
  const { length } = boundsOf(shape);
  if (!isPacked(shape)) return out.multiply(length, wordsOf(out, shape.element));
  return typeof length === "number" ? (length + 31) >>> 5 : out.js`(${length} + 31 >>> 5)`;
}

export function placeLayout(out: Emitter, place: SignalPlace): Operand {
  const isElement = place.lane !== undefined && place.shape.kind === "scalar";
  return isElement ? out.call("elementLayout", biasOf(place.shape) as number) : layoutOf(out, place.shape);
}

/** The arguments that describe a place to the kernel's primitives. */
export function spanArguments(out: Emitter, place: SignalPlace, word: Operand = place.word): string {
  return out.arguments([word, place.lane ?? 0, placeLayout(out, place)]);
}

/** Calls one of the kernel's primitives on this process's drivers for the place. */
export function onDrivers(
  out: Emitter,
  primitive: "schedule" | "isDriving" | "drivingValue",
  place: SignalPlace,
  ...rest: Operand[]
): string {
  const drivers = place.root.driverOffset();
  if (place.root.scattered)
    return `${primitive}Scattered(${out.arguments([primitive, drivers, spanArguments(out, place), ...rest])})`;
  return `${primitive}(${out.arguments([spanArguments(out, place, out.add(place.word, drivers)), ...rest])})`;
}

export function signalField(out: Emitter, record: SignalPlace, field: number): SignalPlace {
  const { fields } = record.shape as RecordShape;
  let { word } = record;
  for (let index = 0; index < field; index++) word = out.add(word, wordsOf(out, fields[index]));
  return moved(record, fields[field], word);
}

function lanesOf(out: Emitter, vector: SignalPlace, shape: Shape, offset: Operand): SignalPlace {
  const lane = out.add(vector.lane ?? 0, offset);
  if (typeof lane === "number") return moved(vector, shape, out.add(vector.word, lane >>> 5), lane & 31);
  return moved(vector, shape, vector.word, lane, isInOneWord(vector));
}

export function isInOneWord({ shape, lane = 0, narrow }: SignalPlace): boolean {
  const width = shape.kind === "array" ? boundsOf(shape).length : 1;
  return narrow === true || (typeof width === "number" && typeof lane === "number" && width > 0 && lane + width <= 32);
}

export function signalElement(out: Emitter, array: SignalPlace, offset: Operand): SignalPlace {
  const { element } = array.shape as ArrayShape;
  if (isPacked(array.shape)) return lanesOf(out, array, element, offset);
  return moved(array, element, out.add(array.word, out.multiply(offset, wordsOf(out, element))));
}

export function signalSlice(out: Emitter, array: SignalPlace, shape: ArrayShape, offset: Operand): SignalPlace {
  if (!isPacked(shape)) return { ...signalElement(out, array, offset), shape };
  if (offset === 0 && boundsOf(shape).length === boundsOf(array.shape).length) return { ...array, shape };
  return lanesOf(out, array, shape, offset);
}

export function placeOfSignal(signal: Signal): SignalPlace {
  const { out, world } = signal.scope;
  const driverOffset = (): Operand => {
    const { process } = out.frame;
    if (process === undefined)
      return out.fail(signal.place, "no-driver", `${signal.name} is assigned outside a process`);
    return process.driverOffset(signal);
  };
  const guarded = signal.declaration?.guarded && true;
  const root = { signal, guarded, driverOffset, observe: () => world.signals.observe(signal) };
  return {
    kind: "signal",
    name: signal.name,
    shape: signal.shape,
    root,
    word: signal.word,
    lane: signal.lane,
    narrow: undefined,
  };
}

/** A place all of whose operands are known. */
export function partAt(out: Emitter, place: SignalPlace): SignalPart {
  const { shape, word, lane, root } = place;
  const layout = placeLayout(out, place) as Layout;
  return {
    signal: root.signal as Signal,
    shape,
    word: word as number,
    lane: (lane ?? 0) as number,
    layout,
    inLanes: lane !== undefined,
  };
}

/** The request for a signal or a port. `scope` is the one that declares it. */
export function signalRequest(
  declaration: ir.ObjectDeclaration | ir.InterfaceObject,
  shape: Shape,
  scope: Scope,
): SignalRequest {
  const { name, at, value } = declaration;
  // The analyzer can't check what a generic type stands for.
  if (!isConstrained(shape)) scope.error(at, "unconstrained-object", `the subtype of signal ${name} has no bounds`);
  if (holdsAccess(shape)) scope.error(at, "generic-type", `signal ${name} can't hold access values`);
  const initial = (): Data => scope.world.now(() => initialValue(declaration, shape, value, scope).operand as Data);
  const layout = layoutOf(scope.out, shape) as Layout;
  scope.out.call("checkSize", layout.words, scope.site(at));
  return { declaration, name, place: scope.place(at), shape, layout, scope, initial };
}

export function signalBinding(signal: Signal): Binding {
  return { kind: "object", place: placeOfSignal(signal) };
}

export function declareSignal(declaration: ir.ObjectDeclaration, shape: Shape, scope: Scope): Binding {
  return signalBinding(scope.world.signals.declare(signalRequest(declaration, shape, scope)));
}
