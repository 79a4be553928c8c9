/** Hints for names that are not found. */
import type { Item } from "../model/items.ts";
import { quote } from "../model/items.ts";
import { Scope } from "../model/scope.ts";
import type { Session } from "../session.ts";

// prettier-ignore
const commonPackages = [
  "ieee.std_logic_1164", "ieee.numeric_std", "ieee.math_real", "std.textio", "std.env", "ieee.numeric_std_unsigned",
];
const naturePackages = ["electrical", "mechanical", "thermal", "fluidic", "radiant", "energy"].map(
  (domain) => `ieee.${domain}_systems`,
);

/** The number of insertions, deletions, replacements and swaps of neighbours that turn one word into the other. */
function editDistance(first: string, second: string): number {
  const rows = [Array.from({ length: second.length + 1 }, (_, column) => column)];
  for (let row = 1; row <= first.length; row++) {
    rows.push([row]);
    for (let column = 1; column <= second.length; column++) {
      const replacement = rows[row - 1][column - 1] + (first[row - 1] === second[column - 1] ? 0 : 1);
      const isSwap = row > 1 && first[row - 1] === second[column - 2] && first[row - 2] === second[column - 1];
      const swap = isSwap ? rows[row - 2][column - 2] + 1 : Infinity;
      rows[row][column] = Math.min(replacement, swap, rows[row - 1][column] + 1, rows[row][column - 1] + 1);
    }
  }
  return rows[first.length][second.length];
}

export function nearSpelling(name: string, known: Iterable<string>): string | undefined {
  let nearest: string | undefined;
  let limit = name.length < 3 ? 0 : name.length < 6 ? 1 : 2;
  for (const candidate of known) {
    if (Math.abs(candidate.length - name.length) > limit || /^['"]/.test(candidate) || candidate === name) continue;
    const distance = editDistance(name, candidate);
    if (distance > limit) continue;
    nearest = candidate;
    limit = distance - 1;
  }
  return nearest && `did you mean ${quote(nearest)}?`;
}

/** The use clause that would make visible a declaration of that name which passes the test. */
export function missingUseClause(
  session: Session,
  name: string,
  test: (item: Item) => boolean = () => true,
): string | undefined {
  const analysed = [...session.items.values()].filter((item) => item.kind === "package" && !item.id.includes("/"));
  const keys = [...commonPackages, ...(session.ams ? naturePackages : []), ...analysed.map((item) => item.id)];
  for (const key of keys) {
    if (key === session.unit.key || key === "std.standard" || !session.units.isAvailable(key)) continue;
    const unit = session.quietly(() => session.units.get(key));
    if (unit?.kind !== "package" || unit.generics || !unit.scope.names.get(name)?.some(test)) continue;
    const library = key.slice(0, key.indexOf("."));
    const prefix = library === session.unit.library ? "work" : library;
    return `add "${prefix === "work" || prefix === "std" ? "" : `library ${prefix}; `}use ${prefix}.${unit.name}.all;"`;
  }
  return undefined;
}

export function hintForUndeclared(scope: Scope, name: string): string | undefined {
  const { session } = scope;
  if (session.units.hasLibrary(name)) return `add "library ${name};"`;
  const visible = scope
    .chain()
    .flatMap((region) => [
      region,
      ...region.uses.flatMap((use) => ("from" in use && use.from instanceof Scope ? use.from : [])),
    ])
    .flatMap((region) => [...region.names.keys()]);
  return missingUseClause(session, name) ?? nearSpelling(name, visible);
}
