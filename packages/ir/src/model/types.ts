import type { Declaration, FieldDeclaration } from "./declarations.ts";
import type { Expression, Name } from "./expressions.ts";
import type { Located, Reference, WholeNumber } from "./references.ts";

export interface Subtype extends Located {
  /** A type, a subtype, a formal type or an alias of one. */
  mark: Reference;
  /** Present for `X'subtype`, `X'element` and `T'base`; `mark` is then the base type. */
  derived?: DerivedMark;
  constraint?: Constraint;
  resolution?: Resolution;
  tolerance?: Expression;
}

export type DerivedMark =
  { kind: "subtypeOf"; object: Name } | { kind: "elementOf"; array: Subtype } | { kind: "base" };

export type Constraint =
  | { kind: "range"; range: Range }
  /** `ranges` is absent for `(open)`. On an access subtype it constrains the designated array. */
  | { kind: "array"; ranges?: Range[]; element?: Constraint }
  | { kind: "record"; fields: { field: number; constraint: Constraint }[] };

export type Resolution =
  | { kind: "function"; function: Reference }
  | { kind: "array"; element: Resolution }
  | { kind: "record"; fields: { field: number; resolution: Resolution }[] };

export type Range = ExplicitRange | AttributeRange | SubtypeRange;

export interface ExplicitRange extends Located {
  kind: "explicit";
  type: Reference;
  left: Expression;
  right: Expression;
  ascending: boolean;
}

/** `'range` or `'reverse_range` of an array value (never of an access value: the dereference is explicit) or subtype. */
export interface AttributeRange extends Located {
  kind: "attribute";
  type: Reference;
  prefix?: Expression;
  subtype?: Subtype;
  /** From 0. */
  dimension: number;
  reverse: boolean;
}

export interface SubtypeRange extends Located {
  kind: "subtype";
  type: Reference;
  subtype: Subtype;
}

export type TypeDefinition =
  /** Literals are spelled as names are. The position of a literal is its value. */
  | { kind: "enumeration"; literals: string[] }
  | { kind: "integer"; range: Range }
  | { kind: "floating"; range: Range }
  /** The first unit is the primary one; `scale` counts primary units. */
  | { kind: "physical"; range: Range; units: { name: string; scale: WholeNumber }[] }
  /** `ranges` is present for a constrained array definition. */
  | { kind: "array"; indexes: Subtype[]; ranges?: Range[]; element: Subtype }
  | { kind: "record"; fields: FieldDeclaration[] }
  | { kind: "access"; designated: Subtype }
  | { kind: "file"; element: Subtype }
  | { kind: "protected"; declarations: Declaration[] };
