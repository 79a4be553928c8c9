import { StringDecoder } from "node:string_decoder";
import { refusal } from "../problems.ts";
import { LONGEST_LINE } from "./parser.ts";

export interface Row {
  line: number;
  /** A quoted cell still has its quotes, which mark it as text. */
  cells: string[];
}

/** Splits RFC 4180 text, whose quoted cells may hold commas and line ends. Blank lines are skipped. */
export class RowSplitter {
  private readonly name: string;
  private readonly decoder = new StringDecoder();
  private rest = "";
  private line = 1;

  constructor(name: string) {
    this.name = name;
  }

  push(chunk: Buffer): Row[] {
    if (this.rest.length > LONGEST_LINE)
      throw refusal("wave-malformed", `${this.name}:${this.line}: this row has no end`);
    const text = this.rest + this.decoder.write(chunk);
    const rows: Row[] = [];
    let start = 0;
    let lines = 0;
    let inQuotes = false;
    let quote = text.indexOf('"');
    for (let end = text.indexOf("\n"); end >= 0; end = text.indexOf("\n", end + 1)) {
      for (; quote >= 0 && quote < end; quote = text.indexOf('"', quote + 1)) inQuotes = !inQuotes;
      lines++;
      if (inQuotes) continue;
      const row = text.slice(start, end).trim();
      if (row !== "") rows.push({ line: this.line, cells: splitCells(row) });
      this.line += lines;
      [start, lines] = [end + 1, 0];
    }
    this.rest = text.slice(start);
    return rows;
  }

  /** What follows the last line end. */
  unended(): Row | undefined {
    return this.rest.trim() === "" ? undefined : { line: this.line, cells: splitCells(this.rest.trim()) };
  }
}

function splitCells(row: string): string[] {
  if (!/[" \t]/.test(row)) return row.split(",");
  const cells: string[] = [];
  let start = 0;
  let inQuotes = false;
  for (let at = 0; at <= row.length; at++) {
    if (row[at] === '"') inQuotes = !inQuotes;
    else if (at === row.length || (row[at] === "," && !inQuotes)) {
      cells.push(row.slice(start, at).trim());
      start = at + 1;
    }
  }
  return cells;
}
