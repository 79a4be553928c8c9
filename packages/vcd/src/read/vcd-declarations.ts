import { decodeBytes, unescapeName } from "../escapes.ts";
import { quoted, refusal, warning } from "../problems.ts";
import { parseScaled } from "../time.ts";
import type { Kind, Time, Variable, WaveHeader } from "../wave.ts";
import { START_MARK } from "../write/vcd-header.ts";
import { vectorWidth } from "../write/writer.ts";
import type { JoinedVector } from "./collector.ts";
import { joinPieces } from "./join-pieces.ts";
import type { ReadOptions } from "./parser.ts";

const UNIT_POWERS = new Map(Object.entries({ s: 15, sec: 15, ms: 12, us: 9, ns: 6, ps: 3, fs: 0, as: -3, zs: -6 }));
const REAL_TYPES = new Set(["real", "realtime", "shortreal", "real_parameter"]);
const INTEGER_TYPES = new Set(["integer", "int", "shortint", "longint", "byte", "time"]);
const WIDEST = 1 << 24;
/** Event-driven simulators, whose reals hold their value between changes. */
const EVENT_DRIVEN = /ghdl|\bnvc\b|icarus|verilat|modelsim|questa|\bvcs\b|xmsim|ncsim|xsim|vivado|aldec|riviera/i;

/** Builds the header from the sections before `$enddefinitions`. Words have one character per byte. */
export class Declarations {
  readonly codes = new Map<string, number>();
  /** The first variable of each code, which says how its values are read. */
  readonly shapes: Variable[] = [];
  /** The file has our comments, which mark its quantities and its end. */
  annotated = false;
  timeZero: Time = 0;
  private readonly options: ReadOptions;
  private readonly variables: Variable[] = [];
  private scopes: string[] = [];
  private timescale: number | undefined;
  private version = "";
  /** We wrote it, so its names are escaped. */
  private ours = false;

  constructor(options: ReadOptions) {
    this.options = options;
  }

  section(keyword: string, words: string[], line: number): void {
    switch (keyword) {
      case "$version":
        this.version = words.join(" ");
        this.ours = words[0] === "vhdlkit";
        break;
      case "$timescale":
        this.timescale = this.parseTimescale(words.join(""), line);
        break;
      case "$timezero":
        this.timeZero = parseScaled(words.join(""), 0) ?? this.malformed(line, "$timezero needs a number");
        break;
      case "$scope":
        this.scopes = [...this.scopes, this.plainName(words.slice(words.length > 1 ? 1 : 0).join(" "))];
        break;
      case "$upscope":
        this.scopes = this.scopes.slice(0, -1);
        break;
      case "$var":
        this.variable(words, line);
        break;
      case "$comment":
        if (words.join(" ") === START_MARK) this.annotated = true;
        else if (this.annotated && words[0] === "vhdlkit") this.annotate(words[1], words[2]);
    }
  }

  finish(): { header: WaveHeader; joined: JoinedVector[] } {
    const { interpolation = "auto", name, warn } = this.options;
    if (this.timescale === undefined) warn(warning("wave-no-timescale", `${name} has no $timescale: taking 1 ns`));
    const linear =
      interpolation === "auto" ? !this.annotated && !EVENT_DRIVEN.test(this.version) : interpolation === "linear";
    for (const variable of this.variables) {
      const marked = interpolation === "auto" && this.shapes[variable.signal].continuous;
      variable.continuous = variable.kind === "real" && (linear || marked);
    }
    const { joined, ...lists } = joinPieces(this.variables, this.shapes.length);
    const signalCount = this.shapes.length + joined.length;
    return { header: { format: "vcd", axis: "time", timescale: this.timescale ?? 1e6, signalCount, ...lists }, joined };
  }

  private parseTimescale(text: string, line: number): number | undefined {
    if (text === "") return undefined;
    const [, count, unit] = /^(\d+(?:\.\d*)?)?([a-z]+)$/.exec(text.toLowerCase()) ?? [];
    const timescale = Number(`${count ?? 1}e${UNIT_POWERS.get(unit)}`);
    return timescale > 0 && timescale < 1e30 ? timescale : this.malformed(line, `${quoted(text)} is not a timescale`);
  }

  private variable([type, size, code, ...reference]: string[], line: number): void {
    if (type === "port") {
      throw refusal("wave-unsupported", `${this.options.name}:${line}: extended VCD ($var port) is not supported`);
    }
    if (reference.length === 0 || !/^\d+$/.test(size) || Number(size) > WIDEST) {
      this.malformed(line, `$var needs a type, a width of at most ${WIDEST}, an identifier code and a name`);
    }
    const kind = this.kindOf(type.toLowerCase(), Number(size));
    // Some simulators give every integer the width 1.
    const bits = kind === "integer" && Number(size) <= 1 ? 32 : Math.max(Number(size), 1);
    const width = kind === "real" || kind === "string" ? 0 : bits;
    const { name, range } = this.splitReference(reference.join(" "), width);
    const signal = this.codes.get(code) ?? this.shapes.length;
    const { scopes } = this;
    const path = [...scopes, name].join(".");
    const variable: Variable = { path, scopes, name, signal, kind, width, continuous: false };
    if (range && (kind === "logic" || kind === "vector")) variable.range = range;
    if (range && kind === "logic" && !name.endsWith("]")) variable.kind = "vector";
    if (signal === this.shapes.length) {
      this.codes.set(code, signal);
      this.shapes.push(variable);
    }
    this.variables.push(variable);
  }

  private kindOf(type: string, width: number): Kind {
    if (REAL_TYPES.has(type)) return "real";
    if (type === "string" || type === "event") return type;
    // Only in our files is the unit of a time value known.
    if (type === "time" && this.ours) return "time";
    if (INTEGER_TYPES.has(type)) return "integer";
    return width > 1 ? "vector" : "logic";
  }

  /** `data [7:0]` is `data` with a range. A bit keeps its index in its name, as does a word of a memory. */
  private splitReference(reference: string, width: number): Pick<Variable, "name" | "range"> {
    const match = /^(.*?)( ?)\[ ?(-?\d+) ?(?:: ?(-?\d+) ?)?\]$/s.exec(reference);
    if (!match || match[1] === "") return { name: this.plainName(reference) };
    const [, base, space, left, right] = match;
    // A Verilog escaped name runs to the next space, brackets and all.
    const escaped = base.startsWith("\\") && !base.endsWith("\\") && space === "";
    if (escaped) return { name: this.plainName(reference) };
    const name = this.plainName(base);
    const range = { left: Number(left), right: Number(right ?? left) };
    if (right !== undefined) return vectorWidth(range) === width ? { name, range } : { name };
    return width === 1 && !this.ours ? { name: `${name}[${left}]`, range } : { name: `${name}[${left}]` };
  }

  /** The backslash of a Verilog escaped name is no part of it, while those of a VHDL extended identifier are. */
  private plainName(word: string): string {
    const name = decodeBytes(word);
    if (this.ours) return unescapeName(name);
    return name.startsWith("\\") && name.lastIndexOf("\\") === 0 ? name.slice(1) : name;
  }

  private annotate(role: string, unit: string | undefined): void {
    const variable = this.variables.at(-1);
    if (variable?.kind !== "real") return;
    variable.continuous = role === "quantity";
    if (unit !== undefined) variable.unit = this.plainName(unit);
  }

  private malformed(line: number, problem: string): never {
    throw refusal("wave-malformed", `${this.options.name}:${line}: ${problem}`);
  }
}
