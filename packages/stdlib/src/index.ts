import { readFileSync } from "node:fs";
import type { Libraries, Unit, UnitKey } from "@vhdlkit/ir";

/** Where the build leaves one file for each analysed unit, and `index.json` with their keys in analysis order. */
export function analysedFolder(): URL {
  return new URL("../../../dist/stdlib/", import.meta.url);
}

function load(name: string): unknown {
  return JSON.parse(readFileSync(new URL(`${name}.json`, analysedFolder()), "utf8"));
}

let libraries: Libraries | undefined;

/** `std`, `ieee` and `ieee_proposed`. A unit is read when it is first asked for. */
export function standardLibraries(): Libraries {
  if (libraries) return libraries;
  const units = new Map<UnitKey, Unit | undefined>((load("index") as UnitKey[]).map((key) => [key, undefined]));
  return (libraries = {
    get(key) {
      if (units.has(key) && !units.get(key)) units.set(key, load(key) as Unit);
      return units.get(key);
    },
    keys: () => [...units.keys()],
  });
}
