/** The rules that reach through calls. */
import type * as ir from "@vhdlkit/ir";
import { pureFunctionOf } from "../expressions/object-use.ts";
import { describe, quote } from "../model/items.ts";
import type { Scope } from "../model/scope.ts";
import type { SubprogramBody } from "../session.ts";

/** The procedures that the region calls, directly or not, each with the region's own call that leads to it. */
function reachedFrom({ session, effects }: Scope): Map<SubprogramBody, ir.Position> {
  const reached = new Map<SubprogramBody, ir.Position>();
  const calls = [...(effects?.calls ?? [])];
  for (const [callee, at] of calls) {
    const body = session.bodies.get(callee);
    if (!body || reached.has(body) || body.declaration.result) continue;
    reached.set(body, at);
    for (const next of body.scope.effects?.calls.keys() ?? []) calls.push([next, at]);
  }
  return reached;
}

/** Checks a function, a procedural or a process with a sensitivity list, once every body has been analysed. */
export function checkCallsLater(region: Scope): void {
  const { session } = region;
  if (region.effects?.calls.size === 0) return;
  session.later(() => {
    const pure = pureFunctionOf(region);
    for (const [{ scope, declaration }, at] of reachedFrom(region)) {
      const procedure = `procedure ${quote(declaration.name)}`;
      if (scope.effects?.wait) {
        const caller =
          region.kind === "process"
            ? "a process with a sensitivity list"
            : region.kind === "procedural"
              ? "a procedural"
              : "a function";
        return session.error("wait", at, `${caller} can't call ${procedure}, which waits`);
      }
      const outer =
        pure &&
        [...(scope.effects?.outerObjects ?? [])].find(
          ([home]) => !home.isWithin(region) && home.sequential?.kind !== "subprogram",
        );
      if (outer)
        return session.lenient(
          "purity",
          at,
          `pure ${describe(pure)} calls ${procedure}, which refers to ${describe(outer[1])}`,
        );
    }
  });
}
