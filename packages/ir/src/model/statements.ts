import type { Argument, Call, Choice, Expression, ImplicitProcedure, Name } from "./expressions.ts";
import type { Located, Named, Reference } from "./references.ts";
import type { Range } from "./types.ts";

/**
 * Conditional and selected assignments appear as the equivalent `if` and `case`; `null` and `unaffected` are left out.
 * Every condition is boolean: an implied `??` is spelled out.
 */
export type Statement =
  | VariableAssignment
  | SignalAssignment
  | Force
  | Release
  | If
  | Case
  | Loop
  | LoopExit
  | Return
  | Wait
  | Report
  | ProcedureCall
  | ImplicitCall
  | Break;

/** A target is a name, or an aggregate of targets. */
export interface VariableAssignment extends Located {
  kind: "assign";
  target: Expression;
  value: Expression;
}

export interface SignalAssignment extends Located {
  kind: "drive";
  target: Expression;
  transport?: true;
  reject?: Expression;
  /** An element with no value is a null transaction. */
  waveform: { value?: Expression; after?: Expression }[];
  /** The implied disconnection of a guarded assignment: one null transaction, delayed as the target's specification says. */
  disconnect?: true;
}

export interface Force extends Located {
  kind: "force";
  target: Name;
  /** Absent for the default of an external name, which depends on what it denotes. */
  mode?: "in" | "out";
  value: Expression;
}

export interface Release extends Located {
  kind: "release";
  target: Name;
  /** Absent for the default of an external name, which depends on what it denotes. */
  mode?: "in" | "out";
}

export interface If extends Located {
  kind: "if";
  branches: { condition: Expression; statements: Statement[] }[];
  otherwise?: Statement[];
}

export interface Case extends Located {
  kind: "case";
  selector: Expression;
  matching?: true;
  alternatives: { choices: Choice[]; statements: Statement[] }[];
}

export interface Loop extends Located {
  kind: "loop";
  id: Reference;
  while?: Expression;
  for?: LoopParameter;
  statements: Statement[];
}

export interface LoopParameter extends Named {
  range: Range;
}

export interface LoopExit extends Located {
  kind: "next" | "exit";
  loop: Reference;
  condition?: Expression;
}

export interface Return extends Located {
  kind: "return";
  value?: Expression;
}

export interface Wait extends Located {
  kind: "wait";
  /** As written, or else the longest static prefixes of the signals in `until`. */
  on: Name[];
  until?: Expression;
  /** A `time`, or seconds as a `real`. */
  for?: Expression;
}

/** An assertion if it has a condition. `at` is the keyword's position. */
export interface Report extends Located {
  kind: "report";
  condition?: Expression;
  message?: Expression;
  severity?: Expression;
}

export interface ProcedureCall extends Located, Call {
  kind: "call";
}

/** `file_open` has three arguments, or four with the status first; `read` has two, or three with the length last. */
export interface ImplicitCall extends Located {
  kind: "implicitCall";
  procedure: ImplicitProcedure;
  arguments: Argument[];
}

export interface Break extends Located {
  kind: "break";
  elements: { selector?: Name; quantity: Name; value: Expression }[];
  condition?: Expression;
}
