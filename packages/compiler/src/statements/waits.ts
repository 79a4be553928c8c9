import type * as ir from "@vhdlkit/ir";
import { compileCondition, compileExpression } from "../expressions/expression.ts";
import { compilePlace } from "../expressions/names.ts";
import type { Scope } from "../scopes/scope.ts";
import { type SignalPlace, spanArguments } from "../signals/signal.ts";

export function compileWait(statement: ir.Wait, scope: Scope): void {
  const { out } = scope;
  const site = scope.site(statement.at);
  out.frame.impure = true;
  if (!out.frame.waits) out.fail(site, "illegal-wait", "a function or a process with a sensitivity list can't wait");
  const spans = statement.on.map((name) => spanArguments(out, compilePlace(name, scope) as SignalPlace));
  if (statement.for !== undefined) {
    const { shape, operand } = compileExpression(statement.for, scope);
    const inSeconds = shape.kind === "scalar" && shape.type.kind === "floating";
    const timeout = out.atom(inSeconds ? out.call("secondsToTime", operand, site) : operand);
    out.failIf(out.compare(timeout, "<", 0), site, "negative-delay", "this timeout is negative");
    out.emit`sleep(${timeout});`;
  }
  const suspend = (): void => {
    for (const span of spans) out.emit`listen(${span});`;
    out.emit`yield;`;
  };
  const { until } = statement;
  if (until === undefined || spans.length === 0) {
    suspend();
  } else {
    out.block("for (;;)", () => {
      suspend();
      if (statement.for !== undefined) out.emit`if (timedOut()) break;`;
      out.emit`if (${compileCondition(until, scope)}) break;`;
    });
  }
  // A postponed process has resumed by now, but goes on only at the end of the time step.
  out.emit`if (resume()) yield;`;
}
