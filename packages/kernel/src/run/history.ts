/** What the attributes of signals ask about. It is kept only for words that something observes. */
import {
  type Data,
  differingLanes,
  eachWord,
  type Layout,
  load,
  type Long,
  longHigh,
  toLong,
  type Vector,
} from "@vhdlkit/compiler";
import type { Agenda } from "./agenda.ts";
import { flag, type Nets } from "./nets.ts";

/** The lanes of a word that something last happened to at each time, latest last. */
type Times = { mask: number; time: Long }[];

interface WordHistory {
  activeCycle: number;
  activeMask: number;
  transactions: Times;
  events: Times;
  lastValue: Data;
}

function stamp(times: Times, mask: number, time: Long): Times {
  if (times.length === 1 && times[0].mask === mask) {
    times[0].time = time;
    return times;
  }
  for (const entry of times) entry.mask &= ~mask;
  return [...times.filter((entry) => entry.mask !== 0), { mask, time }];
}

export class History {
  private readonly words = new Map<number, WordHistory>();
  private readonly nets: Nets;
  private readonly agenda: Agenda;

  constructor(nets: Nets, agenda: Agenda) {
    this.nets = nets;
    this.agenda = agenda;
  }

  record(word: number, mask: number, changed: number, old: Data): void {
    const { nets } = this;
    const { now } = this.agenda;
    let history = this.words.get(word);
    if (history === undefined)
      this.words.set(
        word,
        (history = { activeCycle: -1, activeMask: 0, transactions: [], events: [], lastValue: old }),
      );
    history.activeMask = history.activeCycle === nets.clock.cycle ? history.activeMask | mask : mask;
    history.activeCycle = nets.clock.cycle;
    history.transactions = stamp(history.transactions, mask, now);
    if (changed === 0) return;
    history.events = stamp(history.events, nets.flags[word] & flag.vector ? changed : -1, now);
    history.lastValue = nets.merged(word, history.lastValue, changed, old);
  }

  private since(kind: "events" | "transactions", first: number, lane: number, layout: Layout): Long {
    let latest: Long = -1;
    eachWord(first, lane, layout, null, (word, mask) => {
      for (const entry of this.words.get(word)?.[kind] ?? [])
        if ((entry.mask & mask) !== 0 && entry.time > latest) latest = entry.time;
    });
    return latest < 0 ? longHigh : toLong(BigInt(this.agenda.now) - BigInt(latest));
  }

  readonly primitives = {
    hasEvent: (first: number, lane: number, layout: Layout): boolean => {
      const { eventCycles, clock, flags, values, previous } = this.nets;
      let found = false;
      eachWord(first, lane, layout, null, (word, mask) => {
        if (eventCycles[word] !== clock.cycle) return;
        found ||=
          !(flags[word] & flag.vector) ||
          (differingLanes(values[word] as Vector, previous[word] as Vector) & mask) !== 0;
      });
      return found;
    },
    isActive: (first: number, lane: number, layout: Layout): boolean => {
      let found = false;
      eachWord(first, lane, layout, null, (word, mask) => {
        const history = this.words.get(word);
        found ||= history?.activeCycle === this.nets.clock.cycle && (history.activeMask & mask) !== 0;
      });
      return found;
    },
    lastEvent: (first: number, lane: number, layout: Layout): Long => this.since("events", first, lane, layout),
    lastActive: (first: number, lane: number, layout: Layout): Long => this.since("transactions", first, lane, layout),
    lastValue: (first: number, lane: number, layout: Layout): Data => {
      const words: Data[] = [];
      eachWord(
        first,
        lane,
        layout,
        null,
        (word) => (words[word - first] = this.words.get(word)?.lastValue ?? this.nets.values[word]),
      );
      return load(words, 0, lane, layout);
    },
  };
}
