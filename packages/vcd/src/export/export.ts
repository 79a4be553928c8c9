import { quoteCell } from "../escapes.ts";
import { refusal } from "../problems.ts";
import { selectVariables } from "../select.ts";
import { toBaseUnit } from "../time.ts";
import { formatValue, type Radix, wholeNumber } from "../values.ts";
import type { Axis, Time, Value, Variable, Wave, Window } from "../wave.ts";
import { ByteBuffer } from "../write/byte-buffer.ts";
import { headerRow, realCell, scaledDecimal } from "../write/csv-writer.ts";
import type { ByteSink } from "../write/writer.ts";
import { type Sample, sampleWave, type Sampling } from "./sampler.ts";
import { vcdOutput } from "./vcd-output.ts";

export interface ExportOptions {
  format: "csv" | "jsonl" | "vcd";
  signals?: readonly string[];
  window?: Window;
  sampling?: Sampling;
  /** Of vectors in CSV and JSON Lines; binary if absent. */
  radix?: Radix;
  fourState?: boolean;
}

export interface SampleOutput {
  take(sample: Sample): void;
  close(end: Time): void;
}

const RADIX_PREFIXES: Partial<Record<Radix, string>> = { binary: "0b", octal: "0o", hex: "0x" };

export async function exportWave(wave: Wave, sink: ByteSink, options: ExportOptions): Promise<void> {
  const { format, window = {}, sampling = { at: "changes" } } = options;
  const variables = selectVariables(wave, options.signals);
  if (sampling.at === "interval" && !(sampling.interval > 0))
    throw refusal("wave-bad-request", "the interval must be above 0");
  if (sampling.at === "clock" && sampling.clock.kind !== "string" && sampling.clock.width !== 1) {
    throw refusal("wave-bad-request", `${sampling.clock.path} can't be a clock: it is not one bit`);
  }
  const output =
    format === "vcd" ? vcdOutput(wave, variables, sink, options) : tableOutput(wave.axis, variables, sink, options);
  output.close(await sampleWave(wave, variables, window, sampling, output.take));
}

/** A row for each sample. Only the cells whose values changed are formatted again. */
function tableOutput(
  axis: Axis,
  variables: Variable[],
  sink: ByteSink,
  { format, radix }: ExportOptions,
): SampleOutput {
  const output = new ByteBuffer(sink);
  const csv = format === "csv";
  if (csv) output.text(headerRow([axis, ...variables.map(({ path }) => path)]));
  const columns = variables.map((variable) => ({ variable, value: undefined as Value | undefined, cell: "" }));
  return {
    take({ time, valueOf }) {
      const exact = axis === "time" && (typeof time === "bigint" || Number.isInteger(time));
      let row = `${csv ? "" : `{"${axis}":`}${exact ? scaledDecimal(time, -15) : toBaseUnit(time, axis)}`;
      for (const column of columns) {
        const { variable } = column;
        const value = valueOf(variable.signal);
        if (value !== column.value) {
          column.value = value;
          column.cell = csv
            ? `,${csvCell(variable, value, radix)}`
            : `,${JSON.stringify(variable.path)}:${jsonValue(variable, value, radix)}`;
        }
        row += column.cell;
      }
      output.text(csv ? `${row}\n` : `${row}}\n`);
    },
    close: () => output.flush(),
  };
}

function csvCell(variable: Variable, value: Value, radix: Radix = "binary"): string {
  switch (variable.kind) {
    case "real":
      return realCell(value as number);
    case "string":
      return quoteCell(String(value));
    case "time": {
      const time = wholeNumber(variable, value);
      return time === undefined ? "X" : scaledDecimal(time, -15);
    }
    case "vector": {
      const text = formatValue(variable, value, radix);
      return radix === "ascii" ? quoteCell(text) : (RADIX_PREFIXES[radix] ?? "") + text;
    }
    default:
      return formatValue(variable, value);
  }
}

/** What is a number in CSV is one here. The rest are strings, but for an unknown real, which is null. */
function jsonValue(variable: Variable, value: Value, radix: Radix | undefined): string {
  if (variable.kind === "string") return JSON.stringify(value);
  if (variable.kind === "real")
    return Number.isFinite(value) || Number.isNaN(value) ? JSON.stringify(value) : `"${value}"`;
  if (variable.kind === "vector" && radix === "ascii") return JSON.stringify(formatValue(variable, value, radix));
  const cell = csvCell(variable, value, radix);
  return /^-?\d+(\.\d+)?(e[+-]?\d+)?$/.test(cell) ? cell : `"${cell}"`;
}
