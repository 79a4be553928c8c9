import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { eachWord, loadVector, vectorLayout } from "./layout.ts";
import {
  addVectors,
  compareVectors,
  divideVectors,
  divisionCodes,
  multiplyVectors,
  resizeVector,
  vectorToInteger,
} from "./vector-arithmetic.ts";
import { logical, logicalCodes, reduce, resolveWords, rotateVector, shiftVector } from "./vector-logic.ts";
import { extract, insert, join, logicCharacters, merge, pack, vectorText } from "./vector.ts";

// The model of a vector is its text, and that of a number a BigInt.
const packed = (text) =>
  pack(
    [...text].map((character) => logicCharacters.indexOf(character)),
    2,
  );
const widths = fc.constantFrom(1, 2, 7, 31, 32, 33, 63, 64, 65, 100);
const textOf = (width, alphabet) =>
  fc.string({ unit: fc.constantFrom(...alphabet), minLength: width, maxLength: width });
const alphabets = fc.constantFrom("01", "0101010101X", logicCharacters);
const texts = fc.tuple(widths, alphabets).chain(([width, alphabet]) => textOf(width, alphabet));
const pairs = fc
  .tuple(widths, alphabets)
  .chain(([width, alphabet]) => fc.tuple(textOf(width, alphabet), textOf(width, alphabet)));
const binaries = widths.chain((width) => textOf(width, "01"));
const flags = fc.constantFrom(0, 1);
const holds = (...parts) => fc.assert(fc.property(...parts), { seed: 1164, numRuns: 300 });

describe("packed vectors", () => {
  test("take the shortest form", () => {
    expect(packed("101")).toBe(5);
    expect(packed("1".repeat(32))).toBe(-1);
    expect(packed(`1${"0".repeat(32)}`)).toEqual([0, 1]);
    holds(texts, (text) => vectorText(packed(text), text.length) === text);
  });

  test("are sliced, overwritten and joined as text is", () => {
    holds(texts, texts, fc.nat(), (whole, part, position) => {
      const length = Math.min(part.length, whole.length);
      const low = position % (whole.length - length + 1);
      const [start, end] = [whole.length - low - length, whole.length - low];
      const piece = part.slice(0, length);
      expect(extract(packed(whole), whole.length, low, length)).toEqual(packed(whole.slice(start, end)));
      expect(insert(packed(whole), whole.length, low, packed(piece), length)).toEqual(
        packed(whole.slice(0, start) + piece + whole.slice(end)),
      );
      expect(join([packed(whole), packed(part)], [whole.length, part.length])).toEqual(packed(whole + part));
    });
  });

  test("are shifted and rotated as text is", () => {
    holds(texts, fc.nat(110), (text, distance) => {
      const { length } = text;
      expect(shiftVector(packed(text), length, distance, 0)).toEqual(
        packed((text + "0".repeat(distance)).slice(-length)),
      );
      expect(shiftVector(packed(text), length, -distance, 1)).toEqual(
        packed(("1".repeat(distance) + text).slice(0, length)),
      );
      expect(rotateVector(packed(text), length, distance)).toEqual(
        packed(text.slice(distance % length) + text.slice(0, distance % length)),
      );
    });
  });

  test("come back from signal memory at any lane", () => {
    holds(texts, fc.nat(70), (text, lane) => {
      const memory = new Array(8).fill(-1);
      eachWord(
        0,
        lane,
        vectorLayout(text.length),
        packed(text),
        (word, mask, value) => (memory[word] = merge(memory[word], mask, value)),
      );
      expect(loadVector(memory, 0, lane, text.length)).toEqual(packed(text));
    });
  });
});

describe("nine-valued logic", () => {
  const level = (character) => ({ L: "0", H: "1", Z: "X", W: "X", "-": "X" })[character] ?? character;
  const rules = {
    and: (levels) => [..."0UX1"].find((candidate) => levels.includes(candidate)),
    or: (levels) => [..."1UX0"].find((candidate) => levels.includes(candidate)),
    xor: (levels) =>
      [..."UX"].find((candidate) => levels.includes(candidate)) ??
      String(levels.filter((each) => each === "1").length % 2),
  };

  test.each(["and", "or", "xor"])("%s and its inverse follow the standard's tables", (name) => {
    holds(pairs, flags, ([left, right], inverted) => {
      const apply = (characters) => rules[name](characters.map(level)).replace(/[01]/, (digit) => digit ^ inverted);
      const expected = [...left].map((character, index) => apply([character, right[index]])).join("");
      expect(logical(logicalCodes[name], inverted, packed(left), packed(right), left.length)).toEqual(packed(expected));
      expect(logicCharacters[reduce(logicalCodes[name], inverted, packed(left), left.length) ^ 2]).toBe(
        apply([...left]),
      );
    });
  });

  test("resolution lets the stronger source win, and makes a tie unknown", () => {
    const strength = (character) => ["Z", "WLH", "X01-", "U"].findIndex((group) => group.includes(character));
    for (const left of logicCharacters) {
      for (const right of logicCharacters) {
        const tie = left === right ? left : strength(left) === 1 ? "W" : "X";
        const winner = strength(left) === strength(right) ? tie : strength(left) > strength(right) ? left : right;
        expect(vectorText(resolveWords(packed(left), packed(right)), 32).at(-1), left + right).toBe(
          winner.replace("-", "X"),
        );
      }
    }
  });
});

describe("vectors as numbers", () => {
  const number = (text, signed) => (signed ? BigInt.asIntN(text.length, BigInt(`0b${text}`)) : BigInt(`0b${text}`));
  const vector = (value, width) => packed(BigInt.asUintN(width, value).toString(2).padStart(width, "0"));

  test("are added, multiplied, divided and compared as whole numbers are", () => {
    holds(binaries, binaries, flags, (left, right, signed) => {
      const [a, b] = [number(left, signed), number(right, signed)];
      const operands = [signed, packed(left), left.length, packed(right), right.length];
      const width = Math.max(left.length, right.length);
      expect(addVectors(0, ...operands, width)).toEqual(vector(a + b, width));
      expect(addVectors(1, ...operands, width)).toEqual(vector(a - b, width));
      expect(multiplyVectors(...operands, left.length + right.length)).toEqual(
        vector(a * b, left.length + right.length),
      );
      expect([1, 2, 4].map((order) => compareVectors(order, ...operands) === 1)).toEqual([a < b, a === b, a > b]);
      expect(divideVectors(divisionCodes["/"], ...operands, left.length)).toEqual(
        b === 0n ? undefined : vector(a / b, left.length),
      );
      expect(divideVectors(divisionCodes.mod, ...operands, right.length)).toEqual(
        b === 0n ? undefined : vector(((a % b) + b) % b, right.length),
      );
    });
  });

  test("keep their value when they grow, and become integers only if they fit", () => {
    holds(binaries, fc.nat(40), flags, (text, extra, signed) => {
      const value = number(text, signed);
      expect(resizeVector(signed, packed(text), text.length, text.length + extra)).toEqual(
        vector(value, text.length + extra),
      );
      expect(vectorToInteger(signed, packed(text), text.length)).toBe(
        BigInt.asIntN(32, value) === value ? Number(value) : undefined,
      );
    });
  });

  test("give all X for a metavalue, and read L and H as 0 and 1", () => {
    expect(vectorText(addVectors(0, 0, packed("0Z1"), 3, 1, 3, 3), 3)).toBe("XXX");
    expect(addVectors(0, 0, packed("LHH"), 3, 1, 3, 3)).toBe(4);
  });
});
