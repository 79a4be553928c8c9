import { range, ticks, tickStep } from "d3-array";
import { formatQuantity, formatTime, prefixFor } from "../units.ts";
import type { Figure, Panel } from "./figure.ts";
import { extent } from "./thin.ts";

export interface Tick {
  /** From 0 at the left or bottom to 1. */
  at: number;
  /** Absent for a minor grid line. */
  label?: string;
}

export interface Scale {
  ticks: Tick[];
  /** From 0 at the left or bottom to 1. */
  place(value: number): number;
}

/** Below this a magnitude is rounding noise, and would squash the rest of a Bode plot. */
const DECIBEL_RANGE = 200;
/** Beyond this ratio of start to length, labels would be all digits: they count from the start instead. */
const OFFSET_RATIO = 1e5;

export function horizontalScale(
  figure: Pick<Figure, "axis" | "origin" | "left" | "right">,
  count: number,
): Scale & { caption: string } {
  const { axis, origin, left, right } = figure;
  const place = (x: number): number => (x - left) / (right - left);
  if (axis === "frequency") return { place, ticks: decadeTicks(left, right, count, "Hz"), caption: "frequency" };
  const offset = Math.abs(Number(origin)) > OFFSET_RATIO * (right - left);
  const base = offset ? 0 : Number(origin);
  const linear = linearTicks((base + left) / 1e15, (base + right) / 1e15, count, "s");
  return { place, ticks: linear, caption: offset ? `time after ${formatTime(origin)}` : "time" };
}

export function verticalScale({ curves, unit, logarithmic }: Panel, count: number): Scale {
  const values = curves.flatMap(({ y }) => extent(logarithmic ? y.map(Math.log10) : y));
  let [lowest, highest] = extent(values);
  if (lowest > highest) [lowest, highest] = [0, 0];
  if (logarithmic) {
    const bottom = Math.floor(lowest);
    const top = Math.max(Math.ceil(highest), bottom + 1);
    const place = (value: number): number => (Math.log10(value) - bottom) / (top - bottom);
    return { place, ticks: decadeTicks(bottom, top, 1.5 * count, unit) };
  }
  if (unit === "dB" && lowest < highest - DECIBEL_RANGE) {
    [lowest] = extent(curves.flatMap(({ y }) => y.filter((value) => value >= highest - DECIBEL_RANGE)));
  }
  const size = Math.max(Math.abs(lowest), Math.abs(highest));
  const margin = highest - lowest > size * 1e-12 && size > 1e-300 ? highest * 0.06 - lowest * 0.06 : size / 10 || 1;
  const [bottom, top] = [lowest - margin, highest + margin];
  const step = unit === "deg" && top - bottom > 90 ? 45 * Math.ceil((top - bottom) / count / 45) : undefined;
  return { place: (value) => (value - bottom) / (top - bottom), ticks: linearTicks(bottom, top, count, unit, step) };
}

function linearTicks(start: number, stop: number, count: number, unit: string, step?: number): Tick[] {
  const size = Math.max(Math.abs(start), Math.abs(stop));
  const { prefix, factor } = prefixFor(size, unit);
  const slack = (stop - start) * 1e-9;
  const values = step
    ? range(Math.ceil(start / step) * step, stop, step)
    : ticks(start - slack, stop + slack, count).filter(Number.isFinite);
  const decimals = -Math.floor(Math.log10((step ?? tickStep(start, stop, count)) / factor) + 1e-9);
  return values.map((value) => {
    const scaled = value / factor;
    const plain = decimals <= 6 && size / factor < 1e7;
    const number = plain ? scaled.toFixed(Math.max(decimals, 0)) : String(Number(scaled.toPrecision(13)));
    const label = value === 0 ? "0" : unit === "deg" ? `${number}°` : `${number} ${prefix}${unit}`.trim();
    return { at: (value - start) / (stop - start), label: label.replace(/^-/, "−") };
  });
}

/** `start` and `stop` are logarithms. */
function decadeTicks(start: number, stop: number, count: number, unit: string): Tick[] {
  const decades = stop - start;
  const stride = Math.ceil(decades / count);
  const result: Tick[] = [];
  for (let decade = Math.floor(start); decade <= stop + 1e-9; decade++) {
    for (const digit of decades > 12 ? [1] : range(1, 10)) {
      const at = (decade + Math.log10(digit) - start) / decades;
      if (at < -1e-9 || at > 1 + 1e-9) continue;
      const labelled = digit === 1 ? decade % stride === 0 : decades * 3 < count && (digit === 2 || digit === 5);
      result.push(labelled ? { at, label: formatQuantity(Number(`${digit}e${decade}`), unit) } : { at });
    }
  }
  if (result.filter(({ label }) => label).length >= 2) return result;
  const values = ticks(10 ** start, 10 ** stop, Math.ceil(count / 2));
  return values.map((value) => ({ at: (Math.log10(value) - start) / decades, label: formatQuantity(value, unit) }));
}
