import { printable, quoteCell } from "@vhdlkit/vcd";

/** Columns in line, two spaces apart. One long cell doesn't push all the rows out. */
export function textTable(rows: string[][]): string {
  const cells = rows.map((row) => row.map(printable));
  const widths = (cells[0] ?? []).map((_, column) =>
    cells.reduce((width, row) => (row[column].length > 100 ? width : Math.max(width, row[column].length)), 0),
  );
  const line = (row: string[]): string =>
    row
      .flatMap((cell, column) => (widths[column] === 0 && cell === "" ? [] : [cell.padEnd(widths[column])]))
      .join("  ");
  return cells.map((row) => `${line(row).trimEnd()}\n`).join("");
}

export function csvTable(rows: (string | number | boolean | undefined)[][]): string {
  const cell = (value: (typeof rows)[0][0] = ""): string =>
    typeof value === "string" && !/^(\w[^",\r\n]*)?$/.test(value) ? quoteCell(value) : String(value);
  return rows.map((row) => `${row.map((value) => cell(value)).join(",")}\n`).join("");
}

export function json(value: unknown): string {
  return `${JSON.stringify(value, undefined, 2)}\n`;
}
