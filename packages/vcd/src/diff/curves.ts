import type { Cursor, Trace } from "../spill/trace.ts";
import { interpolate } from "../time.ts";
import { allowance, ROUNDING, type Tolerances } from "./equality.ts";

export interface Departure {
  x: number;
  first: number;
  second: number;
}

/**
 * The first point of either curve that the other doesn't come near enough to within the time tolerance. Between
 * points both are straight, so they are furthest apart at one of them.
 */
export function firstDeparture(first: Trace, second: Trace, tolerances: Tolerances): Departure | undefined {
  const forward = strayPoint(first, second, tolerances);
  const backward = strayPoint(second, first, tolerances);
  if (!backward || (forward && forward.x <= backward.x)) return forward;
  return { x: backward.x, first: backward.second, second: backward.first };
}

function strayPoint(trace: Trace, reference: Trace, tolerances: Tolerances): Departure | undefined {
  const [early, here, late] = [new Probe(reference), new Probe(reference), new Probe(reference)];
  const inside = new SlidingRange(reference);
  for (const cursor = trace.cursor(); cursor.next();) {
    const { x, y } = cursor;
    const second = here.valueAt(x);
    if (Object.is(y, second)) continue;
    // Past 2^53 femtoseconds, the places of the points are rounded.
    const time = tolerances.time + (Math.abs(x) > 2 ** 52 ? Math.abs(x) * 2 ** -51 : 0);
    const ends = time === 0 ? [second] : [early.valueAt(x - time), late.valueAt(x + time)];
    inside.slide(x - time, x + time);
    if (Number.isNaN(y) && (ends.some(Number.isNaN) || inside.unknownAt >= x - time)) continue;
    const known = [...ends, inside.lowest(), inside.highest()].filter((value) => !Number.isNaN(value));
    const nearest = Math.max(Math.min(...known), Math.min(y, Math.max(...known)));
    const slack = allowance(tolerances, Math.max(Math.abs(y), Math.abs(nearest))) + ROUNDING * here.size();
    const near = known.length > 0 && (y === nearest || (Number.isFinite(slack) && Math.abs(y - nearest) <= slack));
    if (!near) return { x, first: y, second };
  }
  return undefined;
}

/** Reads a curve at places that only move forward. It is unknown before its first point and holds after its last. */
class Probe {
  private readonly cursor: Cursor;

  constructor(trace: Trace) {
    this.cursor = trace.cursor();
  }

  valueAt(at: number): number {
    const { cursor } = this;
    while (!(cursor.x > at) && cursor.next());
    const { x, y, previousX, previousY } = cursor;
    if (x <= at) return y;
    if (at < previousX) return NaN;
    return interpolate(previousX, previousY, x, y, at);
  }

  /** Of the values that the last one was interpolated from. */
  size(): number {
    const size = Math.abs(this.cursor.y) + Math.abs(this.cursor.previousY);
    return Number.isFinite(size) ? size : 0;
  }
}

/** The extremes of a curve's points in a window that only moves forward. */
class SlidingRange {
  /** The last unknown point up to the end of the window. */
  unknownAt = -Infinity;
  private readonly cursor: Cursor;
  private readonly maxima = new FallingQueue();
  private readonly negatedMinima = new FallingQueue();
  private more: boolean;

  constructor(trace: Trace) {
    this.cursor = trace.cursor();
    this.more = this.cursor.next();
  }

  slide(from: number, to: number): void {
    const { cursor, maxima, negatedMinima } = this;
    for (; this.more && cursor.x <= to; this.more = cursor.next()) {
      if (Number.isNaN(cursor.y)) this.unknownAt = cursor.x;
      else if (cursor.x >= from) {
        maxima.push(cursor.x, cursor.y);
        negatedMinima.push(cursor.x, -cursor.y);
      }
    }
    maxima.dropBefore(from);
    negatedMinima.dropBefore(from);
  }

  lowest(): number {
    return -this.negatedMinima.highest();
  }

  highest(): number {
    return this.maxima.highest();
  }
}

/** Keeps the points that are higher than all after them, the only ones that can become the highest. */
class FallingQueue {
  private readonly x: number[] = [];
  private readonly y: number[] = [];
  private head = 0;
  private tail = 0;

  push(x: number, y: number): void {
    while (this.tail > this.head && this.y[this.tail - 1] <= y) this.tail--;
    this.x[this.tail] = x;
    this.y[this.tail++] = y;
  }

  dropBefore(x: number): void {
    while (this.head < this.tail && this.x[this.head] < x) this.head++;
    if (this.head < 1024 || this.head < this.tail - this.head) return;
    for (const column of [this.x, this.y]) column.copyWithin(0, this.head, this.tail);
    [this.head, this.tail] = [0, this.tail - this.head];
  }

  highest(): number {
    return this.head < this.tail ? this.y[this.head] : NaN;
  }
}
