import { follow, type Listener } from "../clip.ts";
import { unwrapped } from "../phase.ts";
import { refusal, type Warn, warning } from "../problems.ts";
import { coveredSpan, selectVariables } from "../select.ts";
import { elapsed } from "../time.ts";
import { numericValue, type Radix } from "../values.ts";
import type { Axis, Time, Variable, Wave, Window } from "../wave.ts";
import { extent, keepActivity, keepPeaks, type LaneValue, type Series, Thinner } from "./thin.ts";

export interface PlotOptions {
  signals?: readonly string[];
  /** Vectors and integers to draw as curves. */
  analog?: readonly string[];
  window: Window;
  radix?: Radix;
  title?: string;
  warn: Warn;
}

export interface Curve extends Series<number> {
  label: string;
  /** Curves of one quantity in several panels have the same colour. */
  colour: number;
}

export interface Panel {
  unit: string;
  caption?: string;
  logarithmic: boolean;
  curves: Curve[];
}

export interface Lane extends Series<LaneValue> {
  label: string;
  variable: Variable;
}

/** `x` is femtoseconds after `origin`, or the logarithm of the frequency. */
export interface Figure {
  title: string;
  axis: Axis;
  origin: Time;
  left: number;
  right: number;
  radix: Radix | undefined;
  panels: Panel[];
  lanes: Lane[];
}

const BUCKETS = 2048;
const DEFAULT_LANES = 24;
const DEFAULT_CURVES = 12;
const DEFAULT_QUANTITIES = 8;
const MOST_SIGNALS = 256;
const CURVES_IN_PANEL = 6;
/** A curve this many times smaller than its neighbours would be a flat line beside them. */
const SCALE_RATIO = 30;
const AC_PANELS = [
  { name: "db", caption: "magnitude", unit: "dB", logarithmic: false },
  { name: "deg", caption: "phase", unit: "deg", logarithmic: false },
  { name: "noise", caption: "noise density", unit: "/√Hz", logarithmic: true },
];

/** Reads the wave into what a plot shows, in memory that doesn't grow with its length. */
export async function readFigure(wave: Wave, options: PlotOptions): Promise<Figure> {
  const { window, radix } = options;
  const asCurves = new Set(options.analog?.length ? selectVariables(wave, options.analog) : []);
  const chosen = choose(wave, options, asCurves);
  const isCurve = (variable: Variable): boolean => variable.kind === "real" || asCurves.has(variable);
  const origin = (): Time => window.from ?? wave.span().start;
  const xOf = (time: Time): number => (wave.axis === "time" ? elapsed(origin(), time) : Math.log10(Number(time)));
  const curves = chosen.filter(isCurve).map((variable) => ({ variable, thinner: new Thinner(BUCKETS, keepPeaks) }));
  const lanes = chosen
    .filter((variable) => !isCurve(variable))
    .map((variable) => ({ variable, thinner: new Thinner(BUCKETS, keepActivity) }));

  const curveListeners = curves.map(({ variable, thinner }): Listener => {
    const point: Listener["point"] = (time, value) => {
      const x = xOf(time);
      const previous = thinner.series.y.at(-1);
      const y = numericValue(variable, value, radix === "signed");
      if (!Number.isFinite(x)) return;
      if (previous !== undefined && (!variable.continuous || Number.isNaN(y))) thinner.add(x, previous);
      thinner.add(x, variable.unit === "deg" ? unwrapped(y, previous) : y);
    };
    return { variable, window, point };
  });
  const laneListeners = lanes.map(({ variable, thinner }): Listener => {
    const point: Listener["point"] = (time, value) => {
      if (value !== thinner.series.y.at(-1) || variable.kind === "event") thinner.add(xOf(time), value);
    };
    return { variable, window, point };
  });
  await follow(wave, [...curveListeners, ...laneListeners]);

  const span = coveredSpan(wave, window);
  const left = Number.isFinite(xOf(span.start)) ? xOf(span.start) : (curves[0]?.thinner.series.x[0] ?? 0);
  const depth = commonDepth(chosen, wave.axis);
  const labelOf = ({ scopes, name }: Variable): string => [...scopes.slice(depth), name].join(".");
  const drawn = curves.map(({ variable, thinner }) => ({ variable, label: labelOf(variable), ...thinner.series }));
  return {
    title: options.title ?? chosen[0].scopes.slice(0, depth).join("."),
    axis: wave.axis,
    origin: origin(),
    left,
    right: xOf(span.end) > left ? xOf(span.end) : left + (wave.axis === "time" ? wave.timescale : 1),
    radix,
    panels: wave.axis === "time" ? timePanels(drawn) : frequencyPanels(drawn),
    lanes: lanes.map(({ variable, thinner }) => ({ variable, label: labelOf(variable), ...thinner.series })),
  };
}

/** Unless told which, a plot has the signals nearest the top, each under one name. */
function choose(wave: Wave, { signals = [], warn }: PlotOptions, asCurves: Set<Variable>): Variable[] {
  const selected = [...new Set([...selectVariables(wave, signals), ...asCurves])];
  if (selected.length === 0) throw refusal("wave-no-signal", `${wave.name} has no signals to plot`);
  if (signals.some((pattern) => !pattern.startsWith("!"))) {
    if (selected.length <= MOST_SIGNALS) return selected;
    const message = `${selected.length} signals are too many for one plot, which takes ${MOST_SIGNALS}`;
    throw refusal("wave-bad-request", message, "narrow --signals, or use 'vhdlkit wave view'");
  }
  const seen = new Set<number>();
  const distinct = selected
    .toSorted((one, other) => one.scopes.length - other.scopes.length)
    .filter(({ signal }) => !seen.has(signal) && seen.add(signal));
  const reals = distinct.filter(({ kind }) => kind === "real");
  const chosen = new Set([
    ...asCurves,
    ...(wave.axis === "time" ? topLevels(reals, DEFAULT_CURVES) : firstQuantities(reals)),
    ...topLevels(
      distinct.filter(({ kind }) => kind !== "real"),
      DEFAULT_LANES,
    ),
  ]);
  if (chosen.size < distinct.length) {
    const message = `plotting the ${chosen.size} signals nearest the top, of ${distinct.length}`;
    warn(warning("wave-left-out", message, "choose with --signals"));
  }
  return [...chosen];
}

/** As many whole levels of the hierarchy as fit, or the start of the first. `variables` are in order of depth. */
function topLevels(variables: Variable[], count: number): Variable[] {
  const levels = variables.filter(({ scopes }) => scopes.length < (variables[count]?.scopes.length ?? Infinity));
  return levels.length > 0 ? levels : variables.slice(0, count);
}

/** All the columns of a few quantities. Those whose noise was asked for are the outputs, and come first. */
function firstQuantities(columns: Variable[]): Variable[] {
  const quantityOf = ({ scopes }: Variable): string => scopes.join(".");
  const ranked = [...columns.filter(({ name }) => name === "noise"), ...columns].map(quantityOf);
  const quantities = [...new Set(ranked)].slice(0, DEFAULT_QUANTITIES);
  return quantities.flatMap((quantity) => columns.filter((column) => quantityOf(column) === quantity));
}

/** How many scopes all paths share. In an AC sweep the last scope is the quantity's name, and stays. */
function commonDepth(variables: Variable[], axis: Axis): number {
  const [{ scopes }] = variables;
  const spare = axis === "time" ? 0 : 1;
  let depth = 0;
  while (variables.every((other) => depth < other.scopes.length - spare && other.scopes[depth] === scopes[depth]))
    depth++;
  return depth;
}

type Drawn = Series<number> & { variable: Variable; label: string };

/** Curves share a panel when they have the same unit and a similar size. */
function timePanels(curves: Drawn[]): Panel[] {
  const panels: (Panel & { size: number })[] = [];
  curves.forEach(({ variable: { unit = "" }, ...curve }) => {
    const [lowest, highest] = extent(curve.y);
    const size = Math.max(-lowest, highest, 0);
    let panel = panels.find(
      (other) =>
        other.unit === unit &&
        other.curves.length < CURVES_IN_PANEL &&
        (size === 0 || other.size === 0 || Math.max(size / other.size, other.size / size) < SCALE_RATIO),
    );
    if (!panel) panels.push((panel = { unit, logarithmic: false, curves: [], size }));
    panel.size = Math.max(panel.size, size);
    panel.curves.push({ ...curve, colour: 0 });
  });
  panels.flatMap((panel) => panel.curves).forEach((curve, index) => (curve.colour = index));
  return panels;
}

function frequencyPanels(curves: Drawn[]): Panel[] {
  const isAc = ({ variable }: Drawn): boolean => AC_PANELS.some(({ name }) => name === variable.name);
  const quantityOf = ({ label }: Drawn): string => label.replace(/\.?\w+$/, "");
  const quantities = [...new Set(curves.filter(isAc).map(quantityOf))];
  const panels = AC_PANELS.map(({ name, ...panel }) => ({
    ...panel,
    curves: curves
      .filter(({ variable }) => variable.name === name)
      .map((curve) => ({ ...curve, label: quantityOf(curve), colour: quantities.indexOf(quantityOf(curve)) })),
  }));
  return [...panels.filter((panel) => panel.curves.length > 0), ...timePanels(curves.filter((curve) => !isAc(curve)))];
}
