/**
 * A differential-algebraic system. All equations are algebraic in the variables; derivatives enter only through links,
 * which the solver reads according to the analysis. There are as many rows (linear rows, links and rows of blocks) as
 * variables.
 */
export interface Model {
  variables: Variable[];
  linear: LinearRow[];
  links: Link[];
  blocks: Block[];
  /** Called with the trial point before blocks are evaluated, and without one afterwards. */
  evaluating?(point: Point | undefined): void;
  /** Whether an error that a block threw only means that the trial point is outside its domain. */
  isDomainError?(error: unknown): boolean;
  /** Asked when the equations agree but leave variables open. If true, these keep their values; else the solver fails. */
  tolerate?(singularity: Singularity): boolean;
}

export interface Variable {
  /** The first guess, and the value of a state that has no quiescent value. */
  initial: number;
  absolute: number;
  relative: number;
  /** It exists only as the rate of one link, so its accuracy follows from the state's. */
  derived?: boolean;
  /** For a node potential: its balance among the linear rows, to which conductance stepping adds a leak. */
  balance?: number;
}

/** `constant + sum(coefficients[k] * variables[k])`. A variable may repeat. As a row, it equals zero. */
export interface LinearRow {
  variables: number[];
  coefficients: number[];
  constant: number;
}

/**
 * d state / dt = gain * rate. At the quiescent point the rate is zero, and across a discontinuity the state is held.
 */
export interface Link {
  state: number;
  rate: number;
  /** 1 if absent. */
  gain?: number;
}

/** Replaces a link's row by `variable = value`, at the quiescent point or across a discontinuity. */
export interface Override {
  link: number;
  variable: number;
  value: number;
}

/** Rows that are not linear with constant coefficients. Which variables a row reads may change from call to call. */
export interface Block {
  rows: number;
  /** For each row in turn, calls `partial` for the variables that it depends on and then `residual`. */
  evaluate(point: Point): void;
  /** Replaces a one-row block in small-signal analysis. */
  response?(angularFrequency: number): ComplexTerm[];
}

export interface ComplexTerm {
  variable: number;
  real: number;
  imaginary: number;
}

/** A trial point, as a block sees it. */
export interface Point {
  readonly time: number;
  /** The time since the last restart, which resolves much shorter intervals than `time`. */
  readonly elapsed: number;
  value(variable: number): number;
  /** Adds to the present row's derivative with respect to a variable. */
  partial(variable: number, derivative: number): void;
  /** Ends the present row. */
  residual(value: number): void;
  /**
   * Where to linearise an exponential of the variables: at `argument`, or below it if Newton's method is about to
   * overshoot. With the result a, the block takes exp(a) * (1 + argument - a) as the value and exp(a) as the slope.
   */
  limitExponent(argument: number): number;
}

export type Row =
  { kind: "linear"; index: number } | { kind: "link"; index: number } | { kind: "block"; index: number; row: number };

/** Rows that depend on each other, and variables that can change together without any row noticing. */
export interface Singularity {
  rows: Row[];
  variables: number[];
}

export type Failure =
  | { kind: "singular"; singularity: Singularity }
  /** A block can't be evaluated: it threw `error`, or if that is absent gave a residual that is not finite. */
  | { kind: "undefined"; block: number; error?: unknown }
  /** Newton's method did not converge; the variable and the row are those farthest from it. */
  | { kind: "diverged"; variable: number; row: Row }
  /** The variable keeps jumping, or grows without bound, however short the step. */
  | { kind: "stalled"; variable: number };

export class SolverError extends Error {
  readonly failure: Failure;
  readonly time: number;

  constructor(failure: Failure, time: number) {
    super(`${failure.kind} at ${time} s`);
    this.failure = failure;
    this.time = time;
  }
}
