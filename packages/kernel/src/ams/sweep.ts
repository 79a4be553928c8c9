/** Small-signal AC and noise analysis. */
import type { SmallSignal } from "@vhdlkit/analog";
import type { AnalogAccess, Network, Probe } from "@vhdlkit/compiler";
import { DiagnosticError } from "@vhdlkit/ir";
import { type ByteSink, CsvTableWriter } from "@vhdlkit/vcd";
import type { Source } from "./equations.ts";
import type { AnalogOptions } from "./options.ts";

/** What a phasor of zero is written as, in decibels. */
const silence = -400;

export function pathOf(probe: Probe): string {
  return `${probe.region}.${probe.name}`;
}

/** The quantity that `--noise` names: by its whole path, or by an end that only one path has. */
export function noiseProbe(network: Network, path: string): Probe {
  const wanted = path.toLowerCase();
  const exact = network.probes.find((probe) => pathOf(probe).toLowerCase() === wanted);
  const candidates = exact
    ? [exact]
    : network.probes.filter((probe) => pathOf(probe).toLowerCase().endsWith(`.${wanted}`));
  if (candidates.length === 1) return candidates[0];
  const examples = (candidates.length > 0 ? candidates : network.probes).slice(0, 8).map(pathOf);
  throw new DiagnosticError({
    rule: "unknown-quantity",
    severity: "error",
    fault: "usage",
    message: `--noise ${path} names ${candidates.length > 0 ? "several quantities" : "no quantity"}`,
    hint: `give the path of one scalar, such as ${examples.join(", ")}`,
  });
}

/** Evenly spaced in the logarithm, with both ends. */
function* frequenciesOf({ start, stop, perDecade }: NonNullable<AnalogOptions["ac"]>): Generator<number> {
  const steps = Math.ceil(Math.log10(stop / start) * perDecade - 1e-9);
  for (let step = 0; step < steps; step++) yield Number((start * 10 ** (step / perDecade)).toPrecision(14));
  yield stop;
}

export interface Sweep {
  range: NonNullable<AnalogOptions["ac"]>;
  probes: readonly Probe[];
  noisy: readonly Probe[];
  sources: readonly Source[];
  sink: ByteSink;
}

export function runSweep(
  { range, probes, noisy, sources, sink }: Sweep,
  linear: SmallSignal,
  access: AnalogAccess,
  network: Network,
): void {
  const columns = probes.flatMap((probe) => [`${pathOf(probe)}.db`, `${pathOf(probe)}.deg`]);
  const table = new CsvTableWriter(sink, ["frequency", ...columns, ...noisy.map((probe) => `${pathOf(probe)}.noise`)]);
  const checked = (value: number, source: Source, aspect: string): number => {
    if (Number.isFinite(value) && (value >= 0 || aspect !== "power")) return value;
    const message = `the ${aspect} of ${network.pathOf(source.output)} is ${value} at ${access.frequency} Hz`;
    throw new DiagnosticError({
      rule: "source-value",
      severity: "error",
      message,
      place: network.quantities[source.output].place,
    });
  };
  try {
    for (const frequency of frequenciesOf(range)) {
      access.frequency = frequency;
      linear.tune(frequency);
      const phasors = linear.respond(
        sources.flatMap((source) => {
          if (source.kind !== "spectrum") return [];
          const [magnitude, phase] = [
            checked(source.magnitude(), source, "magnitude"),
            checked(source.phase(), source, "phase"),
          ];
          return [{ block: source.block, real: magnitude * Math.cos(phase), imaginary: magnitude * Math.sin(phase) }];
        }),
      );
      const row = [frequency];
      for (const { quantity } of probes) {
        // Adding zero drops the sign of a negative zero, which would turn an angle of 0 into 180 degrees.
        const [real, imaginary] = [phasors[2 * quantity] + 0, phasors[2 * quantity + 1] + 0];
        row.push(
          Math.max(silence, 20 * Math.log10(Math.hypot(real, imaginary))),
          (Math.atan2(imaginary, real) * 180) / Math.PI,
        );
      }
      for (const { quantity } of noisy) {
        const powers = sources.flatMap((source) =>
          source.kind === "noise" ? [{ block: source.block, power: checked(source.power(), source, "power") }] : [],
        );
        row.push(linear.noise(quantity, powers));
      }
      table.row(row);
    }
  } finally {
    table.close();
  }
}
