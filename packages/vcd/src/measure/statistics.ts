import type { Cursor } from "../spill/trace.ts";

export interface Statistics {
  /** The first and last known value. */
  initial: number;
  final: number;
  minimum: number;
  maximum: number;
  minimumAt: number;
  maximumAt: number;
  mean: number;
  rms: number;
  /** The share of the window in which the value is unknown. */
  unknown: number;
}

/** Means are weighted by time and exact for straight lines. Nothing if no value is known. */
export function statisticsOf(cursor: Cursor): Statistics | undefined {
  let [initial, final, minimum, maximum, minimumAt, maximumAt] = [NaN, NaN, Infinity, -Infinity, NaN, NaN];
  let [known, unknown, area, squareArea] = [0, 0, 0, 0];
  while (cursor.next()) {
    const { x, y, previousX, previousY } = cursor;
    const length = x - previousX;
    if (Number.isNaN(y) || Number.isNaN(previousY)) unknown += length;
    else if (length > 0) {
      known += length;
      area += (length * (y + previousY)) / 2;
      squareArea += (length * (y * y + y * previousY + previousY * previousY)) / 3;
    }
    if (Number.isNaN(y)) continue;
    if (Number.isNaN(initial)) initial = y;
    final = y;
    if (y < minimum) [minimum, minimumAt] = [y, x];
    if (y > maximum) [maximum, maximumAt] = [y, x];
  }
  if (Number.isNaN(initial)) return undefined;
  const mean = known > 0 ? area / known : final;
  const rms = known > 0 ? Math.sqrt(squareArea / known) : Math.abs(final);
  return {
    initial,
    final,
    minimum,
    maximum,
    minimumAt,
    maximumAt,
    mean,
    rms,
    unknown: unknown / (known + unknown || 1),
  };
}
