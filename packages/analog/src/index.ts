export { SolverError } from "./model.ts";
export type {
  Block,
  ComplexTerm,
  Failure,
  LinearRow,
  Link,
  Model,
  Override,
  Point,
  Row,
  Singularity,
  Variable,
} from "./model.ts";
export type { Excitation, SmallSignal } from "./small-signal.ts";
export { Solver, type SolverOptions } from "./solver.ts";
export type { Threshold } from "./thresholds.ts";
