import { type Long, longHigh, toLong } from "@vhdlkit/compiler";
import { Heap } from "./heap.ts";
import type { UpdateStep } from "./nets.ts";

/** What is due at one time. An entry may have been overtaken since it was made; whoever takes it checks. */
export interface Slot {
  key: Long;
  drivers: number[];
  /** Pairs of a process and the number of the wait that it was in. */
  timeouts: number[];
  steps: UpdateStep[];
  forces: (() => void)[];
}

/** The future. A slot for the present time is the next delta cycle. */
export class Agenda {
  now: Long = 0;
  private readonly heap = new Heap<Slot>();
  private readonly slots = new Map<Long, Slot>();
  private recent: Slot | undefined;

  /** A time past `time'high` is never reached. */
  after(delay: Long): Long {
    const { now } = this;
    if (typeof now === "number" && typeof delay === "number" && now + delay <= Number.MAX_SAFE_INTEGER)
      return now + delay;
    return toLong(BigInt(now) + BigInt(delay));
  }

  at(time: Long): Slot {
    if (this.recent?.key === time) return this.recent;
    let slot = this.slots.get(time);
    if (slot === undefined) {
      this.slots.set(time, (slot = { key: time, drivers: [], timeouts: [], steps: [], forces: [] }));
      if (typeof time === "number" || time <= longHigh) this.heap.push(slot);
    }
    return (this.recent = slot);
  }

  peek(): Slot | undefined {
    return this.heap.items.length > 0 ? this.heap.items[0] : undefined;
  }

  take(): Slot {
    const slot = this.heap.pop();
    this.slots.delete(slot.key);
    if (this.recent === slot) this.recent = undefined;
    return slot;
  }
}
