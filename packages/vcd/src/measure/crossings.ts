import type { Cursor } from "../spill/trace.ts";

export interface Crossing {
  x: number;
  rising: boolean;
}

/**
 * Where a curve passes from one side of `level` to the other. To touch it and turn back is not to cross, nor is to come
 * out of an unknown value on the side it went in. With `hysteresis`, the curve has to get half of that clear of the
 * level, and the crossing is its last before it does.
 */
export function* crossings(cursor: Cursor, level: number, hysteresis = 0): Generator<Crossing, void> {
  let side = 0;
  let reached = NaN;
  while (cursor.next()) {
    const { y, previousY } = cursor;
    const before = Math.sign(previousY - level);
    if (Number.isNaN(y)) continue;
    if (Number.isNaN(previousY)) reached = cursor.x;
    else if (before !== 0 && before !== Math.sign(y - level)) reached = meeting(cursor, level);
    const now = y > level + hysteresis / 2 ? 1 : y < level - hysteresis / 2 ? -1 : side;
    if (side !== 0 && now !== side) yield { x: reached, rising: now > 0 };
    side = now;
  }
}

/** Where the cursor's line is at `level`. */
export function meeting({ x, y, previousX, previousY }: Cursor, level: number): number {
  return x === previousX || !Number.isFinite(y - previousY)
    ? x
    : previousX + (x - previousX) * ((level - previousY) / (y - previousY));
}

/** How long each passage from `start` to `end` takes, from the last moment at the one to the first at the other. */
export function* transitions(cursor: Cursor, start: number, end: number): Generator<number, void> {
  const direction = Math.sign(end - start);
  let armed = false;
  let left = NaN;
  while (cursor.next()) {
    const { y, previousY } = cursor;
    if (Number.isNaN(y)) armed = false;
    else if (direction * (y - start) <= 0) armed = true;
    else if (armed) {
      if (direction * (previousY - start) <= 0) left = meeting(cursor, start);
      if (direction * (y - end) < 0) continue;
      armed = false;
      yield meeting(cursor, end) - left;
    }
  }
}
