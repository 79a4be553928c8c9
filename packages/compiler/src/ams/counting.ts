/** The rule that each design entity has as many equations as it has unknowns of its own. */
import { DiagnosticError, type Place } from "@vhdlkit/ir";
import { RuntimeError } from "../runtime/errors.ts";
import type { Linked } from "./analog.ts";
import type { Network, Provenance, TrialPoint } from "./network.ts";

export interface RowCount {
  least: number;
  most: number;
}

export interface CompiledStatement extends RowCount {
  source: Provenance;
  code: Linked<(point: TrialPoint) => void>;
}

const mostListed = 8;

function counted(count: number | string, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

export class Ledger {
  /** The architecture, as `entity(architecture)`. */
  owner: { title: string; place: Place } | undefined = undefined;
  /** The scalars that need an equation here: free and through quantities and `out` ports, but no actuals of `out` ports. */
  readonly unknowns = new Set<number>();
  linearRows = 0;
  readonly statements: CompiledStatement[] = [];

  check(network: Network): void {
    const total = (end: keyof RowCount): number =>
      this.statements.reduce((sum, statement) => sum + statement[end], this.linearRows);
    const [least, most] = [total("least"), total("most")];
    const needed = this.unknowns.size;
    if (needed < least || needed > most) {
      const [first] = this.unknowns;
      throw new DiagnosticError({
        rule: "equation-count",
        severity: "error",
        message: this.mismatch(least === most ? least : `${least} to ${most}`, network),
        place: this.owner?.place ?? network.quantities[first]?.place,
        hint:
          needed < least
            ? "only free quantities, through quantities and out ports count as unknowns; an ideal source needs a through quantity too"
            : "each free quantity, through quantity and out port needs one scalar equation",
      });
    }
  }

  /** Statements whose count varies become one block, which is checked as it runs. */
  addBlocks(network: Network): void {
    const needed = this.unknowns.size;
    let open = needed - this.linearRows;
    const varying: CompiledStatement[] = [];
    for (const statement of this.statements) {
      if (statement.least < statement.most) varying.push(statement);
      if (statement.least < statement.most || statement.most === 0) continue;
      open -= statement.most;
      network.blocks.push({ rows: statement.most, source: statement.source, evaluate: statement.code.call });
    }
    if (varying.length === 0) return;
    const evaluate = (point: TrialPoint): void => {
      let rows = 0;
      const bounded: TrialPoint = {
        time: point.time,
        elapsed: point.elapsed,
        value: (quantity) => point.value(quantity),
        partial: (quantity, derivative) => (rows < open ? point.partial(quantity, derivative) : undefined),
        residual: (value) => (rows++ < open ? point.residual(value) : undefined),
        limitExponent: (argument) => (rows < open ? point.limitExponent(argument) : argument),
      };
      for (const statement of varying) statement.code.call(bounded);
      if (rows !== open)
        throw new RuntimeError(
          "equation-count",
          `with the alternatives now chosen, ${this.mismatch(needed - open + rows, network)}`,
        );
    };
    network.blocks.push({ rows: open, source: varying[0].source, evaluate });
  }

  private mismatch(equations: number | string, network: Network): string {
    const names = [...this.unknowns].slice(0, mostListed).map((quantity) => network.quantities[quantity].name);
    if (this.unknowns.size > mostListed) names.push("...");
    const unknowns = counted(this.unknowns.size, "unknown") + (names.length > 0 ? ` (${names.join(", ")})` : "");
    return `${this.owner?.title ?? "this design entity"} has ${counted(equations, "equation")} for ${unknowns}`;
  }
}
