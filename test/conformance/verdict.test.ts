import { expect, test } from "vitest";
import { complaint } from "./verdict.ts";

test.each([
  ["pass", 0, "***PASSED TEST", true],
  ["pass", 0, "***FAILED TEST", false],
  ["pass", 1, "", false],
  ["reject", 1, "", true],
  ["reject", 0, "", false],
  ["reject", 2, "", false],
  ["reject", 70, "", false],
  ["abort", 1, "", true],
  ["abort", 1, "***FAILED TEST", false],
  ["abort", 124, "", false],
])("%s with status %i and '%s' is good: %s", (expectation, status, stdout, good) => {
  expect(complaint(expectation, { status, stdout, stderr: "", diagnostics: [] }) === undefined).toBe(good);
});
