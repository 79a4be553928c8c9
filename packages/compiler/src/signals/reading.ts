import { watchSignal } from "../ams/signals.ts";
import type { Emitter, Operand } from "../code/emitter.ts";
import { readElement, readSlice } from "../expressions/packed.ts";
import type { Scope } from "../scopes/scope.ts";
import { biasOf, boundsOf } from "../types/shapes.ts";
import type { Value } from "../types/values.ts";
import {
  isInOneWord,
  signalElement,
  signalField,
  type SignalPlace,
  spanArguments,
  unrolledWords,
  wordsOf,
} from "./signal.ts";

/** The word and the lane within it of an element of a vector. */
export function elementAddress(out: Emitter, place: SignalPlace): { word: Operand; lane: Operand } {
  const lane = place.lane as Operand;
  if (isInOneWord(place)) return { word: place.word, lane };
  return { word: out.add(place.word, out.js`(${lane} >>> 5)`), lane: out.js`(${lane} & 31)` };
}

/** `memory` is `V` for present values, or `P` for those before this cycle's events. */
export function readWords(out: Emitter, place: SignalPlace, memory: "V" | "P" = "V"): Operand {
  const { shape, word, lane } = place;
  if (shape.kind === "record")
    return out.list(shape.fields.map((_, field) => readWords(out, signalField(out, place, field), memory)));
  if (shape.kind !== "array") {
    if (lane === undefined) return out.js`${memory}[${word}]`;
    const address = elementAddress(out, place);
    return readElement(out, out.js`${memory}[${address.word}]`, 32, address.lane, biasOf(shape) as number);
  }
  const { bias } = shape.type;
  const { length } = boundsOf(shape);
  if (bias === undefined) {
    const words = wordsOf(out, shape);
    if (typeof words !== "number" || words > unrolledWords || words === 0)
      return `load(${memory}, ${spanArguments(out, place)})`;
    return out.list(
      Array.from({ length: length as number }, (_, offset) =>
        readWords(out, signalElement(out, place, offset), memory),
      ),
    );
  }
  if (!isInOneWord(place)) return out.js`loadVector(${memory}, ${word}, ${lane ?? 0}, ${length})`;
  return lane === undefined
    ? out.js`${memory}[${word}]`
    : readSlice(out, out.js`${memory}[${word}]`, 32, lane, length, bias);
}

export function readSignal(place: SignalPlace, scope: Scope): Value {
  const { out } = scope;
  if (out.frame.signalUses) out.frame.signalUses.reads.push(place);
  else out.frame.impure = true;
  watchSignal(place, scope);
  if (place.root.signal) scope.world.signals.prepare(place.root.signal);
  return { shape: place.shape, operand: readWords(out, place), fresh: true, origin: place };
}
