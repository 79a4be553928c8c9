/** Formals that are associated in parts or through conversions. */
import type * as ir from "@vhdlkit/ir";
import type { Operand } from "../code/emitter.ts";
import type { Scope } from "../scopes/scope.ts";
import { resolveSubprogram } from "../subprograms/calls.ts";
import { signatureOf } from "../subprograms/signature.ts";
import {
  boundsFrom,
  constrain,
  haveSameType,
  highOf,
  isConstrained,
  lowOf,
  type Range,
  type Shape,
  typeIdOf,
} from "../types/shapes.ts";
import { compileRange } from "../types/subtypes.ts";
import { convert, defaultValue, owned, type Value } from "../types/values.ts";
import { compileExpression, operandReference } from "./expression.ts";
import { compilePlace, isSelection } from "./names.ts";
import { constantPlace, storedPlace, type ValuePlace } from "./places.ts";

export function applyConversion(conversion: ir.Expression | undefined, value: Value, scope: Scope): Value {
  if (conversion === undefined) return value;
  const inner = scope.child();
  const operand = scope.out.constant(value.operand);
  inner.bindings.set(operandReference, {
    kind: "object",
    place: constantPlace(undefined, { shape: value.shape, operand }),
  });
  return compileExpression(conversion, inner);
}

type Step = { field: number } | { index: ir.Expression } | { range: ir.Range };

function stepsOf(name: ir.Expression | undefined): Step[] {
  if (name === undefined || !isSelection(name)) return [];
  const own: Step[] =
    name.kind === "index"
      ? name.indexes.map((index) => ({ index }))
      : name.kind === "field"
        ? [{ field: name.field }]
        : [{ range: name.range }];
  return [...stepsOf(name.prefix), ...own];
}

interface Part {
  steps: Step[];
  shape(): Shape;
}

function shapeFromParts(declared: Shape, parts: Part[], scope: Scope): Shape {
  const { out } = scope;
  if (isConstrained(declared) || parts.length === 0) return declared;
  if (parts[0].steps.length === 0) return constrain(declared, parts[0].shape());
  const deeper = ({ steps, shape }: Part): Part => ({ steps: steps.slice(1), shape });
  if (declared.kind === "record") {
    const partsOf = (field: number): Part[] =>
      parts.filter(({ steps }) => (steps[0] as { field: number }).field === field);
    return {
      ...declared,
      fields: declared.fields.map((field, index) => shapeFromParts(field, partsOf(index).map(deeper), scope)),
    };
  }
  if (declared.kind !== "array") return declared;
  const ranges = parts.map(({ steps: [step] }): Range => {
    if ("range" in step) return compileRange(step.range, scope);
    const index = compileExpression((step as { index: ir.Expression }).index, scope).operand;
    return { left: index, right: index, ascending: declared.type.index.ascending };
  });
  const low: Operand = Math.min(...ranges.map((range) => lowOf(out, range) as number));
  const high: Operand = Math.max(...ranges.map((range) => highOf(out, range) as number));
  const { ascending } = ranges[parts.findIndex(({ steps }) => "range" in steps[0])] ?? ranges[0];
  const range = { left: out.select(ascending, low, high), right: out.select(ascending, high, low), ascending };
  const elements = parts.map((part): Part => {
    if (!("range" in part.steps[0])) return deeper(part);
    return { steps: [], shape: () => (part.shape() as typeof declared).element };
  });
  return {
    ...declared,
    bounds: declared.bounds ?? boundsFrom(out, range),
    element: shapeFromParts(declared.element, elements, scope),
  };
}

/** The formal's subtype, with the bounds that it lacks taken from its associations. */
export function formalShape(
  declared: Shape,
  associations: ir.Association[],
  scope: Scope,
  actualShape: (association: ir.Association) => Shape,
): Shape {
  if (isConstrained(declared)) return declared;
  const parts = associations.map((association) => ({
    steps: stepsOf(association.part),
    shape: () => outgoingShape(association, scope) ?? actualShape(association),
  }));
  return shapeFromParts(declared, parts, scope);
}

/** What an association gives its formal, before the check against the formal's subtype. */
export function incomingValue(association: ir.Association, expected: Shape | undefined, scope: Scope): Value {
  const { actual, toFormal } = association;
  return applyConversion(
    toFormal,
    compileExpression(actual as ir.Expression, scope, toFormal ? undefined : expected),
    scope,
  );
}

/** The subtype that an output with a conversion around it takes its bounds from: that of the conversion's operand. */
function outgoingShape({ toActual, toFormal }: ir.Association, scope: Scope): Shape | undefined {
  if (toActual?.kind !== "call" || toFormal !== undefined) return undefined;
  const [parameter] = signatureOf(resolveSubprogram(toActual.subprogram, scope)).parameters;
  if (isConstrained(parameter)) return parameter;
  return scope.error(toActual.at, "unconstrained-object", "neither the formal nor this conversion function has bounds");
}

/** A new variable that stands for the formal. */
export function formalVariable(name: string, shape: Shape, at: ir.Position, scope: Scope): ValuePlace {
  const { out } = scope;
  const code = out.variable(name, owned(out, defaultValue(out, shape, scope.site(at))));
  return storedPlace(out, name, shape, { cell: undefined, code });
}

export function partOf(formal: ValuePlace, association: ir.Association, scope: Scope): ValuePlace {
  return association.part ? (compilePlace(association.part, scope, formal) as ValuePlace) : formal;
}

/** A default binding pairs formals and locals by name alone, so their types are compared only here. */
export function requireSameType(
  name: string,
  formal: Shape,
  actual: Shape,
  association: ir.Association,
  scope: Scope,
): void {
  if (association.actual?.kind !== "object" || association.toFormal || association.toActual) return;
  if (haveSameType(formal, actual)) return;
  const [expected, found] = [formal, actual].map((shape) => typeIdOf(shape).split("/").at(-1));
  scope.error(
    association.at,
    "binding-type",
    `${name} has type ${expected} in the entity, but ${found} in the component`,
  );
}

/** The value of a generic, or of a parameter of mode `in`. */
export function associatedValue(name: string, declared: Shape, associations: ir.Association[], scope: Scope): Value {
  const { out } = scope;
  const [first] = associations;
  if (first.part === undefined) {
    const value = incomingValue(first, declared, scope);
    requireSameType(name, declared, value.shape, first, scope);
    return convert(out, value, declared, scope.site(first.actual?.at ?? first.at, name));
  }
  const shape = formalShape(
    declared,
    associations,
    scope,
    (association) => incomingValue(association, undefined, scope).shape,
  );
  const formal = formalVariable(name, shape, first.at, scope);
  for (const association of associations) {
    const part = partOf(formal, association, scope);
    const value = convert(
      out,
      incomingValue(association, part.shape, scope),
      part.shape,
      scope.site(association.at, name),
    );
    part.write?.(owned(out, value));
  }
  return { shape, operand: formal.read(), fresh: true };
}
