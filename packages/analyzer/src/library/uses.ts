/** Library names and use clauses. */
import type * as ir from "@vhdlkit/ir";
import type { Item } from "../model/items.ts";
import type { Scope } from "../model/scope.ts";
import { haveSameProfile } from "../model/scope.ts";

export function libraryItem(scope: Scope, name: string): Item & { kind: "library" } {
  const id = `library ${name}`;
  const { items } = scope.session;
  if (!items.has(id)) items.set(id, { kind: "library", id, name, file: "", at: [1, 1] });
  return scope.session.get(id, "library");
}

export function applyUse(scope: Scope, { from, library, item: name }: ir.UseClause): void {
  if (library) {
    scope.use({ from: libraryItem(scope, from), name });
    return;
  }
  const members = scope.session.get(from, "package").scope;
  scope.use({ from: members, name });
  const item = name === undefined ? undefined : members.names.get(name)?.[0];
  if (item?.kind !== "type" || !scope.session.is2008) return;
  // Since VHDL-2008 a type brings its literals, units and operations, or the package's homographs of them.
  const { type } = item.subtype;
  const items = type.companions.map((companion) => {
    if (companion.kind !== "callable") return companion;
    const homograph = members.names
      .get(companion.name)
      ?.find((other) => other.kind === "callable" && haveSameProfile(other, companion));
    return homograph ?? companion;
  });
  scope.use({ items });
}
