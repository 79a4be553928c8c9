import type { Probe } from "@vhdlkit/compiler";
import { pathOf } from "./sweep.ts";

/** One line for each quantity and terminal: its path, its value and its unit, in aligned columns. */
export function operatingPointTable(probes: readonly Probe[], valueOf: (quantity: number) => number): string {
  const rows = probes.map((probe) => [pathOf(probe), (valueOf(probe.quantity) + 0).toExponential(6), probe.unit ?? ""]);
  const width = rows.reduce((widest, [path]) => Math.max(widest, path.length), 0);
  return rows
    .map(([path, value, unit]) => `${`${path.padEnd(width)}  ${value.padStart(13)} ${unit}`.trimEnd()}\n`)
    .join("");
}
