import type { Located, Reference, WholeNumber } from "./references.ts";
import type { Range, Subtype } from "./types.ts";

export interface Typed extends Located {
  /** The declaration of the base type (or a formal type): never a subtype or an alias. */
  type: Reference;
}

export type Expression =
  | Name
  | Literal
  | RealLiteral
  | StringLiteral
  | NullLiteral
  | ArrayAggregate
  | RecordAggregate
  | FunctionCall
  | Operation
  | Conversion
  | Qualified
  | Allocator
  | SubtypeAttribute
  | ArrayAttribute
  | SignalAttribute
  | NameAttribute
  | Operand;

/** What can denote an object or a part of one. */
export type Name =
  ObjectName | IndexedName | SliceName | FieldName | Dereference | ExternalName | ImplicitSignal | ImplicitQuantity;

/** An object, an object alias, a loop or generate parameter, or the value of a user attribute (its specification). */
export interface ObjectName extends Typed {
  kind: "object";
  object: Reference;
}

export interface IndexedName extends Typed {
  kind: "index";
  prefix: Expression;
  indexes: Expression[];
}

export interface SliceName extends Typed {
  kind: "slice";
  prefix: Expression;
  range: Range;
}

export interface FieldName extends Typed {
  kind: "field";
  prefix: Expression;
  /** The field's position in the record, from 0. */
  field: number;
}

/** `.all`, written or implied. */
export interface Dereference extends Typed {
  kind: "dereference";
  prefix: Expression;
}

export interface ExternalName extends Typed {
  kind: "external";
  class: "constant" | "signal" | "variable";
  /** A package path starts with the library's name; an absolute one with the top entity's. */
  root: "package" | "absolute" | "relative";
  /** The number of `^.` steps. */
  up: number;
  path: { name: string; index?: Expression }[];
  subtype: Subtype;
}

export interface ImplicitSignal extends Typed {
  kind: "implicitSignal";
  attribute: "delayed" | "stable" | "quiet" | "transaction" | "above";
  prefix: Name;
  argument?: Expression;
}

export interface ImplicitQuantity extends Typed {
  kind: "implicitQuantity";
  attribute: "dot" | "integ" | "delayed" | "slew" | "ramp" | "zoh" | "ltf" | "ztf" | "reference" | "contribution";
  /** A quantity; a signal for `ramp` and `slew`; a terminal for `reference` and `contribution`. */
  prefix: Name;
  arguments: Expression[];
}

/** An integer, a physical value in primary units, or the position of an enumeration literal. */
export interface Literal extends Typed {
  kind: "literal";
  value: WholeNumber;
}

export interface RealLiteral extends Typed {
  kind: "real";
  value: number;
}

/** A string or an expanded bit string. As a row of a multi-dimensional aggregate it has the aggregate's type. */
export interface StringLiteral extends Typed {
  kind: "string";
  value: string;
}

export interface NullLiteral extends Typed {
  kind: "null";
}

export type Choice = { kind: "value"; value: Expression } | { kind: "range"; range: Range } | { kind: "others" };

/** In a multi-dimensional aggregate the values are sub-aggregates (or strings) that carry the same type. */
export interface ArrayAggregate extends Typed {
  kind: "arrayAggregate";
  elements: ArrayElement[];
}

export interface ArrayElement {
  /** Absent for a positional element. */
  choices?: Choice[];
  value: Expression;
  /** The value has the aggregate's own type and fills a slice. */
  slice?: true;
}

export interface RecordAggregate extends Typed {
  kind: "recordAggregate";
  /** One value for each field, in the order of the type. */
  fields: Expression[];
}

export interface Call {
  /**
   * The declaration that the call sees (a body, if it has no separate declaration), a subprogram instance or a formal
   * subprogram. Never an alias.
   */
  subprogram: Reference;
  /** The variable whose protected method is called. Absent for calls within the protected body. */
  object?: Expression;
  /** One for each parameter, in the order of the declaration. */
  arguments: Argument[];
}

export type Argument =
  | Expression
  | { kind: "default" }
  /** A parameter that is associated in parts or through conversions. */
  | { kind: "associations"; associations: Association[] };

export interface FunctionCall extends Typed, Call {
  kind: "call";
}

/** A generic, port or parameter and its actual. A formal with no association is open. */
export interface Association extends Located {
  formal: Reference;
  /** The part of the formal, as a name that starts at `formal`. Absent for the whole. */
  part?: Name;
  /** Absent for `open`, and for formal types, subprograms and packages. */
  actual?: Expression;
  /** The conversion written around the actual, as an expression over one `operand`. */
  toFormal?: Expression;
  /** The conversion written around the formal, likewise. */
  toActual?: Expression;
  /** The port's actual is an expression that is not static, or is marked `inertial`: the signals that it reads. */
  sensitivity?: Name[];
  subtype?: Subtype;
  subprogram?: SubprogramActual;
  package?: Reference;
}

/** What a subprogram name denotes where an implicit operation or an enumeration literal may stand as well. */
export type SubprogramActual =
  /** `object` is the variable, if the actual of a generic is a protected method. */
  | { kind: "subprogram"; subprogram: Reference; object?: Expression }
  | { kind: "operation"; operator: Operator; parameters: Reference[]; result: Reference }
  | { kind: "procedure"; procedure: ImplicitProcedure; parameters: Reference[] }
  | { kind: "literal"; type: Reference; value: number };

/** The value that an association's conversion is applied to. */
export interface Operand extends Typed {
  kind: "operand";
}

/** A function that a type declaration declares implicitly. The operands' number and types tell the overloads apart. */
export interface Operation extends Typed {
  kind: "operation";
  operator: Operator;
  operands: Expression[];
}

// prettier-ignore
export type Operator =
  | "and" | "or" | "nand" | "nor" | "xor" | "xnor" | "not" | "??"
  | "=" | "/=" | "<" | "<=" | ">" | ">=" | "?=" | "?/=" | "?<" | "?<=" | "?>" | "?>="
  | "sll" | "srl" | "sla" | "sra" | "rol" | "ror"
  | "+" | "-" | "&" | "*" | "/" | "mod" | "rem" | "**" | "abs"
  | "minimum" | "maximum" | "to_string" | "endfile";

export type ImplicitProcedure = "deallocate" | "file_open" | "file_close" | "read" | "write" | "flush";

/** A type conversion, written or implied: an operand of a universal type that is not a literal is converted by one. */
export interface Conversion extends Typed {
  kind: "conversion";
  subtype: Subtype;
  operand: Expression;
}

export interface Qualified extends Typed {
  kind: "qualified";
  subtype: Subtype;
  operand: Expression;
}

/** Has exactly one of `subtype` and `value`. */
export interface Allocator extends Typed {
  kind: "allocator";
  subtype?: Subtype;
  value?: Expression;
}

/** An attribute of a scalar subtype. */
export interface SubtypeAttribute extends Typed {
  kind: "subtypeAttribute";
  // prettier-ignore
  attribute:
    | "left" | "right" | "low" | "high" | "ascending" | "image" | "value"
    | "pos" | "val" | "succ" | "pred" | "leftof" | "rightof" | "tolerance";
  subtype: Subtype;
  argument?: Expression;
}

/** Has exactly one of `prefix` and `subtype`. */
export interface ArrayAttribute extends Typed {
  kind: "arrayAttribute";
  attribute: "left" | "right" | "low" | "high" | "length" | "ascending";
  prefix?: Expression;
  subtype?: Subtype;
  /** From 0. */
  dimension: number;
}

export interface SignalAttribute extends Typed {
  kind: "signalAttribute";
  attribute: "event" | "active" | "last_event" | "last_active" | "last_value" | "driving" | "driving_value";
  prefix: Name;
}

/** `'path_name` and `'instance_name`, and `'tolerance` of a quantity. `'simple_name` is a string literal. */
export interface NameAttribute extends Typed {
  kind: "nameAttribute";
  attribute: "path_name" | "instance_name" | "tolerance";
  /** A declaration, a design unit, or the `id` of a concurrent statement. */
  entity: Reference;
}
