import type * as ir from "@vhdlkit/ir";
import type { Scope } from "../scopes/scope.ts";

/** Whether some node of a piece of IR satisfies `test`. */
export function containsNode(node: unknown, test: (node: { kind: string }) => boolean): boolean {
  if (typeof node !== "object" || node === null) return false;
  if (Array.isArray(node)) return node.some((item) => containsNode(item, test));
  if ("kind" in node && test(node as { kind: string })) return true;
  for (const key in node) if (key !== "at" && containsNode((node as Record<string, unknown>)[key], test)) return true;
  return false;
}

/** Whether evaluating it twice may differ from evaluating it once. */
export function hasEffects(expression: ir.Expression, scope: Scope): boolean {
  return containsNode(expression, (node) => {
    if (node.kind !== "call") return node.kind === "allocator";
    const call = node as ir.FunctionCall;
    const binding = call.object === undefined ? scope.find(call.subprogram) : undefined;
    return (
      (binding?.kind !== "subprogram" && binding?.kind !== "formalSubprogram") || binding.declaration.impure === true
    );
  });
}
