/** The analog part of an elaborated design, as data for the kernel to solve. Every scalar quantity has a number. */
import type { Place } from "@vhdlkit/ir";
import type { Data } from "../runtime/data.ts";

/** The numbers of a quantity's or a terminal's scalars, in the form of its value. */
export type Numbers = number | Numbers[];

export function flatten(numbers: Numbers | Data): number[] {
  return Array.isArray(numbers) ? numbers.flatMap(flatten) : [numbers as number];
}

export function mapNumbers<Leaf extends Data>(numbers: Numbers, change: (scalar: number) => Leaf): Data {
  return typeof numbers === "number" ? change(numbers) : numbers.map((part) => mapNumbers(part, change));
}

/** What generated equations are given. The solver's trial point has this form. */
export interface TrialPoint {
  readonly time: number;
  readonly elapsed: number;
  value(quantity: number): number;
  partial(quantity: number, derivative: number): void;
  residual(value: number): void;
  limitExponent(argument: number): number;
}

/** Where a row or a quantity comes from, for messages. */
export interface Provenance {
  /** The dotted path of the region. */
  region: string;
  place: Place;
}

export interface ScalarQuantity extends Provenance {
  role: "potential" | "across" | "through" | "free" | "source" | "implicit";
  /** With its indexes, fields and attributes. */
  name: string;
  initial: number;
  tolerance: string;
  /** It is a `'dot`. */
  derived?: boolean;
}

export interface LinearEquation {
  variables: number[];
  coefficients: number[];
  constant: number;
  /** The statement; absent for a structural row. */
  source?: Provenance;
}

export interface EquationBlock {
  rows: number;
  source: Provenance;
  evaluate(point: TrialPoint): void;
}

export interface ScalarTerminal {
  /** The potential of its node. */
  potential: number;
  /** The actual, if it is a port. */
  actual: number | undefined;
  /** The reference terminal of its nature. */
  reference: number;
}

export interface Branch {
  through: number;
  plus: number;
  minus: number;
}

/** An implicit or source quantity whose equation depends on the analysis. Times are in seconds. */
export type Behaviour = { output: number } & (
  | { kind: "delayed"; input: number; delay: number }
  | { kind: "slew"; input: number; rising: number; falling: number }
  | { kind: "ltf"; input: number; numerator: number[]; denominator: number[] }
  | { kind: "ztf"; input: number; numerator: number[]; denominator: number[]; period: number; start: number }
  | { kind: "ramp" | "signalSlew"; signal(): number; rising: number; falling: number }
  | { kind: "spectrum"; magnitude(): number; phase(): number }
  | { kind: "noise"; power(): number }
);

/** `Q'above(E)`. `word` is the address of the signal. */
export interface AboveSignal {
  quantity: number;
  word: number;
  place: Place;
  level(): number;
}

/** A scalar that goes into waves and tables. */
export interface Probe {
  region: string;
  scopes: readonly string[];
  name: string;
  quantity: number;
  unit: string | undefined;
}

export interface BreakElement {
  selector: number;
  quantity: number;
  value: number;
  place: Place;
}

export class Network {
  readonly quantities: ScalarQuantity[] = [];
  readonly terminals: ScalarTerminal[] = [];
  readonly branches: Branch[] = [];
  /** The potentials of the reference terminals. */
  readonly references = new Set<number>();
  /** The potentials that some quantity depends on. */
  readonly usedNodes = new Set<number>();
  readonly linear: LinearEquation[] = [];
  readonly blocks: EquationBlock[] = [];
  /** d state / dt = rate. The state is the tag that a break selects. */
  readonly links: { state: number; rate: number }[] = [];
  readonly behaviours: Behaviour[] = [];
  readonly contributions: { terminal: number; output: number }[] = [];
  readonly thresholds: AboveSignal[] = [];
  readonly stepLimits: { limit(): number; place: Place }[] = [];
  /** The quantities whose subtypes have a range of their own. */
  readonly bounded: { quantity: number; low: number; high: number }[] = [];
  readonly probes: Probe[] = [];
  /** The addresses of the signal words that equations read. An event on one is an implicit break. */
  readonly watched = new Set<number>();
  /** The address of the signal `domain`, if the design uses it. */
  domain: number | undefined = undefined;

  add(quantity: ScalarQuantity): number {
    return this.quantities.push(quantity) - 1;
  }

  pathOf(quantity: number): string {
    const { region, name } = this.quantities[quantity];
    return `${region}.${name}`;
  }

  potentialOf(terminal: number): number {
    const { potential } = this.terminals[terminal];
    this.usedNodes.add(potential);
    return potential;
  }

  /** Adds the structural row `quantity = plus - minus`. */
  define(quantity: number, plus: number, minus?: number): void {
    const variables = minus === undefined ? [quantity, plus] : [quantity, plus, minus];
    this.linear.push({ variables, coefficients: minus === undefined ? [1, -1] : [1, -1, 1], constant: 0 });
  }
}
