import type { Axis, Shape, Value } from "../wave.ts";

export interface ViewVariable extends Shape {
  scopes: string[];
  name: string;
  continuous: boolean;
  /** Its place in `series`. */
  series: number;
  /** It is on screen when the page opens. */
  shown: boolean;
}

/** What the page carries for its script. `x` is femtoseconds after `origin`, or the logarithm of the frequency. */
export interface ViewData {
  axis: Axis;
  origin: string;
  left: number;
  right: number;
  radix: string;
  variables: ViewVariable[];
  /** `steps` lead from each `x` to the next, which compresses well. A real that JSON has no number for is a string. */
  series: { steps: number[]; values: Value[] }[];
}
