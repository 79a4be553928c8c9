/** Says why the solver failed, in terms of the model's own quantities, terminals and statements. */
import type { Row, Singularity, SolverError } from "@vhdlkit/analog";
import { type Network, type Provenance, RuntimeError } from "@vhdlkit/compiler";
import type { Diagnostic } from "@vhdlkit/ir";
import type { Equations } from "./equations.ts";

const mostListed = 6;

function listed(names: string[]): string {
  const distinct = [...new Set(names)];
  const shown = distinct.slice(0, mostListed);
  const last = distinct.length > mostListed ? `${distinct.length - mostListed} more` : shown.pop();
  return shown.length === 0 ? (last ?? "") : `${shown.join(", ")} and ${last}`;
}

export function secondsText(seconds: number): string {
  const units = ["sec", "ms", "us", "ns", "ps", "fs"];
  const step = seconds > 0 ? Math.max(0, Math.min(5, Math.ceil(-Math.log10(seconds) / 3))) : 0;
  return `${Number((seconds * 1000 ** step).toPrecision(7))} ${units[step]}`;
}

export class Explainer {
  private readonly network: Network;
  private readonly equations: Equations;

  constructor(network: Network, equations: Equations) {
    this.network = network;
    this.equations = equations;
  }

  /** `when` completes a sentence: "at the quiescent point", "at 3 ms". */
  failure({ failure }: SolverError, when: string): Diagnostic {
    switch (failure.kind) {
      case "singular":
        return this.singularity(failure.singularity, when);
      case "undefined": {
        const source = this.sourceOf({ kind: "block", index: failure.block, row: 0 });
        const cause = failure.error instanceof RuntimeError ? failure.error : undefined;
        return {
          rule: "equation-undefined",
          severity: "error",
          message: `this statement${source ? ` of ${source.region}` : ""} has no value ${when}${cause ? `: ${cause.message}` : ""}`,
          place: source?.place,
          related: cause?.place && [{ message: "it fails here", place: cause.place }],
          hint: cause
            ? undefined
            : "look for a division by zero, an argument outside a function's domain, or a real signal with no initial value",
        };
      }
      case "diverged": {
        const source = this.sourceOf(failure.row);
        const { place } = this.quantity(failure.variable);
        return {
          rule: "no-convergence",
          severity: "error",
          message: `no solution was found ${when}: ${this.path(failure.variable)} does not settle${source ? `, and this statement of ${source.region} is the farthest from holding` : ""}`,
          place: source?.place ?? place,
          hint: "the equations may have no solution here, as when a condition on a quantity flips with its own result; initial values on quantities guide the search",
        };
      }
      case "stalled":
        return {
          rule: "no-convergence",
          severity: "error",
          message: `the solution can't be continued ${when}: ${this.path(failure.variable)} keeps jumping, or grows without bound`,
          place: this.quantity(failure.variable).place,
        };
    }
  }

  /**
   * A warning, if the singularity is only that of nodes which switches have cut off: they can keep their potentials. A node
   * that no choice of the equations could ever tie down is an error.
   */
  cutOff({ rows, variables }: Singularity): Diagnostic | undefined {
    const nodes = this.withRole(variables, "potential");
    if (nodes.length === 0 || this.withRole(variables, "through").length > 0) return undefined;
    if (rows.every((row) => row.kind === "linear")) return undefined;
    return {
      rule: "floating-node",
      severity: "warning",
      message: `nothing fixes the potential of ${this.paths(nodes)} at times; it then keeps its last value`,
      place: this.quantity(nodes[0]).place,
    };
  }

  heldState(link: number): Diagnostic {
    const { state } = this.equations.model.links[link];
    const { initial } = this.equations.model.variables[state];
    return {
      rule: "no-quiescent-value",
      severity: "warning",
      message: `${this.path(state)} has no quiescent value, so it starts from its initial value, ${initial}`,
      place: this.quantity(state).place,
      hint: "give it an initial condition with a break statement",
    };
  }

  chatter(threshold: number, seconds: number): Diagnostic {
    const { quantity, place } = this.network.thresholds[threshold];
    return {
      rule: "chattering",
      severity: "error",
      message: `${this.path(quantity)} keeps crossing this threshold without getting clear of it, so time stands still at ${secondsText(seconds)}`,
      place,
      hint: "each side's equations drive it back to the other: add hysteresis or a delay",
    };
  }

  unsetSignal(ramp: number): Diagnostic {
    return {
      rule: "unset-signal",
      severity: "error",
      message: `${this.path(ramp)} starts from real'left, the default value of its signal`,
      place: this.quantity(ramp).place,
      hint: "give the signal an initial value",
    };
  }

  private singularity({ rows, variables }: Singularity, when: string): Diagnostic {
    const sources = rows.flatMap((row) => this.sourceOf(row) ?? []);
    const related = sources
      .slice(0, mostListed)
      .map(({ region, place }) => ({ message: `this equation of ${region} takes part`, place }));
    const nodes = this.withRole(variables, "potential");
    const flows = this.withRole(variables, "through");
    const error = (rule: string, subject: number[], message: string, hint: string): Diagnostic => {
      return { rule, severity: "error", message, place: this.quantity(subject[0]).place, related, hint };
    };
    if (nodes.length > 0 && flows.length === 0) {
      const message = `${this.paths(nodes)} ${nodes.length > 1 ? "float" : "floats"} ${when}: nothing fixes the potential`;
      return error(
        "floating-node",
        nodes,
        message,
        "each node needs a path to the reference terminal that is not just flow sources",
      );
    }
    if (flows.length > 1 && nodes.length === 0) {
      const message = `the branches of ${this.paths(flows)} form a loop of sources or shorts ${when}: nothing fixes the flow round it`;
      return error("source-loop", flows, message, "put a resistance into the loop");
    }
    const declared = variables.filter((variable) => this.quantity(variable).role !== "implicit");
    const subject = declared.length > 0 ? declared : variables;
    const message = `the equations don't determine ${this.paths(subject)} ${when}`;
    return error("singular-equations", subject, message, "some equations repeat or contradict each other");
  }

  private sourceOf(row: Row): Provenance | undefined {
    if (row.kind === "linear") return this.network.linear[row.index]?.source;
    if (row.kind === "link") return undefined;
    if (row.index < this.network.blocks.length) return this.network.blocks[row.index].source;
    const withBlocks = this.network.behaviours.filter(({ kind }) => kind !== "ltf");
    return this.network.quantities[withBlocks[row.index - this.network.blocks.length].output];
  }

  private quantity(variable: number): Network["quantities"][number] {
    return this.network.quantities[this.equations.quantityOf[variable]];
  }

  private withRole(variables: number[], role: string): number[] {
    return variables.filter((variable) => this.quantity(variable).role === role);
  }

  private path(variable: number): string {
    return this.network.pathOf(this.equations.quantityOf[variable]);
  }

  private paths(variables: number[]): string {
    return listed(variables.map((variable) => this.path(variable)));
  }
}
