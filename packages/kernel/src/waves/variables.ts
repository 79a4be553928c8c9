/** Breaks signals into what a waveform can hold: scalars, logic vectors and strings. */
import {
  biasOf,
  boundsOf,
  type Data,
  image,
  type Layout,
  type Long,
  type Shape,
  type Span,
  textOf,
  type Vector,
  vectorText,
} from "@vhdlkit/compiler";
import type { Declaration, VariableType, WaveWriter } from "@vhdlkit/vcd";
import type { Selection } from "./selection.ts";

export type Write = (writer: WaveWriter, handle: number, value: Data) => void;

export interface WaveVariable {
  declaration: Declaration;
  span: Span;
  write: Write;
}

/** A part of a memory has to be asked for. Whether an `open` object has selected parts remains to be seen. */
type Standing = "open" | "included" | "asked for" | "in a memory";

/** An array of more words is a memory. A word is a scalar, or 32 elements of a logic vector. */
export const largestUnasked = 4096;

const writeLogic: Write = (writer, handle, value) => writer.logic(handle, value as number);
/** `'0'` and `'1'` are the third and fourth values of `std_ulogic`. */
const writeBit: Write = (writer, handle, value) => writer.logic(handle, (value as number) + 2);
const writeEnumeration: Write = (writer, handle, value) => writer.enumeration(handle, value as number);
const writeInteger: Write = (writer, handle, value) => writer.integer(handle, value as Long);
const writeReal: Write = (writer, handle, value) => writer.real(handle, value as number);
const writeString: Write = (writer, handle, value) => writer.string(handle, textOf(value as number[]));

/** Nothing for a value that is shown by its parts. */
function describe(shape: Shape, layout: Layout): [VariableType, Write] | undefined {
  if (shape.kind === "array") {
    const { left, right, length } = boundsOf(shape) as Record<"left" | "right" | "length", number>;
    if (shape.element.kind === "scalar" && shape.element.type.id === "std.standard/character") {
      return [{ kind: "string", length }, writeString];
    }
    if (layout.kind !== "vector") return undefined;
    const write: Write = (writer, handle, value) =>
      typeof value === "number" && length <= 32
        ? writer.bits(handle, value)
        : writer.vector(handle, vectorText(value as Vector, length));
    return [{ kind: "vector", left: Number(left), right: Number(right) }, write];
  }
  if (shape.kind !== "scalar") return undefined;
  const { kind, literals, long, id } = shape.type;
  const bias = biasOf(shape);
  // A boolean is drawn best as a level, and other simulators write it so.
  if (bias !== undefined || id === "std.standard/boolean")
    return [{ kind: "logic" }, bias === 2 ? writeLogic : writeBit];
  if (kind === "enumeration") return [{ kind, literals }, writeEnumeration];
  if (kind === "floating") return [{ kind: "real" }, writeReal];
  return [id === "std.standard/time" ? { kind: "time" } : { kind: "integer", width: long ? 64 : 32 }, writeInteger];
}

/** A record is a scope of its fields, and an array's elements are named by their indexes. */
export class Splitter {
  readonly variables: WaveVariable[] = [];
  /** The paths of the memories that were left out. */
  readonly leftOut: string[] = [];

  constructor(private readonly selection: Selection) {}

  /** `inherited` says what goes for the object that this one is a part of. */
  add(scopes: string[], name: string, shape: Shape, span: Span, inherited: Standing = "open"): void {
    const { selection } = this;
    const { layout } = span;
    const path = [...scopes, name].join(".");
    if (layout.words === 0 || selection.excludes(path)) return;
    let standing = inherited;
    if (standing !== "asked for" && selection.asksFor(path)) standing = "asked for";
    else if (standing === "open" && selection.includes(path)) standing = "included";
    if (shape.kind === "array" && layout.words > largestUnasked && standing !== "asked for") {
      if (!selection.mayAskForPartOf(name)) return void (standing === "included" && this.leftOut.push(path));
      standing = "in a memory";
    }
    const part = (offset: number, own: Layout): Span => ({ word: span.word + offset, lane: 0, layout: own });
    const described = describe(shape, layout);
    if (described) {
      if (standing === "included" || standing === "asked for")
        this.variables.push({ declaration: { ...described[0], scopes, name }, span, write: described[1] });
    } else if (shape.kind === "record") {
      let offset = 0;
      shape.fields.forEach((field, index) => {
        this.add([...scopes, name], shape.type.fieldNames[index], field, part(offset, layout.parts[index]), standing);
        offset += layout.parts[index].words;
      });
    } else if (shape.kind === "array") {
      const { left, ascending } = boundsOf(shape);
      const [element] = layout.parts;
      for (let offset = 0; offset < layout.length; offset++) {
        const index = image(shape.type.index.type, Number(left) + (ascending ? offset : -offset));
        this.add(scopes, `${name}(${index})`, shape.element, part(offset * element.words, element), standing);
      }
    }
  }
}
