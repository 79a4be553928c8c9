import { elapsed, toBaseUnit } from "../time.ts";
import { formatNumber, formatQuantity } from "../units.ts";
import { formatValue } from "../values.ts";
import { type Crossing, crossings, meeting, transitions } from "./crossings.ts";
import {
  type Edge,
  type Level,
  type Measurement,
  NotMeasurable,
  type Outcome,
  type Settings,
  type Subject,
} from "./measurement.ts";
import type { Statistics } from "./statistics.ts";

const FEMTOSECONDS = 1e15;
const LISTED_TIMES = 1000;
const CROSSING_SETTINGS: Measurement["settings"] = ["level", "hysteresis", "edge"];

function seconds(subject: Subject, x: number): number {
  return toBaseUnit(subject.origin, "time") + x / FEMTOSECONDS;
}

function shown(subject: Subject, value: number): string {
  return formatQuantity(value, subject.variable.unit, 5);
}

function resolve(level: Level, bottom: number, top: number): number {
  return "value" in level ? level.value : bottom + ((top - bottom) * level.percent) / 100;
}

/** The level is halfway between the extremes unless given. */
function* edges(subject: Subject, settings: Settings, fallback: Edge): Generator<Crossing, void> {
  const { minimum, maximum } = subject.statistics();
  const { level = { percent: 50 }, hysteresis = { value: 0 }, edge = fallback } = settings;
  const band = resolve(hysteresis, 0, maximum - minimum);
  for (const crossing of crossings(subject.cursor(), resolve(level, minimum, maximum), band)) {
    if (edge === "both" || crossing.rising === (edge === "rising")) yield crossing;
  }
}

function nth<Item>(items: Iterable<Item>, n: number, what: string): Item {
  let count = 0;
  for (const item of items) if (++count === n) return item;
  throw new NotMeasurable(count === 0 ? `there is no ${what}` : `there is no ${what} after number ${count}`);
}

/** Averages over the whole cycles between the first and the last edge. */
function cycles(subject: Subject, settings: Settings): { period: number; duty: number; note: string } {
  const opening = settings.edge !== "falling";
  let [first, last, turn, count, firstHalves] = [NaN, NaN, NaN, -1, 0];
  for (const { x, rising } of edges(subject, { ...settings, edge: "both" }, "both")) {
    if (rising !== opening) turn = x;
    else {
      if (++count === 0) first = x;
      else firstHalves += turn - last;
      last = x;
    }
  }
  if (count < 1 || last === first) throw new NotMeasurable("there is no whole cycle");
  const share = firstHalves / (last - first);
  const note = `over ${count} ${count === 1 ? "cycle" : "cycles"}`;
  return { period: (last - first) / count / FEMTOSECONDS, duty: 100 * (opening ? share : 1 - share), note };
}

/**
 * The levels of 0 % and 100 %, lowest first. For a step, which leaves its first value for good, they are the first
 * and last values, so that overshoot doesn't move them. For anything else they are the extremes.
 */
function swing(subject: Subject, settings: Settings): [number, number] {
  const { initial, final, minimum, maximum } = subject.statistics();
  const part = (share: number): number => initial + share * (final - initial);
  const returns = !transitions(subject.cursor(), part(0.9), part(0.1)).next().done;
  const isStep = !returns && Math.abs(final - initial) >= 0.4 * (maximum - minimum);
  const given = settings.initial !== undefined || settings.final !== undefined;
  const levels = isStep || given ? [settings.initial ?? initial, settings.final ?? final] : [minimum, maximum];
  return [Math.min(...levels), Math.max(...levels)];
}

function transitionTime(rising: boolean): Measurement {
  return {
    summary: `The time of the first or nth ${rising ? "rise" : "fall"} between 10 % and 90 %`,
    axis: "time",
    unit: "s",
    signals: [1, 1],
    settings: ["low", "high", "initial", "final", "n"],
    compute([subject], settings) {
      const [bottom, top] = swing(subject, settings);
      const low = resolve(settings.low ?? { percent: 10 }, bottom, top);
      const high = resolve(settings.high ?? { percent: 90 }, bottom, top);
      if (!(low < high)) throw new NotMeasurable(bottom === top ? "the signal is flat" : "low is not below high");
      const [start, end] = rising ? [low, high] : [high, low];
      const note = `from ${shown(subject, start)} to ${shown(subject, end)}`;
      const what = `${rising ? "rise" : "fall"} ${note}`;
      return { value: nth(transitions(subject.cursor(), start, end), settings.n ?? 1, what) / FEMTOSECONDS, note };
    },
  };
}

function step(subject: Subject, settings: Settings): { initial: number; final: number; note: string } {
  const { initial = subject.statistics().initial, final = subject.statistics().final } = settings;
  return { initial, final, note: `step from ${shown(subject, initial)} to ${shown(subject, final)}` };
}

function statistic(summary: string, pick: (statistics: Statistics) => [value: number, x?: number]): Measurement {
  return {
    summary,
    signals: [1, 1],
    settings: [],
    compute([subject]) {
      const statistics = subject.statistics();
      const [value, x] = pick(statistics);
      const outcome: Outcome = { value };
      if (x !== undefined) outcome.at = subject.axis === "time" ? seconds(subject, x) : x;
      if (statistics.unknown > 0)
        outcome.note = `unknown for ${formatNumber(100 * statistics.unknown, 3)} % of the window`;
      return outcome;
    },
  };
}

function cyclic(summary: string, unit: string, pick: (period: number, duty: number) => number): Measurement {
  return {
    summary,
    axis: "time",
    unit,
    signals: [1, 1],
    settings: CROSSING_SETTINGS,
    compute([subject], settings) {
      const { period, duty, note } = cycles(subject, settings);
      return { value: pick(period, duty), note };
    },
  };
}

export const transientMeasurements: Record<string, Measurement> = {
  value: {
    summary: "The value at a time, or at the end",
    signals: [1, 1],
    settings: ["at"],
    compute([subject]) {
      const { variable, last } = subject;
      if (last === undefined) throw new NotMeasurable("the signal has no value yet");
      let value = NaN;
      for (const cursor = subject.cursor(); cursor.next();) value = cursor.y;
      if (typeof last === "number" && !Number.isNaN(last)) return { value };
      return {
        value,
        text: formatValue(
          variable,
          last,
          variable.kind !== "vector" ? undefined : Number.isNaN(value) ? "binary" : "unsigned",
        ),
      };
    },
  },
  min: statistic("The lowest value", ({ minimum, minimumAt }) => [minimum, minimumAt]),
  max: statistic("The highest value", ({ maximum, maximumAt }) => [maximum, maximumAt]),
  pp: statistic("Peak to peak", ({ minimum, maximum }) => [maximum - minimum]),
  mean: { ...statistic("The mean over time", ({ mean }) => [mean]), axis: "time" },
  rms: { ...statistic("The root mean square over time", ({ rms }) => [rms]), axis: "time" },
  crossings: {
    summary: "How often the signal crosses a level, and when",
    axis: "time",
    unit: "",
    signals: [1, 1],
    settings: CROSSING_SETTINGS,
    compute([subject], settings) {
      const times: number[] = [];
      let value = 0;
      for (const { x } of edges(subject, settings, "both")) if (value++ < LISTED_TIMES) times.push(seconds(subject, x));
      return { value, times };
    },
  },
  cross: {
    summary: "The time of the first or nth crossing",
    axis: "time",
    unit: "s",
    signals: [1, 1],
    settings: [...CROSSING_SETTINGS, "n"],
    compute: ([subject], settings) => ({
      value: seconds(subject, nth(edges(subject, settings, "both"), settings.n ?? 1, "crossing").x),
    }),
  },
  period: cyclic("The mean period", "s", (period) => period),
  frequency: cyclic("One over the mean period", "Hz", (period) => 1 / period),
  duty: cyclic("The share of the period spent above the level", "%", (_, duty) => duty),
  rise: transitionTime(true),
  fall: transitionTime(false),
  delay: {
    summary: "From the first or nth crossing of one signal to the next crossing of another",
    axis: "time",
    unit: "s",
    signals: [2, 2],
    settings: [...CROSSING_SETTINGS, "level2", "edge2", "n"],
    compute([cause, effect], settings) {
      const start = nth(edges(cause, settings, "both"), settings.n ?? 1, `crossing of ${cause.variable.path}`).x;
      const shift = elapsed(cause.origin, effect.origin);
      for (const { x } of edges(effect, { ...settings, level: settings.level2, edge: settings.edge2 }, "both")) {
        if (x + shift >= start) return { value: (x + shift - start) / FEMTOSECONDS, at: seconds(cause, start) };
      }
      throw new NotMeasurable(`no crossing of ${effect.variable.path} follows that of ${cause.variable.path}`);
    },
  },
  overshoot: {
    summary: "How far a step goes beyond its final value, as a share of the step",
    axis: "time",
    unit: "%",
    signals: [1, 1],
    settings: ["initial", "final"],
    compute([subject], settings) {
      const { minimum, maximum } = subject.statistics();
      const { initial, final, note } = step(subject, settings);
      if (initial === final) throw new NotMeasurable("there is no step: the signal ends where it starts");
      return { value: Math.max(0, (100 * ((final > initial ? maximum : minimum) - final)) / (final - initial)), note };
    },
  },
  settling: {
    summary: "From the start of the window until the signal stays within 2 % of the step of its final value",
    axis: "time",
    unit: "s",
    signals: [1, 1],
    settings: ["band", "initial", "final"],
    compute([subject], settings) {
      const { initial, final } = step(subject, settings);
      const band = resolve(settings.band ?? { percent: 2 }, 0, Math.abs(final - initial));
      if (!(band > 0)) throw new NotMeasurable("there is no step to take a share of: give band as a value");
      const inside = (value: number): boolean => Math.abs(value - final) <= band;
      const note = `within ${shown(subject, band)} of ${shown(subject, final)}`;
      let entered = subject.start;
      const cursor = subject.cursor();
      while (cursor.next()) {
        if (inside(cursor.y) && !inside(cursor.previousY)) {
          entered = meeting(cursor, final + Math.sign(cursor.previousY - final) * band);
        }
      }
      if (!inside(cursor.y)) throw new NotMeasurable(`the signal doesn't end ${note}`);
      return { value: (entered - subject.start) / FEMTOSECONDS, note };
    },
  },
};
