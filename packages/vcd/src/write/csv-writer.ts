import { quoteCell } from "../escapes.ts";
import { ByteBuffer } from "./byte-buffer.ts";
import {
  type ByteSink,
  type Declaration,
  type Femtoseconds,
  LOGIC_CHARACTERS,
  vectorWidth,
  type WaveWriter,
} from "./writer.ts";

/** A table of numbers under named columns, such as the results of an AC sweep. */
export class CsvTableWriter {
  private readonly output: ByteBuffer;

  constructor(sink: ByteSink, columns: readonly string[]) {
    this.output = new ByteBuffer(sink);
    this.output.text(headerRow(columns));
  }

  row(values: ArrayLike<number>): void {
    this.output.ascii(`${Array.from(values).join(",")}\n`);
  }

  close(): void {
    this.output.flush();
  }
}

/** One row for each time at which something was given, and a second where a real value jumps at that time. */
export class CsvWriter implements WaveWriter {
  private readonly output: ByteBuffer;
  private readonly columns: { path: string; handle: number }[] = [];
  private readonly declarations: Declaration[] = [];
  private readonly cells: string[] = [];
  /** The number of the row in which each real was last given. */
  private readonly givenInRow: number[] = [];
  private rows = 0;
  private rowPending = false;
  private time: Femtoseconds = 0;
  private closed = false;

  constructor(sink: ByteSink) {
    this.output = new ByteBuffer(sink);
  }

  declare(declaration: Declaration, sameAs?: number): number {
    if (this.rows > 0) throw new Error("a variable was declared after the first row");
    if (sameAs === undefined) {
      this.declarations.push(declaration);
      this.cells.push("");
      this.givenInRow.push(-1);
    }
    const handle = sameAs ?? this.cells.length - 1;
    this.columns.push({ path: [...declaration.scopes, declaration.name].join("."), handle });
    return handle;
  }

  paths(): string[] {
    return this.columns.map(({ path }) => path);
  }

  advance(time: Femtoseconds): void {
    if (time <= this.time) return;
    if (this.rowPending) this.writeRow();
    this.time = time;
  }

  logic(handle: number, position: number): void {
    this.set(handle, LOGIC_CHARACTERS[position]);
  }

  bits(handle: number, value: number): void {
    const declaration = this.declarations[handle];
    const width = declaration.kind === "vector" ? vectorWidth(declaration) : 1;
    this.vector(handle, (value >>> 0).toString(2).padStart(width, "0").slice(-width));
  }

  vector(handle: number, value: string): void {
    this.set(handle, `0b${value}`);
  }

  integer(handle: number, value: number | bigint): void {
    this.set(handle, this.declarations[handle].kind === "time" ? scaledDecimal(value, -15) : String(BigInt(value)));
  }

  real(handle: number, value: number): void {
    const cell = realCell(value);
    if (this.givenInRow[handle] === this.rows && cell !== this.cells[handle]) this.writeRow();
    this.givenInRow[handle] = this.rows;
    this.set(handle, cell);
  }

  enumeration(handle: number, position: number): void {
    const declaration = this.declarations[handle];
    this.string(handle, declaration.kind === "enumeration" ? declaration.literals[position] : String(position));
  }

  string(handle: number, value: string): void {
    this.set(handle, quoteCell(value));
  }

  flush(): void {
    this.output.flush();
  }

  close(): void {
    if (this.closed) return;
    this.closed = true;
    this.writeRow();
    this.output.flush();
  }

  private set(handle: number, cell: string): void {
    this.cells[handle] = cell;
    this.rowPending = true;
  }

  private writeRow(): void {
    if (this.rows === 0) this.output.text(headerRow(["time", ...this.columns.map(({ path }) => path)]));
    let row = scaledDecimal(this.time, -15);
    for (const { handle } of this.columns) row += `,${this.cells[handle]}`;
    this.output.text(`${row}\n`);
    this.rows++;
    this.rowPending = false;
  }
}

export function headerRow(columns: readonly string[]): string {
  return `${columns.map((name) => (/^\w[^",\r\n]*$/.test(name) ? name : quoteCell(name))).join(",")}\n`;
}

/** A whole real keeps a decimal point, which tells a reader that its column isn't one of integers. */
export function realCell(value: number): string {
  return Number.isInteger(value) && Math.abs(value) < 1e21 ? `${value}.0` : String(value);
}

/** `count` times ten to the `exponent`, with every digit kept: `1.5e-9`. */
export function scaledDecimal(count: number | bigint, exponent: number): string {
  const text = String(Number.isSafeInteger(count) ? count : BigInt(count));
  if (text === "0") return text;
  if (text.startsWith("-")) return `-${scaledDecimal(-count, exponent)}`;
  const power = exponent + text.length - 1;
  const fraction = text.slice(1).replace(/0+$/, "");
  return `${text[0]}${fraction ? `.${fraction}` : ""}${power === 0 ? "" : `e${power}`}`;
}
