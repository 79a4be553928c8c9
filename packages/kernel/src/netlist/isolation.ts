/**
 * Finds the signals that must not share words with the ports around them. A force on a port must not reach its actual,
 * and the elaborator doesn't count the sources that reach a signal by an external name.
 */
import { rootOf } from "@vhdlkit/compiler";
import type * as ir from "@vhdlkit/ir";

export type Isolation = (declaration: ir.Named) => boolean;

/** The properties under which statements and declarations nest. */
const nesting = ["declarations", "statements", "branches", "alternatives", "otherwise", "body"] as const;

export function isolatedSignals(units: (ir.UnitContent | undefined)[]): Isolation {
  const aliases = new Map<ir.Reference, ir.ObjectAlias>();
  const parameters = new Set<ir.Reference>();
  const forced: ir.Expression[] = [];
  const driven: ir.Expression[] = [];
  const visit = (node: unknown): void => {
    if (Array.isArray(node)) return node.forEach(visit);
    if (typeof node !== "object" || node === null) return;
    const item = node as ir.Declaration | ir.Statement | ir.ConcurrentStatement;
    if (item.kind === "force" || item.kind === "release") forced.push(item.target);
    else if (item.kind === "objectAlias") aliases.set(item.id, item);
    else if (item.kind === "subprogram") for (const { id } of item.parameters) parameters.add(id);
    else if (item.kind === "process") for (const name of item.drives) driven.push(name);
    else if ("portMap" in item) for (const { actual } of item.portMap ?? []) if (actual) driven.push(actual);
    for (const key of nesting) visit((node as Record<string, unknown>)[key]);
  };
  visit(units);

  const originOf = (name: ir.Expression): ir.Expression => {
    const root = rootOf(name);
    const aliased = root.kind === "object" ? aliases.get(root.object) : undefined;
    return aliased ? originOf(aliased.object) : root;
  };
  const ids = new Set(forced.map(originOf).flatMap((root) => (root.kind === "object" ? root.object : [])));
  // A parameter may stand for any signal, and an external name for any signal or alias that is called so.
  if ([...ids].some((id) => parameters.has(id))) return () => true;
  const externals = [...forced, ...driven].map(originOf).filter((root) => root.kind === "external");
  const names = new Set(externals.map(({ path }) => path.at(-1)?.name));
  if ([...aliases.values()].some(({ name, object }) => names.has(name) && originOf(object).kind !== "external"))
    return () => true;
  return ({ id, name }) => ids.has(id) || names.has(name);
}
