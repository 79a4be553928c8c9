import type * as ir from "@vhdlkit/ir";
import { failMeaning, itemOfKind, meaningOf, membersNamed, unitInLibrary } from "../expressions/names.ts";
import { nearSpelling } from "../expressions/suggestions.ts";
import { applyUse, libraryItem } from "../library/uses.ts";
import { describe, quote } from "../model/items.ts";
import { Scope } from "../model/scope.ts";
import type { Session } from "../session.ts";
import type * as syntax from "../syntax/index.ts";

export type ContextClause = Pick<ir.Unit, "libraries" | "uses">;

/** The region of a unit's context clause. A secondary unit's lies within its primary unit. */
export function contextScope(session: Session, primary?: Scope): Scope {
  const scope = new Scope(session, "context", primary);
  if (primary) return scope;
  scope.add(libraryItem(scope, "std"));
  scope.add(libraryItem(scope, session.unit.library), "work");
  if (session.unit.key === "std.standard") return scope;
  const standard = session.units.get("std.standard");
  if (standard?.kind !== "package") {
    return session.fail("unit-not-found", [1, 1], "package std.standard is not in the libraries given", {
      fault: "usage",
    });
  }
  scope.use({ from: standard.scope });
  return scope;
}

export function applyContext(scope: Scope, { libraries, uses }: ContextClause): void {
  for (const name of libraries) scope.add(libraryItem(scope, name));
  for (const use of uses) applyUse(scope, use);
}

export function contextClause(scope: Scope, items: syntax.ContextItem[]): ContextClause {
  const { session } = scope;
  const libraries = new Set<string>();
  const uses: ir.UseClause[] = [];
  for (const item of items) {
    if (item.kind === "use") {
      uses.push(...useClause(scope, item));
    } else if (item.kind === "library") {
      for (const { name, spelling, at } of item.identifiers) {
        if (name === "work" || name === "std") continue;
        if (!session.units.hasLibrary(name)) {
          const known = new Set(session.units.keys().map((key) => key.slice(0, key.indexOf("."))));
          const hint = nearSpelling(name, known) ?? `give its sources with --lib ${name}=PATH`;
          session.warn("library-not-found", at, `library ${quote(spelling)} has no units`, { hint });
        }
        libraries.add(name);
        scope.add(libraryItem(scope, name));
      }
    } else {
      for (const name of item.names) {
        const context = session.attempt(() => itemOfKind(scope, name, "context"));
        scope.isIncomplete ||= !context || context.isIncomplete === true;
        if (!context) continue;
        applyContext(scope, context);
        session.unit.contexts.push(context.id);
        for (const library of context.libraries) libraries.add(library);
        uses.push(...context.uses.map((use) => ({ ...use, at: name.at })));
      }
    }
  }
  return { libraries: [...libraries], uses };
}

export function useClause(scope: Scope, node: syntax.UseClause): ir.UseClause[] {
  return node.names.flatMap((name) => {
    const use = scope.session.attempt(() => usedName(scope, name));
    if (use) applyUse(scope, use);
    else scope.isIncomplete = true;
    return use ?? [];
  });
}

function usedName(scope: Scope, name: syntax.Name): ir.UseClause {
  const { session } = scope;
  const { at } = name;
  if (name.kind !== "selected" && name.kind !== "all")
    return session.fail("wrong-kind", at, "a use clause needs a selected name");
  const meaning = meaningOf(scope, name.prefix);
  const from = meaning.kind === "item" ? meaning.item : undefined;
  const item = name.kind === "selected" ? name.suffix.name : undefined;
  if (from?.kind === "library") {
    if (name.kind === "selected") unitInLibrary(scope, from, name.suffix);
    return { kind: "use", at, from: from.name, library: true, item };
  }
  if (from?.kind !== "package") return failMeaning(scope, meaning, at, "a library or a package");
  if (from.generics)
    session.fail("uninstantiated", at, `${describe(from)} has generics: use an instance of it instead`);
  if (name.kind === "selected") membersNamed(scope, from, [from.scope], name.suffix);
  return { kind: "use", at, from: from.id, item };
}
