import { unguardCell } from "../escapes.ts";
import { quoted, refusal, warning } from "../problems.ts";
import { parseScaled } from "../time.ts";
import { formatTime } from "../units.ts";
import { bitsValue, unknownValue } from "../values.ts";
import type { Axis, Shape, Time, Value, Variable } from "../wave.ts";
import type { Collector } from "./collector.ts";
import { type Row, RowSplitter } from "./csv-rows.ts";
import type { NextChunk, OpenedFile, ReadOptions } from "./parser.ts";
import { parseReal } from "./vcd-body.ts";

/** CSV doesn't declare kinds, so this much is read ahead to tell them from the cells. */
const LOOKAHEAD = 1 << 20;
const AC_UNITS = new Map(Object.entries({ db: "dB", deg: "deg" }));
const LOGIC = /^[01UXZWLH-]$/i;
const VECTOR = /^0b[01UXZWLH-]+$/i;
const INTEGER = /^[+-]?\d+$/;

export function axisOf(heading: string): Axis | undefined {
  if (/^"?time *([[(]s[\])])?"?$/i.test(heading.trim())) return "time";
  return /^"?freq(uency)? *([[(]hz[\])])?"?$/i.test(heading.trim()) ? "frequency" : undefined;
}

export async function openCsv(next: NextChunk, options: ReadOptions): Promise<OpenedFile> {
  const { name, warn } = options;
  const splitter = new RowSplitter(name);
  let rows: Row[] = [];
  let ended = false;
  for (let size = 0; !ended && (size < LOOKAHEAD || rows.length < 2);) {
    const chunk = await next();
    ended = chunk === undefined;
    size += chunk?.length ?? 0;
    if (chunk) rows = rows.concat(splitter.push(chunk));
  }
  const headings = rows.shift();
  if (!headings) throw refusal("wave-cut-short", `${name} is cut short: it ends in its first line, before any value`);
  const axis = axisOf(headings.cells[0]) ?? "time";
  const unended = ended ? splitter.unended() : undefined;
  const samples = unended?.cells.length === headings.cells.length ? [...rows, unended] : rows;
  const variables = headings.cells.slice(1).map((heading, signal): Variable => {
    const path = textOf(heading);
    const scopes = path.split(/\.(?![^(]*\))/);
    const leaf = scopes.pop() ?? path;
    const cells = samples.map((row) => row.cells[signal + 1] ?? "").filter((cell) => cell !== "");
    const analog = axis === "frequency" || options.interpolation === "linear";
    const shape = shapeOf(cells, ended, analog);
    const unit = axis === "frequency" ? AC_UNITS.get(leaf) : undefined;
    const continuous = shape.kind === "real" && options.interpolation !== "hold";
    return { path, scopes, name: leaf, signal, ...shape, continuous, ...(unit ? { unit } : {}) };
  });

  function malformed(row: Row, problem: string): never {
    throw refusal("wave-malformed", `${name}:${row.line}: ${problem}`);
  }
  function positionOf(cell: string): Time | undefined {
    return axis === "time" ? parseScaled(cell, 15) : cell !== "" && Number(cell) >= 0 ? Number(cell) : undefined;
  }
  function take(row: Row, collector: Collector): void {
    const { cells } = row;
    if (cells.length !== variables.length + 1) {
      malformed(row, `this row has ${cells.length} cells, and the first has ${variables.length + 1}`);
    }
    const time = positionOf(cells[0]) ?? malformed(row, `${quoted(cells[0])} is not a ${axis}`);
    if (!collector.advance(time)) malformed(row, `${axis} goes back to ${formatTime(time, axis)}`);
    for (const variable of variables) {
      if (collector.wanted[variable.signal] === 0) continue;
      const cell = cells[variable.signal + 1];
      const value = valueOf(cell, variable) ?? malformed(row, `${quoted(cell)} is no value for ${variable.path}`);
      collector.set(variable.signal, value);
    }
  }
  return {
    header: { format: "csv", axis, timescale: 1, variables, pieces: [], signalCount: variables.length },
    joined: [],
    parser(collector) {
      for (const row of rows.splice(0)) take(row, collector);
      return {
        push: (chunk) => splitter.push(chunk).forEach((row) => take(row, collector)),
        end() {
          const row = splitter.unended();
          if (!row) return;
          // Its last number may have lost digits, and nothing would show it.
          const end = formatTime(collector.span().end, axis);
          const message = `${name} is cut short in line ${row.line}, which has no line end: it is read up to ${end}`;
          warn(warning("wave-cut-short", message, "if that row is whole, add a line end after it"));
        },
      };
    },
  };
}

function textOf(cell: string): string {
  return cell.startsWith('"') ? unguardCell(cell.slice(1, -1).replaceAll('""', '"')) : cell;
}

/** `complete` tells that these are all the cells of the column. */
function shapeOf(cells: string[], complete: boolean, analog: boolean): Shape {
  const all = (pattern: RegExp): boolean => cells.length > 0 && cells.every((cell) => pattern.test(cell));
  if (all(VECTOR)) return { kind: "vector", width: cells[0].length - 2 };
  if (all(LOGIC)) {
    const toggles = cells.filter((cell, index) => index > 0 && cell !== cells[index - 1]).length;
    if (!all(INTEGER) || (!analog && (complete || toggles > 2))) return { kind: "logic", width: 1 };
  }
  if (!analog && all(/^([+-]?\d+|[UXZW-])$/)) return { kind: "integer", width: 0 };
  return { kind: cells.every((cell) => parseReal(cell) !== undefined) ? "real" : "string", width: 0 };
}

function valueOf(cell: string, shape: Shape): Value | undefined {
  if (cell === "") return unknownValue(shape);
  switch (shape.kind) {
    case "string":
      return textOf(cell);
    case "real":
      return parseReal(cell);
    case "vector":
      return VECTOR.test(cell) ? bitsValue(cell.slice(2).toUpperCase(), shape.width) : undefined;
    default:
      if (LOGIC.test(cell)) return bitsValue(cell.toUpperCase(), 1);
      // A column that began with whole numbers, or with 0 and 1, may go on with any others.
      return INTEGER.test(cell) && !Number.isSafeInteger(Number(cell)) ? String(BigInt(cell)) : parseReal(cell);
  }
}
