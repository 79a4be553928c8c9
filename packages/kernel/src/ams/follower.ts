import type { Block, Point, Solver } from "@vhdlkit/analog";
import type { Instant } from "./clock.ts";

/** An implicit quantity with a memory of its own. Its one row is that of the quiescent point until `start` is called. */
export interface Follower extends Block {
  /** When it next needs a restart. */
  due: Instant;
  /** The longest step that it allows. */
  readonly longestStep?: number;
  /** The time domain begins, with the solver at the quiescent point. */
  start(solver: Solver): void;
  /** It is `due`. The solver holds the values from before any restart at this time. */
  wake(solver: Solver): void;
  beforeRestart?(solver: Solver, now: Instant): void;
  afterRestart?(solver: Solver, now: Instant): void;
  /** A stretch of the solution is final. */
  completed?(solver: Solver, from: number, to: number): void;
}

/** The row `output = value`. */
export function pin(point: Point, output: number, value: number): void {
  point.partial(output, 1);
  point.residual(point.value(output) - value);
}

/** The row `output = input`. */
export function track(point: Point, output: number, input: number): void {
  point.partial(input, -1);
  pin(point, output, point.value(input));
}
