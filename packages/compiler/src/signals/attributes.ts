/** The attributes of signals. */
import type * as ir from "@vhdlkit/ir";
import { abovePlace } from "../ams/signals.ts";
import { type Condition, type Emitter, isKnown } from "../code/emitter.ts";
import { containsNode } from "../expressions/effects.ts";
import { compileExpression, typeOf } from "../expressions/expression.ts";
import { compilePlace } from "../expressions/names.ts";
import type { Data, Long } from "../runtime/data.ts";
import { type Layout, load } from "../runtime/layout.ts";
import type { Scope } from "../scopes/scope.ts";
import type { Shape } from "../types/shapes.ts";
import { truthValue, type Value } from "../types/values.ts";
import {
  layoutOf,
  onDrivers,
  partAt,
  placeOfSignal,
  type Signal,
  type SignalPart,
  type SignalPlace,
  spanArguments,
} from "./signal.ts";

/** Evaluates a static signal name. */
export function staticPart(name: ir.Name, scope: Scope): SignalPart {
  return scope.world.now(() => {
    const place = compilePlace(name, scope);
    if (place.kind !== "signal") return scope.error(name.at, "not-a-signal", "this name does not denote a signal");
    if (place.root.signal === undefined) scope.refuse(name.at, "an implicit signal of a signal parameter");
    return partAt(scope.out, place);
  });
}

/** Whether the expression reads a variable, a loop parameter or anything else that has no value until the code runs. */
function isDynamic(expression: ir.Expression, scope: Scope): boolean {
  return containsNode(expression, (node) => {
    const binding = node.kind === "object" ? scope.find((node as ir.ObjectName).object) : undefined;
    if (binding?.kind !== "object") return false;
    return binding.place.kind === "signal" ? !binding.place.root.signal : !isKnown(binding.place.read());
  });
}

/** A signal name in sequential code that has to denote the same signal every time. `what` is the construct that needs it. */
export function fixedPart(name: ir.Name, scope: Scope, what: string): SignalPart {
  const { out } = scope;
  if (out.frame.immediate || !isDynamic(name, scope)) return staticPart(name, scope);
  const place = out.capture(() => compilePlace(name, scope)).result;
  if (
    place?.kind === "signal" &&
    place.root.signal &&
    [place.word, place.lane ?? 0, layoutOf(out, place.shape)].every(isKnown)
  )
    return partAt(out, place);
  return scope.refuse(name.at, `with a signal parameter or a name that is not static, ${what}`);
}

/** `E` holds, for each word, the number of the last cycle with an event on it. */
export function eventOn(out: Emitter, place: SignalPlace): Condition {
  if (out.frame.signalUses) out.frame.signalUses.events.push(place);
  else out.frame.impure = true;
  if (out.frame.immediate) return false;
  if (place.shape.kind === "scalar" && place.lane === undefined) return out.js`(E[${place.word}] === clock.cycle)`;
  return `hasEvent(${spanArguments(out, place)})`;
}

const primitives = {
  active: "isActive",
  last_event: "lastEvent",
  last_active: "lastActive",
  last_value: "lastValue",
} as const;

export function compileSignalAttribute(expression: ir.SignalAttribute, scope: Scope): Value {
  const { out } = scope;
  const { attribute } = expression;
  const place = compilePlace(expression.prefix, scope) as SignalPlace;
  const shape = attribute.endsWith("_value") ? place.shape : typeOf(expression, scope);
  if (attribute === "event") return truthValue(shape, eventOn(out, place));
  out.frame.impure = true;
  if (attribute === "driving" || attribute === "driving_value") {
    const isDriving = onDrivers(out, "isDriving", place);
    if (attribute === "driving") return truthValue(shape, isDriving);
    const site = scope.site(expression.at);
    out.failIf(
      out.not(isDriving),
      site,
      "null-driver",
      `the driver of ${place.name} is disconnected, so it has no value`,
    );
    return { shape, operand: onDrivers(out, "drivingValue", place), fresh: true };
  }
  if (out.frame.immediate) {
    if (attribute === "last_value") return compileExpression(expression.prefix, scope);
    return { shape, operand: attribute === "active" || shape.kind !== "scalar" ? 0 : shape.type.high };
  }
  place.root.observe();
  const primitive = attribute === "last_value" && scope.origin.standard === "87" ? "lastValues" : primitives[attribute];
  if (place.root.signal) scope.world.signals.prepare(place.root.signal);
  const code = `${primitive}(${spanArguments(out, place)})`;
  return attribute === "active" ? truthValue(shape, code) : { shape, operand: code, fresh: true };
}

const implicitSignals = new WeakMap<Signal, Map<string, Signal>>();

function withoutResolution(shape: Shape): Shape {
  if (shape.kind === "array") return { ...shape, resolution: undefined, element: withoutResolution(shape.element) };
  if (shape.kind === "record") return { ...shape, resolution: undefined, fields: shape.fields.map(withoutResolution) };
  return { ...shape, resolution: undefined };
}

export function implicitSignalPlace(name: ir.ImplicitSignal, scope: Scope): SignalPlace {
  const { world, out } = scope;
  const { attribute, argument } = name;
  if (attribute === "above") return abovePlace(name, scope);
  const prefix = fixedPart(name.prefix, scope, `the attribute '${attribute}`);
  const time = (): Value => compileExpression(argument as ir.Expression, scope);
  const evaluate = (): Value | undefined =>
    argument && isDynamic(argument, scope) ? out.capture(time).result : world.evaluate(time);
  const delay = (argument ? evaluate()?.operand : 0) as Long | string | undefined;
  if (delay === undefined || typeof delay === "string")
    return scope.refuse(name.at, `with a time that is not static, the attribute '${attribute}`);
  if (delay < 0) scope.error(name.at, "negative-delay", `the time given to '${attribute} is negative`);
  let known = implicitSignals.get(prefix.signal);
  if (known === undefined) implicitSignals.set(prefix.signal, (known = new Map()));
  const key = JSON.stringify([attribute, String(delay), prefix.word, prefix.lane, prefix.layout]);
  let signal = known.get(key);
  if (signal === undefined) {
    const shape = attribute === "delayed" ? withoutResolution(prefix.shape) : typeOf(name, scope);
    const initial = (): Data => {
      if (attribute !== "delayed") return attribute === "transaction" ? 0 : 1;
      world.signals.prepare(prefix.signal);
      return load(world.signals.memory, prefix.word, prefix.lane, prefix.layout);
    };
    const layout = layoutOf(out, shape) as Layout;
    const request = {
      name: `${prefix.signal.name}'${attribute}`,
      place: scope.place(name.at),
      shape,
      layout,
      scope,
      initial,
    };
    known.set(key, (signal = world.signals.implicit(request, { attribute, prefix, delay })));
  }
  return attribute === "delayed" ? { ...placeOfSignal(signal), shape: prefix.shape } : placeOfSignal(signal);
}
