/** The sources of a signal: its drivers, and the ports that it is the actual of. */
import {
  type ArrayShape,
  eachWord,
  isPacked,
  type Layout,
  type Shape,
  type Signal,
  type Span,
} from "@vhdlkit/compiler";
import { DiagnosticError, type Place } from "@vhdlkit/ir";

export interface Source {
  place: Place;
  /** The parts of the signal that it drives. They may overlap. */
  spans: Span[];
}

/** The lanes that the spans cover, by word. */
export function lanesByWord(spans: Span[]): Map<number, number> {
  const lanes = new Map<number, number>();
  for (const { word, lane, layout } of spans) {
    eachWord(word, lane, layout, null, (visited, mask) => lanes.set(visited, (lanes.get(visited) ?? 0) | mask));
  }
  return lanes;
}

/** Whether the word at `offset` is within a resolved subelement. */
function isResolvedAt(shape: Shape, layout: Layout, offset: number): boolean {
  if (shape.resolution !== undefined) return true;
  if (isPacked(shape)) return (shape as ArrayShape).element.resolution !== undefined;
  if (shape.kind === "array") return isResolvedAt(shape.element, layout.parts[0], offset % layout.parts[0].words);
  if (shape.kind !== "record") return false;
  let field = 0;
  for (; offset >= layout.parts[field].words; field++) offset -= layout.parts[field].words;
  return isResolvedAt(shape.fields[field], layout.parts[field], offset);
}

/** The greatest number of sources that any scalar has. More than one is an error where nothing resolves them. */
export function countSources(signal: Signal, sources: Source[]): number {
  if (sources.length < 2) return sources.length;
  const claims = new Map<number, { all: number; masks: { mask: number; source: Source }[] }>();
  let most = 1;
  for (const source of sources) {
    for (const [word, mask] of lanesByWord(source.spans)) {
      const claim = claims.get(word) ?? { all: 0, masks: [] };
      claims.set(word, claim);
      if ((claim.all & mask) !== 0) {
        const rivals = claim.masks.filter((other) => (other.mask & mask) !== 0);
        if (!isResolvedAt(signal.shape, signal.layout, word - signal.word))
          throw conflict(signal, rivals[0].source, source);
        for (let lanes = claim.all & mask; lanes !== 0; lanes &= lanes - 1) {
          most = Math.max(most, rivals.filter((other) => (other.mask & lanes & -lanes) !== 0).length + 1);
        }
      }
      claim.all |= mask;
      claim.masks.push({ mask, source });
    }
  }
  return most;
}

function conflict(signal: Signal, first: Source, second: Source): DiagnosticError {
  return new DiagnosticError({
    rule: "multiple-sources",
    severity: "error",
    message: `${signal.name} has more than one source, but it is not a resolved signal`,
    place: signal.place,
    related: [
      { message: "one source is here", place: first.place },
      { message: "another is here", place: second.place },
    ],
    hint: "drive it from one process, or give it a resolved subtype such as std_logic",
  });
}
