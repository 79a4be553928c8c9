/** What can be known of a subprogram without compiling its body. */
import type * as ir from "@vhdlkit/ir";
import { containsNode } from "../expressions/effects.ts";
import type { Signature, SubprogramBinding } from "../scopes/bindings.ts";
import { bindGenerics, instanceScope } from "../scopes/generics.ts";
import type { Scope } from "../scopes/scope.ts";
import { compileSubtype } from "../types/subtypes.ts";

export function signatureOf(binding: SubprogramBinding): Signature {
  const { declaration, scope } = binding;
  const elaborate = (): Signature => ({
    parameters: declaration.parameters.map(({ subtype }) => compileSubtype(subtype, scope)),
    result: declaration.result && compileSubtype(declaration.result, scope),
  });
  return (binding.signature ??= scope.dynamic ? elaborate() : scope.world.now(elaborate));
}

export function bodyOf(
  binding: SubprogramBinding,
): { declaration: ir.SubprogramDeclaration; scope: Scope } | undefined {
  if (binding.body !== undefined) return binding.body();
  return binding.declaration.body ? binding : binding.scope.completionOf(binding.declaration.id);
}

export function instantiateSubprogram(
  generic: SubprogramBinding,
  map: ir.Association[],
  scope: Scope,
): SubprogramBinding {
  const { declaration } = generic;
  const generics = declaration.generics ?? [];
  const formals = instanceScope(generic.scope, scope, declaration);
  bindGenerics(generics, map, formals, scope);
  const instance: SubprogramBinding = { kind: "subprogram", declaration, scope: formals };
  // A recursive call within a generic subprogram calls the instance.
  formals.bindings.set(declaration.id, instance);
  instance.body = () => {
    const body = bodyOf(generic);
    if (body === undefined) return undefined;
    const inner = instanceScope(body.scope, scope, declaration);
    inner.bindings.set(declaration.id, instance).set(body.declaration.id, instance);
    generics.forEach(({ id }, position) => {
      for (const own of [id, body.declaration.generics?.[position].id ?? id])
        inner.bindings.set(own, formals.lookup(id));
    });
    return { declaration: body.declaration, scope: inner };
  };
  if (scope.dynamic) signatureOf(instance);
  return instance;
}

const waiting = new WeakMap<SubprogramBinding, boolean>();

/** Whether the statements might wait. A wrong yes costs only speed. */
export function statementsMayWait(body: unknown, scope: Scope, visited: Set<SubprogramBinding> = new Set()): boolean {
  return containsNode(body, (node) => {
    if (node.kind === "wait" || node.kind === "packageInstance" || node.kind === "subprogramInstance") return true;
    if (node.kind !== "call" || "type" in node || (node as ir.ProcedureCall).object !== undefined) return false;
    let callee = scope.peek((node as ir.ProcedureCall).subprogram);
    while (callee?.kind === "formalSubprogram" && callee.actual.kind === "subprogram") {
      callee = callee.actualScope.peek(callee.actual.subprogram);
    }
    return callee?.kind === "subprogram" && mayWait(callee, visited);
  });
}

export function mayWait(binding: SubprogramBinding, visited: Set<SubprogramBinding> = new Set()): boolean {
  const { declaration, scope } = binding;
  const standard =
    ["std", "ieee"].includes(scope.origin.library) && /^(std\.|ieee\.(std_logic_1164|numeric_))/.test(declaration.id);
  if (declaration.result || declaration.foreign !== undefined || standard || scope.methodsOf) return false;
  const known = waiting.get(binding);
  if (known !== undefined || visited.has(binding)) return known ?? false;
  const outermost = visited.size === 0;
  const body = bodyOf(binding);
  const result = body !== undefined && statementsMayWait(body.declaration.body, body.scope, visited.add(binding));
  // Within a cycle of calls, a no is provisional until the outermost call has its answer.
  if (result || outermost) waiting.set(binding, result);
  return result;
}
