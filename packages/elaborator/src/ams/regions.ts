import { elaborateRegistered, type Scope, scalarCount } from "@vhdlkit/compiler";
import type * as ir from "@vhdlkit/ir";

/** Elaborates a region's quantities, so that its equations can be counted against them, and returns its nodes. */
export function analogOutline(declarations: ir.Declaration[], scope: Scope): ir.Structure["nodes"] {
  return declarations.flatMap((declaration) => {
    if (declaration.kind === "quantity") elaborateRegistered(declaration.id, scope);
    const binding = declaration.kind === "terminal" ? scope.lookup(declaration.id) : undefined;
    if (declaration.kind !== "terminal" || binding?.kind !== "object") return [];
    return { terminal: declaration.id, size: scalarCount(binding.place.shape) ?? 0 };
  });
}
