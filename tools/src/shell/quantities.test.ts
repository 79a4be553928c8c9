import { expect, test } from "vitest";
import { parseCount, parsePositive, parseSeconds, parseTime } from "./quantities.ts";

test.each([
  ["10ns", 10_000_000n],
  ["10 ns", 10_000_000n],
  ["10 NS", 10_000_000n],
  ["1.5us", 1_500_000_000n],
  ["1.5µs", 1_500_000_000n],
  ["1e-3", 1_000_000_000_000n],
  ["1_000 ps", 1_000_000n],
  [".5ms", 500_000_000_000n],
  ["2min", 120_000_000_000_000_000n],
  ["0", 0n],
  ["9223372036854775807fs", 2n ** 63n - 1n],
])("%s is %s fs", (text, time) => expect(parseTime(text, "--stop-time")).toBe(time));

test.each(["", "ns", ".", "-1ns", "10 parsecs", "1e999", "9223372036854775808fs", "0.1fs", "1ns 2ns"])(
  "'%s' is refused, naming the option",
  (text) => expect(() => parseTime(text, "--stop-time")).toThrow(/^--stop-time /),
);

test("seconds are the nearest double", () => expect(parseSeconds("1.1us", "--max-step")).toBe(1.1e-6));

test("numbers and counts must be above zero", () => {
  expect(parsePositive("1e-6", "--reltol")).toBe(1e-6);
  expect(parseCount("12", "--jobs")).toBe(12);
  for (const text of ["0", "-1", "", "many", "Infinity"]) {
    expect(() => parsePositive(text, "--reltol")).toThrow("--reltol");
    expect(() => parseCount(text, "--jobs")).toThrow("--jobs");
  }
});
