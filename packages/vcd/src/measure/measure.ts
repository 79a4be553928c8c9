import { follow } from "../clip.ts";
import { quoted } from "../problems.ts";
import { findVariable, selectVariables } from "../select.ts";
import { TraceStore } from "../spill/trace.ts";
import { formatTime } from "../units.ts";
import type { Variable, Wave, Window } from "../wave.ts";
import { acMeasurements } from "./ac.ts";
import { compileLimit } from "./limits.ts";
import { type Measurement, NotMeasurable, type Outcome, type Settings } from "./measurement.ts";
import { Recording } from "./recording.ts";
import { badRequest, parseRequest, type Request } from "./request.ts";
import { parseSettings } from "./settings.ts";
import { transientMeasurements } from "./transient.ts";

export const measurements: ReadonlyMap<string, Measurement> = new Map(
  Object.entries({ ...transientMeasurements, ...acMeasurements }),
);

export interface MeasureOptions {
  /** For the measurements that don't give their own. */
  window: Window;
  /** Vectors are two's complement. */
  signed?: boolean;
}

export interface Result {
  /** The request with whole paths, and without its limit. */
  label: string;
  name: string;
  paths: string[];
  unit: string;
  /** Absent when there is a `problem`. */
  outcome?: Outcome;
  problem?: string;
  limit?: string;
  /** Whether the limit is met, if there is one. What can't be measured meets none. */
  passed?: boolean;
}

interface Plan {
  result: Result;
  measurement: Measurement;
  variables: Variable[];
  settings: Settings;
  window: Window;
  meets?: (outcome: Outcome) => boolean;
}

/** Makes all the measurements in one pass over the wave. */
export async function measure(wave: Wave, requests: readonly string[], options: MeasureOptions): Promise<Result[]> {
  const plans = requests.flatMap((text) => plan(wave, parseRequest(text), options.window));
  const store = new TraceStore(plans.length * 2);
  const recordings = new Map<string, Recording>();
  const subjects = plans.map(({ variables, window }) =>
    variables.map((variable) => {
      const key = `${window.from} ${window.to} ${variable.signal} ${variable.path}`;
      const recording =
        recordings.get(key) ?? new Recording(variable, window, wave.axis, options.signed ?? false, store);
      recordings.set(key, recording);
      return recording;
    }),
  );
  try {
    await follow(wave, [...recordings.values()]);
    return plans.map((each, index) => evaluate(wave, each, subjects[index]));
  } finally {
    store.file.close();
  }
}

function evaluate(wave: Wave, { result, measurement, settings, window, meets }: Plan, subjects: Recording[]): Result {
  try {
    // A verdict on less than was asked for would pass a run that died early.
    const { start, end } = wave.span();
    const slack = wave.axis === "frequency" ? 1 + 1e-9 : undefined;
    const last = window.to ?? window.from;
    if (last !== undefined && last > (slack ? Number(end) * slack : end)) {
      throw new NotMeasurable(`${wave.name} ends at ${formatTime(end, wave.axis)}`);
    }
    if (window.to !== undefined && window.to < start) {
      throw new NotMeasurable(`${wave.name} starts at ${formatTime(start, wave.axis)}`);
    }
    const outcome = measurement.compute(subjects, settings);
    if (Number.isNaN(outcome.value) && outcome.text === undefined)
      throw new NotMeasurable("the result is not a number");
    return { ...result, outcome, ...(meets ? { passed: meets(outcome) } : {}) };
  } catch (error) {
    if (!(error instanceof NotMeasurable)) throw error;
    return { ...result, problem: error.message, ...(meets ? { passed: false } : {}) };
  }
}

function plan(wave: Wave, request: Request, defaults: Window): Plan[] {
  const { name, text, signals, limit } = request;
  const measurement = measurements.get(name);
  if (!measurement) {
    throw badRequest(
      text,
      `there is no measurement ${quoted(name)}`,
      `there are ${[...measurements.keys()].join(", ")}`,
    );
  }
  const {
    axis = wave.axis,
    signals: [least, most],
    columns,
  } = measurement;
  if (axis !== wave.axis) {
    const needed = axis === "time" ? "a run in time" : "an AC sweep, as from sim --ac ... --csv";
    throw badRequest(text, `${name} needs ${needed}, and ${wave.name} is over ${wave.axis}`);
  }
  if (signals.length < least || signals.length > most) {
    const count = least === most ? `${least}` : `${least} or ${most}`;
    throw badRequest(text, `${name} takes ${count} ${most === 1 ? "signal" : "signals"}, not ${signals.length}`);
  }
  const suffix = columns ? `.${columns[0]}` : "";
  const [first, ...others] = signals.map(
    (signal) => (columns ? signal.replace(/\.(db|deg|noise)$/i, "") : signal) + suffix,
  );
  // A glob in first place repeats the measurement for each signal that it matches.
  const leaders = /[*?{]/.test(first) ? selectVariables(wave, [first]) : [findVariable(wave, first)];
  return leaders.map((leader) => {
    const named = [leader, ...others.map((signal) => findVariable(wave, signal))];
    const paths = named.map(({ path }) => path.slice(0, path.length - suffix.length));
    const variables = columns
      ? paths.flatMap((path) => columns.map((column) => findVariable(wave, `${path}.${column}`)))
      : named;
    const unit = measurement.unit ?? (leader.kind === "time" ? "s" : (leader.unit ?? ""));
    const given = [...request.settings].map(([key, value]) => `${key}=${value}`);
    const textual = name === "value" && leader.kind !== "real" && leader.kind !== "time";
    return {
      result: {
        label: `${name}(${[...paths, ...given].join(", ")})`,
        name,
        paths,
        unit,
        ...(limit ? { limit: limit.text } : {}),
      },
      measurement,
      variables,
      ...parseSettings(request, measurement, variables, axis, defaults),
      ...(limit ? { meets: compileLimit(limit, unit, textual, text) } : {}),
    };
  });
}
