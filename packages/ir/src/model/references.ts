/** Line and column, both from 1, in the file of the enclosing design unit. */
export type Position = [line: number, column: number];

/**
 * Names a design unit: `lib.name` for a primary unit, `lib.entity(architecture)` for an architecture and
 * `lib.package(body)` for a package body. The characters `%`, `/`, `:`, `.`, `(` and `)` of an extended identifier are
 * percent-encoded.
 */
export type UnitKey = string;

/**
 * Names a declaration: `<unit key>/<local name>`. The local name is unique in the unit. For what a package exports it
 * depends on the declaration's name and signature alone, so that it survives edits to the rest of the package.
 *
 * A library unit is named by its bare unit key. A member of a package instance or of a formal package is
 * `<instance>::<member's reference in the generic package>`. No other reference contains `::`.
 */
export type Reference = string;

/** A whole number: a JSON number up to 2^53 - 1 in magnitude, and a string of decimal digits beyond that. */
export type WholeNumber = number | string;

export type Standard = "87" | "93" | "2002" | "2008";

export interface Located {
  at: Position;
}

export interface Named extends Located {
  id: Reference;
  /** A basic identifier in lower case; `\extended\`, `'c'` and `"and"` keep their delimiters. */
  name: string;
}
