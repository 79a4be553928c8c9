import { type Diagnostic, DiagnosticError } from "../diagnostics.ts";
import type { Libraries } from "../library.ts";
import type { UnitKey } from "../model/references.ts";
import type { Unit } from "../model/units.ts";
import type { Section } from "./reader.ts";

/** Units that were analysed together. */
export type Contribution = Pick<Section, "origin" | "units" | "borrowed">;

export interface Joined {
  units: Libraries;
  /** The units that no contribution holds as its own. */
  borrowed: UnitKey[];
}

/** Leaves out positions, so that a comment or a moved file makes nothing stale. */
function meaningOf(unit: Unit): string {
  return JSON.stringify([unit.libraries, unit.uses, unit.content]).replace(/"(?:at|end)":\[\d+,\d+\]/g, "");
}

function staleness(contribution: Contribution, providers: Map<UnitKey, Contribution>): Diagnostic[] {
  const { origin, units } = contribution;
  const kept = units.keys().filter((key) => providers.get(key) === contribution);
  if (kept.length === 0) return [];
  return units.keys().flatMap((key): Diagnostic[] => {
    const provider = providers.get(key)!;
    if (provider === contribution || meaningOf(units.get(key)!) === meaningOf(provider.units.get(key)!)) return [];
    const dependent = kept.find((candidate) => units.get(candidate)!.dependencies.includes(key));
    if (dependent === undefined) return [];
    return [
      {
        rule: "stale-ir",
        severity: "error",
        fault: "usage",
        message: `${origin} is stale: ${dependent} was analysed against another version of ${key} than the one in ${provider.origin}`,
        hint: `analyse ${units.get(dependent)!.file} again`,
      },
    ];
  });
}

/**
 * Of two units with one key, a contribution's own beats a borrowed one, and otherwise the later wins. Throws
 * `DiagnosticError` if a unit that stays was analysed against one that is replaced by something different.
 */
export function joinLibraries(contributions: Contribution[]): Joined {
  const providers = new Map<UnitKey, Contribution>();
  for (const contribution of contributions) {
    for (const key of contribution.units.keys()) {
      const rival = providers.get(key);
      if (rival && !rival.borrowed.has(key) && contribution.borrowed.has(key)) continue;
      providers.delete(key);
      providers.set(key, contribution);
    }
  }
  const stale = contributions.flatMap((contribution) => staleness(contribution, providers));
  if (stale.length > 0) throw new DiagnosticError(...stale);
  return {
    units: { get: (key) => providers.get(key)?.units.get(key), keys: () => [...providers.keys()] },
    borrowed: [...providers].filter(([key, provider]) => provider.borrowed.has(key)).map(([key]) => key),
  };
}
