/** The scopes of design entities, components, blocks and generates. The elaborator and the kernel both build them here. */
import type * as ir from "@vhdlkit/ir";
import { compileExpression, compileCondition } from "../expressions/expression.ts";
import { constantPlace } from "../expressions/places.ts";
import type { Data } from "../runtime/data.ts";
import { image } from "../runtime/images.ts";
import { scalarLayout } from "../runtime/layout.ts";
import { registerDeclarations, registerPending } from "../scopes/declarations.ts";
import { bindGenerics } from "../scopes/generics.ts";
import { attachRegion, shareRegion } from "../scopes/regions.ts";
import { Scope } from "../scopes/scope.ts";
import { staticPart } from "../signals/attributes.ts";
import { signalBinding } from "../signals/signal.ts";
import { choiceMatches } from "../statements/case.ts";
import { boundsFrom, type ScalarShape } from "../types/shapes.ts";
import { compileRange } from "../types/subtypes.ts";
import { truthValue } from "../types/values.ts";
import type { World } from "../world.ts";

export type EntityUnit = ir.Unit & { content: ir.Entity };
export type ArchitectureUnit = ir.Unit & { content: ir.Architecture };

/** The scope of an entity's generics, ports and declarations. `label` and `outer` are absent for the top. */
export function entityScope(
  world: World,
  entity: EntityUnit,
  architecture: ArchitectureUnit,
  label?: string,
  outer?: Scope,
): Scope {
  const scope = new Scope(world, entity);
  const { name } = entity.content;
  const design = `${name}(${architecture.content.name}):`;
  scope.names = outer
    ? { path: `${outer.names.path}${label}:`, instance: `${outer.names.instance}${label}@${design}` }
    : { path: `:${name}:`, instance: `:${design}` };
  scope.named.push([entity.content, architecture.content], entity.content.statements);
  registerDeclarations(entity.content.declarations, scope);
  return scope;
}

export function architectureScope(entity: Scope, architecture: ArchitectureUnit, label?: string, outer?: Scope): Scope {
  const scope = entity.child(architecture);
  shareRegion(entity, scope);
  // The two are one region, so the architecture may complete what the entity declares.
  entity.body = () => scope;
  enterBody(architecture.content, scope, label ?? "", outer);
  if (architecture.ams) {
    const title = `${architecture.content.entity.replace(/^[^.]*\./, "")}(${architecture.content.name})`;
    scope.world.analog.ledgerOf(scope).owner = { title, place: scope.place(architecture.content.at) };
  }
  if (outer === undefined) scope.world.top = scope;
  return scope;
}

function enterBody(body: ir.Body, scope: Scope, key: string, outer: Scope | undefined): Scope {
  attachRegion(scope, key, outer);
  scope.named.push(body.statements);
  registerDeclarations(body.declarations, scope);
  return scope;
}

/** The scope of a component instance's local generics and ports, with its generics bound. */
export function componentScope(
  instance: ir.ComponentInstance,
  outer: Scope,
): { component: ir.ComponentDeclaration; scope: Scope } {
  const template = outer.lookup(instance.component);
  if (template.kind !== "template" || template.declaration.kind !== "component")
    throw new Error(`${instance.component} is not a component`);
  const scope = template.scope.child();
  scope.names = outer.nested(instance.label ?? "").names;
  bindGenerics(template.declaration.generics, instance.genericMap, scope, outer);
  return { component: template.declaration, scope };
}

/** Where the maps of a binding are read: they name the component's locals and what is visible at the instance. */
export function bindingScope(file: string, locals: Scope, outer: Scope): Scope {
  const scope = locals.child({ ...outer.origin, file });
  scope.fallback = outer;
  return scope;
}

/** With its generics bound; its ports are not. */
export function blockScope(block: ir.Block, outer: Scope): Scope {
  const { world, out } = outer;
  const scope = outer.nested(block.label ?? "");
  const { guard } = block;
  if (guard !== undefined) {
    const named = { id: guard.id, name: "guard", at: block.at };
    scope.named.push([named]);
    registerPending(scope, named, () => {
      const shape = scope.shapeOf("std.standard/boolean");
      const initial = (): Data => world.evaluate(() => compileExpression(guard.condition, outer)).operand;
      const request = { name: "guard", place: scope.place(block.at), shape, layout: scalarLayout, scope, initial };
      const condition = world.lazyFunction(0, () => out.select(compileCondition(guard.condition, outer), 1, 0));
      const inputs = guard.sensitivity.map((name) => staticPart(name, outer));
      for (const { signal } of inputs) world.signals.observe(signal);
      return signalBinding(world.signals.implicit(request, { attribute: "guard", inputs, condition }));
    });
  }
  bindGenerics(block.generics, block.genericMap, scope, outer);
  return enterBody(block, scope, block.label ?? "", outer);
}

export interface Iteration {
  scope: Scope;
  /** The label with the parameter's value, as in `chain(3)`. */
  name: string;
  matches(choice: ir.Choice, where: Scope): boolean;
}

export function* iterationsOf(generate: ir.ForGenerate, outer: Scope): Generator<Iteration> {
  const { world, out } = outer;
  const { parameter } = generate;
  const range: ScalarShape = world.now(() => compileRange(parameter.range, outer));
  const length = boundsFrom(out, range).length as number;
  const shape: ScalarShape = {
    kind: "scalar",
    type: range.type,
    left: range.left,
    right: range.right,
    ascending: range.ascending,
  };
  for (let offset = 0; offset < length; offset++) {
    const value = { shape, operand: (range.left as number) + (range.ascending ? offset : -offset) };
    const name = `${generate.label}(${image(range.type, value.operand)})`;
    const scope = outer.nested(name);
    scope.named.push([parameter]);
    scope.bindings.set(parameter.id, { kind: "object", place: constantPlace(parameter.name, value) });
    enterBody(generate, scope, `${generate.label}(${value.operand})`, outer);
    yield { scope, name, matches: (choice, where) => world.now(() => choiceMatches(choice, value, where)) === true };
  }
}

/** The position of the alternative that applies, or -1. */
export function chooseAlternative(generate: ir.IfGenerate | ir.CaseGenerate, outer: Scope): number {
  const { world } = outer;
  if (generate.kind === "ifGenerate") {
    return generate.alternatives.findIndex(
      ({ condition }) => !condition || world.evaluate(() => compileExpression(condition, outer)).operand === 1,
    );
  }
  const selector = world.evaluate(() => compileExpression(generate.selector, outer));
  const boolean = outer.shapeOf("std.standard/boolean");
  const applies = (choice: ir.Choice): boolean =>
    world.evaluate(() => truthValue(boolean, choiceMatches(choice, selector, outer))).operand === 1;
  return generate.alternatives.findIndex(({ choices }) => choices.some(applies));
}

export function alternativeScope(generate: ir.IfGenerate | ir.CaseGenerate, position: number, outer: Scope): Scope {
  const label = generate.label ?? "";
  return enterBody(generate.alternatives[position], outer.nested(label), label, outer);
}
