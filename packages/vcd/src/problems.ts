import { type Diagnostic, DiagnosticError } from "@vhdlkit/ir";
import type { catalogue } from "./catalogue.ts";
import { printable } from "./values.ts";

type Rule = keyof typeof catalogue;

export type Warn = (diagnostic: Diagnostic) => void;

export function refusal(rule: Rule, message: string, hint?: string): DiagnosticError {
  return new DiagnosticError({ ...warning(rule, message, hint), severity: "error", fault: "usage" });
}

export function warning(rule: Rule, message: string, hint?: string): Diagnostic {
  return { rule, severity: "warning", message: printable(message), ...(hint ? { hint: printable(hint) } : {}) };
}

export function quoted(text: string): string {
  return `'${text.length > 60 ? `${text.slice(0, 60)}...` : text}'`;
}
