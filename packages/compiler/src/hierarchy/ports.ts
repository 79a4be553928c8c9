/** Elaborates ports and their associations. */
import type * as ir from "@vhdlkit/ir";
import { bindAnalogPort } from "../ams/ports.ts";
import { isKnown, type Operand } from "../code/emitter.ts";
import { Frame } from "../code/frame.ts";
import { applyConversion, formalShape, incomingValue, requireSameType } from "../expressions/associations.ts";
import { compilePlace, rootOf } from "../expressions/names.ts";
import { sameLengths } from "../expressions/operations.ts";
import { type Data } from "../runtime/data.ts";
import { type Layout } from "../runtime/layout.ts";
import { initialValue } from "../scopes/declarations.ts";
import { localPart } from "../scopes/generics.ts";
import type { Scope } from "../scopes/scope.ts";
import { staticPart } from "../signals/attributes.ts";
import {
  type Connection,
  layoutOf,
  partAt,
  signalBinding,
  type SignalPart,
  type SignalPlace,
  signalRequest,
  type SignalRequest,
} from "../signals/signal.ts";
import { baseShape, constrain, flattenBounds, isConstrained, openBounds, type Shape } from "../types/shapes.ts";
import { compileSubtype } from "../types/subtypes.ts";
import { checkLengths, convert, defaultValue, isOutside, type Value } from "../types/values.ts";
import type { LazyFunction } from "../world.ts";

/** Binds each port in `formals`. Its actuals are read in `actuals`. */
export function bindPorts(ports: ir.Port[], map: ir.Association[], formals: Scope, actuals: Scope): void {
  formals.named.push(ports);
  for (const port of ports) {
    const associations = map.filter(({ formal, actual }) => actual !== undefined && localPart(formal) === port.id);
    if (port.kind === "terminal" || port.class === "quantity")
      formals.bindings.set(port.id, bindAnalogPort(port, associations, formals, actuals));
    else formals.world.now(() => bindSignalPort(port, associations, formals, actuals));
  }
}

function isSignalName(association: ir.Association, scope: Scope): boolean {
  const root = rootOf(association.actual as ir.Expression);
  if (association.sensitivity !== undefined) return false;
  if (root.kind === "external") return root.class === "signal";
  if (root.kind !== "object") return root.kind === "implicitSignal";
  const binding = scope.lookup(root.object);
  return binding.kind === "object" && binding.place.kind === "signal";
}

/** The subtype that an unconstrained port takes from an association. */
function incomingShape(association: ir.Association, scope: Scope): Shape {
  const { out, world } = scope;
  if (association.toFormal === undefined && isSignalName(association, scope))
    return staticPart(association.actual as ir.Name, scope).shape;
  const shape = out.within(new Frame(), () => out.capture(() => incomingValue(association, undefined, scope))).result
    ?.shape;
  if (shape && flattenBounds(openBounds(baseShape(shape), shape)).every(isKnown)) return shape;
  return world.evaluate(() => incomingValue(association, undefined, scope)).shape;
}

function bindSignalPort(
  port: ir.InterfaceObject,
  associations: ir.Association[],
  formals: Scope,
  actuals: Scope,
): void {
  const { world } = formals;
  const declared = compileSubtype(port.subtype, formals);
  let shape = formalShape(declared, associations, actuals, (association) => incomingShape(association, actuals));
  if (!isConstrained(shape)) {
    if (port.value === undefined) {
      formals.error(
        port.at,
        "unconstrained-object",
        `the port ${port.name} has no bounds, and no actual to take them from`,
      );
    }
    shape = constrain(shape, initialValue(port, shape, port.value, formals).shape);
  }
  const connections = connectAll(port, shape, associations, actuals);
  const request = signalRequest(port, shape, formals);
  if (port.value !== undefined && !isConstrained(declared) && associations.length > 0)
    request.initial = fittingDefault(request, declared);
  formals.bindings.set(port.id, signalBinding(world.signals.port(request, port.mode, connections)));
}

/** An `in` port's default is for when it is open, so it need not suit the bounds that an actual gives the port. */
function fittingDefault({ declaration, shape, scope, initial }: SignalRequest, declared: Shape): () => Data {
  const { out, world } = scope;
  const port = declaration as ir.InterfaceObject;
  if (port.mode !== "in") return initial;
  return () =>
    world.now(() => {
      const value = initialValue(port, declared, port.value, scope);
      const fitting = sameLengths(out, value.shape, shape) === true;
      return (fitting ? value : defaultValue(out, shape, scope.site(port.at))).operand as Data;
    });
}

export function connectAll(
  port: ir.InterfaceObject,
  shape: Shape,
  associations: ir.Association[],
  actuals: Scope,
): Connection[] {
  const whole: SignalPlace = {
    kind: "signal",
    name: port.name,
    shape,
    word: 0,
    lane: undefined,
    root: { driverOffset: () => 0, observe: () => {} },
  };
  return associations.map((association) => {
    const part = association.part ? (compilePlace(association.part, actuals, whole) as SignalPlace) : whole;
    return connect(port, partAt(actuals.out, part), association, actuals);
  });
}

/** Whether every value of one subtype belongs to another of the same type. */
function fits(source: Shape, target: Shape, scope: Scope): boolean {
  if (source.kind !== "scalar" || target.kind !== "scalar") return true;
  return isOutside(scope.out, { shape: source, operand: "value" }, target) === false;
}

function connect(
  port: ir.InterfaceObject,
  formal: Connection["formal"],
  association: ir.Association,
  scope: Scope,
): Connection {
  const { out, world } = scope;
  const { toFormal, toActual } = association;
  const site = scope.site(association.at, `the port ${port.name}`);
  const place = scope.place(association.at);
  const converter = (conversion: ir.Expression | undefined, from: Shape, to: Shape): LazyFunction =>
    world.lazyFunction(
      1,
      ([operand]): Operand =>
        convert(out, applyConversion(conversion, { shape: from, operand }, scope), to, site).operand,
    );
  let actual: SignalPart;
  if (isSignalName(association, scope)) {
    actual = staticPart(association.actual as ir.Name, scope);
    requireSameType(port.name, formal.shape, actual.shape, association, scope);
  } else if (association.sensitivity !== undefined) {
    actual = expressionSignal(port, formal.shape, association, scope);
  } else {
    const { operand } = world.evaluate(() =>
      convert(out, incomingValue(association, formal.shape, scope), formal.shape, site),
    );
    const same = converter(undefined, formal.shape, formal.shape);
    return { place, formal, actual: { value: operand }, plain: true, toFormal: same, toActual: same };
  }
  const converted = association.sensitivity === undefined && (toFormal !== undefined || toActual !== undefined);
  if (!converted) checkLengths(out, actual.shape, formal.shape, site);
  const inwards = port.mode === "out" || port.mode === "buffer" || fits(actual.shape, formal.shape, scope);
  const outwards = port.mode === "in" || fits(formal.shape, actual.shape, scope);
  return {
    place,
    formal,
    actual,
    plain:
      (!converted ||
        (isRenaming(toFormal, actual.shape, formal.shape, scope) &&
          isRenaming(toActual, formal.shape, actual.shape, scope))) &&
      inwards &&
      outwards,
    toFormal: converter(converted ? toFormal : undefined, actual.shape, formal.shape),
    toActual: converter(toActual, formal.shape, actual.shape),
  };
}

/** Whether a conversion leaves every value as it is, as one between `unsigned` and `std_logic_vector` does. */
function isRenaming(conversion: ir.Expression | undefined, from: Shape, to: Shape, scope: Scope): boolean {
  if (conversion === undefined) return true;
  if (conversion.kind !== "conversion" || conversion.operand.kind !== "operand" || from.kind !== "array") return false;
  const { out } = scope;
  const build = (): Value =>
    convert(out, applyConversion(conversion, { shape: from, operand: "t0" }, scope), to, scope.site(conversion.at));
  const { lines, result } = out.within(new Frame(), () => out.capture(build));
  return lines.length === 0 && result?.operand === "t0";
}

/** An actual that is an expression over signals drives a signal of its own, a delta cycle later. */
function expressionSignal(
  port: ir.InterfaceObject,
  shape: Shape,
  association: ir.Association,
  outer: Scope,
): SignalPart {
  const { out, world } = outer;
  const { at, sensitivity, toFormal } = association;
  const actual = association.actual as ir.Expression;
  const scope = outer.child();
  const initial = (): ReturnType<LazyFunction["run"]> =>
    world.evaluate(() => defaultValue(out, shape, scope.site(at))).operand;
  const signal = world.signals.declare({
    name: port.name,
    place: scope.place(at),
    shape,
    layout: layoutOf(out, shape) as Layout,
    scope,
    initial,
  });
  const target: ir.Name = { kind: "object", object: "actual", type: actual.type, at };
  scope.bindings.set(target.object, signalBinding(signal));
  const value = toFormal ? withOperand(toFormal, actual) : actual;
  const statements: ir.Statement[] = [{ kind: "drive", at, target, waveform: [{ value }] }];
  world.signals.process(
    {
      kind: "process",
      origin: "assignment",
      id: "actual",
      at,
      sensitivity,
      drives: [target],
      declarations: [],
      statements,
    },
    scope,
  );
  return staticPart(target, scope);
}

function withOperand(conversion: ir.Expression, actual: ir.Expression): ir.Expression {
  return JSON.parse(JSON.stringify(conversion), (_, node: { kind?: string } | null) =>
    node?.kind === "operand" ? actual : node,
  ) as ir.Expression;
}
