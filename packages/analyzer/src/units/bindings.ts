/** Binding indications, and the specifications of the instances that they apply to. */
import type * as ir from "@vhdlkit/ir";
import { unitKey, unitOf } from "@vhdlkit/ir";
import { itemsOf } from "../declarations/declarative-part.ts";
import { genericMap } from "../declarations/generic-maps.ts";
import type { Region } from "../declarations/region.ts";
import { itemOfKind } from "../expressions/names.ts";
import { nearSpelling } from "../expressions/suggestions.ts";
import { Substitution } from "../library/substitution.ts";
import type { ComponentItem, EntityItem, LabelItem } from "../model/items.ts";
import { describe, quote } from "../model/items.ts";
import type { Scope } from "../model/scope.ts";
import { portMap, visibleEntity } from "../statements/instances.ts";
import type * as syntax from "../syntax/index.ts";

export function entityAspect(
  scope: Scope,
  node: Exclude<syntax.EntityAspect, { kind: "open" }>,
): { aspect: ir.EntityAspect; entity: EntityItem } {
  if (node.kind === "entity") {
    const entity = itemOfKind(scope, node.name, "entity");
    return { aspect: { kind: "entity", entity: entity.id, architecture: node.architecture?.name }, entity };
  }
  const configuration = itemOfKind(scope, node.name, "configuration");
  return {
    aspect: { kind: "configuration", configuration: configuration.id },
    entity: scope.session.get(configuration.entity, "entity"),
  };
}

/** The entity that an aspect binds; without one, the entity that default binding would. */
export function boundEntity(
  scope: Scope,
  component: ComponentItem,
  aspect: ir.EntityAspect | undefined,
): EntityItem | undefined {
  const { session } = scope;
  if (aspect?.kind === "open") return undefined;
  if (aspect)
    return session.get(
      aspect.kind === "entity" ? aspect.entity : session.get(aspect.configuration, "configuration").entity,
      "entity",
    );
  const home = unitOf(component.id);
  const keys = [
    visibleEntity(scope, component.name),
    ...[home.slice(0, home.indexOf(".")), session.unit.library].map((library) => unitKey(library, component.name)),
  ];
  const key = keys.find((candidate) => candidate !== undefined && session.units.isEntity(candidate));
  return key === undefined ? undefined : session.get(key, "entity");
}

/** `primary` is the configuration specification's binding, if this one is incremental. */
export function bindingIndication(
  scope: Scope,
  component: ComponentItem,
  node: syntax.BindingIndication,
  primary?: ir.Binding,
): ir.Binding {
  const { session } = scope;
  const { at } = node;
  const aspect =
    node.aspect &&
    (node.aspect.kind === "open" ? ({ kind: "open" } as const) : entityAspect(scope, node.aspect).aspect);
  if (!node.genericMap && !node.portMap) return { at, aspect };
  const entity = boundEntity(scope, component, aspect ?? primary?.aspect);
  if (!entity) return session.fail("binding", at, "a generic or port map needs an entity to be bound");
  const locals = scope.child("component");
  for (const local of [...component.generics, ...component.ports]) locals.add(local);
  const generics =
    node.genericMap && genericMap(locals, entity, entity.generics, node.genericMap, at, primary !== undefined);
  const substitution = new Substitution(session, [
    ...defaultTypes(entity, component, at),
    ...(primary?.genericMap ?? []),
    ...(generics ?? []),
  ]);
  const formals = entity.ports.map((port) => substitution.object(port));
  const ports = node.portMap && portMap(locals, entity, formals, node.portMap, at, primary !== undefined);
  return { at, aspect, genericMap: generics, portMap: ports };
}

/** By default a formal type of the entity stands for the component's of the same name. */
function defaultTypes(entity: EntityItem, component: ComponentItem, at: ir.Position): ir.Association[] {
  return entity.generics.flatMap((formal) => {
    const local = component.generics.find(({ kind, name }) => kind === "type" && name === formal.name);
    return formal.kind === "type" && local ? { at, formal: formal.id, subtype: { at, mark: local.id } } : [];
  });
}

/** The instances in `region` that a specification names. `taken` holds those of earlier specifications, and is added to. */
export function specifiedInstances(
  region: Scope,
  node: syntax.ComponentSpecification,
  component: ComponentItem,
  taken: Set<string>,
): ir.Reference[] {
  const { session } = region;
  const isInstance = ({ statement }: LabelItem): boolean =>
    statement?.kind === "componentInstance" && statement.component === component.id;
  const labels = (): LabelItem[] => itemsOf(region).filter((item) => item.kind === "label");
  if (taken.has(component.id))
    session.fail("binding", node.at, `all or the other instances of ${describe(component)} are configured already`);
  let chosen: LabelItem[];
  if (typeof node.instances === "string") {
    chosen = labels().filter((label) => isInstance(label) && (node.instances === "all" || !taken.has(label.id)));
    taken.add(component.id);
  } else {
    chosen = node.instances.map(({ name, spelling, at }) => {
      const label = region.names.get(name)?.find((item) => item.kind === "label");
      if (label?.hasFailed) session.abandon();
      if (label && isInstance(label)) return label;
      const message = label
        ? `${quote(spelling)} is not an instance of ${describe(component)}`
        : `there is no instance ${quote(spelling)} directly in this block`;
      return session.fail("binding", at, message, {
        hint: label
          ? undefined
          : nearSpelling(
              name,
              labels().map((other) => other.name),
            ),
      });
    });
  }
  for (const { id, name } of chosen) {
    if (taken.has(id)) session.error("binding", node.at, `instance ${quote(name)} is configured more than once`);
    taken.add(id);
  }
  return chosen.map(({ id }) => id);
}

export function configurationSpecification(region: Region, node: syntax.ConfigurationSpecification): void {
  const { scope } = region;
  const component = itemOfKind(scope, node.component, "component");
  if (!node.binding.aspect)
    scope.session.fail(
      "binding",
      node.binding.at,
      "a configuration specification must name an entity, a configuration or 'open'",
    );
  const binding = bindingIndication(scope, component, node.binding);
  const specification: ir.ConfigurationSpecification = {
    kind: "configurationSpecification",
    at: node.at,
    component: component.id,
    instances: [],
    binding,
  };
  region.declarations.push(specification);
  region.afterStatements.push(() => {
    specification.instances = specifiedInstances(scope, node, component, region.configured);
    for (const instance of specification.instances) scope.session.bindings.set(instance, binding);
  });
}
