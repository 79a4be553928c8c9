import { readFileSync } from "node:fs";
import { follow, type Listener } from "../clip.ts";
import { keepPeaks, type Series, Thinner } from "../plot/thin.ts";
import { refusal, type Warn, warning } from "../problems.ts";
import { coveredSpan, selectVariables } from "../select.ts";
import { elapsed } from "../time.ts";
import { formatTime } from "../units.ts";
import type { Radix } from "../values.ts";
import type { Time, Value, Variable, Wave, Window } from "../wave.ts";
import type { ViewData } from "./data.ts";
import { page } from "./page.ts";

export interface ViewOptions {
  signals?: readonly string[];
  window: Window;
  radix?: Radix;
  title?: string;
  /** The page ends where it has this many changes of digital signals. */
  maxChanges?: number;
  warn: Warn;
}

const MAX_CHANGES = 4_000_000;
/** Shared between the continuous signals; beyond it they are thinned. */
const ANALOG_POINTS = 4_000_000;
const SHOWN_AT_FIRST = 40;

/** Where the build leaves the page's script, made from `viewer/`. */
export function viewerScriptFile(): URL {
  return new URL("../../../../dist/viewer/viewer.js", import.meta.url);
}

/** One HTML file with the wave and the viewer in it. */
export async function renderView(wave: Wave, options: ViewOptions): Promise<string> {
  const { maxChanges = MAX_CHANGES, warn } = options;
  const variables = selectVariables(wave, options.signals);
  if (variables.length === 0) throw refusal("wave-no-signal", `${wave.name} has no signals to view`);
  const distinct = [...new Map(variables.map((variable) => [variable.signal, variable])).values()];
  const buckets = Math.max(
    256,
    Math.floor(ANALOG_POINTS / 20 / distinct.filter(({ continuous }) => continuous).length),
  );
  const window = { ...options.window };
  const origin = (): Time => window.from ?? wave.span().start;
  const xOf = (time: Time): number => (wave.axis === "time" ? elapsed(origin(), time) : Math.log10(Number(time)));
  const notes: string[] = [];
  let changes = 0;

  const stores = distinct.map((variable): Listener & { series(): Series<Value>; thinned?(): boolean } => {
    if (variable.continuous) {
      const thinner = new Thinner(buckets, keepPeaks);
      const point = (time: Time, value: Value): void => {
        if (Number.isFinite(xOf(time))) thinner.add(xOf(time), value as number);
      };
      return { variable, window, point, series: () => thinner.series, thinned: () => thinner.thinned };
    }
    const series: Series<Value> = { x: [], y: [] };
    function point(time: Time, value: Value): void {
      if (value === series.y.at(-1) && variable.kind !== "event") return;
      series.x.push(xOf(time));
      series.y.push(value);
      changes += typeof value === "string" ? 1 + (value.length >> 4) : 1;
      if (changes <= maxChanges || (window.to !== undefined && window.to <= time) || time <= origin()) return;
      window.to = time;
      notes.push(`the page ends at ${formatTime(time, wave.axis)}, where it has ${maxChanges} changes`);
    }
    return { variable, window, point, series: () => series };
  });
  await follow(wave, stores);
  if (stores.some((store) => store.thinned?.())) notes.push("long analog curves are thinned, with their peaks kept");
  for (const note of notes) warn(warning("wave-left-out", note, "choose less with --signals, --from and --to"));

  const span = coveredSpan(wave, window);
  const left = Number.isFinite(xOf(span.start)) ? xOf(span.start) : (stores[0].series().x[0] ?? 0);
  const places = new Map(distinct.map(({ signal }, index) => [signal, index]));
  const shown = firstShown(variables, options.signals?.length ? Infinity : 1);
  const data: ViewData = {
    axis: wave.axis,
    origin: String(origin()),
    left,
    right: xOf(span.end) > left ? xOf(span.end) : left + (wave.axis === "time" ? wave.timescale : 1),
    radix: options.radix ?? "hex",
    variables: variables.map((variable) => {
      const { scopes, name, kind, width, unit, continuous, signal } = variable;
      return {
        scopes,
        name,
        kind,
        width,
        unit,
        continuous,
        series: places.get(signal) ?? 0,
        shown: shown.has(variable),
      };
    }),
    series: stores.map((store) => {
      const { x, y } = store.series();
      const values = y.map((value) => (typeof value === "number" && !Number.isFinite(value) ? String(value) : value));
      return { steps: x.map((at, index) => at - (x[index - 1] ?? 0)), values };
    }),
  };
  const { gzipSync } = await import("node:zlib");
  const packed = gzipSync(JSON.stringify(data)).toString("base64");
  return page(options.title ?? wave.name, notes, packed, readFileSync(viewerScriptFile(), "utf8"));
}

/** Those nearest the top, with one name for each signal unless they were asked for by name. */
function firstShown(variables: Variable[], namesPerSignal: number): Set<Variable> {
  const counts = new Map<number, number>();
  const wanted = ({ signal }: Variable): boolean => {
    counts.set(signal, (counts.get(signal) ?? 0) + 1);
    return (counts.get(signal) ?? 0) <= namesPerSignal;
  };
  const byDepth = variables.toSorted((one, other) => one.scopes.length - other.scopes.length);
  return new Set(byDepth.filter(wanted).slice(0, SHOWN_AT_FIRST));
}
