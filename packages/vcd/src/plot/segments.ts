import { formatValue, isBits, numericValue } from "../values.ts";
import type { Figure, Lane } from "./figure.ts";
import { BUSY } from "./thin.ts";

/** A stretch of a lane, in the units of `width`. */
export interface Segment {
  left: number;
  right: number;
  look: "low" | "high" | "floating" | "unknown" | "value" | "busy";
  text: string;
}

/** Runs of values narrower than `narrowest` become one busy segment. A lone glitch stays as it is. */
export function segmentsOf(lane: Lane, figure: Figure, width: number, narrowest: number): Segment[] {
  const { variable, x, y } = lane;
  const place = (at: number): number => ((at - figure.left) / (figure.right - figure.left)) * width;
  const twoLevel = variable.kind === "logic" || variable.kind === "event" || variable.kind === "string";
  const segments: Segment[] = [];
  y.forEach((value, index) => {
    const [left, right] = [place(x[index]), index + 1 < x.length ? place(x[index + 1]) : width];
    const previous = segments.at(-1);
    const crowded = previous && (previous.look === "busy" || previous.right - previous.left < narrowest);
    if (crowded && (value === BUSY || right - left < narrowest)) {
      Object.assign(previous, { right, look: "busy", text: "" });
    } else if (value === BUSY) {
      segments.push({ left, right, look: "busy", text: "" });
    } else if (variable.kind === "event") {
      segments.push({ left, right: left, look: "high", text: "" }, { left, right, look: "low", text: "" });
    } else {
      const level = twoLevel ? numericValue(variable, value) : NaN;
      const undefinedBits = typeof value === "string" && isBits(variable) && /[UXZW-]/.test(value);
      const other = !undefinedBits ? "value" : /^Z+$/.test(value) ? "floating" : "unknown";
      const look = level === 0 ? "low" : level === 1 ? "high" : other;
      segments.push({ left, right, look, text: formatValue(variable, value, figure.radix) });
    }
  });
  return segments;
}

/** `value` in at most `room` characters, or nothing where too little of it would show. */
export function fitted(value: string, room: number): string {
  return value.length <= room ? value : room >= 3 ? `${value.slice(0, room - 1)}…` : "";
}
