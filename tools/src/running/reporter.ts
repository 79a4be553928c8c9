import { readFileSync, statSync } from "node:fs";
import { type Diagnostic, DiagnosticError, formatGithub, formatJson, formatSarif, formatText } from "@vhdlkit/ir";
import { ClosedPipe } from "../shell/errors.ts";
import { exitStatus, statusOf } from "../shell/exit-status.ts";
import { version } from "../version.ts";
import type { Host } from "./host.ts";

export const diagnosticFormats = ["text", "json", "sarif", "github"] as const;
export type DiagnosticFormat = (typeof diagnosticFormats)[number];

export interface ReportSettings {
  format: DiagnosticFormat;
  debug: boolean;
}

const largestQuotedFile = 64 * 2 ** 20;

/** A stage that was given IR has no sources, but they are usually still where they were. */
function readQuietly(file: string): string | undefined {
  try {
    const status = statSync(file);
    if (!status.isFile() || status.size > largestQuotedFile) return undefined;
    const bytes = readFileSync(file);
    if (bytes.includes(0)) return undefined;
    const text = bytes.toString();
    return text.includes("\ufffd") ? bytes.toString("latin1") : text.replace(/^\ufeff/, "");
  } catch {
    return undefined;
  }
}

export function isStackOverflow(error: unknown): boolean {
  return error instanceof RangeError && /call stack/i.test(error.message);
}

function isExhaustion(error: unknown): error is RangeError {
  return (
    error instanceof RangeError && /allocation failed|invalid string length|maximum size exceeded/i.test(error.message)
  );
}

export function outOfMemory(detail: string): Diagnostic {
  return {
    rule: "out-of-memory",
    severity: "error",
    fault: "unsupported",
    message: `the design needs more memory than there is (${detail})`,
    hint: "NODE_OPTIONS=--max-old-space-size=MEGABYTES sets the size of the heap",
  };
}

/** Writes diagnostics to standard error: text as it comes, and a JSON or SARIF document at `finish`. */
export class Reporter {
  private readonly diagnostics: Diagnostic[] = [];
  private readonly texts = new Map<string, string>();
  private readonly lines = new Map<string, string[] | undefined>();

  constructor(
    private readonly host: Host,
    private readonly settings: ReportSettings,
  ) {}

  addSource(file: string, text: string): void {
    this.texts.set(file, text);
  }

  report(diagnostic: Diagnostic): void {
    this.host.observe?.(diagnostic);
    if (this.settings.format === "github") this.host.writeError(formatGithub(diagnostic));
    else if (this.settings.format !== "text") this.diagnostics.push(diagnostic);
    else {
      const colour = !process.env.NO_COLOR && this.host.interactive();
      this.host.writeError(formatText(diagnostic, { colour, sourceLine: (file, line) => this.sourceLine(file, line) }));
    }
  }

  /** Reports whatever ended a command, and returns the exit status for it. */
  fail(error: unknown): number {
    if (error instanceof ClosedPipe) return exitStatus.good;
    const known = this.explain(error);
    const bug: Diagnostic = {
      rule: "internal-error",
      severity: "error",
      message: `internal error: ${error instanceof Error ? error.message : String(error)}`,
      hint: "this is a bug in vhdlkit; please report it with the input and the output of --debug",
    };
    for (const diagnostic of known ?? [bug]) this.report(diagnostic);
    if (this.settings.debug && error instanceof Error) this.host.writeError(`${error.stack}\n`);
    return known ? statusOf(known) || exitStatus.designFault : exitStatus.bug;
  }

  finish(): void {
    if (this.settings.format === "json") this.host.writeError(formatJson(this.diagnostics));
    if (this.settings.format === "sarif") this.host.writeError(formatSarif(this.diagnostics, version));
  }

  private explain(error: unknown): Diagnostic[] | undefined {
    if (error instanceof DiagnosticError) return error.diagnostics;
    if (isExhaustion(error)) return [outOfMemory(error.message.toLowerCase())];
    if (!isStackOverflow(error)) return undefined;
    const message = "nesting or recursion is too deep";
    const hint = "look for a subprogram or an instance that recurses without end";
    return [{ rule: "too-deep", severity: "error", fault: "unsupported", message, hint }];
  }

  private sourceLine(file: string, line: number): string | undefined {
    if (!this.lines.has(file)) this.lines.set(file, (this.texts.get(file) ?? readQuietly(file))?.split(/\r\n|\r|\n/));
    return this.lines.get(file)?.[line - 1];
  }
}
