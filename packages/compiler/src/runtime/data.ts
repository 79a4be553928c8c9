/** A whole number of up to 64 bits: a `number` whenever that is exact, so that `===` and `<` work on it. */
export type Long = number | bigint;

/**
 * A value at run time. Scalars are numbers (an enumeration literal is its position); records and arrays are JavaScript
 * arrays, leftmost element first; vectors of `bit` and `std_ulogic` are packed (see vector.ts). Bounds are not part of
 * a value. No value is a JavaScript string.
 */
export type Data = Long | Data[] | null | object;

/** What an access value points to. `bounds` has left, right and direction for each array that the subtype leaves open. */
export class Designated {
  value: Data;
  readonly bounds: number[];

  constructor(value: Data, bounds: number[]) {
    this.value = value;
    this.bounds = bounds;
  }
}

export function allocate(value: Data, bounds: number[]): Designated {
  return new Designated(value, bounds);
}

export function textOf(characters: Data): string {
  const codes = characters as number[];
  let text = "";
  for (let start = 0; start < codes.length; start += 4096) {
    text += String.fromCharCode(...codes.slice(start, start + 4096));
  }
  return text;
}

export function charactersOf(text: string): number[] {
  const codes: number[] = [];
  for (let index = 0; index < text.length; index++) codes.push(text.charCodeAt(index));
  return codes;
}

/** A `std.textio.line`. */
export function allocateLine(characters: number[]): Designated {
  return new Designated(characters, [1, characters.length, 1]);
}
