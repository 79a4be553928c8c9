import { existsSync } from "node:fs";
import { type Axis, formatQuantity, looksLikeRequest, measure, type Result, splitPatterns } from "@vhdlkit/vcd";
import { usageError } from "../shell/errors.ts";
import { exitStatus } from "../shell/exit-status.ts";
import type { Session } from "./session.ts";
import { csvTable, json, textTable } from "./table.ts";

const TIMES_SHOWN = 8;

export async function run(session: Session): Promise<number> {
  const { operands, options } = session;
  const format = session.format("text", "json", "csv");
  const isFile = (operand: string): boolean => !looksLikeRequest(operand) || existsSync(operand);
  const fileAt = operands.findIndex(isFile);
  const asked = [...operands.filter((_, index) => index !== fileAt), ...(options.measure ?? [])];
  const patterns = (options.signals ?? []).flatMap(splitPatterns);
  if (asked.length + patterns.length === 0) {
    throw usageError(
      "name a measurement, or signals to summarise with --signals",
      "as in 'max(tb.v_out) < 5.1'; see 'vhdlkit wave measure --help'",
    );
  }
  const wave = await session.open(operands[fileAt]);
  const summary = wave.axis === "time" ? ["min", "max", "pp", "mean", "rms"] : ["min", "max", "pp"];
  const requests = [...asked, ...patterns.flatMap((pattern) => summary.map((name) => `${name}(${pattern})`))];
  const results = await measure(wave, requests, { window: session.window(wave), signed: options.signed });
  const report =
    format === "json"
      ? json(results.map(record))
      : format === "csv"
        ? csvReport(results)
        : textReport(results, wave.axis);
  await session.writeVerdict(report);
  if (results.some(({ passed }) => passed === false)) return exitStatus.designFault;
  return results.some(({ problem }) => problem !== undefined) ? exitStatus.inconclusive : exitStatus.good;
}

function record({ label, name, paths, unit, outcome, problem, limit, passed }: Result): object {
  return { measurement: label, name, paths, value: null, unit, ...outcome, problem, limit, passed };
}

function csvReport(results: Result[]): string {
  const rows = results.map(({ label, outcome, unit, limit, passed, problem }) => {
    return [label, outcome?.text ?? outcome?.value, unit, limit, passed, problem ?? outcome?.note];
  });
  return csvTable([["measurement", "value", "unit", "limit", "passed", "note"], ...rows]);
}

function textReport(results: Result[], axis: Axis): string {
  const position = (at: number): string => formatQuantity(at, axis === "time" ? "s" : "Hz");
  return textTable(
    results.map(({ label, unit, outcome, problem, limit, passed }) => {
      const { at, times = at === undefined ? [] : [at], note } = outcome ?? {};
      const listed = times.slice(0, TIMES_SHOWN).map(position).join(", ") + (times.length > TIMES_SHOWN ? ", ..." : "");
      return [
        label,
        outcome ? (outcome.text ?? formatQuantity(outcome.value, unit)) : "none",
        limit ? `${passed ? "ok" : "FAIL"}: ${limit}` : "",
        [listed && `at ${listed}`, problem ?? note].filter(Boolean).join("; "),
      ];
    }),
  );
}
