import type * as ir from "@vhdlkit/ir";
import type { Condition, Operand } from "../code/emitter.ts";
import { compileCondition, compileExpression } from "../expressions/expression.ts";
import { charactersOf } from "../runtime/data.ts";
import type { Site } from "../runtime/errors.ts";
import type { ReportSite } from "../runtime/host.ts";
import type { Scope } from "../scopes/scope.ts";

const reportSites = new WeakMap<Site, ReportSite>();
const defaultMessage = charactersOf("Assertion violation");

function reportSite(site: Site, assertion: boolean, library: string): ReportSite {
  if (!reportSites.has(site)) reportSites.set(site, { ...site, assertion, library });
  return reportSites.get(site) as ReportSite;
}

/** An assertion that a predefined operation makes. */
export function emitReport(failed: Condition, site: Site, severity: number, message: string, scope: Scope): void {
  if (failed === false) return;
  scope.out.emit`if (${failed}) report(${reportSite(site, true, "ieee")}, ${severity}, ${charactersOf(message)});`;
}

export function compileReport(statement: ir.Report, scope: Scope): void {
  const { out } = scope;
  const { condition } = statement;
  const report = (): void => {
    const message: Operand = statement.message
      ? out.atom(compileExpression(statement.message, scope).operand)
      : defaultMessage;
    const severity = statement.severity ? compileExpression(statement.severity, scope).operand : condition ? 2 : 0;
    out.emit`report(${reportSite(scope.site(statement.at), condition !== undefined, scope.origin.library)}, ${severity}, ${message});`;
  };
  const failed = condition ? out.not(compileCondition(condition, scope)) : true;
  if (failed === true) report();
  else if (failed !== false) out.block(`if (${failed})`, report);
}
