import type { Diagnostic, Place } from "../diagnostics.ts";

const levels = { error: "error", warning: "warning", info: "note" };

function location({ file, line, column }: Place): object {
  const path = file.split("/").map(encodeURIComponent).join("/");
  return {
    physicalLocation: {
      artifactLocation: { uri: file.startsWith("/") ? `file://${path}` : path },
      region: { startLine: line, startColumn: column },
    },
  };
}

/** A SARIF 2.1.0 log with one run. */
export function formatSarif(diagnostics: readonly Diagnostic[], version: string): string {
  const rules = [...new Set(diagnostics.map(({ rule }) => rule))].map((id) => ({ id }));
  const results = diagnostics.map(({ rule, severity, message, place, related, hint }) => ({
    ruleId: rule,
    level: levels[severity],
    message: { text: hint ? `${message}\nhint: ${hint}` : message },
    locations: place ? [location(place)] : [],
    relatedLocations: related?.map((note, id) => ({
      id,
      message: { text: note.message },
      ...(note.place && location(note.place)),
    })),
  }));
  const run = { tool: { driver: { name: "vhdlkit", version, rules } }, results };
  return `${JSON.stringify({ $schema: "https://json.schemastore.org/sarif-2.1.0.json", version: "2.1.0", runs: [run] })}\n`;
}
