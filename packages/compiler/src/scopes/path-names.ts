/** `'path_name` and `'instance_name`. */
import { unitOf } from "@vhdlkit/ir";
import type * as ir from "@vhdlkit/ir";
import type { Operand } from "../code/emitter.ts";
import { charactersOf } from "../runtime/data.ts";
import { localPart } from "./generics.ts";
import type { Scope } from "./scope.ts";

export type NamedThing = ir.Named | ir.Labelled;

export function nameOf(thing: NamedThing): string {
  return ("name" in thing ? thing.name : thing.label) ?? "";
}

export function membersOf(thing: NamedThing): NamedThing[] {
  const { kind, declarations, generics } = thing as ir.PackageDeclaration | (ir.PackageBody & { generics?: undefined });
  if (kind !== "package" && kind !== "packageBody") return [];
  return [...(generics ?? []), ...declarations.filter((declaration) => "id" in declaration)];
}

/** The names from the scope down to the entity, through any packages. */
function trailTo(reference: ir.Reference, things: readonly NamedThing[]): NamedThing[] | undefined {
  for (const thing of things) {
    if (thing.id === reference) return [thing];
    const rest = trailTo(reference, membersOf(thing));
    if (rest !== undefined) return [thing, ...rest];
  }
  return undefined;
}

function simpleName(reference: ir.Reference): string {
  return decodeURIComponent(reference.slice(reference.lastIndexOf("/") + 1).replace(/#\d+$/, ""));
}

/** From VHDL-2002 on, a subprogram's name is followed by its signature. */
function stepOf(thing: NamedThing, scope: Scope): string {
  if (!("parameters" in thing) || ["87", "93"].includes(scope.origin.standard)) return nameOf(thing);
  const { name, parameters, result } = thing as ir.SubprogramDeclaration;
  const marks = parameters.map(({ subtype }) => simpleName(subtype.mark)).join();
  return `${name}[${result ? `${marks} return ${simpleName(result.mark)}`.trimStart() : marks}]`;
}

function pathNameOf(reference: ir.Reference, kind: "path" | "instance", from: Scope): string | undefined {
  const split = reference.lastIndexOf("::");
  if (split >= 0) {
    const instance = from.lookup(reference.slice(0, split));
    return instance.kind === "package" ? pathNameOf(localPart(reference), kind, instance.scope) : undefined;
  }
  const candidates: Scope[] = [];
  for (let scope: Scope | undefined = from; scope !== undefined; scope = scope.parent) candidates.push(scope);
  for (const scope of [...candidates, from.world.packages.scopeOf(unitOf(reference))]) {
    const own = scope?.bindings.get(reference);
    if (scope && own?.kind === "package" && own.scope === scope && !trailTo(reference, scope.named.flat()))
      return scope.names[kind];
    const trail = scope && trailTo(reference, scope.named.flat());
    if (scope === undefined || trail === undefined) continue;
    const last = (trail.at(-1) as NamedThing & { kind?: string }).kind ?? "";
    if (last === "entity" || last === "architecture") return scope.names[kind];
    const encloses = /^(package|packageInstance|process|block|subprogram|.*Generate|.*Instance)$/.test(last);
    return scope.names[kind] + trail.map((thing) => stepOf(thing, scope)).join(":") + (encloses ? ":" : "");
  }
  // A literal or a unit is declared where its type is.
  const type = reference.slice(0, reference.lastIndexOf("/"));
  return type.includes("/") ? pathNameOf(type, kind, from)?.replace(/[^:]*$/, () => simpleName(reference)) : undefined;
}

/** A scope for the inside of a declaration of `outer`. Its names are rarely asked for, so they are found only then. */
export function scopeWithin(declaration: ir.Named, outer: Scope): Scope {
  const nameFor = (kind: keyof Scope["names"]): string =>
    (pathNameOf(declaration.id, kind, outer) ?? outer.names[kind] + declaration.name).replace(/:?$/, ":");
  const scope = outer.child();
  scope.names = {
    get path(): string {
      return nameFor("path");
    },
    get instance(): string {
      return nameFor("instance");
    },
  };
  return scope;
}

/** Within a protected body, paths start with that of the variable, which only the object knows. No name holds a line feed. */
export function namesThrough(receiver: string): Scope["names"] {
  return { path: `${receiver}.names[0]\n:`, instance: `${receiver}.names[1]\n:` };
}

export function pathCharacters(reference: ir.Reference, kind: "path" | "instance", from: Scope): Operand | undefined {
  const parts = pathNameOf(reference, kind, from)?.split("\n");
  if (parts === undefined) return undefined;
  const characters = charactersOf(parts[parts.length - 1]);
  return parts.length === 1 ? characters : from.out.call("joinArrays", from.out.list([parts[0], characters]));
}
