/** Compiles a subprogram body, once for each combination of what its callers know about its parameters. */
import type * as ir from "@vhdlkit/ir";
import { isKnown, type Operand } from "../code/emitter.ts";
import { Frame } from "../code/frame.ts";
import { compileAs } from "../expressions/expression.ts";
import { constantPlace, type ObjectPlace, storedPlace, type ValuePlace } from "../expressions/places.ts";
import type { SubprogramBinding } from "../scopes/bindings.ts";
import { elaborateDeclarations, registerDeclarations } from "../scopes/declarations.ts";
import { scopeWithin } from "../scopes/path-names.ts";
import type { Scope } from "../scopes/scope.ts";
import { compileStatements } from "../statements/statements.ts";
import { flattenBounds, openBounds, type Shape, unflattenBounds } from "../types/shapes.ts";
import { owned } from "../types/values.ts";
import { outerReceivers } from "./protected.ts";
import { bodyOf, mayWait, signatureOf } from "./signature.ts";

/** What a caller fixes of one parameter. Whatever is undefined here is passed at run time. */
export interface ParameterPlan {
  value?: number;
  /** One entry for each of the flattened bounds that the formal's subtype leaves open. */
  bounds: (number | undefined)[];
  /** For a signal: it is an element or a slice of a vector, so its lane is passed. */
  inLanes?: boolean;
  /** For a signal: see `SignalRoot`. */
  scattered?: boolean;
  guarded?: boolean;
  /** For a scalar signal: the actual's range, which holds for what is read from it and assigned to it. */
  range?: [number, number, number];
}

export interface Routine {
  name: string;
  complete: boolean;
  /** It was called before it was complete, so its result's bounds have to go through the registers. */
  recursive: boolean;
  waits: boolean;
  impure: boolean;
  /** The result's open bounds, flattened. Those that are undefined are in the registers. */
  resultBounds: (Operand | undefined)[];
  /** The positions of the signal parameters whose history it asks about. */
  observed: Set<number>;
}

export type RoutineCache = Map<SubprogramBinding, Map<string, Routine>>;

export interface RoutineContext {
  result: Shape | undefined;
  /** The flattened open bounds of each return statement's value. */
  returns: Operand[][];
  files: Operand[];
  /** Its variables, whose values can be returned without a copy. */
  scope: Scope;
}

export function cacheFor(binding: SubprogramBinding): Map<string, Routine> {
  const { scope } = binding;
  const caches = homeOf(binding)?.routines ?? scope.world.routines;
  if (!caches.has(binding)) caches.set(binding, new Map());
  return caches.get(binding) as Map<string, Routine>;
}

/** The function that a subprogram is declared in, if the code being compiled is inside it. */
export function homeOf({ scope }: SubprogramBinding): Frame | undefined {
  for (let frame: Frame | undefined = scope.out.frame; frame !== undefined; frame = frame.parent) {
    if (livesIn(scope, frame)) return frame;
  }
  return undefined;
}

function livesIn(scope: Scope, frame: Frame): boolean {
  const around = new Set([scope]);
  for (const { home, parent, instantiator } of around) {
    if (home === frame) return true;
    if (parent) around.add(parent);
    if (instantiator) around.add(instantiator);
  }
  return false;
}

export function isWritten(parameter: ir.InterfaceObject): boolean {
  return parameter.class === "variable" && parameter.mode !== "in";
}

export function isDriven(parameter: ir.InterfaceObject): boolean {
  return parameter.class === "signal" && parameter.mode !== "in";
}

export function routineFor(binding: SubprogramBinding, plans: ParameterPlan[]): Routine {
  const cache = cacheFor(binding);
  const key = JSON.stringify(plans);
  let routine = cache.get(key);
  if (routine === undefined) {
    const { world } = binding.scope;
    const waits = mayWait(binding);
    routine = {
      name: "",
      complete: false,
      recursive: false,
      waits,
      impure: false,
      resultBounds: [],
      observed: new Set(),
    };
    cache.set(key, routine);
    world.openRoutines++;
    try {
      compileRoutine(binding, plans, routine);
    } finally {
      world.openRoutines--;
      if (routine.complete) world.compiled.push({ cache, key });
      else cache.delete(key);
    }
  } else if (!routine.complete) {
    routine.recursive = true;
  }
  return routine;
}

function bindParameter(
  parameter: ir.InterfaceObject,
  declared: Shape,
  plan: ParameterPlan,
  names: string[],
  observe: () => void,
  scope: Scope,
): ObjectPlace {
  const { out } = scope;
  const { name } = parameter;
  const passed = (own: string = out.temporaryName()): string => {
    names.push(own);
    return own;
  };
  const first = plan.value ?? passed(isWritten(parameter) ? out.variableName(name) : undefined);
  let shape = unflattenBounds(out, declared, (position) => plan.bounds[position] ?? passed());
  if (parameter.class !== "signal") {
    if (!isWritten(parameter)) return constantPlace(name, { shape, operand: first });
    return storedPlace(out, name, shape, { cell: undefined, code: first as string });
  }
  if (plan.range && shape.kind === "scalar")
    shape = { ...shape, left: plan.range[0], right: plan.range[1], ascending: plan.range[2] };
  const lane = plan.inLanes ? passed() : undefined;
  const offset = isDriven(parameter) ? passed() : 0;
  const { scattered, guarded } = plan;
  return {
    kind: "signal",
    name,
    shape,
    word: first,
    lane,
    root: { scattered, guarded, driverOffset: () => offset, observe },
  };
}

function compileRoutine(binding: SubprogramBinding, plans: ParameterPlan[], routine: Routine): void {
  const { out, world } = binding.scope;
  const { name: title, at } = binding.declaration;
  const found = bodyOf(binding);
  const body = found?.declaration.body;
  if (found === undefined || body === undefined) {
    return binding.scope.error(at, "missing-body", `the subprogram ${title} has no body`, {
      hint: "the body of its package is missing from the input",
    });
  }
  const home = homeOf(binding);
  const frame = new Frame(home);
  const scope = scopeWithin(found.declaration, found.scope);
  const signature = signatureOf(binding);
  const context: RoutineContext = { result: signature.result, returns: [], files: [], scope };
  Object.assign(scope, { dynamic: true, home: frame });
  Object.assign(frame, { routine: context, waits: routine.waits });
  const names = binding.scope.methodsOf ? [binding.scope.methodsOf] : [];
  const outputs: ValuePlace[] = [];

  const lines = out.within(frame, () => {
    routine.name = home ? out.variableName(title) : world.linker.functionName(title);
    world.linker.describe(routine.name, title);
    scope.named.push(found.declaration.parameters);
    found.declaration.parameters.forEach((parameter, position) => {
      const observe = (): void => void routine.observed.add(position);
      const place = bindParameter(parameter, signature.parameters[position], plans[position], names, observe, scope);
      scope.bindings.set(parameter.id, { kind: "object", place });
      if (isWritten(parameter)) outputs.push(place as ValuePlace);
    });
    registerDeclarations(body.declarations, scope);
    const declared = out.capture(() => (elaborateDeclarations(body.declarations, scope), true));
    out.append(declared.lines);
    if (declared.result === undefined) return frame.lines;
    if (context.files.length > 0) out.emit`try {`;
    const statements = (): void => {
      if (!compileStatements(body.statements, scope) && signature.result) {
        out.fail(scope.site(body.end), "missing-return", `the function ${title} ended without a return statement`);
      }
    };
    if (signature.result) out.append(out.capture(statements).lines);
    else out.block("body:", statements);
    if (context.files.length > 0)
      out.emit`} finally { ${context.files.map((file) => out.js`${file}.close();`).join(" ")} }`;
    outputs.slice(1).forEach((output, index) => out.emit`R[${index}] = ${output.read()};`);
    if (outputs.length > 0) out.emit`return ${outputs[0].read()};`;
    return frame.lines;
  });

  routine.resultBounds = routine.recursive ? [] : commonBounds(context.returns);
  const finished = lines.map((line) => {
    if (!line.startsWith(boundsMarker)) return line;
    const bounds = context.returns[Number(line.slice(boundsMarker.length))];
    return bounds
      .flatMap((bound, index) => (routine.resultBounds[index] === undefined ? out.js`R[${index}] = ${bound};` : []))
      .join(" ");
  });
  const source = [
    `function${routine.waits ? "*" : ""} ${routine.name}(${names.join(", ")}) {`,
    ...(binding.scope.methodsOf ? outerReceivers(binding.scope.methodsOf) : []),
    ...frame.hoisted,
    ...finished,
    "}",
  ].join("\n");
  if (home) home.hoisted.push(source);
  else routine.name = world.linker.define(routine.name, source, routine.recursive);
  routine.impure = frame.impure || context.files.length > 0;
  routine.complete = true;
}

/** Stands for the statement that sets the result's bounds, until all return statements have been seen. */
const boundsMarker = "bounds of return ";

function commonBounds(returns: Operand[][]): (Operand | undefined)[] {
  return (returns[0] ?? []).map((bound, index) =>
    isKnown(bound) && returns.every((other) => other[index] === bound) ? bound : undefined,
  );
}

export function compileReturn(statement: ir.Return, scope: Scope): void {
  const { out } = scope;
  const { result, returns, scope: own } = out.frame.routine as RoutineContext;
  if (result === undefined || statement.value === undefined) return out.emit`break body;`;
  const expression = statement.value;
  const value = compileAs(expression, result, scope, "the result");
  const binding = expression.kind === "object" ? own.bindings.get(expression.object) : undefined;
  const isOwnVariable =
    binding?.kind === "object" && binding.place.kind === "value" && binding.place.storage !== undefined;
  const operand = isOwnVariable ? value.operand : owned(out, value);
  const bounds = flattenBounds(openBounds(result, value.shape));
  if (bounds.length === 0) return out.emit`return ${operand};`;
  // Evaluating the operand may call something that uses the registers.
  const evaluated = out.atom(operand);
  out.emit`${boundsMarker}${returns.push(bounds) - 1}`;
  out.emit`return ${evaluated};`;
}
