/** Associates terminal and quantity ports. */
import type * as ir from "@vhdlkit/ir";
import { applyConversion, formalShape, incomingValue } from "../expressions/associations.ts";
import { compilePlace, rootOf } from "../expressions/names.ts";
import { readPlace, type ValuePlace } from "../expressions/places.ts";
import type { Binding } from "../scopes/bindings.ts";
import type { Scope } from "../scopes/scope.ts";
import { compileSubtype } from "../types/subtypes.ts";
import { checkLengths, convert, type Value } from "../types/values.ts";
import { analogBinding, createQuantity, createTerminal } from "./declarations.ts";
import { flatten, type Numbers, type TrialPoint } from "./network.ts";
import { analogPlace, numberScalars, staticObject } from "./objects.ts";

/** `scope` is the port's own, and `outer` that of the actuals. */
export function bindAnalogPort(port: ir.Port, associations: ir.Association[], scope: Scope, outer: Scope): Binding {
  return scope.world.now(() =>
    port.kind === "terminal"
      ? bindTerminal(port, associations, scope, outer)
      : bindQuantity(port, associations, scope, outer),
  );
}

function partOf(formal: ValuePlace, association: ir.Association, outer: Scope): ValuePlace {
  return association.part ? (compilePlace(association.part, outer, formal) as ValuePlace) : formal;
}

function bindTerminal(
  port: ir.TerminalDeclaration,
  associations: ir.Association[],
  scope: Scope,
  outer: Scope,
): Binding {
  const { world } = scope;
  const { terminals } = world.analog.network;
  const actualOf = (association: ir.Association): ReturnType<typeof staticObject> =>
    staticObject(association.actual as ir.Name, outer);
  const shape = formalShape(
    compileSubtype(port.subnature.across, scope),
    associations,
    outer,
    (association) => actualOf(association).shape,
  );
  if (associations.length === 0) return analogBinding(port.name, shape, createTerminal(port, shape, scope), scope);

  const numbers = numberScalars(shape, () => terminals.push({ potential: -1, actual: undefined, reference: -1 }) - 1);
  for (const association of associations) {
    const part = partOf(analogPlace(port.name, shape, numbers, world), association, outer);
    const actual = actualOf(association);
    checkLengths(scope.out, actual.shape, part.shape, outer.site(association.at, `the port ${port.name}`));
    const actuals = flatten(actual.numbers);
    flatten(part.numbers as Numbers).forEach((formal, position) => {
      terminals[formal] = { ...terminals[actuals[position]], actual: actuals[position] };
    });
  }
  if (flatten(numbers).some((formal) => terminals[formal].potential < 0)) {
    outer.error(associations[0].at, "incomplete-association", `some elements of the port ${port.name} have no actual`);
  }
  return analogBinding(port.name, shape, numbers, scope);
}

/** The quantity that an actual names, if it is just a name. */
function namedQuantity({ actual }: ir.Association, outer: Scope): ValuePlace | undefined {
  const root = rootOf(actual as ir.Expression).kind;
  const place =
    root === "object" || root === "implicitQuantity" ? compilePlace(actual as ir.Expression, outer) : undefined;
  return place?.kind === "value" && place.numbers !== undefined ? place : undefined;
}

function bindQuantity(port: ir.InterfaceObject, associations: ir.Association[], scope: Scope, outer: Scope): Binding {
  const { world } = scope;
  const { analog } = world;
  const { network } = analog;
  const shape = formalShape(
    compileSubtype(port.subtype, scope),
    associations,
    outer,
    (association) => incomingValue(association, undefined, outer).shape,
  );
  const numbers = createQuantity(port, "free", shape, scope);
  const unassociated = new Set(flatten(numbers));

  for (const association of associations) {
    const part = partOf(analogPlace(port.name, shape, numbers, world), association, outer);
    const formals = flatten(part.numbers as Numbers);
    const actual = namedQuantity(association, outer);
    const actuals = actual ? flatten(actual.numbers as Numbers) : [];
    for (const formal of formals) unassociated.delete(formal);
    if (port.mode === "out") claim(actuals, association, outer);
    if (actual === undefined || association.toFormal || association.toActual) {
      addConversion(association, part, actual, outer);
      continue;
    }
    checkLengths(scope.out, actual.shape, part.shape, outer.site(association.at, `the port ${port.name}`));
    formals.forEach((formal, position) => {
      network.define(formal, actuals[position]);
      // The side that owes the equation also gives the first guess.
      const [from, to] = port.mode === "out" && port.value ? [formal, actuals[position]] : [actuals[position], formal];
      network.quantities[to].initial = network.quantities[from].initial;
    });
  }

  if (port.mode === "out") {
    for (const formal of flatten(numbers)) analog.ledgerOf(scope).unknowns.add(formal);
  } else {
    for (const formal of unassociated)
      network.linear.push({ variables: [formal], coefficients: [1], constant: -network.quantities[formal].initial });
  }
  return analogBinding(port.name, shape, numbers, scope);
}

/** The instance owes the equations of these quantities. */
function claim(actuals: number[], association: ir.Association, outer: Scope): void {
  const { analog } = outer.world;
  for (const actual of actuals) {
    if (analog.ledgerOf(outer).unknowns.delete(actual)) continue;
    const message = `${analog.network.pathOf(actual)} can't be the actual of this out port: something else already determines it`;
    outer.error(association.at, "equation-count", message);
  }
}

/** Adds `formal = actual` as an equation, for an actual that is an expression or an association with a conversion. */
function addConversion(
  association: ir.Association,
  formal: ValuePlace,
  actual: ValuePlace | undefined,
  outer: Scope,
): void {
  const { analog } = outer.world;
  const { out } = outer;
  const target = association.toActual && actual ? actual : formal;
  const given = (): Value =>
    target === formal
      ? incomingValue(association, formal.shape, outer)
      : applyConversion(association.toActual, readPlace(formal, outer), outer);
  analog.postponed.push(() => {
    const code = analog.linkLater<(point: TrialPoint) => void>(
      analog.write(() =>
        analog.inMode("dual", () => {
          const value = convert(out, given(), target.shape, outer.site(association.at, target.name));
          out.emit`A.equate(point, ${target.read()}, ${value.operand});`;
        }),
      ),
    );
    const rows = flatten(target.numbers as Numbers).length;
    analog.network.blocks.push({
      rows,
      source: analog.provenance(association.at, outer),
      evaluate: (point) => code.call(point),
    });
  });
}
