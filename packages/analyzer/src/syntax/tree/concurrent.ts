import type { Located } from "@vhdlkit/ir";
import type { Declaration, InterfaceDeclaration, InterfaceObject } from "./declarations.ts";
import type { Association, Choice, DiscreteRange, Expression, Identifier, Name } from "./expressions.ts";
import type {
  AssertionStatement,
  BreakStatement,
  NullStatement,
  ProcedureCall,
  SequentialStatement,
  SignalAssignment,
  Statement,
} from "./sequential.ts";

export type ConcurrentStatement =
  | ProcessStatement
  | BlockStatement
  | Instantiation
  | ConcurrentSignalAssignment
  | ConcurrentAssertion
  | ConcurrentProcedureCall
  | ConcurrentBreak
  | ForGenerate
  | IfGenerate
  | CaseGenerate
  | PslDirective
  | SimultaneousStatement;

export interface Labelled extends Located {
  label: Identifier;
}

export interface ProcessStatement extends Statement {
  kind: "process";
  postponed: boolean;
  sensitivity?: Name[] | "all";
  declarations: Declaration[];
  statements: SequentialStatement[];
}

export interface BlockStatement extends Labelled {
  kind: "block";
  guard?: Expression;
  generics: InterfaceDeclaration[];
  genericMap?: Association[];
  ports: InterfaceObject[];
  portMap?: Association[];
  declarations: Declaration[];
  statements: ConcurrentStatement[];
}

export interface Instantiation extends Labelled {
  kind: "instantiation";
  class: "component" | "entity" | "configuration";
  name: Name;
  architecture?: Identifier;
  genericMap?: Association[];
  portMap?: Association[];
}

export interface ConcurrentSignalAssignment extends SignalAssignment {
  postponed: boolean;
  guarded: boolean;
}

export interface ConcurrentAssertion extends AssertionStatement {
  postponed: boolean;
}

/** `label : name;` is one of these even if the name turns out to be a component's. */
export interface ConcurrentProcedureCall extends ProcedureCall {
  postponed: boolean;
}

export interface ConcurrentBreak extends BreakStatement {
  on?: Name[];
}

export interface GenerateBody extends Located {
  /** The alternative's label, in an if- or case-generate. */
  label?: Identifier;
  declarations: Declaration[];
  statements: ConcurrentStatement[];
}

export interface ForGenerate extends Labelled {
  kind: "for-generate";
  parameter: Identifier;
  range: DiscreteRange;
  body: GenerateBody;
}

export interface IfGenerate extends Labelled {
  kind: "if-generate";
  /** An `else` is a last alternative without a condition. */
  alternatives: (GenerateBody & { condition?: Expression })[];
}

export interface CaseGenerate extends Labelled {
  kind: "case-generate";
  selector: Expression;
  alternatives: (GenerateBody & { choices: Choice[] })[];
}

/** Its property is not kept. An `assert` that is also a VHDL assertion is a concurrent assertion. */
export interface PslDirective extends Statement {
  kind: "psl-directive";
  directive: "assert" | "assume" | "assume_guarantee" | "restrict" | "restrict_guarantee" | "cover" | "fairness";
}

export type SimultaneousStatement =
  SimpleSimultaneous | SimultaneousIf | SimultaneousCase | SimultaneousProcedural | NullStatement;

export interface SimpleSimultaneous extends Statement {
  kind: "simultaneous";
  left: Expression;
  right: Expression;
  tolerance?: Expression;
}

export interface SimultaneousIf extends Statement {
  kind: "simultaneous-if";
  branches: (Located & { condition: Expression; statements: SimultaneousStatement[] })[];
  otherwise?: SimultaneousStatement[];
}

export interface SimultaneousCase extends Statement {
  kind: "simultaneous-case";
  selector: Expression;
  alternatives: (Located & { choices: Choice[]; statements: SimultaneousStatement[] })[];
}

export interface SimultaneousProcedural extends Statement {
  kind: "procedural";
  declarations: Declaration[];
  statements: SequentialStatement[];
}
