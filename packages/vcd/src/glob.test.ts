import { expect, test } from "vitest";
import { pathMatcher } from "./glob.ts";

const paths = ["tb.clk", "tb.clk_div", "tb.chain(3).stage.acc", "tb.chain(12).stage.acc", "tb.mem(0)", "tb.m(1,2)"];

test.each([
  ["TB.Chain(3).stage.acc", [2]],
  ["tb.*", [0, 1, 4, 5]],
  ["tb.**", [0, 1, 2, 3, 4, 5]],
  ["tb.**.clk", [0]],
  ["clk", [0]],
  ["*clk*", [0, 1]],
  ["chain(?).*.acc", [2]],
  ["tb.chain", [2, 3]],
  ["mem,m(1,2)", [4, 5]],
  ["tb.{clk,mem}", [0, 4]],
  ["!chain,!m*", [0, 1]],
  ["b.clk", []],
  ["[{+(", []],
])("%s", (pattern, expected) => {
  expect(paths.filter(pathMatcher([pattern]))).toEqual(expected.map((index) => paths[index]));
});
