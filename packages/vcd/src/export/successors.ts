import { createRequire } from "node:module";
import { type Extent, SpillFile } from "../spill/spill-file.ts";
import type { Batch, Time } from "../wave.ts";

/** For each point of a continuous signal, the next point of that signal: the two make the line to interpolate on. */
export interface LinkedBatch extends Batch {
  nextTimes: (Time | undefined)[];
  nextValues: number[];
}

interface Waiting {
  batch: LinkedBatch | Extent;
  /** The successors that came in later batches. */
  found: [index: number, time: Time, value: number][];
  missing: number;
}

const BATCHES_IN_MEMORY = 16;

/** Holds a batch back until each of its points has a successor, on disk if some signal stays quiet for long. */
export async function* withSuccessors(
  batches: AsyncIterable<Batch>,
  continuous: ReadonlySet<number>,
): AsyncGenerator<LinkedBatch, void> {
  const file = new SpillFile();
  const queue: Waiting[] = [];
  const open = new Map<number, { waiting: Waiting; index: number }>();
  function release({ batch, found }: Waiting): LinkedBatch {
    const linked =
      "times" in batch ? batch : (v8().deserialize(file.read(batch, Buffer.alloc(batch.length))) as LinkedBatch);
    for (const [index, time, value] of found) [linked.nextTimes[index], linked.nextValues[index]] = [time, value];
    return linked;
  }
  try {
    for await (const { times, signals, values } of batches) {
      if (times.length === 0) continue;
      const batch: LinkedBatch = { times, signals, values, nextTimes: [], nextValues: [] };
      const waiting: Waiting = { batch, found: [], missing: 0 };
      for (let index = 0; continuous.size > 0 && index < times.length; index++) {
        batch.nextTimes.push(undefined);
        batch.nextValues.push(NaN);
        if (!continuous.has(signals[index])) continue;
        const [before, value] = [open.get(signals[index]), values[index] as number];
        if (before?.waiting === waiting)
          [batch.nextTimes[before.index], batch.nextValues[before.index]] = [times[index], value];
        else before?.waiting.found.push([before.index, times[index], value]);
        if (before) before.waiting.missing--;
        waiting.missing++;
        open.set(signals[index], { waiting, index });
      }
      if (queue.length >= BATCHES_IN_MEMORY) waiting.batch = file.write(v8().serialize(batch));
      queue.push(waiting);
      while (queue[0]?.missing === 0) yield release(queue.shift() as Waiting);
    }
    for (const waiting of queue) yield release(waiting);
  } finally {
    file.close();
  }
}

/** Loaded late: it brings in all of Node's streams, which a simulation would wait for at every start. */
function v8(): typeof import("node:v8") {
  return createRequire(import.meta.url)("node:v8");
}
