import { extent } from "../src/plot/thin.ts";
import { interpolate } from "../src/time.ts";
import { numericValue } from "../src/values.ts";
import type { ViewData, ViewVariable } from "../src/view/data.ts";
import type { Value } from "../src/wave.ts";

export async function unpack(base64: string): Promise<ViewData> {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let index = 0; index < text.length; index++) bytes[index] = text.charCodeAt(index);
  return new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
}

/** A variable with its points. */
export class Signal {
  readonly x: Float64Array;
  readonly y: Value[];
  private curve: { signed: boolean; values: number[]; range: [number, number] } | undefined;

  constructor(
    readonly variable: ViewVariable,
    { steps, values }: ViewData["series"][number],
  ) {
    let sum = 0;
    this.x = Float64Array.from(steps, (step) => (sum += step));
    this.y = variable.kind === "real" ? values.map(Number) : values;
  }

  /** The last point at or before `at`; -1 if there is none. */
  indexAt(at: number): number {
    let [low, high] = [0, this.x.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.x[middle] <= at) low = middle + 1;
      else high = middle;
    }
    return low - 1;
  }

  valueAt(at: number): Value | undefined {
    const { x, y } = this;
    const index = this.indexAt(at);
    if (!this.variable.continuous || index < 0 || index + 1 === x.length) return y[index];
    return interpolate(x[index], y[index] as number, x[index + 1], y[index + 1] as number, at);
  }

  numbers(signed: boolean): { values: number[]; range: [number, number] } {
    if (this.curve?.signed !== signed) {
      const values = this.y.map((value) => numericValue(this.variable, value, signed));
      this.curve = { signed, values, range: extent(values) };
    }
    return this.curve;
  }
}

export function pathOf({ scopes, name }: ViewVariable): string {
  return [...scopes, name].join(".");
}
