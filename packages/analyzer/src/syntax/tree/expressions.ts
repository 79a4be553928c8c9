import type { Located, Position } from "@vhdlkit/ir";
import type { SubtypeIndication } from "./types.ts";

/** An identifier, a character literal or an operator symbol. */
export interface Identifier extends Located {
  /** A basic identifier in lower case; `\extended\`, `'c'` and `"and"` (in lower case) keep their delimiters. */
  name: string;
  /** As written, for messages. */
  spelling: string;
}

export type Name = SimpleName | SelectedName | AllName | AppliedName | AttributeName | ExternalName;

/** An identifier; or an operator symbol where only a name can stand (as a prefix, in an alias or in a use clause). */
export interface SimpleName extends Identifier {
  kind: "simple";
}

export interface SelectedName extends Located {
  kind: "selected";
  prefix: Name;
  suffix: Identifier;
}

/** `prefix.all` */
export interface AllName extends Located {
  kind: "all";
  prefix: Name;
}

/** `prefix(...)`: a call, an indexed name, a slice, a conversion, or an attribute with its parameter. */
export interface AppliedName extends Located {
  kind: "applied";
  prefix: Name;
  arguments: Association[];
}

/** `prefix'attribute`. A parameter makes it the prefix of an applied name. */
export interface AttributeName extends Located {
  kind: "attribute";
  prefix: Name;
  signature?: Signature;
  /** May be one of the reserved words `range`, `subtype`, `across`, `through`, `reference` and `tolerance`. */
  attribute: Identifier;
}

/** `<< signal .tb.dut.s : bit >>` */
export interface ExternalName extends Located {
  kind: "external";
  class: "constant" | "signal" | "variable";
  /** `package` is `@library.package.object`, and `absolute` starts with a dot. */
  root: "package" | "absolute" | "relative";
  /** How many `^.` start a relative path. */
  up: number;
  /** The last element is the object. */
  path: { identifier: Identifier; index?: Expression }[];
  subtype: SubtypeIndication;
}

export interface Signature extends Located {
  parameters: Name[];
  result?: Name;
}

export interface Association extends Located {
  formal?: Name;
  /** `inertial` stands before the actual. */
  inertial?: true;
  actual: Actual;
}

/** A range or a subtype indication is a slice, or the actual of a generic type. A bare type mark is a name. */
export type Actual = Expression | ExplicitRange | SubtypeIndication | Open;

export interface Open extends Located {
  kind: "open";
}

export interface Others extends Located {
  kind: "others";
}

export interface ExplicitRange extends Located {
  kind: "range";
  left: Expression;
  direction: "to" | "downto";
  right: Expression;
}

/** A name here should be a range attribute. */
export type Range = ExplicitRange | Name;

/** A name here should be a range attribute or a type mark. */
export type DiscreteRange = ExplicitRange | SubtypeIndication | Name;

/** A name here may also be a range attribute, a type mark or a record element. */
export type Choice = Expression | ExplicitRange | SubtypeIndication | Others;

export type Expression = Name | Literal | Unary | Binary | Parenthesized | Aggregate | Qualified | Allocator;

export type Literal = AbstractLiteral | PhysicalLiteral | CharacterLiteral | StringLiteral | NullLiteral;

export type AbstractLiteral = IntegerLiteral | RealLiteral;

export interface IntegerLiteral extends Located {
  kind: "integer";
  value: bigint;
}

export interface RealLiteral extends Located {
  kind: "real";
  /** The nearest double. */
  value: number;
  /** The exact value is `mantissa * base ** exponent`. */
  exact: { mantissa: bigint; base: number; exponent: number };
}

/** A unit without a number is a name. */
export interface PhysicalLiteral extends Located {
  kind: "physical";
  value: AbstractLiteral;
  unit: Name;
}

/** `name` and `spelling` have the ticks. */
export interface CharacterLiteral extends Identifier {
  kind: "character";
}

/** An operator symbol alone as an actual (of a generic subprogram) is also one of these. */
export interface StringLiteral extends Located {
  kind: "string";
  /** Without delimiters, doubled ones made single. A bit string literal is expanded, and fitted to its length. */
  value: string;
  bitString?: true;
}

export interface NullLiteral extends Located {
  kind: "null";
}

export type LogicalOperator = "and" | "or" | "nand" | "nor" | "xor" | "xnor";
export type RelationalOperator = "=" | "/=" | "<" | "<=" | ">" | ">=" | "?=" | "?/=" | "?<" | "?<=" | "?>" | "?>=";
export type ShiftOperator = "sll" | "srl" | "sla" | "sra" | "rol" | "ror";
export type ArithmeticOperator = "+" | "-" | "&" | "*" | "/" | "mod" | "rem" | "**";
export type BinaryOperator = LogicalOperator | RelationalOperator | ShiftOperator | ArithmeticOperator;
export type UnaryOperator = LogicalOperator | "+" | "-" | "abs" | "not" | "??";

export interface Unary extends Located {
  kind: "unary";
  operator: UnaryOperator;
  operand: Expression;
}

/** Chains lean left, and may be thousands deep. */
export interface Binary extends Located {
  kind: "binary";
  operator: BinaryOperator;
  operatorAt: Position;
  left: Expression;
  right: Expression;
}

export interface Parenthesized extends Located {
  kind: "parenthesized";
  operand: Expression;
}

export interface Aggregate extends Located {
  kind: "aggregate";
  elements: ElementAssociation[];
}

export interface ElementAssociation extends Located {
  /** Empty if positional. */
  choices: Choice[];
  value: Expression;
}

export interface Qualified extends Located {
  kind: "qualified";
  typeMark: Name;
  /** An aggregate, or what stands between the parentheses. */
  operand: Expression;
}

export interface Allocator extends Located {
  kind: "allocator";
  operand: SubtypeIndication | Qualified;
}

export type Target = Name | Aggregate;
