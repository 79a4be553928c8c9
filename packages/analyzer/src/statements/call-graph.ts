/** The rules that reach through calls. */
import type * as ir from "@vhdlkit/ir";
import { pureFunctionOf } from "../expressions/object-use.ts";
import { describe, quote } from "../model/items.ts";
import type { Scope } from "../model/scope.ts";
import type { SubprogramBody } from "../session.ts";
import { withoutRepeats } from "../static/names.ts";
import { prefixOutsideSubprograms, SignalsRead } from "../static/signals.ts";

/** The bodies that the region calls, directly or not, each with the region's own call that leads to it. */
function reachedFrom(
  { session, effects }: Scope,
  follows: (body: SubprogramBody) => boolean,
): Map<SubprogramBody, ir.Position> {
  const reached = new Map<SubprogramBody, ir.Position>();
  const calls = [...(effects?.calls ?? [])];
  for (const [callee, at] of calls) {
    const body = session.bodies.get(callee);
    if (!body || reached.has(body) || !follows(body)) continue;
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
    for (const [{ scope, declaration }, at] of reachedFrom(region, ({ declaration }) => !declaration.result)) {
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

/** What `process (all)` is sensitive to. */
export function signalsReadBy(process: Scope, statements: ir.Statement[]): ir.Name[] {
  const { session } = process;
  const names = new SignalsRead(session).statements(statements).list();
  for (const { declaration } of reachedFrom(process, () => true).keys()) {
    const read = new SignalsRead(session);
    for (const local of declaration.body?.declarations ?? []) {
      if (local.kind === "constant" || local.kind === "variable") read.expression(local.value);
    }
    for (const name of read.statements(declaration.body?.statements ?? []).list()) {
      const outer = prefixOutsideSubprograms(session, name);
      if (outer) names.push(outer);
    }
  }
  return withoutRepeats(names);
}
