import fc from "fast-check";
import { expect, test } from "vitest";
import { narrow } from "./time.ts";
import { formatQuantity, formatTime, parsePosition, parseQuantity } from "./units.ts";
import { formatValue } from "./values.ts";

test("a printed time reads back exactly", () => {
  const time = fc.bigInt(-(2n ** 63n), 2n ** 63n).map(narrow);
  fc.assert(
    fc.property(time, (value) => parsePosition(formatTime(value), "time") === value),
    { seed: 1, numRuns: 500 },
  );
});

test.each([
  ["4.7m", "V", 0.0047],
  ["4.7 mV", "V", 0.0047],
  ["2MHz", "Hz", 2e6],
  ["2meg", "Hz", 2e6],
  ["-3dB", "dB", -3],
  ["300K", "K", 300],
  ["5mA", "", 0.005],
  ["10ns", "s", 1e-8],
  ["5mA", "V", undefined],
  ["ten", "", undefined],
])("%s in %s", (text, unit, value) => expect(parseQuantity(text, unit)).toBe(value));

test("quantities take the prefix of their rounded value", () => {
  expect([0.99999999999, -4.7e-6, 0].map((value) => formatQuantity(value, "V"))).toEqual(["1 V", "-4.7 µV", "0 V"]);
});

test.each([
  [0xfe, "hex", "0FE"],
  [0x1fe, "signed", "-2"],
  [0x1fe, "unsigned", "510"],
  [0x1fe, "octal", "776"],
  ["HZZZZ01X0", "hex", "1ZX"],
  ["UUUUUUUUU", "unsigned", "U"],
])("nine bits %s in %s", (value, radix, text) =>
  expect(formatValue({ kind: "vector", width: 9 }, value, radix)).toBe(text),
);
