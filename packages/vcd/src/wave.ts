/**
 * A place on a wave's axis: femtoseconds, or hertz in an AC sweep. It is a `bigint` exactly when it is beyond the
 * safe integers, so `===` and `<` work across the two.
 */
export type Time = number | bigint;

/**
 * A real is a number, NaN where unknown, and a string is itself. Every other kind is bits: their unsigned value when
 * all are 0 or 1 and it is below 2^53, and else a string of `UX01ZWLH-` of the variable's width.
 */
export type Value = number | string;

export type Kind = "logic" | "vector" | "integer" | "time" | "real" | "string" | "event";

export type Axis = "time" | "frequency";

/** What it takes to interpret a value. */
export interface Shape {
  kind: Kind;
  /** In bits. 0 for reals, strings and the integers of a CSV file, whose values are plain signed numbers. */
  width: number;
  unit?: string;
}

export interface Variable extends Shape {
  path: string;
  scopes: string[];
  name: string;
  /** Variables that are names of one thing have the same signal. */
  signal: number;
  range?: { left: number; right: number };
  /** Straight lines join the points; otherwise each value holds until the next. */
  continuous: boolean;
}

/** Changes in order of time. All those of one time are in one batch. */
export interface Batch {
  times: Time[];
  signals: number[];
  values: Value[];
}

export interface Span {
  start: Time;
  end: Time;
}

/** Both ends are included. */
export interface Window {
  from?: Time;
  to?: Time;
}

export interface WaveHeader {
  format: "vcd" | "csv";
  axis: Axis;
  /** The unit in which the file counts time, in femtoseconds. */
  timescale: number;
  variables: Variable[];
  /** The pieces of vectors that the file declares bit by bit. `variables` has the whole vectors. */
  pieces: Variable[];
  signalCount: number;
}

/** A waveform whose header has been read. */
export interface Wave extends WaveHeader {
  name: string;
  /**
   * Reads the rest, once. A signal that holds its value appears only where it settles on a new one. A continuous one
   * appears at each of its points, and twice where it jumps.
   */
  changes(variables: readonly Variable[]): AsyncGenerator<Batch, void>;
  /** The first and last time read so far. */
  span(): Span;
}
