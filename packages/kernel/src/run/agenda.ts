import { type Long, longHigh, toLong } from "@vhdlkit/compiler";
import { Heap } from "./heap.ts";
import type { UpdateStep } from "./nets.ts";
import type { Transaction } from "./waveform.ts";

/** What is due at one time. An entry may have been overtaken since it was made; whoever takes it checks. */
export interface Slot {
  key: Long;
  order: number;
  transactions: Transaction[];
  /** Pairs of a process and the number of the wait that it was in. */
  timeouts: number[];
  steps: UpdateStep[];
  forces: (() => void)[];
}

/** How many of the slots made last are searched for one of the same time. */
const remembered = 8;

/** The future. One time may have several slots. Those for the present time are the next delta cycle. */
export class Agenda {
  now: Long = 0;
  private readonly heap = new Heap<Slot>();
  private readonly recent: Slot[] = Array.from({ length: remembered }, () => emptySlot(-1, 0));
  private made = 0;

  /** A time past `time'high` is never reached. */
  after(delay: Long): Long {
    const { now } = this;
    if (typeof now === "number" && typeof delay === "number" && now + delay <= Number.MAX_SAFE_INTEGER)
      return now + delay;
    return toLong(BigInt(now) + BigInt(delay));
  }

  at(time: Long): Slot {
    const { recent } = this;
    for (let age = 1; age <= remembered; age++) {
      const slot = recent[(this.made - age) & (remembered - 1)];
      if (slot.key === time) return slot;
    }
    const slot = emptySlot(time, this.made);
    recent[this.made++ & (remembered - 1)] = slot;
    if (typeof time === "number" || time <= longHigh) this.heap.push(slot);
    return slot;
  }

  peek(): Slot | undefined {
    return this.heap.items.length > 0 ? this.heap.items[0] : undefined;
  }

  take(): Slot {
    const slot = this.heap.pop();
    // Nothing more can be added to it.
    slot.key = -1;
    return slot;
  }
}

function emptySlot(key: Long, order: number): Slot {
  return { key, order, transactions: [], timeouts: [], steps: [], forces: [] };
}
