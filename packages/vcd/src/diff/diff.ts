import { Clip } from "../clip.ts";
import { refusal } from "../problems.ts";
import { selectVariables } from "../select.ts";
import { Trace, TraceStore } from "../spill/trace.ts";
import { add, elapsed } from "../time.ts";
import { formatNumber, formatTime } from "../units.ts";
import { formatValue, numericValue, type Radix } from "../values.ts";
import type { Time, Value, Variable, Wave, Window } from "../wave.ts";

import { firstDeparture } from "./curves.ts";
import type { Tolerances } from "./equality.ts";
import { merge, Side } from "./merge.ts";
import { type Pair, type Pairing, pairVariables, type Renaming } from "./pairs.ts";
import { type Mismatch, StepComparison } from "./steps.ts";

export interface DiffOptions extends Partial<Tolerances> {
  signals?: readonly string[];
  renamings?: readonly Renaming[];
  window?: Window;
  radix?: Radix;
}

/** The first difference of one signal. Without a `time`, it is in the declarations. */
export interface Difference {
  path: string;
  aliases: string[];
  time?: Time;
  first: string;
  second: string;
}

export interface Comparison extends Omit<Pairing, "pairs"> {
  /** How many paths are in both. */
  compared: number;
  /** Earliest first. */
  differences: Difference[];
}

/** Compares the paths that both waves have. After its end, a wave keeps its last values. */
export async function diffWaves(first: Wave, second: Wave, options: DiffOptions = {}): Promise<Comparison> {
  const { signals = [], window = {}, radix, absolute = 0, relative = 0, time = 0, fourState = false } = options;
  const tolerances = { absolute, relative, time, fourState };
  if (first.axis !== second.axis) {
    throw refusal("wave-bad-request", `${first.name} is over ${first.axis} and ${second.name} over ${second.axis}`);
  }
  // A pattern that matches in neither wave is a typo, and must not pass for agreement.
  const variables = [...first.variables, ...second.variables];
  selectVariables({ ...first, name: `${first.name} or ${second.name}`, variables, pieces: [] }, signals);
  const { pairs, ...unpaired } = pairVariables(first, second, signals, options.renamings ?? []);

  const sides = [new Side(first), new Side(second)] as const;
  const store = new TraceStore(2 * pairs.filter(isCurve).length);
  const origin = window.from ?? 0;
  const verdicts = pairs.map((pair): (() => Omit<Difference, "path" | "aliases"> | undefined) => {
    const both = [pair.first, pair.second];
    const describe = (mismatch: Mismatch | undefined): ReturnType<(typeof verdicts)[number]> =>
      mismatch && {
        time: mismatch.time,
        first: shown(pair.first, mismatch.first, radix),
        second: shown(pair.second, mismatch.second, radix),
      };
    if (both.every(({ kind }) => kind === "logic" || kind === "vector") && pair.first.width !== pair.second.width) {
      return () => ({ first: `${pair.first.width} bits wide`, second: `${pair.second.width} bits wide` });
    }

    if (!isCurve(pair)) {
      const step = new StepComparison(pair, tolerances);
      both.forEach((variable, index) => sides[index].feed(variable, step));
      return () => describe(step.mismatch);
    }
    const [one, other] = both.map((variable, index) => {
      const trace = new Trace(store);
      const point = (at: Time, value: Value): void => trace.add(elapsed(origin, at), numericValue(variable, value));
      sides[index].feed(variable, new Clip({ variable: { ...variable, continuous: true }, window, point }));
      return trace;
    });
    return () => {
      const found = firstDeparture(one, other, tolerances);
      return (
        found && {
          time: add(origin, found.x),
          first: real(found.first, pair.first),
          second: real(found.second, pair.second),
        }
      );
    };
  });

  try {
    await merge(sides, window);
    const end = first.span().end > second.span().end ? first.span().end : second.span().end;
    if (window.from !== undefined && window.from > end) {
      throw refusal(
        "wave-bad-request",
        `the window starts after both waves have ended, at ${formatTime(end, first.axis)}`,
      );
    }
    for (const clip of sides.flatMap(({ clips }) => clips)) clip.finish(end);
    const differences = pairs.flatMap(({ first: { path }, aliases }, index) => {
      const verdict = verdicts[index]();
      return verdict ? [{ path, aliases, ...verdict }] : [];
    });
    const order = ({ time: at }: Difference): Time => at ?? -Infinity;
    differences.sort((one, other) => Number(order(one) > order(other)) - Number(order(one) < order(other)));
    return { compared: pairs.reduce((sum, { aliases }) => sum + 1 + aliases.length, 0), differences, ...unpaired };
  } finally {
    store.file.close();
  }
}

/** A real that is known to hold its value makes the comparison one of steps, whatever the other side says of it. */
function isCurve({ first, second }: Pair): boolean {
  const admitsLines = ({ continuous, kind, width }: Variable): boolean =>
    continuous || (kind === "integer" && width === 0);
  return (first.continuous || second.continuous) && admitsLines(first) && admitsLines(second);
}

function real(value: number, { unit }: Variable): string {
  return Number.isNaN(value) ? "X" : `${formatNumber(value, 14)} ${unit ?? ""}`.trim();
}

/** Unknown bits are shown one by one: two hexadecimal Xs would hide how they differ. */
function shown(variable: Variable, value: Value, radix: Radix | undefined): string {
  if (variable.kind === "real") return real(value as number, variable);
  if (variable.kind === "string") return JSON.stringify(value);
  if (variable.kind !== "vector") return formatValue(variable, value, radix);
  const chosen =
    radix ?? (variable.width <= 8 || /[^01]/.test(typeof value === "string" ? value : "") ? "binary" : "hex");
  return `${{ binary: "0b", hex: "0x", octal: "0o" }[chosen as string] ?? ""}${formatValue(variable, value, chosen)}`;
}
