import { coveredSpan } from "../select.ts";
import { add, interpolate } from "../time.ts";
import { numericValue, unknownValue } from "../values.ts";
import type { Time, Value, Variable, Wave, Window } from "../wave.ts";
import { withSuccessors } from "./successors.ts";

export type Sampling =
  | { at: "changes" }
  | { at: "interval"; interval: Time }
  /** `after` takes the values that the edge's own time step settles on, not those that a flip-flop would see. */
  | { at: "clock"; clock: Variable; edge: "rising" | "falling" | "both"; after: boolean };

export interface Sample {
  time: Time;
  /** The signals that have a point at this time; absent when the sample isn't made because of changes. */
  changed?: readonly number[];
  valueOf(signal: number): Value;
}

/** Calls `take` in order of time. A sample is valid during the call only. Returns the end of the window. */
export async function sampleWave(
  wave: Wave,
  variables: readonly Variable[],
  window: Window,
  sampling: Sampling,
  take: (sample: Sample) => void,
): Promise<Time> {
  const { from, to } = window;
  const read = sampling.at === "clock" ? [...variables, sampling.clock] : variables;
  const continuous = new Set(read.filter((variable) => variable.continuous).map(({ signal }) => signal));
  const values: Value[] = Array.from({ length: wave.signalCount }, () => "");
  for (const variable of read) values[variable.signal] = unknownValue(variable);
  const lines: { time: Time; nextTime: Time | undefined; next: number }[] = [];
  let lastSampled: Time | undefined;

  function sample(time: Time, changed?: number[]): void {
    if ((from !== undefined && time < from) || (to !== undefined && time > to)) return;
    const valueOf = (signal: number): Value => {
      const line = lines[signal];
      if (line?.nextTime === undefined || time === line.time) return values[signal];
      return interpolate(line.time, values[signal] as number, line.nextTime, line.next, time);
    };
    take(changed && lastSampled !== undefined ? { time, changed, valueOf } : { time, valueOf });
    lastSampled = time;
  }

  /** The next of the samples that don't wait for a change: the start of the window, and each interval from it. */
  let due: Time | undefined;
  let begun = false;
  function sampleDue(limit: Time, inclusive: boolean): void {
    if (!begun && sampling.at !== "clock") {
      const { start } = wave.span();
      due = from !== undefined && (from > start || sampling.at === "interval") ? from : start;
    }
    begun = true;
    while (due !== undefined && (inclusive ? due <= limit : due < limit) && (to === undefined || due <= to)) {
      if (due !== lastSampled) sample(due);
      due = sampling.at === "interval" ? add(due, sampling.interval) : undefined;
    }
  }

  let level = NaN;
  reading: for await (const batch of withSuccessors(wave.changes(read), continuous)) {
    const { times, signals } = batch;
    for (let start = 0, end = 0; start < times.length; start = end) {
      const time = times[start];
      sampleDue(time, false);
      if (to !== undefined && time > to) break reading;
      while (end < times.length && times[end] === time) end++;

      let edge = false;
      for (let clockAt = start; sampling.at === "clock" && clockAt < end; clockAt++) {
        if (signals[clockAt] !== sampling.clock.signal) continue;
        // As rising_edge has it: from 0 to 1, not from an unknown value.
        const next = numericValue(sampling.clock, batch.values[clockAt]);
        edge = (sampling.edge !== "falling" && next > level) || (sampling.edge !== "rising" && next < level);
        level = next;
        if (edge && !sampling.after) sample(time);
      }
      // A continuous signal that jumps has two points here, and gets a sample for each.
      const jumps: number[] = [];
      const apply = (index: number): void => {
        values[signals[index]] = batch.values[index];
        if (!continuous.has(signals[index])) return;
        lines[signals[index]] = { time, nextTime: batch.nextTimes[index], next: batch.nextValues[index] };
      };
      for (let index = start; index < end; index++) {
        if (index > start && signals[index] === signals[index - 1]) jumps.push(index);
        else apply(index);
      }
      if (sampling.at === "changes") sample(time, signals.slice(start, end));
      jumps.forEach(apply);
      if (sampling.at === "changes" && jumps.length > 0)
        sample(
          time,
          jumps.map((index) => signals[index]),
        );
      if (edge && sampling.at === "clock" && sampling.after) sample(time);
    }
  }
  const { end } = coveredSpan(wave, window);
  sampleDue(end, true);
  if (sampling.at === "changes" && continuous.size > 0 && lastSampled !== end) sample(end);
  return end;
}
