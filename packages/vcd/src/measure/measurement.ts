import type { Cursor } from "../spill/trace.ts";
import type { Axis, Value, Variable } from "../wave.ts";
import type { Statistics } from "./statistics.ts";

/** One signal in one window. */
export interface Subject {
  variable: Variable;
  axis: Axis;
  /** Over straight lines. `x` is femtoseconds from some origin, or hertz. */
  cursor(): Cursor;
  /** Throws `NotMeasurable` if no value is known. */
  statistics(): Statistics;
  /** The last value in the window, as the file has it. */
  last: Value | undefined;
  /** The `x` at which the window starts. */
  start: number;
  /** The origin of `x` in femtoseconds. */
  origin: number | bigint;
}

/** A level, as a value or as a percentage of the signal's range. */
export type Level = { value: number } | { percent: number };

export type Edge = "rising" | "falling" | "both";

export interface Settings {
  level?: Level;
  level2?: Level;
  low?: Level;
  high?: Level;
  band?: Level;
  hysteresis?: Level;
  edge?: Edge;
  edge2?: Edge;
  n?: number;
  initial?: number;
  final?: number;
  drop?: number;
  /** In hertz: the `at` of a measurement in time is its window. */
  at?: number;
}

export interface Outcome {
  /** In seconds, hertz, per cent, decibels, degrees or the signal's unit. */
  value: number;
  /** Where a number can't say it, as for a string or unknown bits. */
  text?: string;
  /** Where on the axis, in seconds or hertz. */
  at?: number;
  times?: number[];
  note?: string;
}

export interface Measurement {
  summary: string;
  /** Any if absent. */
  axis?: Axis;
  /** That of the signal if absent. */
  unit?: string;
  /** How many signals it takes, at least and at most. */
  signals: [number, number];
  settings: (keyof Settings)[];
  /** In an AC sweep, the columns of each quantity that it reads. They become the subjects, quantity by quantity. */
  columns?: string[];
  compute(subjects: Subject[], settings: Settings): Outcome;
}

/** The signal doesn't do what the measurement looks for. The message says what is missing. */
export class NotMeasurable extends Error {}
