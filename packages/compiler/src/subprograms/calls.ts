/** Function and procedure calls: from actuals to the values that are passed, and back. */
import type * as ir from "@vhdlkit/ir";
import { watchSignal } from "../ams/signals.ts";
import type { Operand } from "../code/emitter.ts";
import {
  applyConversion,
  associatedValue,
  formalShape,
  formalVariable,
  incomingValue,
  partOf,
} from "../expressions/associations.ts";
import { compileAs, compileExpression } from "../expressions/expression.ts";
import { compilePlace } from "../expressions/names.ts";
import { applyOperator } from "../expressions/operations.ts";
import { readPlace, type ValuePlace } from "../expressions/places.ts";
import type { FormalSubprogramBinding, SubprogramBinding } from "../scopes/bindings.ts";
import { localPart } from "../scopes/generics.ts";
import type { Scope } from "../scopes/scope.ts";
import { gatherSignal } from "../signals/gathering.ts";
import type { SignalPlace } from "../signals/signal.ts";
import { compileImplicitCall } from "../statements/files.ts";
import { baseShape, constrain, isMutable, type ProtectedShape, type Shape } from "../types/shapes.ts";
import { compileSubtype } from "../types/subtypes.ts";
import { checkLengths, convert, owned, type Value } from "../types/values.ts";
import { type Input, invoke } from "./invocation.ts";
import { membersOf } from "./protected.ts";
import { isWritten } from "./routine.ts";
import { signatureOf } from "./signature.ts";

/** An argument, and the scope that it is read in: a default is read where it was declared. */
interface Actual {
  argument: ir.Argument;
  scope: Scope;
}

/** Follows formal subprograms to one that has a body. */
export function resolveSubprogram(reference: ir.Reference, scope: Scope): SubprogramBinding {
  const binding = scope.lookup(reference);
  if (binding.kind === "subprogram") return binding;
  const { actual, actualScope, declaration } = binding as FormalSubprogramBinding;
  if (actual.kind === "subprogram") return resolveSubprogram(actual.subprogram, actualScope);
  return actualScope.refuse(declaration.at, "a predefined operation as a resolution function");
}

/** The subprogram that a name denotes, and its object if it is a protected method. */
function calleeOf(
  name: Pick<ir.Call, "subprogram" | "object">,
  scope: Scope,
): { binding: SubprogramBinding | FormalSubprogramBinding; receiver?: Operand } {
  if (name.object === undefined) return { binding: scope.lookup(name.subprogram) as SubprogramBinding };
  const { shape, operand } = compileExpression(name.object, scope);
  const binding = membersOf((shape as ProtectedShape).type).scope.lookup(
    localPart(name.subprogram),
  ) as SubprogramBinding;
  return { binding, receiver: scope.out.constant(operand) };
}

export function compileCall(call: ir.Call & ir.Located, scope: Scope): Value | undefined {
  const { binding, receiver } = calleeOf(call, scope);
  const actuals = call.arguments.map((argument, position): Actual => {
    if (argument.kind !== "default") return { argument, scope };
    return { argument: binding.declaration.parameters[position].value as ir.Expression, scope: binding.scope };
  });
  return callBinding(binding, actuals, call.at, scope, receiver);
}

function callBinding(
  binding: SubprogramBinding | FormalSubprogramBinding,
  actuals: Actual[],
  at: ir.Position,
  scope: Scope,
  receiver?: Operand,
): Value | undefined {
  if (binding.kind === "formalSubprogram") return callFormal(binding, actuals, at, scope);
  const { parameters } = signatureOf(binding);
  const passings = actuals.map((actual, position) =>
    pass(binding.declaration.parameters[position], parameters[position], actual),
  );
  const { result, outputs } = invoke(
    binding,
    passings.map(({ input }) => input),
    scope.site(at),
    receiver,
  );
  for (const { finish } of passings) finish?.(outputs.shift() as Operand);
  return result;
}

function callFormal(
  binding: FormalSubprogramBinding,
  actuals: Actual[],
  at: ir.Position,
  scope: Scope,
): Value | undefined {
  const { actual, actualScope, declaration } = binding;
  switch (actual.kind) {
    case "subprogram": {
      const callee = calleeOf(actual, actualScope);
      return callBinding(callee.binding, actuals, at, scope, callee.receiver);
    }
    case "literal":
      return { shape: baseShape(actualScope.shapeOf(actual.type)), operand: actual.value };
    case "procedure":
      return void compileImplicitCall(
        actual.procedure,
        actuals.map(({ argument }) => argument),
        at,
        scope,
      );
    case "operation": {
      const values = actuals.map((given, position) => {
        const parameter = declaration.parameters[position];
        return pass(parameter, compileSubtype(parameter.subtype, binding.scope), given).input as Value;
      });
      return applyOperator(
        actual.operator,
        values,
        baseShape(actualScope.shapeOf(actual.result)),
        scope,
        scope.site(at),
      );
    }
  }
}

interface Passing {
  input: Input;
  /** Copies the parameter's final value to the actual. */
  finish?(output: Operand): void;
}

function pass(parameter: ir.InterfaceObject, formal: Shape, { argument, scope }: Actual): Passing {
  const { out } = scope;
  const subject = `the parameter ${parameter.name}`;
  if (argument.kind === "associations") {
    const { associations } = argument;
    if (parameter.class === "signal") return { input: gatherSignal(parameter, formal, associations, scope) };
    if (!isWritten(parameter)) return { input: associatedValue(parameter.name, formal, associations, scope) };
    return passInParts(parameter, formal, associations, scope);
  }
  const actual = argument as ir.Expression;
  const site = scope.site(actual.at, subject);
  if (parameter.class === "signal") {
    const place = compilePlace(actual, scope) as SignalPlace;
    watchSignal(place, scope);
    checkLengths(out, place.shape, formal, site);
    return { input: formal.kind === "scalar" ? place : { ...place, shape: constrain(formal, place.shape) } };
  }
  if (!isWritten(parameter)) return { input: compileAs(actual, formal, scope, subject) };
  const place = compilePlace(actual, scope) as ValuePlace;
  const unset = parameter.mode === "out" && formal.kind === "scalar";
  const input = unset ? { shape: formal, operand: formal.left } : convert(out, readPlace(place, scope), formal, site);
  const finish = (operand: Operand): void => {
    if (formal.kind === "protected") return;
    const value = isMutable(formal)
      ? { operand }
      : convert(out, { shape: input.shape, operand }, place.shape, scope.site(actual.at, place.name));
    place.write?.(value.operand);
  };
  return { input, finish };
}

function passInParts(
  parameter: ir.InterfaceObject,
  declared: Shape,
  associations: ir.Association[],
  scope: Scope,
): Passing {
  const { out } = scope;
  const shape = formalShape(
    declared,
    associations,
    scope,
    (association) => incomingValue(association, undefined, scope).shape,
  );
  const formal = formalVariable(parameter.name, shape, associations[0].at, scope);
  const pairs = associations.map((association) => {
    const part = partOf(formal, association, scope);
    const actual = compilePlace(association.actual as ir.Expression, scope) as ValuePlace;
    const site = scope.site(association.at);
    if (parameter.mode === "inout" || (part.shape.kind !== "scalar" && association.toActual === undefined)) {
      part.write?.(
        owned(
          out,
          convert(out, applyConversion(association.toFormal, readPlace(actual, scope), scope), part.shape, site),
        ),
      );
    }
    return { association, part, actual, site };
  });
  const finish = (output: Operand): void => {
    formal.write?.(output);
    for (const { association, part, actual, site } of pairs) {
      actual.write?.(
        owned(
          out,
          convert(out, applyConversion(association.toActual, readPlace(part, scope), scope), actual.shape, site),
        ),
      );
    }
  };
  return { input: readPlace(formal, scope), finish };
}
