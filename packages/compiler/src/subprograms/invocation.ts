/** Calls a subprogram whose actuals have been compiled. */
import { isKnown, type Operand } from "../code/emitter.ts";
import { NotReady } from "../code/linker.ts";
import { fastPath } from "../fast-paths/index.ts";
import { copyDeep } from "../runtime/composites.ts";
import type { Data } from "../runtime/data.ts";
import { RuntimeError, type Site } from "../runtime/errors.ts";
import type { SubprogramBinding } from "../scopes/bindings.ts";
import type { SignalPlace } from "../signals/signal.ts";
import {
  biasOf,
  flattenBounds,
  isConstrained,
  isPacked,
  openBounds,
  type Shape,
  unflattenBounds,
} from "../types/shapes.ts";
import type { Value } from "../types/values.ts";
import { HasEffect } from "../world.ts";
import { callForeign } from "./foreign.ts";
import { cacheFor, homeOf, isDriven, isWritten, type ParameterPlan, routineFor } from "./routine.ts";
import { signatureOf } from "./signature.ts";

export type Input = Value | SignalPlace;

export interface Outcome {
  result?: Value;
  /** The final values of the variable parameters that are not of mode `in`, in order. */
  outputs: Operand[];
}

/** Past this many versions of a subprogram, further callers share a general one. */
const mostVersions = 96;
/** How many versions of a recursive subprogram may be under way at once. */
const deepestRecursion = 12;

export function isSignal(input: Input): input is SignalPlace {
  return "root" in input;
}

function holdsVectors(shape: Shape): boolean {
  if (shape.kind === "record") return shape.fields.some(holdsVectors);
  return shape.kind === "array" && (isPacked(shape) || holdsVectors(shape.element));
}

function holdsAccess(shape: Shape): boolean {
  if (shape.kind === "record") return shape.fields.some(holdsAccess);
  return shape.kind === "array" ? holdsAccess(shape.element) : shape.kind === "access";
}

/** Widths of vectors are worth a version of their own, and so are the integers that may decide the width of a result. */
function planFor(binding: SubprogramBinding, inputs: Input[], general: boolean): ParameterPlan[] {
  const { parameters, result } = signatureOf(binding);
  const sizesResult = result !== undefined && !isConstrained(result) && holdsVectors(result);
  return inputs.map((input, position): ParameterPlan => {
    const { shape } = input;
    const fixed = holdsVectors(shape) || isSignal(input);
    const bounds = flattenBounds(openBounds(parameters[position], shape)).map((bound, index) =>
      !general && typeof bound === "number" && (fixed || index % 3 === 2) ? bound : undefined,
    );
    if (isSignal(input)) {
      const range = shape.kind === "scalar" ? [shape.left, shape.right, shape.ascending] : [""];
      const numeric = range.every((bound) => typeof bound === "number");
      return {
        bounds,
        inLanes: input.lane !== undefined,
        scattered: input.root.scattered,
        guarded: input.root.guarded,
        range: numeric ? (range as ParameterPlan["range"]) : undefined,
      };
    }
    const sizing =
      !general &&
      sizesResult &&
      shape.kind === "scalar" &&
      shape.type.kind !== "floating" &&
      biasOf(shape) === undefined;
    return { bounds, value: sizing && typeof input.operand === "number" ? input.operand : undefined };
  });
}

function argumentsFor(binding: SubprogramBinding, inputs: Input[], plans: ParameterPlan[]): Operand[] {
  const { parameters } = signatureOf(binding);
  return inputs.flatMap((input, position): Operand[] => {
    const plan = plans[position];
    const bounds = flattenBounds(openBounds(parameters[position], input.shape)).filter(
      (_, index) => plan.bounds[index] === undefined,
    );
    if (!isSignal(input)) return plan.value === undefined ? [input.operand, ...bounds] : bounds;
    const driven = isDriven(binding.declaration.parameters[position]);
    return [
      input.word,
      ...bounds,
      ...(input.lane === undefined ? [] : [input.lane]),
      ...(driven ? [input.root.driverOffset()] : []),
    ];
  });
}

/** Runs a function now. Outside elaboration, gives up on one that has an effect or fails. */
function evaluateCall(binding: SubprogramBinding, inputs: Input[]): Value | undefined {
  const { out, world } = binding.scope;
  const { immediate } = out.frame;
  if (!immediate && (binding.declaration.impure || !world.optimise)) return undefined;
  // Even a pure function allocates a new object in each call.
  if (!immediate && holdsAccess(signatureOf(binding).result as Shape)) return undefined;
  const plans = planFor(binding, inputs, true);
  const operands = argumentsFor(binding, inputs, plans);
  if (inputs.some(isSignal) || !operands.every(isKnown)) return undefined;
  const routine = routineFor(binding, plans);
  if (!routine.complete || (routine.impure && !immediate)) return undefined;
  const { speculating, registers } = world;
  world.speculating = !immediate;
  try {
    const operand = world.linker.load<(...parameters: Data[]) => Data>(routine.name)(...operands);
    const declared = signatureOf(binding).result as Shape;
    return {
      shape: unflattenBounds(out, declared, (index) => routine.resultBounds[index] ?? registers[index]),
      operand: copyDeep(operand),
    };
  } catch (error) {
    const postponed =
      error instanceof HasEffect ||
      error instanceof RuntimeError ||
      error instanceof NotReady ||
      error instanceof RangeError;
    if (immediate || !postponed) throw error;
    return undefined;
  } finally {
    world.speculating = speculating;
  }
}

export function invoke(binding: SubprogramBinding, inputs: Input[], site: Site, receiver?: Operand): Outcome {
  if (binding.declaration.foreign !== undefined) return callForeign(binding, inputs, site);
  const fast = binding.scope.world.optimise ? fastPath(binding, inputs, site) : undefined;
  return fast ? { result: fast, outputs: [] } : invokeBody(binding, inputs, site, receiver);
}

export function invokeBody(binding: SubprogramBinding, inputs: Input[], site: Site, receiver?: Operand): Outcome {
  const { scope, declaration } = binding;
  const { out } = scope;
  const { result } = signatureOf(binding);
  const known = result && !scope.methodsOf && !homeOf(binding) ? evaluateCall(binding, inputs) : undefined;
  if (known !== undefined) return { result: known, outputs: [] };

  let plans = planFor(binding, inputs, false);
  const cache = cacheFor(binding);
  if (!cache.has(JSON.stringify(plans))) {
    const open = [...cache.values()].filter(({ complete }) => !complete).length;
    if (cache.size >= mostVersions || open >= deepestRecursion) plans = planFor(binding, inputs, true);
  }
  const routine = routineFor(binding, plans);
  if (routine.impure || declaration.impure || scope.methodsOf) out.frame.impure = true;
  inputs.forEach((input, position) => {
    if (isSignal(input) && input.root.signal) scope.world.signals.prepare(input.root.signal);
    if (isSignal(input) && (!routine.complete || routine.observed.has(position))) input.root.observe();
  });

  const operands = argumentsFor(binding, inputs, plans);
  let call = `${routine.name}(${out.arguments(scope.methodsOf ? [receiver ?? scope.methodsOf, ...operands] : operands)})`;
  if (routine.waits) call = out.frame.waits ? `yield* ${call}` : out.js`runWithoutWaiting(${call}, ${site})`;
  const written = declaration.parameters.filter(isWritten).length;
  let returned: Operand = null;
  if (result || written > 0) returned = out.temporary(call);
  else out.emit`${call};`;
  // The comment lets a run-time error say where each subprogram was called from.
  out.frame.lines.push(out.js`${out.frame.lines.pop() as string} // ${site}`);
  if (result === undefined) {
    return {
      outputs: Array.from({ length: written }, (_, index) =>
        index === 0 ? returned : out.temporary(`R[${index - 1}]`),
      ),
    };
  }
  const shape = unflattenBounds(out, result, (index) => routine.resultBounds[index] ?? `R[${index}]`);
  return { result: { shape, operand: returned, fresh: true }, outputs: [] };
}
