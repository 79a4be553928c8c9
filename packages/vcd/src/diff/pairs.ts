import { pathMatcher } from "../glob.ts";
import type { Variable, Wave } from "../wave.ts";

export interface Pair {
  first: Variable;
  second: Variable;
  /** Other paths that name the same two signals. */
  aliases: string[];
}

export interface Pairing {
  pairs: Pair[];
  onlyInFirst: string[];
  onlyInSecond: string[];
}

/** A path of the first wave that starts with `from` is looked for in the second as starting with `to`. */
export interface Renaming {
  from: string;
  to: string;
}

/**
 * Paths pair up in any letter case, and with an index in either kind of bracket. Those that are the same go first:
 * Verilog can have both `a` and `A`.
 */
export function pairVariables(
  first: Wave,
  second: Wave,
  patterns: readonly string[],
  renamings: readonly Renaming[],
): Pairing {
  const selected = pathMatcher(patterns);
  const unpaired = new Set(second.variables);
  const partners = new Map<Variable, Variable>();
  for (const keyOf of [(path: string) => path, (path: string) => path.toLowerCase().replace(/\[(-?\d+)\]/g, "($1)")]) {
    const candidates = new Map<string, Variable[]>();
    for (const variable of unpaired) {
      const key = keyOf(variable.path);
      candidates.set(key, [...(candidates.get(key) ?? []), variable]);
    }
    for (const variable of first.variables) {
      const partner = partners.has(variable)
        ? undefined
        : candidates.get(keyOf(renamed(variable.path, renamings)))?.shift();
      if (!partner) continue;
      partners.set(variable, partner);
      unpaired.delete(partner);
    }
  }
  const pairs = new Map<string, Pair>();
  const onlyInFirst: string[] = [];
  for (const variable of first.variables.filter(({ path }) => selected(path))) {
    const partner = partners.get(variable);
    const key = `${variable.signal} ${partner?.signal}`;
    const known = pairs.get(key);
    if (!partner) onlyInFirst.push(variable.path);
    else if (known) known.aliases.push(variable.path);
    else pairs.set(key, { first: variable, second: partner, aliases: [] });
  }
  return {
    pairs: [...pairs.values()],
    onlyInFirst,
    onlyInSecond: [...unpaired].map(({ path }) => path).filter(selected),
  };
}

function renamed(path: string, renamings: readonly Renaming[]): string {
  for (const { from, to } of renamings) {
    const matches = from === "" || `${path}.`.toLowerCase().startsWith(`${from}.`.toLowerCase());
    if (matches) return [to, from === "" ? path : path.slice(from.length + 1)].filter((part) => part !== "").join(".");
  }
  return path;
}
