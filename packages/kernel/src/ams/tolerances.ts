import type { AnalogOptions } from "./options.ts";

export interface Tolerance {
  absolute: number;
  relative: number;
}

const defaults: Tolerance = { absolute: 1e-9, relative: 1e-3 };

/** Groups whose quantities are ordinarily far below 1 in SI units: their share of the absolute tolerance. */
const smallGroups = new Map([
  ["default_charge", 1e-9],
  ["default_capacitance", 1e-9],
  ["default_flux", 1e-6],
  ["default_inductance", 1e-6],
  ["default_displacement", 1e-3],
  ["default_volume", 1e-6],
  ["default_vflow_rate", 1e-6],
]);

/** Looks up the tolerance of a group, in any letter case. */
export function toleranceTable(options: AnalogOptions): (group: string) => Tolerance {
  const known = new Map<string, Tolerance>();
  return (group) => {
    let tolerance = known.get(group);
    if (tolerance === undefined) {
      const name = group.toLowerCase();
      const given = options.tolerances?.findLast((entry) => entry.group.toLowerCase() === name);
      tolerance = {
        absolute: given?.absolute ?? (options.abstol ?? defaults.absolute) * (smallGroups.get(name) ?? 1),
        relative: given?.relative ?? options.reltol ?? defaults.relative,
      };
      known.set(group, tolerance);
    }
    return tolerance;
  };
}
