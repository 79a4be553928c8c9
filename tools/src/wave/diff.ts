import { type Comparison, diffWaves, formatTime, parseQuantity, printable, toBaseUnit, type Wave } from "@vhdlkit/vcd";
import { refusal, usageError } from "../shell/errors.ts";
import { exitStatus } from "../shell/exit-status.ts";
import { parseCount } from "../shell/quantities.ts";
import type { Session } from "./session.ts";
import { json } from "./table.ts";

export async function run(session: Session): Promise<number> {
  const { operands, options } = session;
  const format = session.format("text", "json");
  if (operands.length !== 2) throw usageError("wave diff compares two waveforms", "name both; - is standard input");
  if (operands.every((path) => path === "-")) throw usageError("only one of the two can be standard input");
  const shown = parseCount(options.maxDifferences ?? "20", "--max-differences");
  const tolerances = { absolute: tolerance("abstol", options.abstol), relative: tolerance("reltol", options.reltol) };
  const renamings = (options.rename ?? []).map((text) => {
    const [from, to] = text.split(/=(.*)/s);
    if (to === undefined) throw usageError(`--rename takes OLD=NEW, not '${text}'`);
    return { from, to };
  });
  const [first, second] = [await session.open(operands[0]), await session.open(operands[1])];
  const comparison = await diffWaves(first, second, {
    ...tolerances,
    time: Number(session.position("timetol", first) ?? 0),
    fourState: options.fourState,
    signals: options.signals,
    renamings,
    window: session.window(first),
    radix: options.radix,
  });
  if (options.common && comparison.compared === 0) {
    const hint = "'vhdlkit wave list' shows the paths, and --rename OLD=NEW pairs scopes of different names";
    throw refusal("wave-no-signal", `${first.name} and ${second.name} have no path in common`, hint);
  }
  const unpaired = options.common ? 0 : comparison.onlyInFirst.length + comparison.onlyInSecond.length;
  const equal = comparison.differences.length + unpaired === 0;
  const differences = comparison.differences.map(({ time, ...rest }) => ({
    ...rest,
    [first.axis]: time === undefined ? null : toBaseUnit(time, first.axis),
  }));
  await session.writeVerdict(
    format === "json"
      ? json({ equal, ...comparison, differences })
      : textReport(comparison, first, second, shown, options.common ?? false),
  );
  return equal ? exitStatus.good : exitStatus.designFault;
}

function tolerance(option: "abstol" | "reltol", text = "0"): number {
  const percent = option === "reltol" && text.endsWith("%");
  const value = parseQuantity(text, percent ? "%" : "");
  if (value === undefined || value < 0) throw usageError(`--${option} takes a number from 0 up, not '${text}'`);
  return percent ? value / 100 : value;
}

function textReport(comparison: Comparison, first: Wave, second: Wave, shown: number, common: boolean): string {
  const { differences, compared, onlyInFirst, onlyInSecond } = comparison;
  const limited = (lines: string[]): string[] =>
    lines.length > shown ? [...lines.slice(0, shown), `... and ${lines.length - shown} more`] : lines;
  const lines = limited(
    differences.map(({ path, aliases, time, ...values }) => {
      const when = time === undefined ? "" : ` at ${formatTime(time, first.axis)}`;
      const also =
        aliases.length === 0
          ? ""
          : ` (also ${aliases[0]}${aliases.length > 1 ? ` and ${aliases.length - 1} more` : ""})`;
      return `${path}${when}: ${values.first} in ${first.name}, ${values.second} in ${second.name}${also}`;
    }),
  );
  const differing = differences.reduce((count, { aliases }) => count + 1 + aliases.length, 0);
  const signals = `${compared} ${compared === 1 ? "signal" : "signals"}`;
  const summary = [
    differing > 0 ? `${differing} of ${signals} ${differing === 1 ? "differs" : "differ"}` : `${signals} equal`,
  ];
  for (const [{ name }, paths] of [
    [first, onlyInFirst],
    [second, onlyInSecond],
  ] as const) {
    if (!common) lines.push(...limited(paths.map((path) => `${path}: only in ${name}`)));
    if (paths.length > 0) summary.push(`${paths.length} only in ${name}`);
  }
  const ends = [first, second].map((wave) => formatTime(wave.span().end, wave.axis));
  if (ends[0] !== ends[1]) summary.push(`${first.name} ends at ${ends[0]} and ${second.name} at ${ends[1]}`);
  return [...lines, summary.join("; ")].map((line) => `${printable(line)}\n`).join("");
}
