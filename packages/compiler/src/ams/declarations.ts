/** Elaborates terminals, quantities and step limits. */
import { unitOf } from "@vhdlkit/ir";
import type * as ir from "@vhdlkit/ir";
import { compileAs, compileExpression } from "../expressions/expression.ts";
import type { Binding } from "../scopes/bindings.ts";
import { initialValue } from "../scopes/declarations.ts";
import type { Scope } from "../scopes/scope.ts";
import { constrain, highOf, isConstrained, lowOf, type ScalarShape, type Shape } from "../types/shapes.ts";
import { compileSubtype } from "../types/subtypes.ts";
import { flatten, type Numbers, type ScalarQuantity } from "./network.ts";
import { analogPlace, numberScalars, scalarCount, staticObject, unitSymbol } from "./objects.ts";

export function analogBinding(name: string, shape: Shape, numbers: Numbers, scope: Scope): Binding {
  return { kind: "object", place: analogPlace(name, shape, numbers, scope.world) };
}

function requireBounds(declaration: ir.Named, shape: Shape, scope: Scope): void {
  if (!isConstrained(shape)) scope.error(declaration.at, "unconstrained-object", `${declaration.name} has no bounds`);
  if (scope.world.analog.sealed)
    scope.refuse(declaration.at, "a terminal or quantity that is first needed while the design runs");
}

/** Makes each scalar a node of its own. */
export function createTerminal(declaration: ir.TerminalDeclaration, shape: Shape, scope: Scope): Numbers {
  const { analog } = scope.world;
  const { network } = analog;
  requireBounds(declaration, shape, scope);
  const home = scope.world.libraries.get(unitOf(declaration.id))?.content;
  const { region, scopes } = analog.regionOf(home?.kind === "package" ? scope.nested(home.name) : scope);
  const place = scope.site(declaration.at);
  const unit = unitSymbol(declaration.subnature.across.mark, scope);
  const reference = declaration.reference ? undefined : referenceOf(declaration.subnature.mark, scope);
  return numberScalars(shape, ({ suffix, tolerance }) => {
    const name = declaration.name + suffix;
    const potential = network.add({ role: "potential", region, place, name, initial: 0, tolerance });
    if (declaration.reference) network.references.add(potential);
    else network.probes.push({ region, scopes, name, quantity: potential, unit });
    return (
      network.terminals.push({ potential, actual: undefined, reference: reference ?? network.terminals.length }) - 1
    );
  });
}

export function declareTerminal(declaration: ir.TerminalDeclaration, scope: Scope): Binding {
  const shape = compileSubtype(declaration.subnature.across, scope);
  return analogBinding(declaration.name, shape, createTerminal(declaration, shape, scope), scope);
}

export function createQuantity(
  declaration: ir.QuantityDeclaration | ir.InterfaceObject,
  role: ScalarQuantity["role"],
  shape: Shape,
  scope: Scope,
): Numbers {
  const { analog } = scope.world;
  requireBounds(declaration, shape, scope);
  const { region, scopes } = analog.regionOf(scope);
  const place = scope.site(declaration.at);
  const unit = unitSymbol(declaration.subtype.mark, scope);
  const initial = declaration.value
    ? flatten(initialValue(declaration, shape, declaration.value, scope).operand as Numbers)
    : [];
  return numberScalars(shape, ({ suffix, tolerance, position, shape: scalar }) => {
    const name = declaration.name + suffix;
    const quantity = analog.network.add({ role, region, place, name, initial: initial[position] ?? 0, tolerance });
    analog.network.probes.push({ region, scopes, name, quantity, unit });
    const [low, high] = [lowOf, highOf].map((end) => end(scope.out, scalar as ScalarShape) as number);
    if (low > -Number.MAX_VALUE || high < Number.MAX_VALUE) analog.network.bounded.push({ quantity, low, high });
    return quantity;
  });
}

export function declareQuantity(declaration: ir.QuantityDeclaration, scope: Scope): Binding {
  const { role } = declaration;
  const shape = compileSubtype(declaration.subtype, scope);
  if (role.kind === "across" || role.kind === "through") return declareBranch(declaration, role, shape, scope);

  const { analog } = scope.world;
  const numbers = createQuantity(declaration, role.kind === "free" ? "free" : "source", shape, scope);
  const aspect = (expression: ir.Expression, position: number): (() => number) => {
    let read: () => Numbers;
    analog.postponed.push(
      () => (read = analog.reader(() => compileAs(expression, shape, scope, declaration.name).operand)),
    );
    return () => flatten(read())[position];
  };
  flatten(numbers).forEach((output, position) => {
    if (role.kind === "spectrum") {
      const [magnitude, phase] = [aspect(role.magnitude, position), aspect(role.phase, position)];
      analog.network.behaviours.push({ kind: "spectrum", output, magnitude, phase });
    } else if (role.kind === "noise") {
      analog.network.behaviours.push({ kind: "noise", output, power: aspect(role.power, position) });
    } else {
      analog.ledgerOf(scope).unknowns.add(output);
    }
  });
  return analogBinding(declaration.name, shape, numbers, scope);
}

type BranchRole = Extract<ir.QuantityDeclaration["role"], { plus: ir.Name }>;

function declareBranch(declaration: ir.QuantityDeclaration, role: BranchRole, declared: Shape, scope: Scope): Binding {
  const { analog } = scope.world;
  const { network } = analog;
  const plus = staticObject(role.plus, scope);
  const minus = role.minus ? staticObject(role.minus, scope) : undefined;
  if (
    plus.shape.kind !== "scalar" &&
    minus &&
    minus.shape.kind !== "scalar" &&
    scalarCount(plus.shape) !== scalarCount(minus.shape)
  ) {
    const sizes = `${scalarCount(plus.shape)} and ${scalarCount(minus.shape)}`;
    scope.error(declaration.at, "length-check", `the terminals of ${declaration.name} have ${sizes} elements`);
  }
  const shape = constrain(declared, plus.shape.kind === "scalar" ? (minus?.shape ?? plus.shape) : plus.shape);
  const numbers = createQuantity(declaration, role.kind, shape, scope);
  const [pluses, minuses] = [flatten(plus.numbers), flatten(minus?.numbers ?? [])];
  flatten(numbers).forEach((quantity, position) => {
    const from = pluses[position] ?? pluses[0];
    const to = minuses[position] ?? minuses[0] ?? network.terminals[from].reference;
    if (role.kind === "across")
      return network.define(quantity, network.potentialOf(from), minus && network.potentialOf(to));
    network.branches.push({ through: quantity, plus: from, minus: to });
    analog.ledgerOf(scope).unknowns.add(quantity);
  });
  return analogBinding(declaration.name, shape, numbers, scope);
}

/** The reference terminal of a nature, or of its scalars' nature. */
function referenceOf(mark: ir.Reference, scope: Scope): number {
  const binding = scope.lookup(mark);
  if (binding.kind !== "nature") throw new Error(`${mark} is not a nature`);
  const { definition } = binding.declaration;
  switch (definition.kind) {
    case "scalar":
      return staticObject(
        { kind: "object", object: definition.reference, type: "", at: binding.declaration.at },
        binding.scope,
      ).numbers as number;
    case "array":
      return referenceOf(definition.element.mark, binding.scope);
    case "record":
      return referenceOf(definition.fields[0].subnature.mark, binding.scope);
    case "subnature":
      return referenceOf(definition.subnature.mark, binding.scope);
  }
}

export function declareStepLimit(specification: ir.StepLimit, scope: Scope): void {
  const { analog } = scope.world;
  if (specification.quantities.length === 0) return;
  analog.postponed.push(() => {
    const limit = analog.reader<number>(() => compileExpression(specification.limit, scope).operand);
    analog.network.stepLimits.push({ limit, place: scope.place(specification.at) });
  });
}
