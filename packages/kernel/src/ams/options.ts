export interface AnalogOptions {
  /** The accuracy of curves, relative to their size: 1e-3 by default. */
  reltol?: number;
  /** The error that is negligible in any quantity: 1e-9 by default. */
  abstol?: number;
  /** Overrides for tolerance groups. */
  tolerances?: { group: string; absolute: number; relative?: number }[];
  /** The longest analog step, in seconds. */
  maxStep?: number;
  /** Stop at the quiescent point, and give this the table of its values. */
  operatingPoint?(table: string): void;
  /** Sweep the frequency instead of running in time. The results go to `csv`. */
  ac?: { start: number; stop: number; perDecade: number };
  /** With `ac`: the paths of the quantities whose noise is wanted. */
  noise?: string[];
}
