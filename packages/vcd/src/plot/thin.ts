import type { Value } from "../wave.ts";

/** Points in order of `x`. */
export interface Series<Y> {
  x: number[];
  y: Y[];
}

/** Stands for changes too close together to be drawn apart. */
export const BUSY = null;
export type LaneValue = Value | typeof BUSY;

/** Gives the points to keep of those from `start` up to `end`, which share a bucket. */
type Reduce<Y> = (series: Series<Y>, start: number, end: number, keep: (x: number, y: Y) => void) => void;

/**
 * Holds a series of unknown length in bounded memory, at a resolution of at least `buckets` across what has come so far.
 * Bucket widths are powers of two, so thinning again gives what thinning once would have.
 */
export class Thinner<Y> {
  series: Series<Y> = { x: [], y: [] };
  /** Points have been dropped. */
  thinned = false;
  private readonly buckets: number;
  private readonly reduce: Reduce<Y>;

  constructor(buckets: number, reduce: Reduce<Y>) {
    this.buckets = buckets;
    this.reduce = reduce;
  }

  add(x: number, y: Y): void {
    const { series } = this;
    series.x.push(x);
    if (series.y.push(y) < 20 * this.buckets) return;
    this.series = thin(series, 2 ** Math.floor(Math.log2((x - series.x[0]) / this.buckets)), this.reduce);
    this.thinned = true;
  }
}

export function thin<Y>(series: Series<Y>, bucketWidth: number, reduce: Reduce<Y>): Series<Y> {
  const kept: Series<Y> = { x: [], y: [] };
  const keep = (x: number, y: Y): void => {
    kept.x.push(x);
    kept.y.push(y);
  };
  const { x } = series;
  for (let start = 0, end = 1; start < x.length; start = end++) {
    const bucket = Math.floor(x[start] / bucketWidth);
    while (end < x.length && Math.floor(x[end] / bucketWidth) === bucket) end++;
    reduce(series, start, end, keep);
  }
  return kept;
}

/** The first, lowest, highest and last point draw the same column of pixels as all of them do. A gap is kept too. */
export const keepPeaks: Reduce<number> = ({ x, y }, start, end, keep) => {
  let [lowest, highest, gap] = [start, start, start];
  for (let index = start; index < end; index++) {
    if (!Number.isFinite(y[index])) gap = index;
    else {
      if (y[index] < y[lowest] || !Number.isFinite(y[lowest])) lowest = index;
      if (y[index] > y[highest] || !Number.isFinite(y[highest])) highest = index;
    }
  }
  const indexes = [start, lowest, highest, gap, end - 1].sort((one, other) => one - other);
  indexes.forEach((index, place) => index !== indexes[place - 1] && keep(x[index], y[index]));
};

export const keepActivity: Reduce<LaneValue> = ({ x, y }, start, end, keep) => {
  if (end - start > 1) keep(x[start], end - start > 2 ? BUSY : y[start]);
  keep(x[end - 1], y[end - 1]);
};

/** The lowest and highest finite value; infinities the wrong way round if there is none. */
export function extent(values: readonly number[]): [number, number] {
  let [lowest, highest] = [Infinity, -Infinity];
  for (const value of values) {
    if (Number.isFinite(value)) [lowest, highest] = [Math.min(lowest, value), Math.max(highest, value)];
  }
  return [lowest, highest];
}
