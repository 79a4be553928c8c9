/** Relates the kernel's whole femtoseconds to the solver's seconds since its last restart. */

/** A count of femtoseconds: a `number` whenever that is exact. */
export type Instant = number | bigint;

const perSecond = 1e15;
const latest = 2n ** 63n - 1n;

export function secondsBetween(from: Instant, to: Instant): number {
  return (
    (typeof from === "number" && typeof to === "number" ? to - from : Number(BigInt(to) - BigInt(from))) / perSecond
  );
}

/** Infinity if that is beyond the end of time. */
export function later(from: Instant, femtoseconds: number): Instant {
  if (typeof from === "number" && from + femtoseconds <= Number.MAX_SAFE_INTEGER) return from + femtoseconds;
  if (!(femtoseconds < 1e19) || from === Infinity) return Infinity;
  const sum = BigInt(from) + BigInt(femtoseconds);
  return sum > latest ? Infinity : sum;
}

export function secondsLater(from: Instant, seconds: number, round: (value: number) => number = Math.round): Instant {
  return later(from, round(seconds * perSecond));
}
