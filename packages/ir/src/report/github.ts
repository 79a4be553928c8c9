import type { Diagnostic } from "../diagnostics.ts";

const commands = { error: "error", warning: "warning", info: "notice" };

function escape(text: string, special: RegExp): string {
  return text.replace(special, encodeURIComponent);
}

/** A workflow command, which GitHub Actions shows as an annotation on the line. */
export function formatGithub({ severity, rule, message, place, related = [], hint }: Diagnostic): string {
  const properties = Object.entries({
    ...(place && { file: place.file, line: place.line, col: place.column }),
    title: rule,
  })
    .map(([name, value]) => `${name}=${escape(String(value), /[%\r\n:,]/g)}`)
    .join(",");
  const notes = related.map(
    (note) => `${note.place ? `${note.place.file}:${note.place.line}:${note.place.column}: ` : ""}${note.message}`,
  );
  const text = [message, ...notes, ...(hint ? [`hint: ${hint}`] : [])].join("\n");
  return `::${commands[severity]} ${properties}::${escape(text, /[%\r\n]/g)}\n`;
}
