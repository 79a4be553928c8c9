import { unescapeString } from "../escapes.ts";
import { quoted, refusal, warning } from "../problems.ts";
import { add, narrow, parseScaled, scaleTicks } from "../time.ts";
import { formatTime } from "../units.ts";
import { bitsValue, numericValue } from "../values.ts";
import type { Shape, Time, Value } from "../wave.ts";
import { END_MARK } from "../write/vcd-header.ts";
import { CodeTable } from "./code-table.ts";
import type { Collector } from "./collector.ts";
import { type BodyParser, LONGEST_LINE, type ReadOptions } from "./parser.ts";
import type { Declarations } from "./vcd-declarations.ts";

const enum Word {
  invalid,
  scalar,
  vector,
  real,
  string,
  time,
  keyword,
}

const enum Byte {
  newline = 10,
  space = 32,
  zero = 48,
}

const WORDS = new Uint8Array(256);
["", "01xXzZuUwWlLhH-", "bB", "rR", "sS", "#", "$"].forEach((starts, word) => {
  for (const start of starts) WORDS[start.charCodeAt(0)] = word;
});

/** Parses the value changes. It goes over bytes, and decodes only the values that are wanted. */
export class VcdBody implements BodyParser {
  private readonly declarations: Declarations;
  private readonly codes: CodeTable;
  private readonly timescale: number;
  private readonly collector: Collector;
  private readonly options: ReadOptions;
  private line: number;
  private rest: Buffer = Buffer.alloc(0);
  /** The keyword whose `$end` is awaited. */
  private section: string | undefined;
  /** The words of a section that holds no values. */
  private skipped: string[] | undefined;
  private timeGiven = false;
  private endMarked = false;
  private undeclaredReported = false;

  constructor(declarations: Declarations, timescale: number, collector: Collector, options: ReadOptions, line: number) {
    this.declarations = declarations;
    this.codes = new CodeTable(declarations.codes);
    this.timescale = timescale;
    this.collector = collector;
    this.options = options;
    this.line = line;
  }

  push(chunk: Buffer): void {
    if (this.rest.length > LONGEST_LINE) this.malformed("this word has no end");
    const bytes = this.rest.length > 0 ? Buffer.concat([this.rest, chunk]) : chunk;
    let limit = bytes.lastIndexOf(Byte.newline) + 1;
    // A file needs no line ends at all.
    if (bytes.length - limit > 1 << 16) for (limit = bytes.length; limit > 0 && bytes[limit - 1] > Byte.space;) limit--;
    this.rest = bytes.subarray(this.parse(bytes, limit));
  }

  end(): void {
    const text = this.rest.toString("latin1");
    const last = /[^\0- ]*$/.exec(text.slice(-1000))?.[0] ?? "";
    const usable = this.canBeWhole(last, text) ? text : text.slice(0, text.length - last.length);
    const bytes = Buffer.from(`${usable}\n`, "latin1");
    const unfinished = this.parse(bytes, bytes.length) < bytes.length || (last !== "" && last !== "$end");
    const { name, warn } = this.options;
    const reason = unfinished
      ? "in the middle of a line"
      : this.section !== undefined
        ? `inside ${this.section}`
        : this.declarations.annotated && !this.endMarked
          ? "before the end of the run"
          : undefined;
    const time = formatTime(this.collector.span().end);
    if (reason) warn(warning("wave-cut-short", `${name} is cut short ${reason}: it is read up to ${time}`));
  }

  /** A last word with nothing after it may have lost its end. It counts if that can't give a value to the wrong signal. */
  private canBeWhole(word: string, text: string): boolean {
    if (word === "" || word === "$end") return true;
    const follows = /(^|\s)[bBrRsS]\S*\s+$/.test(text.slice(0, -word.length).slice(-(1 << 16)));
    if (!follows && word.startsWith("#")) return (this.timeOf(word.slice(1)) ?? -1) >= this.collector.span().end;
    if (!follows && WORDS[word.charCodeAt(0)] !== Word.scalar) return false;
    const code = follows ? word : word.slice(1);
    return this.declarations.codes.has(code) && !this.codes.beginsAnother(code);
  }

  /** Returns how far it got. The byte before `limit` is white space. */
  private parse(bytes: Buffer, limit: number): number {
    const { codes, collector } = this;
    const { wanted } = collector;
    let at = 0;
    while (at < limit) {
      const first = bytes[at];
      if (first <= Byte.space) {
        if (first === Byte.newline) this.line++;
        at++;
        continue;
      }
      const start = at;
      while (bytes[++at] > Byte.space);
      const word: Word = WORDS[first];
      if (this.skipped !== undefined || word === Word.keyword) {
        this.keyword(bytes.toString("latin1", start, at));
        continue;
      }
      if (word === Word.time) {
        this.time(bytes, start + 1, at);
        continue;
      }
      if (word === Word.invalid) this.malformed(`${quoted(bytes.toString("latin1", start, at))} is not a value change`);
      let valueEnd = start + 1;
      let codeStart = valueEnd;
      if (word !== Word.scalar || at === valueEnd) {
        valueEnd = at;
        let lines = 0;
        while (at < limit && bytes[at] <= Byte.space) if (bytes[at++] === Byte.newline) lines++;
        if (at === limit) return start;
        this.line += lines;
        codeStart = at;
        while (bytes[++at] > Byte.space);
      }
      let signal = codes.find(bytes, codeStart, at);
      if (word === Word.string) {
        const lastWord = this.codeAfterSpaces(bytes, at, limit, signal);
        if (lastWord) [valueEnd, at, signal] = lastWord;
      }
      if (!this.timeGiven) this.advance(this.timeOf("0") ?? 0);
      if (signal < 0) this.undeclared(bytes.toString("latin1", codeStart, at));
      else if (wanted[signal] !== 0) {
        const valueStart = word === Word.scalar ? start : start + 1;
        collector.set(signal, this.decode(word, bytes, valueStart, valueEnd, this.declarations.shapes[signal]));
      }
    }
    return limit;
  }

  /** Some simulators don't escape the spaces in a string: then the code is the last word of the line. */
  private codeAfterSpaces(bytes: Buffer, at: number, limit: number, second: number): number[] | undefined {
    if (bytes[at] !== Byte.space) return undefined;
    let end = bytes.indexOf(Byte.newline, at);
    if (end < 0 || end >= limit) return undefined;
    while (bytes[end - 1] <= Byte.space) end--;
    if (end <= at) return undefined;
    const start = bytes.lastIndexOf(Byte.space, end - 1) + 1;
    const last = this.codes.find(bytes, start, end);
    const isString = (signal: number): boolean => this.declarations.shapes[signal]?.kind === "string";
    const anotherChange = isString(second) && WORDS[bytes[at + 1]] !== Word.invalid && start > at + 1;
    return isString(last) && !anotherChange ? [start - 1, end, last] : undefined;
  }

  private decode(word: Word, bytes: Buffer, start: number, end: number, shape: Shape): Value {
    if (word <= Word.vector && shape.width > 0) {
      const value = binaryValue(bytes, start, end);
      if (value >= 0 && value <= Number.MAX_SAFE_INTEGER) return value;
    }
    return this.decodeText(word, bytes.toString("latin1", start, end), shape);
  }

  private decodeText(word: Word, text: string, shape: Shape): Value {
    if (word === Word.real) return this.real(text, shape);
    if (word === Word.string) {
      if (shape.kind === "string") return unescapeString(text);
      if (shape.kind === "real") return this.real(text, shape);
    }
    if (!/^[01xzuwlh-]+$/i.test(text)) this.malformed(`${quoted(text)} is not a value of bits`);
    const bits = text.toUpperCase();
    if (shape.kind === "string") return bits;
    return shape.kind === "real"
      ? numericValue({ kind: "vector", width: bits.length }, bits)
      : bitsValue(bits, shape.width);
  }

  private real(text: string, shape: Shape): Value {
    const value = parseReal(text) ?? this.malformed(`${quoted(text)} is not a real number`);
    if (shape.kind === "real") return value;
    if (shape.kind === "string") return text;
    if (Number.isNaN(value)) return "X".repeat(shape.width);
    if (!Number.isInteger(value)) this.malformed(`the real value ${text} is given to a variable of bits`);
    return bitsValue(BigInt.asUintN(shape.width, BigInt(value)).toString(2), shape.width);
  }

  private time(bytes: Buffer, start: number, end: number): void {
    let ticks = 0;
    let at = start;
    for (let digit; (digit = bytes[at] - Byte.zero) >= 0 && digit <= 9; at++) ticks = ticks * 10 + digit;
    if (at === end && at > start && ticks <= Number.MAX_SAFE_INTEGER && this.declarations.timeZero === 0) {
      this.advance(scaleTicks(ticks, this.timescale));
      return;
    }
    const text = bytes.toString("latin1", start, end);
    this.advance(this.timeOf(text) ?? this.malformed(`${quoted(`#${text}`)} is not a time`));
  }

  private timeOf(text: string): Time | undefined {
    if (!/^\d{1,40}(\.\d*)?(e\+?\d\d?)?$/i.test(text)) return undefined;
    const { timeZero } = this.declarations;
    const whole = /^\d+$/.test(text) ? narrow(BigInt(text)) : Number(text) < 1e15 ? Number(text) : parseScaled(text, 0);
    return whole === undefined ? undefined : scaleTicks(add(whole, timeZero), this.timescale);
  }

  private advance(time: Time): void {
    this.timeGiven = true;
    this.endMarked = false;
    if (!this.collector.advance(time)) {
      this.malformed(`time goes back from ${formatTime(this.collector.span().end)} to ${formatTime(time)}`);
    }
  }

  private keyword(word: string): void {
    if (word === "$end") {
      if (this.section === "$comment" && this.skipped?.join(" ") === END_MARK) this.endMarked = true;
      this.section = this.skipped = undefined;
    } else if (this.skipped) {
      if (this.skipped.length < 8) this.skipped.push(word);
    } else if (word === "$var") {
      this.malformed("a variable is declared after $enddefinitions");
    } else {
      this.section = word;
      if (!/^\$dump(vars|all|on|off)$/.test(word)) this.skipped = [];
      else if (word === "$dumpoff") this.collector.setAllUnknown();
    }
  }

  private undeclared(code: string): void {
    if (this.undeclaredReported) return;
    this.undeclaredReported = true;
    const message = `${this.options.name}:${this.line}: no variable has the code ${quoted(code)}: such values are skipped`;
    this.options.warn(warning("wave-undeclared-code", message));
  }

  private malformed(problem: string): never {
    throw refusal("wave-malformed", `${this.options.name}:${this.line}: ${problem}`);
  }
}

/** -1 unless there are digits and all are 0 or 1. It goes in runs that fit an integer register. */
function binaryValue(bytes: Buffer, start: number, end: number): number {
  let value = 0;
  let strays = start === end ? 2 : 0;
  for (let at = start; at < end;) {
    const length = Math.min(end - at, 30);
    let run = 0;
    for (const stop = at + length; at < stop; at++) {
      const digit = bytes[at] ^ Byte.zero;
      strays |= digit;
      run = (run << 1) | digit;
    }
    value = value * (1 << length) + run;
  }
  return strays > 1 ? -1 : value;
}

/** Takes the infinities and NaNs of C's printf too. */
export function parseReal(text: string): number | undefined {
  const value = Number(text);
  if (!Number.isNaN(value) && text !== "") return value;
  if (/^[+-]?inf(inity)?$/i.test(text)) return text.startsWith("-") ? -Infinity : Infinity;
  return /^[+-]?nan/i.test(text) || /^[xz]$/i.test(text) ? NaN : undefined;
}
