import fc from "fast-check";
import {
  type Declaration,
  LOGIC_CHARACTERS,
  type VariableType,
  vectorWidth,
  type WaveWriter,
} from "../write/writer.ts";

/** Logic and vectors as their characters, integers and times as bigints, enumerations as positions. */
export type Given = string | number | bigint;

export interface RandomWave {
  declarations: Declaration[];
  /** The first step gives every variable a value. */
  steps: { time: bigint; values: (Given | undefined)[] }[];
}

const text = fc.oneof(
  fc.string({ unit: "grapheme", maxLength: 4 }),
  fc.string({ unit: fc.constantFrom(..." \t\n\\\"',=$%#a"), maxLength: 5 }),
);

const types: fc.Arbitrary<VariableType> = fc.oneof(
  fc.constantFrom<VariableType>(
    { kind: "logic" },
    { kind: "integer" },
    { kind: "integer", width: 64 },
    { kind: "time" },
    { kind: "string" },
  ),
  fc.record({ kind: fc.constant("vector"), left: fc.integer({ min: -3, max: 70 }), right: fc.nat(3) }),
  fc.record({ kind: fc.constant("real"), continuous: fc.boolean(), unit: fc.constantFrom("V", "N m") }),
  fc.record({ kind: fc.constant("enumeration"), literals: fc.uniqueArray(text, { minLength: 1, maxLength: 4 }) }),
);

function valuesOf(type: VariableType): fc.Arbitrary<Given> {
  const characters = (from: string, length: number): fc.Arbitrary<string> =>
    fc.string({ unit: fc.constantFrom(...from), minLength: length, maxLength: length });
  const signed = (width: number): fc.Arbitrary<bigint> =>
    fc.bigInt(-(2n ** BigInt(width - 1)), 2n ** BigInt(width - 1) - 1n);
  switch (type.kind) {
    case "logic":
      return characters(LOGIC_CHARACTERS, 1);
    case "vector":
      return fc.oneof(characters("01", vectorWidth(type)), characters(LOGIC_CHARACTERS, vectorWidth(type)));
    case "integer":
      return signed(type.width ?? 32);
    case "time":
      return signed(64);
    case "real":
      return fc.double({ noNaN: true, min: -1e300, max: 1e300 }).map((value) => value + 0);
    case "enumeration":
      return fc.nat(type.literals.length - 1);
    case "string":
      return text;
  }
}

export const randomWaves: fc.Arbitrary<RandomWave> = fc
  .array(fc.tuple(types, fc.array(fc.constantFrom("tb", "g(1)", "\\a b\\"), { maxLength: 3 }), text), {
    minLength: 1,
    maxLength: 6,
  })
  .chain((variables) => {
    const declarations = variables.map(([type, scopes, name], index) => ({
      ...type,
      scopes,
      name: `${name}_${index}`,
    }));
    const first = fc.tuple(...declarations.map(valuesOf));
    const later = fc.tuple(...declarations.map((type) => fc.option(valuesOf(type), { nil: undefined, freq: 2 })));
    const delays = fc.oneof(fc.bigInt(1n, 2n * 10n ** 9n), fc.bigInt(1n, 2n ** 55n));
    return fc.tuple(first, fc.array(fc.tuple(delays, later), { maxLength: 8 })).map(([initial, rest]) => {
      let time = 0n;
      return {
        declarations,
        steps: [{ time, values: initial }, ...rest.map(([delay, values]) => ({ time: (time += delay), values }))],
      };
    });
  });

export function writeWave({ declarations, steps }: RandomWave, writer: WaveWriter): void {
  for (const declaration of declarations) writer.declare(declaration);
  for (const { time, values } of steps) {
    writer.advance(time <= Number.MAX_SAFE_INTEGER ? Number(time) : time);
    values.forEach((value, handle) => {
      const { kind } = declarations[handle];
      if (value === undefined) return;
      if (typeof value === "bigint")
        writer.integer(handle, Number.isSafeInteger(Number(value)) ? Number(value) : value);
      else if (typeof value === "number") writer[kind === "real" ? "real" : "enumeration"](handle, value);
      else if (kind === "string") writer.string(handle, value);
      else if (kind === "logic") writer.logic(handle, LOGIC_CHARACTERS.indexOf(value));
      else if (/^[01]{1,32}$/.test(value)) writer.bits(handle, parseInt(value, 2) | 0);
      else writer.vector(handle, value);
    });
  }
  writer.close();
}
