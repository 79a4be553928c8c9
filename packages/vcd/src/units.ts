import { parseScaled } from "./time.ts";
import type { Axis, Time } from "./wave.ts";

const PREFIXES = ["a", "f", "p", "n", "µ", "m", "", "k", "M", "G", "T"];
const PREFIX_POWERS = new Map([
  ...PREFIXES.map((prefix, index): [string, number] => [prefix, 3 * index - 18]),
  ["u", -6],
  ["μ", -6],
  ["K", 3],
  ["meg", 6],
  ["Meg", 6],
]);
const UNPREFIXED = new Set(["", "dB", "deg", "%"]);
const COMMON_UNITS = ["V", "A", "W", "Ohm", "F", "H", "N", "J", "C", "Pa", "Wb", "rad"];
const TIME_UNITS = ["fs", "ps", "ns", "us", "ms", "s"];
const NUMBER_AND_SUFFIX = /^([+-]?(?:\d+\.?\d*|\.\d+))(?:[eE]([+-]?\d{1,3}))?\s*(\S*)$/;

/** The SI prefix that brings `magnitude` to between 1 and 1000, and what it stands for. */
export function prefixFor(magnitude: number, unit: string): { prefix: string; factor: number } {
  const scalable = magnitude !== 0 && Number.isFinite(magnitude) && !UNPREFIXED.has(unit) && !/^[^/]*[\d^]/.test(unit);
  const step = scalable ? Math.max(-6, Math.min(4, Math.floor(Math.log10(Math.abs(magnitude)) / 3 + 1e-12))) : 0;
  return { prefix: PREFIXES[step + 6], factor: Number(`1e${3 * step}`) };
}

export function formatNumber(value: number, digits = 7): string {
  if (Number.isSafeInteger(value) || !Number.isFinite(value)) return String(value);
  const rounded = Number(value.toPrecision(digits));
  return Math.abs(rounded) < 1e-3 ? rounded.toExponential() : String(rounded);
}

export function formatQuantity(value: number, unit = "", digits = 7): string {
  const { prefix, factor } = prefixFor(Number(value.toPrecision(digits)), unit);
  return `${formatNumber(value / factor, digits)} ${prefix}${unit}`.trim();
}

/** Exact, and in a form that the options take back: `12.5 ns`. */
export function formatTime(time: Time, axis: Axis = "time"): string {
  if (axis === "frequency") return formatQuantity(Number(time), "Hz");
  if (time < 0) return `-${formatTime(-time)}`;
  if (time === 0) return "0 s";
  if (typeof time === "number" && !Number.isInteger(time)) return formatQuantity(time / 1e15, "s", 15);
  const digits = String(BigInt(time));
  const step = Math.min(5, Math.floor((digits.length - 1) / 3));
  const point = digits.length - 3 * step;
  const fraction = digits.slice(point).replace(/0+$/, "");
  return `${digits.slice(0, point)}${fraction && "."}${fraction} ${TIME_UNITS[step]}`;
}

/** Reads `4.7`, `4.7m` or `4.7 mV`. With no `unit` to hold it to, any common one passes. */
export function parseQuantity(text: string, unit = ""): number | undefined {
  const [, digits, exponent = "0", suffix] = NUMBER_AND_SUFFIX.exec(text.trim()) ?? [];
  if (digits === undefined) return undefined;
  const written = (unit ? [unit] : COMMON_UNITS).find((name) => suffix.toLowerCase().endsWith(name.toLowerCase()));
  const prefixAlone = suffix !== unit && !COMMON_UNITS.includes(suffix) && PREFIX_POWERS.has(suffix);
  const power = PREFIX_POWERS.get(prefixAlone || !written ? suffix : suffix.slice(0, -written.length));
  return power === undefined ? undefined : Number(`${digits}e${Number(exponent) + power}`);
}

/** Reads a time exactly, or a frequency. A bare number is seconds or hertz. */
export function parsePosition(text: string, axis: Axis): Time | undefined {
  if (axis === "frequency") return parseQuantity(text, "Hz");
  const [, digits, exponent = "0", suffix] = NUMBER_AND_SUFFIX.exec(text.trim().replace(/(?<=\d)_(?=\d)/g, "")) ?? [];
  if (digits === undefined) return undefined;
  const unit = suffix.toLowerCase();
  const seconds = unit === "min" ? 60 : unit === "hr" ? 3600 : undefined;
  if (seconds) return parseScaled(`${Number(digits) * seconds}`, 15 + Number(exponent));
  const power = /^[fpnuµμm]?(s|sec)?$/.test(unit) ? PREFIX_POWERS.get(unit.replace(/s(ec)?$/, "")) : undefined;
  return power === undefined ? undefined : parseScaled(`${digits}e${exponent}`, 15 + power);
}
