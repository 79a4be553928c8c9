import type { Override } from "@vhdlkit/analog";
import type { BreakElement, Network } from "@vhdlkit/compiler";
import { DiagnosticError } from "@vhdlkit/ir";

/** Turns break sets into the rows that they replace. */
export class BreakTags {
  private readonly network: Network;
  private readonly links = new Map<number, number>();

  constructor(network: Network) {
    this.network = network;
    network.links.forEach(({ state }, link) => this.links.set(state, link));
  }

  overridesOf(breakSet: readonly BreakElement[]): Override[] {
    const chosen = new Map<number, BreakElement>();
    for (const element of breakSet) {
      const { selector, quantity, value, place } = element;
      const link = this.links.get(selector);
      const path = this.network.pathOf(selector);
      if (link === undefined) {
        throw new DiagnosticError({
          rule: "break-selector",
          severity: "error",
          message: `${path} is not a state: its 'dot occurs nowhere, and it is not an 'integ`,
          place,
          hint: "name the state that the value replaces: break for STATE use QUANTITY => VALUE",
        });
      }
      const rival = chosen.get(link);
      if (rival !== undefined && (rival.quantity !== quantity || rival.value !== value)) {
        const related = [{ message: "the other break", place: rival.place }];
        throw new DiagnosticError({
          rule: "break-selector",
          severity: "error",
          message: `two breaks select ${path} at once`,
          place,
          related,
        });
      }
      chosen.set(link, element);
    }
    return Array.from(chosen, ([link, { quantity, value }]) => ({ link, variable: quantity, value }));
  }
}
