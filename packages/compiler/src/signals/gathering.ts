/** Signal parameters that are associated in parts. Each is a signal of its own, which follows its actuals as a port does. */
import type * as ir from "@vhdlkit/ir";
import { type Emitter, isKnown } from "../code/emitter.ts";
import { formalShape } from "../expressions/associations.ts";
import { compilePlace } from "../expressions/names.ts";
import { connectAll } from "../hierarchy/ports.ts";
import type { Layout } from "../runtime/layout.ts";
import type { ScatteredDriver } from "../runtime/scattering.ts";
import type { Scope } from "../scopes/scope.ts";
import { boundsOf, type Shape } from "../types/shapes.ts";
import { defaultValue } from "../types/values.ts";
import { fixedPart } from "./attributes.ts";
import { layoutOf, partAt, placeOfSignal, signalElement, signalField, type SignalPlace } from "./signal.ts";

function scalarsOf(out: Emitter, place: SignalPlace): SignalPlace[] {
  const { shape } = place;
  if (shape.kind === "record")
    return shape.fields.flatMap((_, field) => scalarsOf(out, signalField(out, place, field)));
  if (shape.kind !== "array") return [place];
  const length = boundsOf(shape).length as number;
  return Array.from({ length }, (_, offset) => scalarsOf(out, signalElement(out, place, offset))).flat();
}

export function gatherSignal(
  parameter: ir.InterfaceObject,
  declared: Shape,
  associations: ir.Association[],
  scope: Scope,
): SignalPlace {
  const { out, world } = scope;
  const { at } = associations[0];
  const what = "a signal parameter that is associated in parts";
  if (out.frame.process === undefined) scope.refuse(at, `outside a process, ${what}`);
  const actuals = associations.map(({ actual }) => fixedPart(actual as ir.Name, scope, what));
  const shape = formalShape(declared, associations, scope, (part) => actuals[associations.indexOf(part)].shape);
  const layout = layoutOf(out, shape);
  if (!isKnown(layout)) scope.refuse(at, `with bounds that are not static, ${what}`);
  const whole = world.now(() => {
    const { operand } = world.evaluate(() => defaultValue(out, shape, scope.site(at)));
    const request = { name: parameter.name, place: scope.place(at), shape, layout: layout as Layout, scope };
    const connections = connectAll({ ...parameter, mode: "in" }, shape, associations, scope);
    return placeOfSignal(world.signals.port({ ...request, initial: () => operand }, "in", connections));
  });
  if (parameter.mode === "in") return whole;

  const drivers = associations.flatMap((association, position): ScatteredDriver[] => {
    const actual = world.now(() => compilePlace(association.actual as ir.Name, scope)) as SignalPlace;
    const formal = world.now(() => compilePlace(association.part as ir.Name, scope, whole)) as SignalPlace;
    const offset = placeOfSignal(actuals[position].signal).root.driverOffset();
    const scalars = scalarsOf(out, { ...actual, word: out.add(actual.word, offset) });
    return scalarsOf(out, formal).map((scalar, index) => ({
      formal: partAt(out, scalar),
      driver: partAt(out, scalars[index]),
    }));
  });
  const guarded = actuals.every(({ signal }) => signal.declaration?.guarded);
  return { ...whole, root: { ...whole.root, guarded, scattered: true, driverOffset: () => drivers } };
}
