/** Choices cover each value at most once, and where required leave none out. */
import type * as ir from "@vhdlkit/ir";
import type { Type } from "../model/types.ts";
import type { Session } from "../session.ts";
import type { Bounds } from "./values.ts";
import { boundsOfChoice, high, image, imageOfBounds, includes, low } from "./values.ts";

export interface PlacedChoice {
  choice: ir.Choice;
  at: ir.Position;
}

export interface Coverage {
  type: Type;
  /** Without `others`. */
  choices: PlacedChoice[];
  /** The values that may be chosen. */
  within?: Bounds<bigint>;
  /** `span` is everything from the least choice to the greatest. */
  mustCover: "nothing" | "span" | "all";
  at: ir.Position;
}

export function checkCoverage(session: Session, { type, choices, within, mustCover, at }: Coverage): void {
  const intervals: { low: bigint; high: bigint; at: ir.Position }[] = [];
  for (const { choice, at } of choices) {
    const bounds = boundsOfChoice(session, choice);
    if (!bounds) return;
    if (low(bounds) > high(bounds)) continue;
    const outside = within && [low(bounds), high(bounds)].find((value) => !includes(within, value));
    if (within && outside !== undefined) {
      session.error(
        "choice-out-of-range",
        at,
        `choice ${image(type, outside)} is outside the range ${imageOfBounds(type, within)}`,
      );
      return;
    }
    intervals.push({ low: low(bounds), high: high(bounds), at });
  }
  intervals.sort((first, second) => (first.low < second.low ? -1 : first.low > second.low ? 1 : 0));
  const gaps: string[] = [];
  const addGap = (left: bigint, right: bigint): void => {
    if (left <= right)
      gaps.push(left === right ? image(type, left) : imageOfBounds(type, { left, right, ascending: true }));
  };
  const whole = mustCover === "all" ? within : undefined;
  let next = whole ? low(whole) : intervals[0]?.low;
  for (const interval of intervals) {
    if (interval.low < next) {
      session.error("duplicate-choice", interval.at, `${image(type, interval.low)} is chosen more than once`);
      return;
    }
    addGap(next, interval.low - 1n);
    next = interval.high + 1n;
  }
  if (whole) addGap(next, high(whole));
  if (mustCover === "nothing" || gaps.length === 0) return;
  const list = gaps.slice(0, 6).join(", ") + (gaps.length > 6 ? " and more" : "");
  session.error("missing-choice", at, `no choice covers ${list}`, { hint: "add them, or a last choice 'others'" });
}
