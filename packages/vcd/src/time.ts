import type { Axis, Time } from "./wave.ts";

const SAFE = BigInt(Number.MAX_SAFE_INTEGER);

export function narrow(time: bigint): Time {
  return time <= SAFE && time >= -SAFE ? Number(time) : time;
}

function widen(time: Time): bigint {
  return typeof time === "bigint" ? time : BigInt(Math.round(time));
}

export function add(first: Time, second: Time): Time {
  if (typeof first === "number" && typeof second === "number" && Math.abs(first + second) <= Number.MAX_SAFE_INTEGER) {
    return first + second;
  }
  return narrow(widen(first) + widen(second));
}

/** Subtracts before rounding, so that a short interval late in a long run stays exact. */
export function elapsed(from: Time, to: Time): number {
  return typeof from === "number" && typeof to === "number" ? to - from : Number(widen(to) - widen(from));
}

export function scaleTicks(ticks: Time, timescale: number): Time {
  if (!Number.isInteger(timescale)) {
    const time = Number(ticks) * timescale;
    return time <= Number.MAX_SAFE_INTEGER ? time : widen(time);
  }
  if (typeof ticks === "number" && Math.abs(ticks * timescale) <= Number.MAX_SAFE_INTEGER) return ticks * timescale;
  return narrow(widen(ticks) * BigInt(timescale));
}

/** The decimal number in `text` times ten to the `shift`, rounded to a whole number with no digit lost. */
export function parseScaled(text: string, shift: number): Time | undefined {
  const match = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:[eE]([+-]?\d{1,3}))?$/.exec(text);
  if (!match) return undefined;
  const [, sign, whole, fraction = "", exponent = "0"] = match;
  const power = Number(exponent) + shift - fraction.length;
  const estimate = Number(`${sign}${whole}${fraction}e${power}`);
  if (Math.abs(estimate) < Number.MAX_SAFE_INTEGER) return Math.round(estimate) + 0;
  const digits = BigInt(whole + fraction) * 10n ** BigInt(Math.max(power, 0));
  const divisor = 10n ** BigInt(Math.max(-power, 0));
  const magnitude = (digits + divisor / 2n) / divisor;
  return narrow(sign === "-" ? -magnitude : magnitude);
}

/** In seconds or hertz. */
export function toBaseUnit(time: Time, axis: Axis): number {
  return axis === "time" ? Number(time) / 1e15 : Number(time);
}

/** The value at `time` on the line between two points. Beside an unknown value there is no line, and the first holds. */
export function interpolate(startTime: Time, start: number, endTime: Time, end: number, time: Time): number {
  if (time >= endTime) return end;
  if (!Number.isFinite(end - start)) return start;
  return start + (end - start) * (elapsed(startTime, time) / elapsed(startTime, endTime));
}
