/**
 * Projected waveforms. Most drivers only ever get one value for the next delta cycle, and nothing can tell if it equals
 * the old one: those keep it in `next`. Any other driver has undefined there, and a list of transactions.
 */
import {
  type Data,
  differingLanes,
  eachWord,
  extract,
  type Layout,
  load,
  type Long,
  lowMask,
  merge,
  sameVector,
  shiftUp,
  singles,
  type Vector,
} from "@vhdlkit/compiler";
import type { Drivers } from "../netlist/drivers.ts";
import type { Agenda, Slot } from "./agenda.ts";
import { flag, type Nets, type UpdateStep } from "./nets.ts";
import { Waveforms } from "./waveform.ts";

export interface Transactions {
  /** What generated code calls. */
  primitives: Record<string, unknown> & {
    schedule(driver: number, lane: number, layout: Layout, value: Data, delay: Long, reject: Long): void;
  };
  /** By driver: its word, its lanes, its present value, and which of its lanes are disconnected. */
  words: Int32Array;
  masks: Int32Array;
  driving: Data[];
  disconnected: Int32Array;
  /** The steps that compute a word from its drivers. A word without any takes its drivers' values as they are. */
  resolvers: Map<number, { mask: number; step: UpdateStep }[]>;
  /** Gives lanes of a driver a new present value. */
  drive(driver: number, mask: number, value: Data): void;
  hasPosted(): boolean;
  /** Gives the drivers' initial values to their words, once it is known which words are observed or resolved. */
  initialise(): void;
  applyPosted(): void;
  mature(slot: Slot): void;
}

export function createTransactions(drivers: Drivers, nets: Nets, agenda: Agenda): Transactions {
  const words = Int32Array.from(drivers.words);
  const masks = Int32Array.from(drivers.masks);
  /** The present values of the drivers that have lists. */
  const driving = drivers.values;
  const next: (Data | undefined)[] = driving.slice();
  const waveforms = new Waveforms(words.length);
  const disconnected = new Int32Array(words.length);
  const posted = new Int32Array(words.length);
  const isPosted = new Uint8Array(words.length);
  let postedCount = 0;
  const resolvers: Transactions["resolvers"] = new Map();
  const { values, flags } = nets;

  function post(driver: number, value: Data): void {
    const old = next[driver];
    if (old === undefined) return scheduleWord(driver, -1, value, 0, 0);
    if (typeof value === "object" && typeof old === "object" && sameVector(old as Vector, value as Vector)) return;
    next[driver] = value;
    if (isPosted[driver] === 0) {
      isPosted[driver] = 1;
      posted[postedCount++] = driver;
    }
  }

  function postLanes(driver: number, mask: number, value: Data): void {
    const old = next[driver];
    if (old === undefined) return scheduleWord(driver, mask, value, 0, 0);
    const word = mask === -1 ? value : merge(old as Vector, mask, value as Vector);
    if (word !== old) post(driver, word);
  }

  function postElement(driver: number, lane: number, code: number): void {
    const old = next[driver];
    if (typeof old !== "number" || code > 1) postLanes(driver, 1 << lane, shiftUp(singles[code ^ 2], lane));
    else if (((old >>> lane) & 1) !== code) post(driver, old ^ (1 << lane));
  }

  function postSlice(driver: number, lane: number, width: number, vector: Vector): void {
    const old = next[driver];
    const mask = lowMask(width) << lane;
    if (typeof old !== "number" || typeof vector !== "number") postLanes(driver, mask, shiftUp(vector, lane));
    else if ((old & mask) !== vector << lane) post(driver, (old & ~mask) | (vector << lane));
  }

  function postVector(driver: number, lane: number, width: number, vector: Vector): void {
    if (lane === 0 && typeof vector !== "number" && vector.length === (width + 31) >>> 5) {
      const last = vector.length - 1;
      for (let index = 0; index < last; index++)
        if (next[driver + index] !== vector[index]) post(driver + index, vector[index]);
      return postSlice(driver + last, 0, width - 32 * last, vector[last]);
    }
    for (let done = 0; done < width;) {
      const taken = Math.min(32 - ((lane + done) & 31), width - done);
      postSlice(driver + ((lane + done) >>> 5), (lane + done) & 31, taken, extract(vector, width, done, taken));
      done += taken;
    }
  }

  function postWords(driver: number, word: number, count: number): void {
    for (let index = 0; index < count; index++) {
      if (next[driver + index] !== values[word + index]) post(driver + index, values[word + index]);
    }
  }

  /** Moves a driver from `next` to a list of transactions. */
  function startWaveform(driver: number, pending: Data): void {
    driving[driver] = values[words[driver]];
    next[driver] = undefined;
    if (isPosted[driver] !== 0)
      agenda.at(agenda.now).transactions.push(waveforms.insert(driver, agenda.now, masks[driver], pending));
  }

  /** `reject` is the pulse rejection limit, or -1 to append to the waveform that is being assigned. */
  function scheduleWord(driver: number, lanes: number, value: Data, delay: Long, reject: Long): void {
    const pending = next[driver];
    if (pending !== undefined) startWaveform(driver, pending);
    const mask = lanes & masks[driver];
    const own = flags[words[driver]];
    const isVector = (own & flag.vector) !== 0;
    const time = agenda.after(delay);
    if (reject >= 0 && !waveforms.isEmpty(driver)) waveforms.preempt(driver, isVector, time, mask, value, reject);
    if (waveforms.isEmpty(driver) && (own & (flag.observed | flag.resolved)) === 0 && value !== null) {
      // Nothing can tell a transaction that repeats the driver's value from no transaction.
      if (
        isVector ? (differingLanes(driving[driver] as Vector, value as Vector) & mask) === 0 : driving[driver] === value
      )
        return;
    }
    if (mask !== 0) agenda.at(time).transactions.push(waveforms.insert(driver, time, mask, value));
  }

  function scheduleElement(driver: number, lane: number, code: number, delay: Long, reject: Long): void {
    scheduleWord(driver, 1 << lane, code < 2 ? code << lane : shiftUp(singles[code ^ 2], lane), delay, reject);
  }

  let [commonDelay, commonReject]: Long[] = [0, 0];
  const scheduleCommon = (driver: number, mask: number, value: Data): void =>
    scheduleWord(driver, mask, value, commonDelay, commonReject);

  function drive(driver: number, mask: number, value: Data): void {
    const word = words[driver];
    if (value === null) {
      disconnected[driver] |= mask;
    } else {
      disconnected[driver] &= ~mask;
      driving[driver] = nets.merged(word, driving[driver], mask, value);
    }
    if ((flags[word] & flag.resolved) === 0) return nets.commit(word, mask, driving[driver]);
    for (const resolver of resolvers.get(word) ?? []) if ((resolver.mask & mask) !== 0) nets.enqueue(resolver.step);
  }

  const primitives = {
    N: next,
    post,
    postElement,
    postSlice,
    postVector,
    postWords,
    scheduleWord,
    scheduleElement,
    postAll: (driver: number, lane: number, layout: Layout, value: Data): void =>
      eachWord(driver, lane, layout, value, postLanes),
    schedule(driver: number, lane: number, layout: Layout, value: Data, delay: Long, reject: Long): void {
      commonDelay = delay;
      commonReject = reject;
      eachWord(driver, lane, layout, value, scheduleCommon);
    },
    isDriving(driver: number, lane: number, layout: Layout): boolean {
      let connected = true;
      eachWord(driver, lane, layout, null, (each, mask) => (connected &&= (disconnected[each] & mask) === 0));
      return connected;
    },
    drivingValue(driver: number, lane: number, layout: Layout): Data {
      const present: Data[] = [];
      eachWord(
        driver,
        lane,
        layout,
        null,
        (each) => (present[each - driver] = next[each] === undefined ? driving[each] : values[words[each]]),
      );
      return load(present, 0, lane, layout);
    },
  };

  return {
    primitives,
    words,
    masks,
    driving,
    disconnected,
    resolvers,
    drive,
    hasPosted: (): boolean => postedCount > 0,

    initialise(): void {
      for (const word of resolvers.keys()) flags[word] |= flag.resolved;
      for (let driver = 1; driver < words.length; driver++) {
        const word = words[driver];
        const resolved = flags[word] & flag.resolved;
        if (resolved || flags[word] & flag.observed) next[driver] = undefined;
        if (!resolved && masks[driver] !== 0)
          values[word] =
            masks[driver] === -1 ? driving[driver] : nets.merged(word, values[word], masks[driver], driving[driver]);
      }
    },

    applyPosted(): void {
      for (let index = 0; index < postedCount; index++) {
        const driver = posted[index];
        isPosted[driver] = 0;
        let value = next[driver];
        if (value === undefined) continue;
        const word = words[driver];
        const old = values[word];
        if (masks[driver] !== -1) value = merge(old as Vector, masks[driver], value as Vector);
        if (value !== old) nets.change(word, old, value);
      }
      postedCount = 0;
    },

    mature({ transactions }: Slot): void {
      for (const transaction of transactions) {
        const { driver, mask, value } = transaction;
        if (mask === 0) continue;
        waveforms.remove(transaction);
        drive(driver, mask, value);
      }
    },
  };
}
