/** The design hierarchy as path names and external names see it. */
import { unitKey } from "@vhdlkit/ir";
import type * as ir from "@vhdlkit/ir";
import { compileExpression } from "../expressions/expression.ts";
import { type ObjectPlace, reshape } from "../expressions/places.ts";
import { constrain, haveSameType } from "../types/shapes.ts";
import { compileSubtype } from "../types/subtypes.ts";
import { checkLengths } from "../types/values.ts";
import { membersOf, type NamedThing, nameOf } from "./path-names.ts";
import type { Scope } from "./scope.ts";

interface Region {
  outer: Scope | undefined;
  /** By label, and by `label(position)` for the iterations of a generate. */
  children: Map<string, Scope>;
}

const regions = new WeakMap<Scope, Region>();
const architectures = new WeakMap<Scope, Scope>();

/** Makes `scope` (an architecture, a block or a generate body) reachable by external names. */
export function attachRegion(scope: Scope, key: string, outer: Scope | undefined): void {
  regions.set(scope, { outer, children: new Map() });
  if (outer !== undefined) regions.get(outer)?.children.set(key, scope);
}

/** Makes external names in an entity start where those of its architecture do. */
export function shareRegion(entity: Scope, architecture: Scope): void {
  architectures.set(entity, architecture);
}

/** An external name was met by an elaboration that enters only one of the instances that are alike. */
export class NeedsEveryInstance extends Error {}

interface Container {
  scope: Scope;
  things: NamedThing[];
}

function contentsOf(scope: Scope): Container {
  const { parent } = scope;
  const shared = parent !== undefined && parent.names === scope.names;
  return { scope, things: [...scope.named.flat(), ...(shared ? parent.named.flat() : [])] };
}

function enter(container: Container, step: ir.ExternalName["path"][number], from: Scope): Container | undefined {
  const { index } = step;
  const key = index ? `${step.name}(${from.world.evaluate(() => compileExpression(index, from)).operand})` : step.name;
  const child = regions.get(container.scope)?.children.get(key);
  if (child !== undefined) return contentsOf(child);
  const thing = container.things.find((candidate) => nameOf(candidate) === key);
  const binding = thing && container.scope.find(thing.id);
  if (thing === undefined || binding?.kind !== "package") return undefined;
  return membersOf(thing).length > 0 ? { scope: binding.scope, things: membersOf(thing) } : contentsOf(binding.scope);
}

function startOf(
  name: ir.ExternalName,
  from: Scope,
): { container: Container | undefined; path: ir.ExternalName["path"] } {
  const [first, ...rest] = name.path;
  if (name.root === "package") {
    const library = first.name === "work" ? from.origin.library : first.name;
    const scope = from.world.packages.scopeOf(unitKey(library, rest[0].name));
    return { container: scope && contentsOf(scope), path: rest };
  }
  if (name.root === "absolute") {
    const { top } = from.world;
    return { container: top?.names.path === `:${first.name}:` ? contentsOf(top) : undefined, path: rest };
  }
  let region: Scope | undefined = from;
  while (region !== undefined && !regions.has(region)) region = architectures.get(region) ?? region.parent;
  for (let step = 0; step < name.up; step++) region = region && regions.get(region)?.outer;
  return { container: region && contentsOf(region), path: name.path };
}

export function externalPlace(name: ir.ExternalName, scope: Scope): ObjectPlace {
  const written = name.path.map((step) => step.name).join(".");
  const failure = (problem: string): never =>
    scope.error(name.at, "external-name", `the external name ${written} ${problem}`);
  if (scope.world.skipsInstances) throw new NeedsEveryInstance();
  const start = startOf(name, scope);
  let container = start.container ?? failure("starts outside the design");
  for (const step of start.path.slice(0, -1)) {
    container =
      enter(container, step, scope) ?? failure(`goes through ${step.name}, which has not been elaborated there`);
  }
  const thing = container.things.find((candidate) => nameOf(candidate) === start.path.at(-1)?.name);
  const binding = thing && container.scope.find(thing.id);
  if (binding?.kind !== "object") return failure("denotes no object");
  const { place } = binding;
  const found = place.kind === "signal" ? "signal" : place.kind === "value" && place.write ? "variable" : "constant";
  if (found !== name.class) failure(`denotes a ${found}, not a ${name.class}`);
  const shape = compileSubtype(name.subtype, scope);
  if (!haveSameType(shape, place.shape)) failure(`denotes an object of another type`);
  if (shape.kind !== "array" && shape.kind !== "record") return place;
  checkLengths(scope.out, place.shape, shape, scope.site(name.at, "the external name's subtype"));
  return reshape(place, constrain(shape, place.shape));
}
