/**
 * The syntax tree: plain objects, told apart by `kind`. Every node's `at` is its first character; for a labelled
 * statement that is the label.
 *
 * The parser has already checked everything that needs no name to be looked up: that closing labels match, that a
 * declaration or statement is allowed in its region, that required labels are there, and that a construct exists in the
 * chosen language version.
 */
export type * from "./tree/concurrent.ts";
export type * from "./tree/declarations.ts";
export type * from "./tree/expressions.ts";
export type * from "./tree/sequential.ts";
export type * from "./tree/types.ts";
export type * from "./tree/units.ts";
