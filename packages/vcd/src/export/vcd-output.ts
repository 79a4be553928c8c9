import { refusal } from "../problems.ts";
import { narrow } from "../time.ts";
import { formatTime } from "../units.ts";
import { bitString, formatValue, wholeNumber } from "../values.ts";
import type { Time, Value, Variable, Wave } from "../wave.ts";
import { VcdWriter } from "../write/vcd-writer.ts";
import { type ByteSink, LOGIC_CHARACTERS, type VariableType } from "../write/writer.ts";
import type { ExportOptions, SampleOutput } from "./export.ts";

export function vcdOutput(wave: Wave, variables: Variable[], sink: ByteSink, options: ExportOptions): SampleOutput {
  if (wave.axis !== "time")
    throw refusal("wave-unsupported", "VCD can't hold an AC sweep", "export it as CSV or JSON Lines");
  const { window = {}, sampling, fourState = false } = options;
  const unit = commonUnit([
    wave.timescale,
    window.from,
    window.to,
    sampling?.at === "interval" ? sampling.interval : 0,
  ]);
  const writer = new VcdWriter(sink, { fourState, timescale: formatTime(unit) });
  const targets = new Map<number, { variable: Variable; handle: number; written?: Value }>();
  for (const variable of variables) {
    const known = targets.get(variable.signal);
    // Names of one signal can share a code only as what the first of them was declared.
    const type = typeOf(known && known.variable.kind !== variable.kind ? known.variable : variable);
    const handle = writer.declare({ ...type, scopes: variable.scopes, name: variable.name }, known?.handle);
    if (!known) targets.set(variable.signal, { variable, handle });
  }
  function advance(time: Time): void {
    if (time < 0 || (typeof time === "number" && !Number.isInteger(time))) {
      throw refusal("wave-unsupported", `the time ${formatTime(time)} can't be written as VCD`, "export it as CSV");
    }
    writer.advance(typeof time === "number" ? time / unit : narrow(time / BigInt(unit)));
  }
  return {
    take({ time, changed, valueOf }) {
      advance(time);
      for (const signal of changed ?? targets.keys()) {
        const target = targets.get(signal);
        if (!target) continue;
        const { variable, handle } = target;
        const value = valueOf(signal);
        const repeats = variable.continuous || (variable.kind === "event" && changed !== undefined);
        if (repeats || !Object.is(value, target.written)) writeValue(writer, handle, variable, value);
        target.written = value;
      }
    },
    close(end) {
      advance(end);
      writer.close();
    },
  };
}

/** The largest VCD timescale of which all the times are multiples. */
function commonUnit(times: (Time | undefined)[]): number {
  const divides =
    (unit: number) =>
    (time: Time = 0) =>
      typeof time === "number" ? time % unit === 0 : time % BigInt(unit) === 0n;
  let unit = 1e15;
  while (unit > 1 && !times.every(divides(unit))) unit /= 10;
  return unit;
}

function typeOf({ kind, width, range, unit, continuous }: Variable): VariableType {
  switch (kind) {
    case "event":
      return { kind: "logic" };
    case "vector":
      return { kind, ...(range ?? { left: width - 1, right: 0 }) };
    case "integer":
      return { kind, width: width || 64 };
    case "real":
      return { kind, continuous, ...(unit ? { unit } : {}) };
    default:
      return { kind };
  }
}

function writeValue(writer: VcdWriter, handle: number, variable: Variable, value: Value): void {
  const { kind, width, path } = variable;
  const unfit = (): never => {
    throw refusal(
      "wave-unsupported",
      `${path} began as ${kind}, and then is ${value}`,
      "read it with --interpolation linear",
    );
  };
  if (kind === "real") writer.real(handle, value as number);
  else if (kind === "string") writer.string(handle, value as string);
  else if (kind === "logic" || kind === "event") {
    const character = String(value);
    writer.logic(
      handle,
      character.length === 1 && LOGIC_CHARACTERS.includes(character) ? LOGIC_CHARACTERS.indexOf(character) : unfit(),
    );
  } else if (typeof value === "string" && width > 0) writer.vector(handle, value);
  else if (kind !== "vector") {
    const number = wholeNumber(variable, value);
    if (number === undefined) writer.vector(handle, formatValue(variable, value));
    else writer.integer(handle, typeof number === "bigint" || Number.isInteger(number) ? number : unfit());
  } else if (width <= 32) writer.bits(handle, value as number);
  else writer.vector(handle, bitString(value, width));
}
