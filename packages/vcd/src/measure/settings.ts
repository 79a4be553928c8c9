import { quoted } from "../problems.ts";
import { parsePosition, parseQuantity } from "../units.ts";
import type { Axis, Variable, Window } from "../wave.ts";
import { parseAmount } from "./limits.ts";
import type { Edge, Level, Measurement, Settings } from "./measurement.ts";
import { badRequest, type Request } from "./request.ts";

const EDGES = new Map<string, Edge>([
  ["rising", "rising"],
  ["rise", "rising"],
  ["falling", "falling"],
  ["fall", "falling"],
  ["both", "both"],
]);

/** Reads the `key=value` arguments. `from`, `to` and a time's `at` narrow `defaults` to the measurement's own window. */
export function parseSettings(
  request: Request,
  measurement: Measurement,
  variables: Variable[],
  axis: Axis,
  defaults: Window,
): { settings: Settings; window: Window } {
  const settings: Settings = {};
  const window = { ...defaults };
  const known: string[] = [...measurement.settings, "from", "to"];
  for (const [name, text] of request.settings) {
    const key = name as keyof Settings | "from" | "to";
    const need = <Result>(value: Result | undefined, what: string): Result => {
      if (value === undefined) throw badRequest(request.text, `${key} takes ${what}, not ${quoted(text)}`);
      return value;
    };
    if (!known.includes(key)) {
      throw badRequest(request.text, `${request.name} has no setting ${quoted(key)}`, `it has ${known.join(", ")}`);
    }
    const unit = variables[key === "level2" ? 1 : 0].unit ?? "";
    switch (key) {
      case "from":
      case "to":
        window[key] = need(parsePosition(text, axis), `a ${axis}`);
        break;
      case "at": {
        const at = need(parsePosition(text, axis), `a ${axis}`);
        if (measurement.columns) settings.at = Number(at);
        else window.from = window.to = at;
        break;
      }
      case "edge":
      case "edge2":
        settings[key] = need(EDGES.get(text.toLowerCase()), "rising, falling or both");
        break;
      case "n":
        settings.n = need(/^[1-9]\d*$/.test(text) ? Number(text) : undefined, "a count from 1");
        break;
      case "drop":
        settings.drop = Math.abs(need(parseQuantity(text, "dB"), "decibels"));
        break;
      case "initial":
      case "final":
        settings[key] = need(parseAmount(text, unit), `a number${unit && ` of ${unit}`}`);
        break;
      default:
        settings[key] = need(parseLevel(text, unit), `a number${unit && ` of ${unit}`} or a percentage`);
    }
  }
  if (window.from !== undefined && window.to !== undefined && window.from > window.to) {
    throw badRequest(request.text, "its window ends before it starts");
  }
  return { settings, window };
}

function parseLevel(text: string, unit: string): Level | undefined {
  const relative = text.endsWith("%");
  const value = relative ? parseQuantity(text, "%") : parseAmount(text, unit);
  return value === undefined ? undefined : relative ? { percent: value } : { value };
}
