import { bitString, bitsValue, unknownValue } from "../values.ts";
import type { Batch, Span, Time, Value, Variable, WaveHeader } from "../wave.ts";

/** A vector that the file declares in pieces, leftmost first. */
export interface JoinedVector {
  signal: number;
  pieces: Variable[];
}

const enum Mode {
  ignored,
  held,
  continuous,
  event,
  /** Read only to make up a joined vector. */
  piece,
}

/** Turns the values that a parser meets into batches of settled changes. */
export class Collector {
  /** Non-zero for the signals whose values the parser has to decode. */
  readonly wanted: Uint8Array;
  private readonly variables: readonly Variable[];
  private readonly wholes: (JoinedVector[] | undefined)[];
  private readonly joins = new Map<number, JoinedVector>();
  private readonly settled: (Value | undefined)[];
  private readonly first: Value[];
  private readonly latest: (Value | undefined)[];
  private readonly touched: Uint8Array;
  private readonly pending: Int32Array;
  private pendingCount = 0;
  private batch: Batch = { times: [], signals: [], values: [] };
  private start: Time | undefined;
  private time: Time = 0;

  constructor(header: WaveHeader, joined: readonly JoinedVector[], variables: readonly Variable[]) {
    const count = header.signalCount;
    const empty = <Element>(element: Element): Element[] => Array.from({ length: count }, () => element);
    this.wanted = new Uint8Array(count);
    this.touched = new Uint8Array(count);
    this.pending = new Int32Array(count);
    this.wholes = empty(undefined);
    this.settled = empty(undefined);
    this.latest = empty(undefined);
    this.first = empty("");
    this.variables = variables;
    for (const { signal, continuous, kind } of variables) {
      this.wanted[signal] = continuous ? Mode.continuous : kind === "event" ? Mode.event : Mode.held;
    }
    for (const vector of joined) {
      if (this.wanted[vector.signal] === Mode.ignored) continue;
      this.joins.set(vector.signal, vector);
      for (const { signal } of vector.pieces) {
        this.wanted[signal] ||= Mode.piece;
        (this.wholes[signal] ??= []).push(vector);
      }
    }
  }

  span(): Span {
    return { start: this.start ?? 0, end: this.time };
  }

  /** Returns false, and does nothing, if `time` is in the past. */
  advance(time: Time): boolean {
    if (this.start === undefined) this.start = time;
    else if (time <= this.time) return time === this.time;
    else if (this.pendingCount > 0) this.settle();
    this.time = time;
    return true;
  }

  set(signal: number, value: Value): void {
    if (this.touched[signal] === 0) {
      this.touched[signal] = 1;
      this.pending[this.pendingCount++] = signal;
      this.first[signal] = value;
    }
    this.latest[signal] = value;
  }

  setAllUnknown(): void {
    for (const variable of this.variables) {
      for (const part of this.joins.get(variable.signal)?.pieces ?? [variable])
        this.set(part.signal, unknownValue(part));
    }
  }

  /** The changes before the present time, or at the `end` all of them. */
  take(end: boolean): Batch {
    if (end) this.settle();
    const { batch } = this;
    this.batch = { times: [], signals: [], values: [] };
    return batch;
  }

  private settle(): void {
    if (this.joins.size > 0) this.join();
    for (let index = 0; index < this.pendingCount; index++) {
      const signal = this.pending[index];
      const value = this.latest[signal] as Value;
      const mode = this.wanted[signal];
      this.touched[signal] = 0;
      if (mode === Mode.held) {
        if (Object.is(value, this.settled[signal])) continue;
        this.settled[signal] = value;
      } else if (mode === Mode.continuous) {
        if (!Object.is(value, this.first[signal])) this.emit(signal, this.first[signal]);
      } else if (mode === Mode.piece) continue;
      this.emit(signal, value);
    }
    this.pendingCount = 0;
  }

  private join(): void {
    for (let index = 0, count = this.pendingCount; index < count; index++) {
      for (const { signal, pieces } of this.wholes[this.pending[index]] ?? []) {
        if (this.touched[signal] !== 0) continue;
        let bits = "";
        for (const piece of pieces) bits += bitString(this.latest[piece.signal] ?? unknownValue(piece), piece.width);
        this.set(signal, bitsValue(bits, bits.length));
      }
    }
  }

  private emit(signal: number, value: Value): void {
    const { times, signals, values } = this.batch;
    times.push(this.time);
    signals.push(signal);
    values.push(value);
  }
}
