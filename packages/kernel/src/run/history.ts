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
type Times = { mask: number; time: Long; cycle: number }[];

interface WordHistory {
  activeCycle: number;
  activeMask: number;
  transactions: Times;
  events: Times;
  lastValue: Data;
}

function stamp(times: Times, mask: number, time: Long, cycle: number): Times {
  if (times.length === 1 && times[0].mask === mask) {
    times[0].time = time;
    times[0].cycle = cycle;
    return times;
  }
  for (const entry of times) entry.mask &= ~mask;
  return [...times.filter((entry) => entry.mask !== 0), { mask, time, cycle }];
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
    history.transactions = stamp(history.transactions, mask, now, nets.clock.cycle);
    if (changed === 0) return;
    history.events = stamp(history.events, nets.flags[word] & flag.vector ? changed : -1, now, nets.clock.cycle);
    history.lastValue = nets.merged(word, history.lastValue, changed, old);
  }

  private latest(
    kind: "events" | "transactions",
    first: number,
    lane: number,
    layout: Layout,
  ): Times[number] | undefined {
    let latest: Times[number] | undefined;
    eachWord(first, lane, layout, null, (word, mask) => {
      for (const entry of this.words.get(word)?.[kind] ?? [])
        if ((entry.mask & mask) !== 0 && entry.cycle >= (latest?.cycle ?? 0)) latest = entry;
    });
    return latest;
  }

  private since(kind: "events" | "transactions", first: number, lane: number, layout: Layout): Long {
    const latest = this.latest(kind, first, lane, layout);
    return latest === undefined ? longHigh : toLong(BigInt(this.agenda.now) - BigInt(latest.time));
  }

  /** The present value, with each scalar's last event undone if it was in `cycle` or later. */
  private before(cycle: number, first: number, lane: number, layout: Layout): Data {
    const words: Data[] = [];
    eachWord(first, lane, layout, null, (word) => {
      const { events = [], lastValue = null } = this.words.get(word) ?? {};
      let value = this.nets.values[word];
      for (const event of events)
        if (event.cycle >= cycle) value = this.nets.merged(word, value, event.mask, lastValue);
      words[word - first] = value;
    });
    return load(words, 0, lane, layout);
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
    lastValue: (first: number, lane: number, layout: Layout): Data =>
      this.before(this.latest("events", first, lane, layout)?.cycle ?? 0, first, lane, layout),
    /** In VHDL-87 a composite's last value is made of those of its scalars. */
    lastValues: (first: number, lane: number, layout: Layout): Data => this.before(0, first, lane, layout),
  };
}
