/** What the kernel's primitives answer while the design is elaborated: nothing has happened to any signal yet. */
import type { Data } from "./data.ts";
import { fail, type Site } from "./errors.ts";
import { type Layout, load } from "./layout.ts";
import { longHigh } from "./numbers.ts";

export function quietSignals(memory: Data[]): Record<string, unknown> {
  const present = (word: number, lane: number, layout: Layout): Data => load(memory, word, lane, layout);
  return {
    E: [],
    P: memory,
    clock: { cycle: 0 },
    hasEvent: () => false,
    isActive: () => false,
    lastEvent: () => longHigh,
    lastActive: () => longHigh,
    lastValue: present,
    lastValues: present,
    // The last argument is the statement's site.
    force: (...operands: Data[]) =>
      fail(operands.at(-1) as Site, "no-driver", "a signal can't be forced or released yet"),
  };
}
