import type { Diagnostic, Place, Severity } from "../diagnostics.ts";

export interface TextOptions {
  colour?: boolean;
  /** The text of a line, from 1, if the file is at hand. */
  sourceLine?(file: string, line: number): string | undefined;
}

const styles: Record<Severity | "note" | "place" | "caret", string> = {
  error: "1;31",
  warning: "1;35",
  info: "1;36",
  note: "1;36",
  place: "1",
  caret: "1;32",
};

const excerptWidth = 160;

/** Text from a design must not drive the terminal. One character stands for one, so that columns hold. */
function printable(text: string): string {
  return text.replace(/[^\P{Cc}\t]/gu, " ");
}

/** The line, or the part around the column if it is long, and the blanks that lead up to the column. */
function excerpt(line: string, column: number): { shown: string; indent: string } {
  const start = line.length > excerptWidth ? Math.max(0, column - 1 - excerptWidth / 2) : 0;
  const before = (start > 0 ? "..." : "") + line.slice(start, column - 1);
  const after = line.slice(column - 1, start + excerptWidth) + (line.length > start + excerptWidth ? "..." : "");
  return { shown: printable(before + after).trimEnd(), indent: before.replace(/[^\t]/gu, " ") };
}

export function formatText(diagnostic: Diagnostic, options: TextOptions = {}): string {
  function paint(style: keyof typeof styles, text: string): string {
    return options.colour ? `\x1b[${styles[style]}m${text}\x1b[0m` : text;
  }
  function entry(label: Severity | "note", message: string, place: Place | undefined): string {
    const where = place ? `${printable(place.file)}:${place.line}:${place.column}` : "vhdlkit";
    const lines = message.split("\n").map(printable).join("\n  ");
    const head = `${paint("place", `${where}:`)} ${paint(label, `${label}:`)} ${lines}\n`;
    const line = place && options.sourceLine?.(place.file, place.line);
    if (!place || line === undefined) return head;
    const { shown, indent } = excerpt(line, place.column);
    const number = String(place.line).padStart(5);
    return `${head}${number} | ${shown}\n${" ".repeat(number.length)} | ${indent}${paint("caret", "^")}\n`;
  }
  const { severity, message, rule, place, related = [], hint } = diagnostic;
  return [
    entry(severity, `${message} [${rule}]`, place),
    ...related.map((note) => entry("note", note.message, note.place)),
    hint ? `  ${paint("note", "hint:")} ${printable(hint)}\n` : "",
  ].join("");
}
