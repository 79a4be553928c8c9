/** Takes ownership of each chunk. */
export type ByteSink = (chunk: Uint8Array) => void;

/** A count of femtoseconds. A `number` must be a whole one. */
export type Femtoseconds = number | bigint;

export type VariableType =
  | { kind: "logic" }
  /** The direction follows from the bounds, so a null array can't be declared. */
  | { kind: "vector"; left: number; right: number }
  /** `width` is 32 if absent. */
  | { kind: "integer"; width?: number }
  /** A quantity is `continuous`: a line joins its points. A signal holds its value until the next. */
  | { kind: "real"; unit?: string; continuous?: boolean }
  | { kind: "time" }
  | { kind: "enumeration"; literals: readonly string[] }
  /** `length` is the room it gets in four-state VCD, which has to store it as bits. */
  | { kind: "string"; length?: number };

export type Declaration = VariableType & { scopes: readonly string[]; name: string };

/**
 * Declare everything, then alternate `advance` and values, then `close`. Values are written as given: leaving out
 * those that didn't change is the caller's job. Values given before the first `advance` are at time 0.
 */
export interface WaveWriter {
  /** Returns the handle that the value calls take. With `sameAs`, the variable is another name of that handle. */
  declare(declaration: Declaration, sameAs?: number): number;
  /** The dotted paths declared so far. */
  paths(): string[];
  /** Times must not decrease. */
  advance(time: Femtoseconds): void;
  /** `position` is that of the value in `UX01ZWLH-`, as in `std_ulogic`. */
  logic(handle: number, position: number): void;
  /** A vector of up to 32 elements, all 0 or 1; its rightmost element is bit 0. */
  bits(handle: number, value: number): void;
  /** A vector as characters of `UX01ZWLH-`, from left to right. */
  vector(handle: number, value: string): void;
  /** An integer, or a time in femtoseconds. */
  integer(handle: number, value: number | bigint): void;
  real(handle: number, value: number): void;
  enumeration(handle: number, position: number): void;
  string(handle: number, value: string): void;
  /** Hands all that is complete to the sink. */
  flush(): void;
  /** Ends the file at the time of the last `advance`. */
  close(): void;
}

export const LOGIC_CHARACTERS = "UX01ZWLH-";

export function vectorWidth(range: { left: number; right: number }): number {
  return Math.abs(range.left - range.right) + 1;
}
