import type * as ir from "@vhdlkit/ir";
import type { Callable, UnitItem } from "./items.ts";
import type { Scope } from "./scope.ts";

export type TypeKind = ir.TypeDefinition["kind"] | "formal" | "incomplete";

/** A base type. Types are compared by identity, so an incomplete type is completed in place. */
export class Type {
  readonly id: ir.Reference;
  readonly name: string;
  kind: TypeKind = "incomplete";
  universal = false;
  literals: string[] = [];
  /** An enumeration type with at least one character literal. */
  isCharacter = false;
  indexes: Subtype[] = [];
  fieldNames: string[] = [];
  /** The first subtype, which also holds the element, field, designated or file element subtypes. */
  readonly first: Subtype = { type: this };
  /** The literals, units and implicit operations that are declared along with the type. */
  companions: (Callable | UnitItem)[] = [];
  /** The methods of a protected type. */
  methods?: Scope;

  constructor(id: ir.Reference, name: string) {
    this.id = id;
    this.name = name;
  }
}

export interface Subtype {
  type: Type;
  /** The range of a scalar subtype; absent for the whole of an enumeration type. */
  range?: ir.Range;
  /** The index ranges of a constrained array subtype. */
  ranges?: ir.Range[];
  /** The element of an array or a file, or what an access value designates. */
  element?: Subtype;
  fields?: Subtype[];
  resolved?: true;
}

export function elementOf(subtype: Subtype): Subtype {
  const element = subtype.element ?? subtype.type.first.element;
  if (!element) throw new Error(`type ${subtype.type.name} has no element`);
  return element;
}

export function elementType(type: Type): Type {
  return elementOf(type.first).type;
}

export function fieldsOf(subtype: Subtype): Subtype[] {
  return subtype.fields ?? subtype.type.first.fields ?? [];
}

export function isDiscrete(type: Type): boolean {
  return type.kind === "enumeration" || type.kind === "integer";
}

export function isNumeric(type: Type): boolean {
  return type.kind === "integer" || type.kind === "floating";
}

export function isScalar(type: Type): boolean {
  return isDiscrete(type) || type.kind === "floating" || type.kind === "physical";
}

export function isComposite(type: Type): boolean {
  return type.kind === "array" || type.kind === "record";
}

export function isVector(type: Type): boolean {
  return type.kind === "array" && type.indexes.length === 1;
}

/** Whether a string literal can be of the type. */
export function isString(type: Type): boolean {
  return isVector(type) && elementType(type).isCharacter;
}

/** Whether the type or one of its subelements' types satisfies the test. */
export function contains(type: Type, test: (type: Type) => boolean): boolean {
  if (test(type)) return true;
  if (type.kind === "array") return contains(elementType(type), test);
  return type.kind === "record" && fieldsOf(type.first).some((field) => contains(field.type, test));
}

export function containsAccess(type: Type): boolean {
  return contains(type, (part) => part.kind === "access");
}

/** Whether every scalar subelement is of a floating-point type, as those of a quantity must be. */
export function isNatureType(type: Type): boolean {
  return !contains(type, (part) => !isComposite(part) && part.kind !== "floating" && part.kind !== "formal");
}

export function isFullyConstrained(subtype: Subtype): boolean {
  if (subtype.type.kind === "array") return subtype.ranges !== undefined && isFullyConstrained(elementOf(subtype));
  return subtype.type.kind !== "record" || fieldsOf(subtype).every(isFullyConstrained);
}

/** Whether a signal of the subtype is resolved as a whole or in all of its elements. */
export function isResolved(subtype: Subtype): boolean {
  if (subtype.resolved) return true;
  if (subtype.type.kind === "array") return isResolved(elementOf(subtype));
  return subtype.type.kind === "record" && fieldsOf(subtype).every(isResolved);
}

export function areCloselyRelated(from: Type, to: Type, is2008: boolean): boolean {
  if (from === to || (isNumeric(from) && isNumeric(to))) return true;
  if (from.kind !== "array" || to.kind !== "array" || from.indexes.length !== to.indexes.length) return false;
  if (is2008) return areCloselyRelated(elementType(from), elementType(to), true);
  return (
    elementType(from) === elementType(to) &&
    from.indexes.every((index, dimension) => areCloselyRelated(index.type, to.indexes[dimension].type, false))
  );
}

export const stdUlogicId = "ieee.std_logic_1164/std_ulogic";

/** `std_logic_vector` is a subtype here, as in VHDL-2008, but older code may take it for a type of its own. */
export function isStdLogicVector(subtype: Subtype): boolean {
  return subtype.type.id === "ieee.std_logic_1164/std_ulogic_vector" && elementOf(subtype).resolved === true;
}
