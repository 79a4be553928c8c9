import { usageError } from "./errors.ts";

/** Femtoseconds in each unit. */
const timeUnits = new Map<string, bigint>([
  ["fs", 1n],
  ["ps", 10n ** 3n],
  ["ns", 10n ** 6n],
  ["us", 10n ** 9n],
  ["µs", 10n ** 9n],
  ["μs", 10n ** 9n],
  ["ms", 10n ** 12n],
  ["", 10n ** 15n],
  ["s", 10n ** 15n],
  ["sec", 10n ** 15n],
  ["min", 60n * 10n ** 15n],
  ["hr", 3600n * 10n ** 15n],
]);

const longestTime = 2n ** 63n - 1n;

/** Femtoseconds, exactly, from `10ns`, `10 ns`, `1.5us` or bare seconds like `1e-3`. `option` is named in the error. */
export function parseTime(text: string, option: string): bigint {
  const match = /^(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?\s*(\p{L}*)$/u.exec(
    text
      .trim()
      .toLowerCase()
      .replace(/(?<=\d)_(?=\d)/g, ""),
  );
  const unit = match ? timeUnits.get(match[4]) : undefined;
  if (!match || unit === undefined) {
    throw usageError(
      `${option} takes a time, not '${text}'`,
      "write a number and one of fs, ps, ns, us, ms, sec, min, hr, as in 10ns or 1.5us; a bare number is seconds",
    );
  }
  const [, whole, fraction = "", exponent = "0"] = match;
  const power = Number(exponent) - fraction.length;
  const scaled = BigInt(whole + fraction) * unit * 10n ** BigInt(Math.max(power, 0));
  const divisor = 10n ** BigInt(Math.max(-power, 0));
  const time = (scaled + divisor / 2n) / divisor;
  if (time > longestTime) throw usageError(`${option} ${text} is past the longest time, 2^63-1 fs (about 9223 s)`);
  if (time === 0n && scaled !== 0n) throw usageError(`${option} ${text} is below the resolution of 1 fs`);
  return time;
}

/** As `parseTime`, in seconds. */
export function parseSeconds(text: string, option: string): number {
  return Number(`${parseTime(text, option)}e-15`);
}

export function parsePositive(text: string, option: string): number {
  const value = /^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text.trim()) ? Number(text) : NaN;
  if (!(value > 0 && Number.isFinite(value))) throw usageError(`${option} takes a number above 0, not '${text}'`);
  return value;
}

export function parseCount(text: string, option: string): number {
  const value = Number(text);
  if (!(Number.isSafeInteger(value) && value > 0)) {
    throw usageError(`${option} takes a whole number above 0, not '${text}'`);
  }
  return value;
}
