export interface Place {
  file: string;
  line: number;
  column: number;
}

export type Severity = "error" | "warning" | "info";

/** Who is at fault, which decides the exit status: 1 for `design`, 2 for the others. */
export type Fault = "design" | "usage" | "unsupported";

export interface Diagnostic {
  /** A stable id from the catalogue, in kebab case. */
  rule: string;
  severity: Severity;
  message: string;
  /** `design` if absent. */
  fault?: Fault;
  place?: Place;
  related?: { message: string; place?: Place }[];
  hint?: string;
}

/** Ends a stage that can't go on. */
export class DiagnosticError extends Error {
  readonly diagnostics: Diagnostic[];

  constructor(...diagnostics: Diagnostic[]) {
    super(diagnostics[0]?.message);
    this.diagnostics = diagnostics;
  }
}
