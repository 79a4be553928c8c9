/** Drivers, one for each word that a source drives. Those of one source for one signal are consecutive. */
import { biasOf, type Data, eachWord, elementLayout, type Span } from "@vhdlkit/compiler";
import { countSources } from "@vhdlkit/elaborator";
import type { Net, Netlist } from "./netlist.ts";

export class Drivers {
  /** The word that each drives, and which lanes of it: -1 for all, 0 for a gap between driven words. */
  readonly words: number[] = [0];
  readonly masks: number[] = [0];
  readonly values: Data[] = [null];
  /** The nets that own driven words. */
  readonly owners = new Set<Net>();
  private readonly netlist: Netlist;
  private readonly defaults = new Map<Net, Data[]>();

  constructor(netlist: Netlist) {
    this.netlist = netlist;
  }

  /** A driver starts with the default value of the signal or port that it is a driver of. */
  private defaultWord(net: Net, word: number): Data {
    if (net.owner === net) return this.netlist.memory[word];
    let words = this.defaults.get(net);
    if (words === undefined) {
      const filled: Data[] = (words = []);
      eachWord(0, net.lane ?? 0, laneLayout(net), net.initial(), (offset, _, value) => (filled[offset] = value));
      this.defaults.set(net, words);
    }
    return words[word - net.word] ?? 0;
  }

  /** Returns what to add to the address of a word of the net to get that of its driver. */
  add(net: Net, spans: Span[]): number {
    let [first, last] = [Infinity, -Infinity];
    for (const { word, lane, layout } of spans) {
      if (layout.words === 0) continue;
      first = Math.min(first, word + (lane >>> 5));
      last = Math.max(last, word + (layout.kind === "vector" ? (lane + layout.length - 1) >>> 5 : layout.words - 1));
    }
    const offset = first > last ? 0 : this.words.length - first;
    for (let word = first; word <= last; word++) {
      this.words.push(word - net.word + net.source);
      this.masks.push(0);
      this.values.push(this.defaultWord(net, word));
    }
    for (const { word, lane, layout } of spans)
      eachWord(word, lane, layout, null, (driven, mask) => (this.masks[driven + offset] |= mask));
    this.owners.add(net.owner);
    return offset;
  }

  /** Checks each net's sources, and lets the parts of a port that have none drive their default values. */
  finish(): void {
    for (const net of this.netlist.nets) {
      countSources(net, net.sources);
      if (!net.drivesActual || net.owner === net) continue;
      const whole = { word: net.word, lane: net.lane ?? 0, layout: laneLayout(net) };
      const spans = net.sources.flatMap((source) => source.spans);
      if (
        spans.some(
          ({ word, lane, layout }) =>
            word === whole.word &&
            lane === whole.lane &&
            layout.words === whole.layout.words &&
            layout.length === whole.layout.length &&
            layout.kind === whole.layout.kind,
        )
      )
        continue;
      const offset = this.add(net, [whole]);
      for (const { word, lane, layout } of spans)
        eachWord(word, lane, layout, null, (driven, mask) => (this.masks[driven + offset] &= ~mask));
    }
    const { lanes } = this.netlist;
    this.masks.forEach((mask, driver) => {
      if (mask !== 0 && mask === lanes[this.words[driver]]) this.masks[driver] = -1;
    });
  }
}

/** The layout of a net within the words that it may share. */
export function laneLayout({ shape, lane, layout }: Net): Span["layout"] {
  return lane === undefined || shape.kind !== "scalar" ? layout : elementLayout(biasOf(shape) as number);
}
