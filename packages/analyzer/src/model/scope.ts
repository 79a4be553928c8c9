import type * as ir from "@vhdlkit/ir";
import type { Session } from "../session.ts";
import type { Callable, Item, LibraryItem } from "./items.ts";
import { profileOf } from "./items.ts";

export type RegionKind =
  | "context"
  | "entity"
  | "architecture"
  | "configuration"
  | "package"
  | "packageBody"
  | "protected"
  | "protectedBody"
  | "subprogram"
  | "component"
  | "block"
  | "generate"
  | "process"
  | "procedural"
  | "loop";

/** What a use clause makes potentially visible. `name` is absent for `all`. */
export type Use = { from: Scope | LibraryItem; name?: string } | { items: Item[] };

/** What the statements of a process, a procedural or a subprogram do, gathered as they are analysed. */
export interface Effects {
  /** The signals (in a procedural, the quantities) assigned. */
  drives: ir.Name[];
  /** The subprograms called, with the first call of each. */
  calls: Map<ir.Reference, ir.Position>;
  methodCalls?: Set<ir.Reference>;
  wait?: ir.Position;
  /** The first variable, signal or file named that is declared outside, for each region that declares one. */
  outerObjects: Map<Scope, Item>;
  hasSensitivityList?: true;
}

const nothing: Item[] = [];

/** A declarative region, or the part of one that a body or an architecture adds. */
export class Scope {
  readonly session: Session;
  readonly kind: RegionKind;
  readonly parent: Scope | undefined;
  readonly names = new Map<string, Item[]>();
  readonly uses: Use[] = [];
  /** The items in `names` that are declared elsewhere, and only have an alias here. */
  readonly aliased = new Set<Item>();
  /** The construct that makes the region; the prefix of expanded names. */
  owner?: Item;
  /** The earlier part of the same declarative region: an architecture's entity, a body's package. */
  continues?: Scope;
  /** Names whose declarations have begun and not ended: they hide outer ones but can't be used yet. */
  declaring?: string[];
  /** A use clause here has failed, so names that it would have made visible are not reported as undeclared. */
  isIncomplete = false;
  /** Subprograms whose declarations here had errors, so calls that fit no other are not reported. */
  erroneousSubprograms?: Set<string>;
  /** For a subprogram body, the separate declaration that it completes. */
  declaredAs?: Item;
  /** The region of the parameters of the subprograms here that came as IR. */
  parameters?: Scope;
  /** The interface list that is being analysed. */
  openList?: "generic" | "port" | "parameter";
  /** What has been given its body in this declarative part; an entity's architectures must complete the rest. */
  completed?: Set<ir.Reference>;
  /** The PSL properties and sequences declared here. */
  pslNames?: string[];
  /** What the ids of declarations here start with after the unit key, where they must survive edits. */
  idPrefix?: string;
  /** The innermost subprogram, process or procedural region, which may be this one. */
  readonly sequential: Scope | undefined;
  readonly effects: Effects | undefined;

  constructor(session: Session, kind: RegionKind, parent?: Scope, owner?: Item) {
    this.session = session;
    this.kind = kind;
    this.parent = parent;
    this.owner = owner;
    const isSequential = kind === "subprogram" || kind === "process" || kind === "procedural";
    this.sequential = isSequential ? this : parent?.sequential;
    this.effects = isSequential ? { drives: [], calls: new Map(), outerObjects: new Map() } : parent?.effects;
  }

  child(kind: RegionKind, owner?: Item): Scope {
    return new Scope(this.session, kind, this, owner);
  }

  /** The body of a package or a protected type. */
  continuation(kind: RegionKind, declaration: Scope): Scope {
    const scope = this.child(kind, declaration.owner);
    scope.continues = declaration;
    if (!this.isWithin(declaration)) scope.uses.push(...declaration.uses);
    return scope;
  }

  enclosing(test: (scope: Scope) => boolean): Scope | undefined {
    if (test(this)) return this;
    let scope = this.parent;
    while (scope && !test(scope)) scope = scope.parent;
    return scope;
  }

  isWithin(region: Scope): boolean {
    return this.enclosing((scope) => scope === region || scope.continues === region) !== undefined;
  }

  /** Adds a declaration. An explicit one replaces the implicit operation that is its homograph. */
  add(item: Item, name: string = item.name): void {
    this.session.visible.delete(name);
    const present = this.names.get(name);
    if (item.kind !== "callable" || present?.[0].kind !== "callable") {
      // A declaration that can't be overloaded also hides implicit operations that come after it.
      if (!present || item.kind !== "callable" || !item.implicit) this.names.set(name, [item]);
      return;
    }
    const homograph = present.findIndex(
      (other) => other.kind === "callable" && (other.implicit || item.implicit) && haveSameProfile(other, item),
    );
    if (homograph < 0) present.push(item);
    else if (!item.implicit) present[homograph] = item;
  }

  use(use: Use): void {
    this.session.visible.clear();
    this.uses.push(use);
  }

  /** The declarations of that name immediately within the whole declarative region. */
  local(name: string): Item[] {
    const own = this.names.get(name) ?? nothing;
    const earlier = this.continues?.names.get(name);
    if (!earlier) return own;
    return own.length === 0 ? earlier : own[0].kind === "callable" ? withoutHidden(own, earlier) : own;
  }

  /** The declarations that are directly visible. Several that are not all overloadable are in conflict. */
  lookup(name: string): Item[] {
    const anchor = this.enclosing((scope) => scope.uses.length > 0 || scope.declares(name));
    if (!anchor) return nothing;
    const own = anchor.names.get(name);
    if (own && own[0].kind !== "callable") return own;
    const cached = this.session.visible.get(name);
    if (cached?.anchor === anchor) return cached.items;
    const items = anchor.search(name);
    this.session.visible.set(name, { anchor, items });
    return items;
  }

  /** Whether the innermost declaration of the name is one that has not ended yet. */
  isDeclaring(name: string): boolean {
    const innermost = this.enclosing((scope) => scope.names.has(name) || scope.declaring?.includes(name) === true);
    return innermost !== undefined && !innermost.names.has(name);
  }

  /** This region and those around it, from the inside out. */
  chain(): Scope[] {
    const scopes: Scope[] = [this];
    for (let scope = this.parent; scope; scope = scope.parent) scopes.push(scope);
    return scopes;
  }

  private declares(name: string): boolean {
    return this.names.has(name) || this.continues?.names.has(name) === true;
  }

  private search(name: string): Item[] {
    const chain = this.chain();
    let direct = nothing;
    for (const scope of chain) {
      const items = scope.local(name);
      if (items.length === 0) continue;
      if (items[0].kind !== "callable") return direct.length > 0 ? direct : items;
      direct = withoutHidden(direct, items);
    }
    const used = potentiallyVisible(chain, name);
    return direct.length > 0 ? withoutHidden(direct, used) : used;
  }
}

export function haveSameProfile(first: Callable, second: Callable): boolean {
  return (
    first.result?.type === second.result?.type &&
    first.parameters.length === second.parameters.length &&
    first.parameters.every((parameter, index) => parameter.subtype.type === second.parameters[index].subtype.type) &&
    (first.generics === undefined) === (second.generics === undefined)
  );
}

/** The inner declarations, and those of the outer overloadable ones that are not their homographs. */
function withoutHidden(inner: Item[], outer: Item[]): Item[] {
  if (inner.length === 0) return outer;
  const profiles = new Set(inner.map((item) => item.kind === "callable" && profileOf(item)));
  return inner.concat(outer.filter((item) => item.kind === "callable" && !profiles.has(profileOf(item))));
}

function potentiallyVisible(chain: Scope[], name: string): Item[] {
  const found = new Map<unknown, Item>();
  const libraries: LibraryItem[] = [];
  for (const scope of chain) {
    for (const use of scope.uses) {
      let items: Item[] | undefined;
      if ("items" in use) items = use.items.filter((item) => item.name === name);
      else if (use.name !== undefined && use.name !== name) continue;
      else if (use.from instanceof Scope) items = use.from.names.get(name);
      else libraries.push(use.from);
      for (const item of items ?? nothing)
        found.set(item.kind === "callable" ? (item.object ?? item.target) : item, item);
    }
  }
  // Library units come last, as finding one may mean analysing it.
  if (found.size === 0) {
    for (const library of libraries) {
      const unit = chain[0].session.units.primary(library.name, name);
      if (unit) found.set(unit, unit);
    }
  }
  let items = [...found.values()];
  if (items.length < 2) return items;
  if (items.some((item) => item.kind !== "callable")) {
    const strong = items.filter((item) => !item.weak && !(item.kind === "callable" && item.implicit));
    if (strong.length > 0) items = strong;
    if (items.some((item) => item.kind !== "callable")) return items;
  }
  const best = new Map<string, number>();
  const callables = items as Callable[];
  for (const item of callables) best.set(profileOf(item), Math.max(rank(item), best.get(profileOf(item)) ?? 0));
  return callables.filter((item) => rank(item) === best.get(profileOf(item)));
}

/** Among homographs from use clauses, explicit declarations hide implicit ones, in every version of the language. */
function rank(callable: Callable): number {
  if (callable.formal) return 0;
  return callable.implicit ? 1 : callable.weak ? 2 : 3;
}
