import type { Reference, UnitKey } from "./model/references.ts";
import type { Unit } from "./model/units.ts";

/** The units at a stage's disposal. A unit may be parsed only when it is first asked for. */
export interface Libraries {
  get(key: UnitKey): Unit | undefined;
  /** In analysis order. */
  keys(): UnitKey[];
}

export function librariesOf(units: Iterable<Unit>): Libraries {
  const byKey = new Map<UnitKey, Unit>();
  for (const unit of units) {
    byKey.delete(unit.key);
    byKey.set(unit.key, unit);
  }
  return { get: (key) => byKey.get(key), keys: () => [...byKey.keys()] };
}

/** Where two layers hold a unit, the later one's is taken. */
export function layerLibraries(...layers: Libraries[]): Libraries {
  return {
    get: (key) => layers.reduceRight<Unit | undefined>((found, layer) => found ?? layer.get(key), undefined),
    keys: () => [...new Set(layers.flatMap((layer) => layer.keys()).reverse())].reverse(),
  };
}

/** Makes a name safe to stand in a unit key or a reference. */
export function encodeName(name: string): string {
  return name.replace(/[%/:.()]/g, (character) => `%${character.charCodeAt(0).toString(16)}`);
}

export function unitKey(library: string, name: string, secondary?: string): UnitKey {
  return `${encodeName(library)}.${encodeName(name)}${secondary === undefined ? "" : `(${encodeName(secondary)})`}`;
}

export function packageBodyKey(packageKey: UnitKey): UnitKey {
  return `${packageKey}(body)`;
}

/** The unit that holds the declaration; for a member of a package instance, the unit that holds the instance. */
export function unitOf(reference: Reference): UnitKey {
  const end = reference.search(/\/|::/);
  return end < 0 ? reference : reference.slice(0, end);
}
