/** Binds component instances: by configuration, by specification, incrementally or by default. */
import { type Scope, typeIdOf } from "@vhdlkit/compiler";
import { unitKey, unitOf } from "@vhdlkit/ir";
import type * as ir from "@vhdlkit/ir";
import type { Chosen, Units } from "./units.ts";

export interface Bound {
  chosen: Chosen;
  maps: NonNullable<ir.InstanceChild["binding"]>;
}

export interface Site {
  instance: ir.ComponentInstance;
  component: ir.ComponentDeclaration;
  /** The scope of the component's locals, and the one that the instance stands in. */
  locals: Scope;
  outer: Scope;
  specification: ir.Binding | undefined;
  configuration: { item: ir.ComponentConfiguration; file: string } | undefined;
}

/** The visible entity of the component's name, else one in the component's library or the instance's. */
function defaultAspect({ instance, component, outer }: Site, units: Units): ir.EntityAspect | undefined {
  const libraries = [units.libraries.get(unitOf(component.id))?.library, outer.origin.library];
  const keys = [instance.visibleEntity, ...libraries.map((library) => library && unitKey(library, component.name))];
  const entity = keys.find((key) => key !== undefined && units.libraries.get(key)?.content.kind === "entity");
  return entity === undefined ? undefined : { kind: "entity", entity };
}

const readableFrom: Record<ir.Mode, ir.Mode[]> = {
  in: ["in", "out", "inout", "buffer"],
  out: ["out", "inout", "buffer"],
  inout: ["out", "inout", "buffer"],
  buffer: ["out", "inout", "buffer"],
  linkage: ["in", "out", "inout", "buffer", "linkage"],
};

function defaultMap(
  locals: (ir.Generic | ir.Port)[],
  formals: (ir.Generic | ir.Port)[],
  site: Site,
  entity: Chosen["entity"],
): ir.Association[] {
  const { at, label } = site.instance;
  return locals.map((local): ir.Association => {
    const formal = formals.find(({ name }) => name === local.name);
    const mismatch = (problem: string): never =>
      site.outer.error(at, "binding-mismatch", `${label} can't be bound to ${entity.key}: ${problem}`, {
        related: [{ message: "the component declares it here", place: site.locals.place(local.at) }],
      });
    if (formal === undefined) return mismatch(`the entity has no ${local.name}`);
    if (formal.kind !== local.kind || ("class" in formal && "class" in local && formal.class !== local.class)) {
      mismatch(`${local.name} is a different kind of thing there`);
    }
    if ("mode" in formal && "mode" in local && !readableFrom[formal.mode].includes(local.mode)) {
      mismatch(`${local.name} has mode ${formal.mode} there, but ${local.mode} in the component`);
    }
    if (formal.kind === "formalPackage" && local.kind === "formalPackage" && formal.package !== local.package) {
      mismatch(`${local.name} is an instance of another package there`);
    }
    const association = { at, formal: formal.id };
    if (local.kind === "formalType") return { ...association, subtype: { at, mark: local.id } };
    if (local.kind === "formalPackage") return { ...association, package: local.id };
    if (local.kind === "formalSubprogram")
      return { ...association, subprogram: { kind: "subprogram", subprogram: local.id } };
    const binding = site.locals.lookup(local.id);
    const type =
      binding.kind === "object"
        ? typeIdOf(binding.place.shape)
        : (local.kind === "terminal" ? local.subnature.across : local.subtype).mark;
    return { ...association, actual: { kind: "object", at, type, object: local.id } };
  });
}

function requireActuals(
  formals: (ir.Generic | ir.Port)[],
  map: ir.Association[],
  site: Site,
  entity: Chosen["entity"],
): void {
  for (const formal of formals) {
    if (formal.kind !== "interface" || formal.mode !== "in" || formal.value !== undefined) continue;
    if (map.some((association) => association.formal === formal.id && association.actual !== undefined)) continue;
    const message = `${site.instance.label} can't be bound to ${entity.key}: nothing gives ${formal.name} a value`;
    const place = { file: entity.file, line: formal.at[0], column: formal.at[1] };
    site.outer.error(site.instance.at, "binding-mismatch", message, {
      related: [{ message: "it has no default", place }],
    });
  }
}

/** Undefined if the instance stays unbound. */
export function bindComponent(site: Site, units: Units, warn: (diagnostic: ir.Diagnostic) => void): Bound | undefined {
  const { instance, component, outer, specification, configuration } = site;
  const place = outer.place(instance.at);
  const configured = configuration?.item.binding;
  const aspect = configured?.aspect ?? specification?.aspect ?? defaultAspect(site, units);
  if (aspect === undefined) {
    const message = `no entity is bound to ${instance.label}, an instance of ${component.name}`;
    warn({
      rule: "unbound-component",
      severity: "warning",
      message,
      place,
      hint: "its outputs keep their default values",
    });
  }
  if (aspect === undefined || aspect.kind === "open") return undefined;
  const inner = configuration?.item.inner;
  const chosen =
    inner && aspect.kind === "entity"
      ? units.pair(aspect.entity, inner.architecture, place, { block: inner.block, file: configuration.file })
      : units.choose(aspect, place);
  const { entity } = chosen;

  const mapOf = (
    part: "genericMap" | "portMap",
    locals: (ir.Generic | ir.Port)[],
    formals: (ir.Generic | ir.Port)[],
  ): ir.Association[] => {
    const increment = specification ? (configured?.[part] ?? []) : [];
    const primary = (specification ?? configured)?.[part] ?? defaultMap(locals, formals, site, entity);
    const map = [...primary.filter(({ formal }) => !increment.some((later) => later.formal === formal)), ...increment];
    requireActuals(formals, map, site, entity);
    return map;
  };
  const file =
    configuration && (configured?.genericMap || configured?.portMap) ? configuration.file : outer.origin.file;
  const genericMap = mapOf("genericMap", component.generics, entity.content.generics);
  return { chosen, maps: { file, genericMap, portMap: mapOf("portMap", component.ports, entity.content.ports) } };
}
