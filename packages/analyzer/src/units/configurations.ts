import type * as ir from "@vhdlkit/ir";
import { encodeName } from "@vhdlkit/ir";
import { itemOfKind } from "../expressions/names.ts";
import { choice } from "../expressions/ranges.ts";
import { nearSpelling } from "../expressions/suggestions.ts";
import type { ArchitectureItem, EntityItem } from "../model/items.ts";
import { describe, quote } from "../model/items.ts";
import type { Scope } from "../model/scope.ts";
import { globallyStatic, staticnessOfChoice } from "../static/staticness.ts";
import { boundsOfChoice, high, low } from "../static/values.ts";
import type * as syntax from "../syntax/index.ts";
import { bindingIndication, boundEntity, specifiedInstances } from "./bindings.ts";
import { useClause } from "./context-clauses.ts";

export function architectureConfiguration(
  scope: Scope,
  entity: EntityItem,
  node: syntax.BlockConfiguration,
): { architecture: ir.UnitKey; block: ir.BlockConfiguration } {
  const { scope: region, id } = architectureNamed(scope, entity, node.block);
  return { architecture: id, block: blockConfiguration(scope, region, node) };
}

function architectureNamed({ session }: Scope, entity: EntityItem, name: syntax.Name): ArchitectureItem {
  if (name.kind !== "simple") return session.fail("configuration", name.at, "expected the name of an architecture");
  session.unit.position = name.at;
  const architecture = session.units.get(`${entity.id}(${encodeName(name.name)})`);
  if (architecture?.kind === "architecture") return architecture;
  if (architecture) session.abandon();
  const known = session.units
    .keys()
    .flatMap((key) => (key.startsWith(`${entity.id}(`) ? key.slice(entity.id.length + 1, -1) : []));
  return session.fail("unit-not-found", name.at, `${describe(entity)} has no architecture ${quote(name.spelling)}`, {
    hint: nearSpelling(name.name, known),
  });
}

/** Within a block configuration, what is visible in the block is visible, and so is what the configuration has named. */
function scopeWithin(outer: Scope, region: Scope): Scope {
  const scope = region.child("configuration");
  const inherited = outer.chain();
  const own = inherited.slice(
    0,
    inherited.findIndex(({ kind }) => kind !== "configuration" && kind !== "context") >>> 0,
  );
  for (const { uses, names, isIncomplete } of own) {
    scope.isIncomplete ||= isIncomplete;
    for (const [name, [item]] of names) {
      if (name === "work" || !region.enclosing((around) => around.names.has(name))) scope.add(item, name);
    }
    for (const use of uses) scope.use(use);
  }
  // The libraries of an enclosing architecture stay visible in the configuration of the entities below it.
  for (const { names } of inherited.filter(({ kind }) => kind === "context")) {
    for (const [name, [item]] of names)
      if (item.kind === "library" && !scope.enclosing((around) => around.names.has(name))) scope.add(item, name);
  }
  return scope;
}

function blockConfiguration(outer: Scope, region: Scope, node: syntax.BlockConfiguration): ir.BlockConfiguration {
  const { session } = outer;
  const scope = scopeWithin(outer, region);
  for (const use of node.uses) useClause(scope, use);
  const result: ir.BlockConfiguration = { at: node.at, blocks: [], components: [] };
  const taken = new Set<string>();
  for (const item of node.items) {
    session.attempt(() => {
      if (item.kind === "block-configuration")
        result.blocks.push(innerConfiguration(scope, region, item, result.blocks));
      else result.components.push(...componentConfiguration(scope, region, item, taken));
    });
  }
  return result;
}

function innerConfiguration(
  scope: Scope,
  region: Scope,
  node: syntax.BlockConfiguration,
  earlier: ir.InnerConfiguration[],
): ir.InnerConfiguration {
  const { session } = scope;
  const { at } = node.block;
  const name = node.block.kind === "applied" ? node.block.prefix : node.block;
  const list = node.block.kind === "applied" ? node.block.arguments : [];
  const [label] = (name.kind === "simple" && region.names.get(name.name)) || [];
  if (label?.kind === "label" && label.hasFailed) session.abandon();
  if (label?.kind !== "label" || !label.statement || label.regions.length === 0) {
    return session.fail(
      "configuration",
      at,
      "expected the label of a block or generate statement directly in this block",
    );
  }
  const { statement } = label;
  const actual = list[0]?.actual;
  if (list.length > 1 || list[0]?.formal || actual?.kind === "open" || (actual && statement.kind === "block")) {
    return session.fail("configuration", at, `${describe(label)} can't be given this index specification`);
  }
  const selection: Pick<ir.InnerConfiguration, "index" | "alternative"> = {};
  if (statement.kind === "forGenerate" && actual) {
    selection.index = choice(scope, actual, session.type(statement.parameter.range.type).first);
    if (staticnessOfChoice(session, selection.index) < globallyStatic)
      session.error("not-static", actual.at, "an index specification must be static");
  } else if (statement.kind === "ifGenerate" || statement.kind === "caseGenerate") {
    selection.alternative = actual
      ? statement.alternatives.findIndex((alternative) => actual.kind === "simple" && alternative.label === actual.name)
      : 0;
    if (selection.alternative < 0 || (!actual && statement.kind === "caseGenerate")) {
      session.fail("configuration", actual?.at ?? at, `expected the label of an alternative of ${quote(label.name)}`);
    }
  }
  if (
    earlier.some(
      (other) =>
        other.statement === label.id &&
        other.alternative === selection.alternative &&
        overlap(scope, other.index, selection.index),
    )
  ) {
    session.error("configuration", at, `block ${quote(label.name)} is configured more than once`);
  }
  return {
    ...blockConfiguration(scope, label.regions[selection.alternative ?? 0], node),
    statement: label.id,
    ...selection,
  };
}

function overlap({ session }: Scope, first: ir.Choice | undefined, second: ir.Choice | undefined): boolean {
  if (!first || !second) return true;
  const [one, other] = [boundsOfChoice(session, first), boundsOfChoice(session, second)];
  return (
    one !== undefined &&
    other !== undefined &&
    [one, other].every((bounds) => low(bounds) <= high(one) && low(bounds) <= high(other))
  );
}

/** Instances that configuration specifications bind differently each get a configuration of their own. */
function componentConfiguration(
  scope: Scope,
  region: Scope,
  node: syntax.ComponentConfiguration,
  taken: Set<string>,
): ir.ComponentConfiguration[] {
  const { session } = scope;
  const component = itemOfKind(scope, node.component, "component");
  const groups = new Map<ir.Binding | undefined, ir.Reference[]>();
  for (const instance of specifiedInstances(region, node, component, taken)) {
    const primary = session.bindings.get(instance);
    const group = groups.get(primary) ?? [];
    group.push(instance);
    groups.set(primary, group);
  }
  if (groups.size === 0) groups.set(undefined, []);
  return [...groups].map(([primary, instances]) => {
    const binding = node.binding && bindingIndication(scope, component, node.binding, primary);
    if (primary && binding) checkIncremental(scope, component, primary, binding);
    const result: ir.ComponentConfiguration = { at: node.at, component: component.id, instances, binding };
    if (!node.block) return result;
    const aspect = binding?.aspect ?? primary?.aspect;
    const entity = boundEntity(scope, component, aspect);
    if (!entity || aspect?.kind === "configuration") {
      return session.fail(
        "configuration",
        node.block.at,
        "only an instance that is bound to an entity can have a block configuration",
      );
    }
    const { block: name } = node.block;
    if (
      aspect?.kind === "entity" &&
      aspect.architecture !== undefined &&
      (name.kind !== "simple" || name.name !== aspect.architecture)
    ) {
      session.fail("configuration", name.at, `the instance is bound to architecture ${quote(aspect.architecture)}`);
    }
    return { ...result, inner: architectureConfiguration(scope, entity, node.block) };
  });
}

function checkIncremental(
  scope: Scope,
  component: Parameters<typeof boundEntity>[1],
  primary: ir.Binding,
  binding: ir.Binding,
): void {
  const { session } = scope;
  if (
    binding.aspect &&
    boundEntity(scope, component, binding.aspect) !== boundEntity(scope, component, primary.aspect)
  ) {
    session.error(
      "binding",
      binding.at,
      "a configuration specification has bound the instance to another entity already",
    );
  }
  for (const { formal, actual, at } of binding.portMap ?? []) {
    const port = session.get(formal, "object");
    const isBound = primary.portMap
      ? primary.portMap.some((earlier) => earlier.formal === formal && earlier.actual)
      : component.ports.some(({ name }) => name === port.name);
    if (actual && isBound)
      session.error("binding", at, `a configuration specification has associated ${describe(port)} already`);
  }
}
