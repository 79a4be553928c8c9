/**
 * How values lie in signal memory. Memory is an array of words; a word holds one scalar, or up to 32 elements (lanes)
 * of a packed vector, rightmost first. A composite takes consecutive words.
 */
import type { Data } from "./data.ts";
import { codeAt, extract, lowMask, planeCount, shiftUp, singles, type Vector, wordOf, zeros } from "./vector.ts";

export interface Layout {
  /** An `element` is a scalar that is one lane of a vector. */
  kind: "scalar" | "element" | "vector" | "array" | "record";
  /** The number of elements of a vector or an array; for an `element`, what its position is xored with. */
  length: number;
  /** An array's element, or a record's fields. */
  parts: Layout[];
  words: number;
}

export const scalarLayout: Layout = { kind: "scalar", length: 1, parts: [], words: 1 };

export function elementLayout(bias: number): Layout {
  return { kind: "element", length: bias, parts: [], words: 1 };
}

export function vectorLayout(length: number): Layout {
  return { kind: "vector", length, parts: [], words: (length + 31) >>> 5 };
}

export function arrayLayout(length: number, element: Layout): Layout {
  return { kind: "array", length, parts: [element], words: length * element.words };
}

export function recordLayout(...fields: Layout[]): Layout {
  return { kind: "record", length: 0, parts: fields, words: fields.reduce((sum, field) => sum + field.words, 0) };
}

/** A signal, or a part of one. */
export interface Span {
  word: number;
  /** Where an element or a slice of a vector starts; it may be past 31. Otherwise 0. */
  lane: number;
  layout: Layout;
}

export function loadVector(memory: Data[], word: number, lane: number, width: number): Vector {
  word += lane >>> 5;
  lane &= 31;
  if (lane + width <= 32) return width === 0 ? 0 : extract(memory[word] as Vector, 32, lane, width);
  const count = (lane + width + 31) >>> 5;
  const words = zeros(count);
  for (let index = 0; index < count; index++) {
    const part = memory[word + index];
    if (typeof part !== "number") return extract(loadPlanes(memory, word, count), 32 * count, lane, width);
    words[index] = part;
  }
  if (lane !== 0) return extract(words, 32 * count, lane, width);
  words[count - 1] &= lowMask(width - 32 * (count - 1));
  return words;
}

function loadPlanes(memory: Data[], word: number, count: number): Vector {
  const words = zeros(planeCount * count);
  for (let index = 0; index < count; index++) {
    for (let plane = 0; plane < planeCount; plane++)
      words[plane * count + index] = wordOf(memory[word + index] as Vector, plane);
  }
  return words;
}

export function load(memory: Data[], word: number, lane: number, layout: Layout): Data {
  switch (layout.kind) {
    case "scalar":
      return memory[word];
    case "element":
      return codeAt(memory[word + (lane >>> 5)] as Vector, 32, lane & 31) ^ layout.length;
    case "vector":
      return loadVector(memory, word, lane, layout.length);
    case "array": {
      const [element] = layout.parts;
      const value: Data[] = [];
      for (let index = 0; index < layout.length; index++) {
        value.push(load(memory, word + index * element.words, 0, element));
      }
      return value;
    }
    case "record":
      return layout.parts.map((field) => {
        word += field.words;
        return load(memory, word - field.words, 0, field);
      });
  }
}

/** `mask` is -1 for a scalar's word. `value` is in position within the word. */
export type WordVisitor = (word: number, mask: number, value: Data) => void;

/** Visits each word of a span with its part of `value`; with a null `value`, visits them with null. */
export function eachWord(word: number, lane: number, layout: Layout, value: Data, visit: WordVisitor): void {
  switch (layout.kind) {
    case "scalar":
      return visit(word, -1, value);
    case "element": {
      const part = value === null ? null : shiftUp(singles[(value as number) ^ layout.length ^ 2], lane & 31);
      return visit(word + (lane >>> 5), 1 << lane, part);
    }
    case "vector":
      for (let done = 0; done < layout.length;) {
        const shift = (lane + done) & 31;
        const taken = Math.min(32 - shift, layout.length - done);
        const part = value === null ? null : shiftUp(extract(value as Vector, layout.length, done, taken), shift);
        visit(word + ((lane + done) >>> 5), lowMask(taken) << shift, part);
        done += taken;
      }
      return;
    case "array":
    case "record": {
      const count = layout.kind === "array" ? layout.length : layout.parts.length;
      for (let index = 0; index < count; index++) {
        const part = layout.parts[layout.kind === "array" ? 0 : index];
        eachWord(word, 0, part, value === null ? null : (value as Data[])[index], visit);
        word += part.words;
      }
    }
  }
}
