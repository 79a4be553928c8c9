/** The angle that is `degrees` and lies nearest to the one before it. */
export function unwrapped(degrees: number, previous: number | undefined): number {
  return Number.isFinite(previous) ? degrees - 360 * Math.round((degrees - (previous as number)) / 360) : degrees;
}
