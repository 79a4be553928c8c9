/** The drivers of a signal parameter that is associated in parts. Each of its scalars has its actual's driver. */
import type { Data, Long } from "./data.ts";
import { eachWord, type Layout, load, type Span } from "./layout.ts";
import { merge, type Vector } from "./vector.ts";

/** One scalar of the parameter, and the driver that stands for it. */
export interface ScatteredDriver {
  formal: Span;
  driver: Span;
}

type Primitive<Result, Rest extends unknown[] = []> = (
  word: number,
  lane: number,
  layout: Layout,
  ...rest: Rest
) => Result;

function driversWithin(drivers: ScatteredDriver[], word: number, lane: number, layout: Layout): ScatteredDriver[] {
  const masks: number[] = [];
  eachWord(word, lane, layout, null, (each, mask) => (masks[each] = mask));
  return drivers.filter(({ formal }) => (masks[formal.word] >>> formal.lane) & 1);
}

export function scheduleScattered(
  schedule: Primitive<void, [value: Data, delay: Long, reject: Long]>,
  drivers: ScatteredDriver[],
  word: number,
  lane: number,
  layout: Layout,
  value: Data,
  delay: Long,
  reject: Long,
): void {
  const words: Data[] = [];
  eachWord(word, lane, layout, value, (each, _, part) => (words[each] = part));
  for (const { formal, driver } of driversWithin(drivers, word, lane, layout)) {
    const scalar = value === null ? null : load(words, formal.word, formal.lane, formal.layout);
    schedule(driver.word, driver.lane, driver.layout, scalar, delay, reject);
  }
}

export function isDrivingScattered(
  isDriving: Primitive<boolean>,
  drivers: ScatteredDriver[],
  word: number,
  lane: number,
  layout: Layout,
): boolean {
  return driversWithin(drivers, word, lane, layout).every(({ driver }) =>
    isDriving(driver.word, driver.lane, driver.layout),
  );
}

export function drivingValueScattered(
  drivingValue: Primitive<Data>,
  drivers: ScatteredDriver[],
  word: number,
  lane: number,
  layout: Layout,
): Data {
  const words: Data[] = [];
  for (const { formal, driver } of driversWithin(drivers, word, lane, layout)) {
    const scalar = drivingValue(driver.word, driver.lane, driver.layout);
    eachWord(formal.word, formal.lane, formal.layout, scalar, (each, mask, part) => {
      words[each] = mask === -1 ? part : merge((words[each] ?? 0) as Vector, mask, part as Vector);
    });
  }
  return load(words, word, lane, layout);
}
