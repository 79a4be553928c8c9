import type { Located, Position } from "@vhdlkit/ir";
import type { Choice, DiscreteRange, Expression, Identifier, Name, Target } from "./expressions.ts";

export interface Statement extends Located {
  label?: Identifier;
}

export type SequentialStatement =
  | WaitStatement
  | AssertionStatement
  | ReportStatement
  | SignalAssignment
  | ForceAssignment
  | ReleaseAssignment
  | VariableAssignment
  | ProcedureCall
  | IfStatement
  | CaseStatement
  | LoopStatement
  | LoopControl
  | ReturnStatement
  | NullStatement
  | BreakStatement;

export interface WaitStatement extends Statement {
  kind: "wait";
  on?: Name[];
  until?: Expression;
  timeout?: Expression;
}

export interface AssertionStatement extends Statement {
  kind: "assertion";
  /** Where the statement starts after its label. */
  keywordAt: Position;
  condition: Expression;
  report?: Expression;
  severity?: Expression;
}

export interface ReportStatement extends Statement {
  kind: "report";
  keywordAt: Position;
  report: Expression;
  severity?: Expression;
}

/** The right-hand side of an assignment. Only the last conditional alternative can lack its condition. */
export type Assigned<Value> =
  | { kind: "simple"; value: Value }
  | { kind: "conditional"; alternatives: (Located & { value: Value; condition?: Expression })[] }
  | {
      kind: "selected";
      selector: Expression;
      matching: boolean;
      alternatives: (Located & { value: Value; choices: Choice[] })[];
    };

export interface WaveformElement extends Located {
  /** The literal `null` makes a null transaction. */
  value: Expression;
  after?: Expression;
}

export type Waveform = WaveformElement[] | "unaffected";

export interface DelayMechanism extends Located {
  kind: "transport" | "inertial";
  reject?: Expression;
}

export interface SignalAssignment extends Statement {
  kind: "signal-assignment";
  target: Target;
  delay?: DelayMechanism;
  assigned: Assigned<Waveform>;
}

export interface ForceAssignment extends Statement {
  kind: "force";
  target: Target;
  mode?: "in" | "out";
  assigned: Assigned<Expression>;
}

export interface ReleaseAssignment extends Statement {
  kind: "release";
  target: Target;
  mode?: "in" | "out";
}

export interface VariableAssignment extends Statement {
  kind: "variable-assignment";
  target: Target;
  assigned: Assigned<Expression>;
}

export interface ProcedureCall extends Statement {
  kind: "procedure-call";
  /** An applied name if there are parameters. */
  name: Name;
}

export interface IfStatement extends Statement {
  kind: "if";
  /** The `if` and each `elsif`. */
  branches: (Located & { condition: Expression; statements: SequentialStatement[] })[];
  otherwise?: SequentialStatement[];
}

export interface CaseStatement extends Statement {
  kind: "case";
  selector: Expression;
  matching: boolean;
  alternatives: (Located & { choices: Choice[]; statements: SequentialStatement[] })[];
}

export interface LoopStatement extends Statement {
  kind: "loop";
  scheme?: { kind: "while"; condition: Expression } | { kind: "for"; parameter: Identifier; range: DiscreteRange };
  statements: SequentialStatement[];
}

export interface LoopControl extends Statement {
  kind: "next" | "exit";
  loop?: Identifier;
  condition?: Expression;
}

export interface ReturnStatement extends Statement {
  kind: "return";
  value?: Expression;
}

export interface NullStatement extends Statement {
  kind: "null";
}

export interface BreakElement extends Located {
  selector?: Name;
  quantity: Name;
  value: Expression;
}

export interface BreakStatement extends Statement {
  kind: "break";
  elements: BreakElement[];
  condition?: Expression;
}
