import { DiagnosticError } from "../diagnostics.ts";
import type { Libraries } from "../library.ts";
import type { Design, DesignRoot, Specialisation } from "../model/design.ts";
import type { UnitKey } from "../model/references.ts";
import type { Closing, Header, IrRecord, Stage } from "../model/stream.ts";
import type { Unit } from "../model/units.ts";
import { digestOf, irFormat, irVersion } from "./format.ts";
import { schemaViolation } from "./validation.ts";

/** What lies between a header and its closing record. `cat` puts several in one file. */
export interface Section {
  /** The input's name, for messages. */
  origin: string;
  stage: Stage;
  /** A unit is parsed and validated when it is first asked for. */
  units: Libraries;
  borrowed: ReadonlySet<UnitKey>;
  /** Present at the design stage. */
  design?: Design;
  /** Whether the records differ from those that vhdlkit wrote. */
  edited(): boolean;
}

interface Line {
  origin: string;
  number: number;
  bytes: Buffer;
}

const unitPrefix = /^\{"record":"unit","key":"([^"\\]*)",/;
const headerPrefix = '{"record":"header"';

function unreadable(rule: string, message: string, hint?: string): DiagnosticError {
  return new DiagnosticError({ rule, severity: "error", fault: "usage", message, ...(hint ? { hint } : {}) });
}

function invalid({ origin, number }: Line, problem: string): DiagnosticError {
  return unreadable("invalid-ir", `line ${number} of ${origin} is not valid IR: ${problem}`);
}

function cutShort(origin: string, line: number): DiagnosticError {
  return unreadable(
    "truncated-ir",
    `${origin} is cut short at line ${line}: the IR has no closing record`,
    "the command that wrote it failed or was interrupted",
  );
}

/** No VHDL text starts with a brace. */
export function looksLikeIr(bytes: Uint8Array): boolean {
  return /^\s*\{/.test(Buffer.from(bytes.subarray(0, 64)).toString());
}

function splitLines(input: Uint8Array, origin: string): Line[] {
  const bytes = Buffer.from(input.buffer, input.byteOffset, input.byteLength);
  const lines: Line[] = [];
  let start = bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf ? 3 : 0;
  for (let number = 1; start < bytes.length; number++) {
    const found = bytes.indexOf(0x0a, start);
    const next = found < 0 ? bytes.length : found;
    const end = bytes[next - 1] === 0x0d ? next - 1 : next;
    if (end > start) lines.push({ origin, number, bytes: bytes.subarray(start, end) });
    start = next + 1;
  }
  return lines;
}

function parseJson(line: Line): unknown {
  try {
    return JSON.parse(line.bytes.toString());
  } catch (error) {
    if (error instanceof SyntaxError) return undefined;
    throw error;
  }
}

function validated(line: Line, value: unknown): IrRecord {
  const problem = value === undefined ? "it is not JSON" : schemaViolation(value);
  if (problem) throw invalid(line, problem);
  return value as IrRecord;
}

function readHeader(line: Line, last: boolean): Header {
  const value = parseJson(line) as { format?: unknown; version?: unknown } | null | undefined;
  const start = line.bytes.toString("utf8", 0, headerPrefix.length);
  if (value === undefined && headerPrefix.startsWith(start)) {
    throw last ? cutShort(line.origin, line.number) : invalid(line, "it is not JSON");
  }
  if (value?.format !== irFormat) throw invalid(line, `expected a header with "format":"${irFormat}"`);
  if (value.version !== irVersion) {
    throw unreadable(
      "ir-version",
      `${line.origin} is IR of version ${JSON.stringify(value.version)}, and this vhdlkit reads version ${irVersion}`,
      "analyse the sources again with this vhdlkit",
    );
  }
  return validated(line, value) as Header;
}

function lazyUnit(line: Line, key: UnitKey): () => Unit {
  let unit: Unit | undefined;
  return () => {
    if (unit) return unit;
    const record = validated(line, parseJson(line));
    if (record.record !== "unit" || record.key !== key || record.content.id !== key) {
      throw invalid(line, `its key and its content's id must both be ${key}`);
    }
    return (unit = record);
  };
}

function designOf(records: (DesignRoot | Specialisation)[], units: UnitKey[], end: Line): Design {
  const roots = records.filter((record) => record.record === "design");
  const specialisations = records.filter((record) => record.record === "specialisation");
  if (roots.length !== 1) throw invalid(end, `design IR has one design record, not ${roots.length}`);
  if (specialisations.some(({ id }, position) => id !== position)) {
    throw invalid(end, "the specialisations are not numbered by their position");
  }
  if (!specialisations[roots[0].top]) throw invalid(end, "the top specialisation is missing");
  return { root: roots[0], specialisations, units };
}

/** Returns the section whose header is `lines[start]`, and the index of the line after it. */
function readSection(lines: Line[], start: number): [Section, number] {
  const { origin } = lines[start];
  const { stage, borrowed } = readHeader(lines[start], start === lines.length - 1);
  const units = new Map<UnitKey, () => Unit>();
  const structure: (DesignRoot | Specialisation)[] = [];

  function close(closing: Closing, end: number): Section {
    const body = lines.slice(start + 1, end);
    if (closing.records !== body.length) {
      throw invalid(lines[end], `it counts ${closing.records} records where there are ${body.length}`);
    }
    return {
      origin,
      stage,
      units: { get: (key) => units.get(key)?.(), keys: () => [...units.keys()] },
      borrowed: new Set(borrowed),
      design: stage === "design" ? designOf(structure, [...units.keys()], lines[end]) : undefined,
      edited: () => closing.digest !== digestOf(body.map(({ bytes }) => bytes)),
    };
  }

  for (let index = start + 1; index < lines.length; index++) {
    const line = lines[index];
    // Quotes inside a string are escaped, so this is a header that `cat` joined to a cut line.
    if (line.bytes.includes(headerPrefix)) throw cutShort(origin, line.number);
    const key = unitPrefix.exec(line.bytes.toString("utf8", 0, 256))?.[1];
    if (key !== undefined) {
      units.set(key, lazyUnit(line, key));
      continue;
    }
    const value = parseJson(line);
    if (value === undefined && index === lines.length - 1) break;
    const record = validated(line, value);
    if (record.record === "end") return [close(record, index), index + 1];
    if (record.record === "header") throw cutShort(origin, line.number);
    if (record.record === "unit") units.set(record.key, lazyUnit(line, record.key));
    else if (stage === "design") structure.push(record);
    else throw invalid(line, `library IR holds no ${record.record} record`);
  }
  throw cutShort(origin, lines[lines.length - 1].number);
}

/** Reads library or design IR. `origin` names the input in messages. Throws `DiagnosticError`. */
export function readIr(bytes: Uint8Array, origin: string): Section[] {
  const lines = splitLines(bytes, origin);
  if (lines.length === 0) throw unreadable("empty-input", `${origin} is empty`);
  const sections: Section[] = [];
  for (let index = 0; index < lines.length;) {
    const [section, next] = readSection(lines, index);
    sections.push(section);
    index = next;
  }
  return sections;
}
