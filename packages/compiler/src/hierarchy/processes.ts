/** A process becomes the body of a function that returns the function to run: its variables live in between. */
import type * as ir from "@vhdlkit/ir";
import { identifierFrom } from "../code/emitter.ts";
import { Frame, type ProcessContext } from "../code/frame.ts";
import { containsNode } from "../expressions/effects.ts";
import type { Span } from "../runtime/layout.ts";
import { elaborateDeclarations, registerDeclarations } from "../scopes/declarations.ts";
import type { Scope } from "../scopes/scope.ts";
import { compileStatements } from "../statements/statements.ts";
import { compileWait } from "../statements/waits.ts";
import { statementsMayWait } from "../subprograms/signature.ts";
import { compileClocked } from "./clocked.ts";
import { type ClockEdge, clockEdgeOf } from "./edges.ts";

export interface CompiledProcess {
  code: string;
  /** It is a generator that waits for itself. Otherwise the kernel calls it on each event in its sensitivity list. */
  waits: boolean;
  edge: ClockEdge | undefined;
  /** For a clocked process that may be left idle: all that it reads. */
  inputs: Span[] | undefined;
}

export function processScope(process: ir.Process, outer: Scope): Scope {
  if (process.origin !== "process") return outer;
  const scope = outer.nested(process.label ?? "");
  registerDeclarations(process.declarations, scope);
  return scope;
}

export function elaborateProcess(process: ir.Process, outer: Scope): Scope {
  const scope = processScope(process, outer);
  elaborateDeclarations(process.declarations, scope);
  return scope;
}

/** Variables that only the process and its own subprograms can reach become JavaScript variables. */
function takeVariables(process: ir.Process, scope: Scope): void {
  const { out } = scope;
  if (process.declarations.some(({ kind }) => kind.startsWith("package") || kind === "protectedBody")) return;
  // The solver evaluates the threshold of an 'above, which may read them.
  if (
    scope.world.analog.network.quantities.length > 0 &&
    containsNode(process, (node) => "attribute" in node && node.attribute === "above")
  )
    return;
  for (const declaration of process.declarations) {
    const binding = declaration.kind === "variable" ? scope.lookup(declaration.id) : undefined;
    if (binding?.kind !== "object" || binding.place.kind !== "value") continue;
    const { storage, name } = binding.place;
    if (storage?.cell === undefined) continue;
    // The cell's value is the variable's own, so it is taken without a copy.
    storage.code = out.variable(name ?? "", typeof storage.cell.value === "number" ? storage.cell.value : storage.code);
    storage.cell = undefined;
  }
}

/** `scope` comes from `elaborateProcess`. */
export function compileProcess(process: ir.Process, scope: Scope, context: ProcessContext): CompiledProcess {
  const { out } = scope;
  const { sensitivity, statements } = process;
  const outer = new Frame();
  outer.process = context;
  if (process.declarations.length > 0) {
    scope.home = outer;
    out.within(outer, () => takeVariables(process, scope));
  }
  const frame = new Frame(outer);
  const waits = sensitivity === undefined || (process.origin === "call" && statementsMayWait(statements, scope));
  frame.waits = waits;
  const edge = waits || !scope.world.optimise ? undefined : out.within(new Frame(), () => clockEdgeOf(process, scope));
  let inputs: Span[] | undefined;
  const body = (): void => {
    if (edge) inputs = compileClocked(process, edge, context.index, scope);
    else compileStatements(statements, scope);
    if (waits && sensitivity) compileWait({ kind: "wait", at: process.at, on: sensitivity }, scope);
  };
  const { lines } = out.within(frame, () => out.capture(waits ? () => out.block("for (;;)", body) : body));
  const name = `process_${identifierFrom(process.label ?? process.origin)}`;
  const code = [
    ...outer.lines,
    ...outer.hoisted,
    `return function${waits ? "*" : ""} ${name}() {`,
    ...lines,
    "};",
  ].join("\n");
  return { code, waits, edge, inputs };
}
