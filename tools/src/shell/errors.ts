import { getSystemErrorMap } from "node:util";
import { DiagnosticError } from "@vhdlkit/ir";

/** An error that ends a command with status 2. */
export function refusal(rule: string, message: string, hint?: string): DiagnosticError {
  return new DiagnosticError({ rule, severity: "error", fault: "usage", message, ...(hint ? { hint } : {}) });
}

export function usageError(message: string, hint?: string): DiagnosticError {
  return refusal("usage", message, hint);
}

export function errorCode(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}

/** Puts a failed system call in the user's terms. */
export function fileError(action: "read" | "write", path: string, error: unknown): DiagnosticError {
  const { errno, message } = error as NodeJS.ErrnoException;
  const reason = (errno === undefined ? undefined : getSystemErrorMap().get(errno)?.[1]) ?? message;
  const name = path !== "-" ? `'${path}'` : action === "read" ? "standard input" : "standard output";
  return refusal(
    action === "read" ? "unreadable-input" : "unwritable-output",
    `cannot ${action} ${name}: ${errorCode(error) === "EISDIR" ? "it is a folder" : reason}`,
  );
}

/** The reader of our output has gone, as `head` does. The command ends quietly. */
export class ClosedPipe extends Error {}
