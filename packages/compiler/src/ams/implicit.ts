/** The attributes that denote implicit quantities. Equal prefixes and parameters give one quantity. */
import type * as ir from "@vhdlkit/ir";
import { compileExpression } from "../expressions/expression.ts";
import { compilePlace } from "../expressions/names.ts";
import type { ValuePlace } from "../expressions/places.ts";
import type { Scope } from "../scopes/scope.ts";
import { constrain, type Shape } from "../types/shapes.ts";
import { flatten, type Network, type ScalarQuantity } from "./network.ts";
import { analogPlace, numberScalars, staticObject } from "./objects.ts";
import { signalScalars } from "./signals.ts";

type Parameter = number | number[];

/** Slopes of this size stand for no limit, as `real'high` does. */
const unlimited = 1e300;

export function implicitQuantityPlace(name: ir.ImplicitQuantity, scope: Scope): ValuePlace {
  const { world } = scope;
  const { network, implicit } = world.analog;
  const { attribute } = name;
  const parameters = name.arguments.map(
    (argument) => world.evaluate(() => compileExpression(argument, scope)).operand as Parameter,
  );
  const problem = problemWith(attribute, parameters);
  if (problem !== undefined) scope.error(name.at, "attribute-parameter", `${problem} in '${attribute}`);
  const written = `'${attribute}${parameters.length > 0 && !parameters.some(Array.isArray) ? `(${parameters.join(", ")})` : ""}`;

  /** Finds the quantity, or makes it and has `define` give it its equation. */
  const once = (
    prefix: string,
    like: Partial<ScalarQuantity> & { name: string },
    define: (output: number) => void,
  ): number => {
    const key = `${prefix}'${attribute}${JSON.stringify(parameters)}`;
    let output = implicit.get(key);
    if (output !== undefined) return output;
    if (world.analog.sealed) scope.refuse(name.at, "an implicit quantity that is first needed while the design runs");
    const { region, place } = world.analog.provenance(name.at, scope);
    const { initial = 0, tolerance = "" } = like;
    const derived = attribute === "dot";
    output = network.add({
      role: "implicit",
      region: like.region ?? region,
      place,
      name: like.name + written,
      initial,
      tolerance,
      derived,
    });
    implicit.set(key, output);
    define(output);
    return output;
  };

  const prefix = world.now(() => compilePlace(name.prefix, scope));
  const title = `${prefix.name ?? ""}${written}`;
  if (prefix.kind === "signal") {
    const { words, values } = signalScalars(prefix, scope);
    const numbers = numberScalars(prefix.shape, ({ suffix, tolerance, position }) =>
      once(
        `signal ${words[position]}`,
        { name: `${prefix.name}${suffix}`, initial: values[position], tolerance },
        (output) => {
          const [rising, falling] = attribute === "ramp" ? rampTimes(parameters) : slopes(parameters);
          const { memory } = world.signals;
          const word = words[position];
          network.watched.add(word);
          network.behaviours.push({
            kind: attribute === "ramp" ? "ramp" : "signalSlew",
            output,
            rising,
            falling,
            signal: () => memory[word] as number,
          });
        },
      ),
    );
    return analogPlace(title, prefix.shape, numbers, world);
  }

  const inputs = flatten(staticObject(name.prefix, scope).numbers);
  const shape: Shape = attribute === "contribution" ? constrain(scope.shapeOf(name.type), prefix.shape) : prefix.shape;
  const numbers = numberScalars(shape, ({ position, tolerance }) => {
    const input = inputs[position];
    if (attribute === "reference") return network.potentialOf(input);
    if (attribute === "contribution") {
      const { region, name: terminalName } = network.quantities[network.terminals[input].potential];
      return once(`terminal ${input}`, { region, name: terminalName, tolerance }, (output) =>
        network.contributions.push({ terminal: input, output }),
      );
    }
    if (attribute === "delayed" && !parameters[0]) return input;
    // The derivative of an integral is the integrand; a second row with the integral's tag would be one too many.
    const integrand =
      attribute === "dot" &&
      network.quantities[input].name.endsWith("'integ") &&
      network.links.find(({ state }) => state === input);
    if (integrand) return integrand.rate;
    const like = network.quantities[input];
    const follows = attribute === "delayed" || attribute === "slew" || attribute === "zoh";
    return once(String(input), { ...like, initial: follows ? like.initial : 0 }, (output) =>
      define(network, attribute, input, output, parameters),
    );
  });
  return analogPlace(title, shape, numbers, world);
}

function rampTimes([rising = 0, falling = rising]: Parameter[]): [number, number] {
  return [rising as number, falling as number];
}

function slopes([rising = Infinity, falling = -rising]: Parameter[]): [number, number] {
  return [+rising >= unlimited ? Infinity : +rising, +falling <= -unlimited ? -Infinity : +falling];
}

function define(
  network: Network,
  attribute: ir.ImplicitQuantity["attribute"],
  input: number,
  output: number,
  parameters: Parameter[],
): void {
  const [numerator, denominator] = parameters as number[][];
  const times = parameters as number[];
  switch (attribute) {
    case "dot":
      network.links.push({ state: input, rate: output });
      break;
    case "integ":
      network.links.push({ state: output, rate: input });
      break;
    case "delayed":
      network.behaviours.push({ kind: "delayed", input, output, delay: times[0] });
      break;
    case "slew": {
      const [rising, falling] = slopes(parameters);
      network.behaviours.push({ kind: "slew", input, output, rising, falling });
      break;
    }
    case "zoh":
      network.behaviours.push({
        kind: "ztf",
        input,
        output,
        numerator: [1],
        denominator: [1],
        period: times[0],
        start: times[1] ?? 0,
      });
      break;
    case "ztf":
      network.behaviours.push({
        kind: "ztf",
        input,
        output,
        numerator,
        denominator,
        period: times[2],
        start: times[3] ?? 0,
      });
      break;
    case "ltf":
      network.behaviours.push({ kind: "ltf", input, output, numerator, denominator });
      break;
    default:
      throw new Error(`'${attribute} is not an attribute of a quantity`);
  }
}

function problemWith(attribute: ir.ImplicitQuantity["attribute"], parameters: Parameter[]): string | undefined {
  const [numerator, denominator] = parameters as number[][];
  const times = parameters as number[];
  const sampling = (period: number, start = 0): string | undefined =>
    !(period >= 1e-15)
      ? "the period must be at least 1 fs"
      : start < 0
        ? "the initial delay must not be negative"
        : undefined;
  switch (attribute) {
    case "delayed":
    case "ramp":
      return times.some((time) => time < 0) ? "a time must not be negative" : undefined;
    case "slew":
      return times[0] <= 0
        ? "the rising slope must be positive"
        : times[1] >= 0
          ? "the falling slope must be negative"
          : undefined;
    case "zoh":
      return sampling(times[0], times[1]);
    case "ztf":
      if (numerator.length === 0) return "the numerator must not be empty";
      return !denominator[0] ? "the denominator's first coefficient must not be zero" : sampling(times[2], times[3]);
    case "ltf":
      return denominator.some((coefficient) => coefficient !== 0) ? undefined : "the denominator must not be zero";
    default:
      return undefined;
  }
}
