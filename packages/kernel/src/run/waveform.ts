/** The projected waveform of a driver word: a list of transactions, reached from its latest. */
import { type Data, differingLanes, type Long, toLong, type Vector } from "@vhdlkit/compiler";

/** Each lane of the mask is a transaction of its own scalar driver; with no lanes left, it has been deleted. */
export interface Transaction {
  driver: number;
  time: Long;
  mask: number;
  /** Null disconnects. */
  value: Data;
  earlier: Transaction | null;
  later: Transaction | null;
}

export class Waveforms {
  private readonly latest: (Transaction | null)[];

  constructor(drivers: number) {
    this.latest = new Array<Transaction | null>(drivers).fill(null);
  }

  isEmpty(driver: number): boolean {
    return this.latest[driver] === null;
  }

  insert(driver: number, time: Long, mask: number, value: Data): Transaction {
    let earlier = this.latest[driver];
    let later: Transaction | null = null;
    for (; earlier !== null && earlier.time > time; earlier = earlier.earlier) later = earlier;
    const transaction = { driver, time, mask, value, earlier, later };
    if (earlier !== null) earlier.later = transaction;
    if (later !== null) later.earlier = transaction;
    else this.latest[driver] = transaction;
    return transaction;
  }

  remove(transaction: Transaction): void {
    const { earlier, later } = transaction;
    if (earlier !== null) earlier.later = later;
    if (later !== null) later.earlier = earlier;
    else this.latest[transaction.driver] = earlier;
    transaction.mask = 0;
  }

  /** Deletes what a new transaction overrides: everything after it, and pulses within the rejection limit before it. */
  preempt(driver: number, isVector: boolean, time: Long, mask: number, value: Data, reject: Long): void {
    const window =
      typeof time === "number" && typeof reject === "number" ? time - reject : toLong(BigInt(time) - BigInt(reject));
    let unbroken = mask;
    for (let old = this.latest[driver]; old !== null && old.time >= window; old = old.earlier) {
      if (old.time >= time) {
        old.mask &= ~mask;
      } else {
        const comparable = isVector && old.value !== null && value !== null;
        const differing = comparable
          ? differingLanes(old.value as Vector, value as Vector)
          : old.value === value
            ? 0
            : -1;
        unbroken &= ~(old.mask & differing);
        old.mask &= ~(mask & ~unbroken);
      }
      if (old.mask === 0) this.remove(old);
    }
  }
}
