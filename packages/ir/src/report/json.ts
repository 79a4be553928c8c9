import type { Diagnostic, Place } from "../diagnostics.ts";

function position(place: Place | undefined): { file: string | null; line: number | null; column: number | null } {
  return { file: place?.file ?? null, line: place?.line ?? null, column: place?.column ?? null };
}

export function formatJson(diagnostics: readonly Diagnostic[]): string {
  const entries = diagnostics.map(({ rule, severity, message, place, related, hint }) => ({
    rule,
    severity,
    message,
    ...position(place),
    related: related?.map((note) => ({ message: note.message, ...position(note.place) })),
    hint,
  }));
  return `${JSON.stringify({ diagnostics: entries })}\n`;
}
