import type { Diagnostic } from "@vhdlkit/ir";
import { type Chunks, openWave } from "../read/open.ts";
import type { ReadOptions } from "../read/parser.ts";
import type { Time, Value, Wave } from "../wave.ts";
import type { ByteSink } from "../write/writer.ts";

export type Opened = Wave & { warnings: Diagnostic[] };

export async function open(input: string | Chunks, options: Partial<ReadOptions> = {}): Promise<Opened> {
  const warnings: Diagnostic[] = [];
  const chunks = typeof input === "string" ? [Buffer.from(input)] : input;
  return {
    ...(await openWave(chunks, { name: "w", warn: (warning) => warnings.push(warning), ...options })),
    warnings,
  };
}

/** All changes by path. */
export async function contents(wave: Wave): Promise<Record<string, [Time, Value][]>> {
  const bySignal = Array.from({ length: wave.signalCount }, (): [Time, Value][] => []);
  for await (const { times, signals, values } of wave.changes(wave.variables)) {
    times.forEach((time, index) => bySignal[signals[index]].push([time, values[index]]));
  }
  return Object.fromEntries(wave.variables.map(({ path, signal }) => [path, bySignal[signal]]));
}

/** Each variable is like `wire 4 ! data [3:0]`, and lies in the scope `tb`. */
export function vcd(variables: string[], changes: string, timescale = "1 ns"): string {
  const declarations = variables.map((variable) => `$var ${variable} $end\n`).join("");
  return `$timescale ${timescale} $end\n$scope module tb $end\n${declarations}$upscope $end\n$enddefinitions $end\n${changes}\n`;
}

/** A VCD of the real `tb.v`, with `count` + 1 points from 0 to `end` seconds. */
export function curve(value: (seconds: number) => number, end: number, count: number): string {
  const ticks = Array.from({ length: count + 1 }, (_, index) => Math.round((index * end * 1e15) / count));
  return vcd(["real 64 ! v"], ticks.map((tick) => `#${tick}\nr${value(tick / 1e15)} !`).join("\n"), "1 fs");
}

export async function written(write: (sink: ByteSink) => void | Promise<void>): Promise<string> {
  const chunks: Uint8Array[] = [];
  await write((chunk) => chunks.push(chunk));
  return Buffer.concat(chunks).toString();
}

export function inPieces(input: string | Buffer, size: number): Buffer[] {
  const bytes = Buffer.from(input);
  return Array.from({ length: Math.ceil(bytes.length / size) }, (_, at) => bytes.subarray(at * size, (at + 1) * size));
}
