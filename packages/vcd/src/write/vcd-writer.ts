import { escapeString } from "../escapes.ts";
import { ByteBuffer } from "./byte-buffer.ts";
import { type DeclaredVariable, END_MARK, headerLines } from "./vcd-header.ts";
import {
  type ByteSink,
  type Declaration,
  type Femtoseconds,
  LOGIC_CHARACTERS,
  vectorWidth,
  type WaveWriter,
} from "./writer.ts";

export interface VcdOptions {
  /** Strict IEEE 1364 output: only 0, 1, x and z, with enumerations and strings as bits. */
  fourState?: boolean;
  /** The unit of the times given to `advance`, `1 fs` if absent. */
  timescale?: string;
}

/** In lower case, because GTKWave's vcd2fst drops a scalar `U`, `W`, `L` or `H`. */
const NINE_STATES = LOGIC_CHARACTERS.toLowerCase();
const FOUR_STATES = "xx01zx01x";
const DEFAULT_STRING_LENGTH = 64;
/** Room for a value's prefix, its identifier code and the separators. */
const LINE_OVERHEAD = 16;
const [NEWLINE, SPACE, HASH, DOLLAR, ZERO, LETTER_B] = [10, 32, 35, 36, 48, 98];

export class VcdWriter implements WaveWriter {
  private readonly output: ByteBuffer;
  private readonly options: VcdOptions;
  private readonly variables: DeclaredVariable[] = [];
  private readonly codes: string[] = [];
  private readonly widths: number[] = [];
  private readonly literals: (readonly string[] | undefined)[] = [];
  private readonly byPosition: Uint8Array;
  private readonly byCharacter = new Uint8Array(128);
  private phase: "declaring" | "initial values" | "changes" | "closed" = "declaring";
  private time: Femtoseconds = 0;
  private timeWritten = false;

  constructor(sink: ByteSink, options: VcdOptions = {}) {
    this.output = new ByteBuffer(sink);
    this.options = options;
    this.byPosition = new TextEncoder().encode(options.fourState ? FOUR_STATES : NINE_STATES);
    this.byPosition.forEach((byte, position) => (this.byCharacter[LOGIC_CHARACTERS.charCodeAt(position)] = byte));
  }

  declare(declaration: Declaration, sameAs?: number): number {
    if (this.phase !== "declaring") throw new Error("a variable was declared after the first value");
    const [type, width] = this.storageOf(declaration);
    const handle = sameAs ?? this.codes.length;
    if (sameAs === undefined) {
      this.codes.push(identifierCode(handle));
      this.widths.push(width);
      this.literals.push(declaration.kind === "enumeration" ? declaration.literals : undefined);
    } else if (this.widths[sameAs] !== width) {
      throw new Error(`${declaration.name} can't share the code of a variable of another width`);
    }
    this.variables.push({ declaration, type, width, code: this.codes[handle] });
    return handle;
  }

  paths(): string[] {
    return this.variables.map(({ declaration: { scopes, name } }) => [...scopes, name].join("."));
  }

  advance(time: Femtoseconds): void {
    if (time > this.time) {
      this.time = time;
      this.timeWritten = false;
    }
  }

  logic(handle: number, position: number): void {
    const output = this.beginLine(1);
    output.bytes[output.length] = this.byPosition[position];
    this.endLine(handle, output.length + 1);
  }

  bits(handle: number, value: number): void {
    const width = this.widths[handle];
    const { bytes, length } = this.beginLine(width);
    let at = length;
    bytes[at++] = LETTER_B;
    for (let bit = Math.min(width, 32) - 1; bit >= 0; bit--) bytes[at++] = ZERO + ((value >>> bit) & 1);
    bytes[at++] = SPACE;
    this.endLine(handle, at);
  }

  vector(handle: number, value: string): void {
    const { bytes, length } = this.beginLine(value.length);
    let at = length;
    bytes[at++] = LETTER_B;
    for (let index = 0; index < value.length; index++) bytes[at++] = this.byCharacter[value.charCodeAt(index)];
    bytes[at++] = SPACE;
    this.endLine(handle, at);
  }

  integer(handle: number, value: number | bigint): void {
    const width = this.widths[handle];
    if (typeof value !== "number" || width > 32) {
      this.word(handle, `b${BigInt.asUintN(width, BigInt(value)).toString(2)}`);
      return;
    }
    const { bytes, length } = this.beginLine(width);
    let at = length;
    bytes[at++] = LETTER_B;
    const top = Math.min(width - 1, 31 - Math.clz32(value | 1));
    for (let bit = top; bit >= 0; bit--) bytes[at++] = ZERO + ((value >>> bit) & 1);
    bytes[at++] = SPACE;
    this.endLine(handle, at);
  }

  real(handle: number, value: number): void {
    this.word(handle, `r${value}`);
  }

  enumeration(handle: number, position: number): void {
    if (this.options.fourState) this.bits(handle, position);
    else this.string(handle, this.literals[handle]?.[position] ?? String(position));
  }

  string(handle: number, value: string): void {
    if (!this.options.fourState) {
      this.word(handle, `s${escapeString(value)}`);
      return;
    }
    const bytes = Buffer.from(value.slice(0, this.widths[handle] / 8), "latin1");
    this.word(handle, `b${[...bytes].map((byte) => byte.toString(2).padStart(8, "0")).join("") || "0"}`);
  }

  flush(): void {
    this.output.flush();
  }

  close(): void {
    if (this.phase === "closed") return;
    if (!this.timeWritten) this.writeTime();
    if (this.phase === "initial values") this.output.ascii("$end\n");
    this.output.ascii(`$comment ${END_MARK} $end\n`);
    this.phase = "closed";
    this.output.flush();
  }

  private storageOf(declaration: Declaration): [type: string, width: number] {
    const { fourState } = this.options;
    switch (declaration.kind) {
      case "logic":
        return ["reg", 1];
      case "vector":
        return ["reg", vectorWidth(declaration)];
      case "integer":
        return ["integer", declaration.width ?? 32];
      case "time":
        return ["time", 64];
      case "real":
        return ["real", 64];
      case "enumeration":
        return fourState ? ["reg", 32 - Math.clz32((declaration.literals.length - 1) | 1)] : ["string", 1];
      case "string":
        return fourState ? ["reg", 8 * (declaration.length || DEFAULT_STRING_LENGTH)] : ["string", 1];
    }
  }

  private word(handle: number, word: string): void {
    const output = this.beginLine(word.length);
    output.ascii(word);
    output.bytes[output.length] = SPACE;
    this.endLine(handle, output.length + 1);
  }

  private beginLine(size: number): ByteBuffer {
    if (!this.timeWritten) this.writeTime();
    this.output.reserve(size + LINE_OVERHEAD);
    return this.output;
  }

  private endLine(handle: number, from: number): void {
    const { bytes } = this.output;
    const code = this.codes[handle];
    let at = from;
    for (let index = 0; index < code.length; index++) bytes[at++] = code.charCodeAt(index);
    bytes[at++] = NEWLINE;
    this.output.length = at;
  }

  private writeTime(): void {
    const { output, time } = this;
    this.timeWritten = true;
    if (this.phase === "declaring") {
      for (const line of headerLines(this.variables, this.options.timescale ?? "1 fs")) output.text(line);
      output.ascii(`#${BigInt(time)}\n$dumpvars\n`);
      this.phase = "initial values";
      return;
    }
    if (this.phase === "initial values") output.ascii("$end\n");
    this.phase = "changes";
    if (typeof time === "number" && time <= Number.MAX_SAFE_INTEGER) writeTimeLine(output, time);
    else output.ascii(`#${BigInt(time)}\n`);
  }
}

/** Printing a double through a string is several times slower than these two 32-bit halves. */
function writeTimeLine(output: ByteBuffer, time: number): void {
  output.reserve(20);
  const { bytes } = output;
  let high = Math.floor(time / 1e9) | 0;
  let low = (time - high * 1e9) | 0;
  if (low < 0) [high, low] = [high - 1, low + 1e9];
  let digits = high > 0 ? 10 : 1;
  for (let rest = high || low; rest >= 10; rest = (rest / 10) | 0) digits++;
  const start = output.length;
  bytes[start] = HASH;
  for (let place = 0; place < digits; place++) {
    if (place === 9) low = high;
    bytes[start + digits - place] = ZERO + (low % 10);
    low = (low / 10) | 0;
  }
  bytes[start + digits + 1] = NEWLINE;
  output.length = start + digits + 2;
}

/** Printable ASCII but for `$`, so that no code can be mistaken for a keyword. */
function identifierCode(handle: number): string {
  let code = "";
  for (let rest = handle; rest >= 0; rest = Math.floor(rest / 93) - 1) {
    const character = 33 + (rest % 93);
    code += String.fromCharCode(character < DOLLAR ? character : character + 1);
  }
  return code;
}
