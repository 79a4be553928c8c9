import type { Located } from "@vhdlkit/ir";
import type { Declaration } from "./declarations.ts";
import type { DiscreteRange, Expression, Identifier, Name, Open, Range } from "./expressions.ts";

/** Also a subnature indication, which looks the same but for its tolerances. */
export interface SubtypeIndication extends Located {
  kind: "subtype-indication";
  resolution?: Resolution;
  /** A simple, selected or attribute name. */
  typeMark: Name;
  constraint?: Constraint;
  tolerance?: Expression;
  /** `tolerance E across E through`, of a subnature. */
  natureTolerance?: { across: Expression; through: Expression };
}

export type Resolution =
  | (Located & { kind: "function"; name: Name })
  | (Located & { kind: "array"; element: Resolution })
  | (Located & { kind: "record"; elements: { identifier: Identifier; resolution: Resolution }[] });

export type Constraint = RangeConstraint | CompositeConstraint;

export interface RangeConstraint extends Located {
  kind: "range-constraint";
  range: Range;
}

/**
 * `(items) element`: an array or a record constraint, which only the type tells apart. An item such as
 * `field(7 downto 0)` or `field(open)(3 downto 0)` is a subtype indication whose type mark is the record element's
 * name. `(open)` is the one item `open`.
 */
export interface CompositeConstraint extends Located {
  kind: "composite-constraint";
  items: (DiscreteRange | Open)[];
  element?: Constraint;
}

export type TypeDefinition =
  | EnumerationDefinition
  | RangeDefinition
  | PhysicalDefinition
  | ArrayDefinition
  | RecordDefinition
  | AccessDefinition
  | FileDefinition
  | ProtectedDefinition
  | ProtectedBody;

export interface EnumerationDefinition extends Located {
  kind: "enumeration";
  literals: Identifier[];
}

/** An integer or a floating-point type. */
export interface RangeDefinition extends Located {
  kind: "range";
  range: Range;
}

export interface PhysicalDefinition extends Located {
  kind: "physical";
  range: Range;
  primaryUnit: Identifier;
  /** `multiplier` is 1 where only a unit is named. */
  secondaryUnits: { identifier: Identifier; multiplier: bigint; unit: Name }[];
}

export type ArrayDefinition = UnboundedArrayDefinition | ConstrainedArrayDefinition;

export interface UnboundedArrayDefinition extends Located {
  kind: "unbounded-array";
  /** The type marks before `range <>`. */
  indexes: Name[];
  element: SubtypeIndication;
}

export interface ConstrainedArrayDefinition extends Located {
  kind: "constrained-array";
  indexes: DiscreteRange[];
  element: SubtypeIndication;
}

export interface RecordDefinition extends Located {
  kind: "record";
  elements: ElementDeclaration[];
}

export interface ElementDeclaration extends Located {
  identifiers: Identifier[];
  subtype: SubtypeIndication;
}

export interface AccessDefinition extends Located {
  kind: "access";
  designated: SubtypeIndication;
}

export interface FileDefinition extends Located {
  kind: "file";
  typeMark: Name;
}

export interface ProtectedDefinition extends Located {
  kind: "protected";
  declarations: Declaration[];
}

export interface ProtectedBody extends Located {
  kind: "protected-body";
  declarations: Declaration[];
}

export type NatureDefinition = ScalarNatureDefinition | ArrayDefinition | RecordDefinition;

export interface ScalarNatureDefinition extends Located {
  kind: "scalar-nature";
  across: Name;
  through: Name;
  reference: Identifier;
}
