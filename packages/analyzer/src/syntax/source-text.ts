import type { Diagnostic, Place, Position } from "@vhdlkit/ir";
import type { SyntaxRule } from "./catalogue.ts";

/** More errors than this in one file tell the reader nothing new. */
export const errorLimit = 20;

export type Details = Partial<Pick<Diagnostic, "severity" | "fault" | "hint" | "related">>;

/** A file's text, the lines and columns of its offsets, and the diagnostics found in it. */
export class SourceText {
  readonly file: string;
  readonly text: string;
  readonly codeUnits: Uint16Array;
  errorCount = 0;
  private readonly lineStarts = [0];
  private lastLine = 0;
  private readonly found: { offset: number; diagnostic: Diagnostic }[] = [];

  constructor(file: string, text: string) {
    this.file = file;
    this.text = withoutFileMarks(text);
    this.codeUnits = new Uint16Array(this.text.length);
    Buffer.from(this.codeUnits.buffer).write(this.text, "utf16le");
    for (const lineEnd = /\r\n?|\n/g; lineEnd.test(this.text);) this.lineStarts.push(lineEnd.lastIndex);
    this.lineStarts.push(Infinity);
  }

  /** A tab is one column, and a form feed starts no line, as in an editor. */
  position(offset: number): Position {
    const starts = this.lineStarts;
    let line = this.lastLine;
    if (offset < starts[line] || offset >= starts[line + 1]) {
      let after = starts.length - 1;
      for (line = 0; after - line > 1;) {
        const middle = (line + after) >> 1;
        if (starts[middle] <= offset) line = middle;
        else after = middle;
      }
      this.lastLine = line;
    }
    return [line + 1, offset - starts[line] + 1];
  }

  place(offset: number): Place {
    const [line, column] = this.position(offset);
    return { file: this.file, line, column };
  }

  report(offset: number, rule: SyntaxRule, message: string, details: Details = {}): void {
    const diagnostic: Diagnostic = { rule, severity: "error", message, place: this.place(offset), ...details };
    if (diagnostic.severity === "error" && ++this.errorCount > errorLimit) return;
    this.found.push({ offset, diagnostic });
  }

  /** In the order of the text. */
  diagnostics(): Diagnostic[] {
    const sorted = this.found.toSorted((a, b) => a.offset - b.offset).map(({ diagnostic }) => diagnostic);
    if (this.errorCount > errorLimit) {
      const message = `${this.file} has more syntax errors than the ${errorLimit} shown`;
      sorted.push({ rule: "too-many-syntax-errors" satisfies SyntaxRule, severity: "info", message });
    }
    return sorted;
  }
}

/** Drops a leading byte-order mark, and the Ctrl-Z with which DOS editors close a file. */
function withoutFileMarks(text: string): string {
  const closing = text.indexOf("\x1a");
  const isClosed = closing >= 0 && text.slice(closing).replaceAll("\x1a", "").trim() === "";
  return text.slice(text.startsWith("\ufeff") ? 1 : 0, isClosed ? closing : undefined);
}

/** Source text as a message shows it. */
export function quote(text: string): string {
  return `\`${text.length > 40 ? `${text.slice(0, 37)}...` : text}\``;
}
