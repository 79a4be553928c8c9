import { expect, test } from "vitest";
import { formatGithub, formatJson, formatSarif, formatText } from "../index.ts";

const diagnostic = {
  rule: "twice",
  severity: "error",
  message: "x is 100% declared",
  place: { file: "a b,c.vhd", line: 2, column: 9 },
  related: [{ message: "first here", place: { file: "other.vhd", line: 1, column: 3 } }],
  hint: "rename it",
};

test("text shows the line with a caret that follows its tabs", () => {
  const sourceLine = (file) => (file === "other.vhd" ? undefined : "\tsignal x : bit;");
  expect(formatText(diagnostic, { sourceLine }).split("\n")).toEqual([
    "a b,c.vhd:2:9: error: x is 100% declared [twice]",
    "    2 | \tsignal x : bit;",
    "      | \t       ^",
    "other.vhd:1:3: note: first here",
    "  hint: rename it",
    "",
  ]);
});

test("a long line is cut to the part around the caret, without control characters", () => {
  const place = { file: "f", line: 1, column: 5001 };
  const sourceLine = () => `${"a".repeat(5000)}X\x1b${"b".repeat(5000)}`;
  const [, line, caret] = formatText({ ...diagnostic, place }, { sourceLine }).split("\n");
  expect(line.length).toBeLessThan(200);
  expect(line.slice(caret.indexOf("^"))).toMatch(/^X b+\.\.\.$/);
});

test("JSON is flat, as scripts expect", () => {
  expect(JSON.parse(formatJson([diagnostic])).diagnostics).toMatchObject([
    { rule: "twice", severity: "error", file: "a b,c.vhd", line: 2, column: 9, related: [{ line: 1 }] },
  ]);
});

test("SARIF gives the file as a URI", () => {
  expect(JSON.parse(formatSarif([diagnostic], "1.0.0")).runs[0].results[0].locations[0].physicalLocation).toEqual({
    artifactLocation: { uri: "a%20b%2Cc.vhd" },
    region: { startLine: 2, startColumn: 9 },
  });
});

test("a GitHub annotation is one line, with its separators escaped", () => {
  expect(formatGithub(diagnostic)).toBe(
    "::error file=a b%2Cc.vhd,line=2,col=9,title=twice::x is 100%25 declared%0Aother.vhd:1:3: first here%0Ahint: rename it\n",
  );
});
