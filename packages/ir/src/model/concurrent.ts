import type { Declaration, EntityAspect, Generic, Port } from "./declarations.ts";
import type { Association, Choice, Expression, Name } from "./expressions.ts";
import type { Located, Reference, UnitKey } from "./references.ts";
import type { LoopParameter, Statement } from "./statements.ts";

export type ConcurrentStatement =
  | Process
  | Block
  | ComponentInstance
  | DirectInstance
  | ForGenerate
  | IfGenerate
  | CaseGenerate
  | SimultaneousStatement;

export interface Labelled extends Located {
  id: Reference;
  label?: string;
}

export interface Body {
  declarations: Declaration[];
  statements: ConcurrentStatement[];
}

/** A process, or the process equivalent to another concurrent statement. */
export interface Process extends Labelled {
  kind: "process";
  origin: "process" | "assignment" | "assertion" | "call" | "break";
  postponed?: true;
  /**
   * Static signal names to wait on after the last statement; an empty list waits forever. Absent if the process just
   * starts again. Only with origin `call` can the statements wait as well.
   */
  sensitivity?: Name[];
  /** The list was written as `all`. */
  all?: true;
  /**
   * The longest static prefixes of the signals that it assigns or passes as `out` or `inout`, its own subprograms
   * included. They are static in the process's declarative region, and may repeat or overlap.
   */
  drives: Name[];
  declarations: Declaration[];
  statements: Statement[];
}

export interface Block extends Labelled, Body {
  kind: "block";
  /** `id` names the implicit signal `guard`. */
  guard?: { id: Reference; condition: Expression; sensitivity: Name[] };
  generics: Generic[];
  genericMap: Association[];
  ports: Port[];
  portMap: Association[];
}

export interface ComponentInstance extends Labelled {
  kind: "componentInstance";
  component: Reference;
  /** The entity of the component's name that is directly visible here, or would be but for the component. */
  visibleEntity?: UnitKey;
  genericMap: Association[];
  portMap: Association[];
}

export interface DirectInstance extends Labelled {
  kind: "directInstance";
  aspect: EntityAspect;
  genericMap: Association[];
  portMap: Association[];
}

export interface ForGenerate extends Labelled, Body {
  kind: "forGenerate";
  parameter: LoopParameter;
}

export interface IfGenerate extends Labelled {
  kind: "ifGenerate";
  /** The `else` alternative has no condition. */
  alternatives: (Body & { label?: string; condition?: Expression })[];
}

export interface CaseGenerate extends Labelled {
  kind: "caseGenerate";
  selector: Expression;
  alternatives: (Body & { label?: string; choices: Choice[] })[];
}

export type SimultaneousStatement = Equation | SimultaneousIf | SimultaneousCase | Procedural;

export interface Equation extends Labelled {
  kind: "equation";
  left: Expression;
  right: Expression;
  tolerance?: Expression;
}

export interface SimultaneousIf extends Labelled {
  kind: "simultaneousIf";
  branches: { condition: Expression; statements: SimultaneousStatement[] }[];
  otherwise?: SimultaneousStatement[];
}

export interface SimultaneousCase extends Labelled {
  kind: "simultaneousCase";
  selector: Expression;
  alternatives: { choices: Choice[]; statements: SimultaneousStatement[] }[];
}

export interface Procedural extends Labelled {
  kind: "procedural";
  /** The longest static prefixes of the quantities that it assigns. They may repeat or overlap. */
  targets: Name[];
  declarations: Declaration[];
  statements: Statement[];
}
