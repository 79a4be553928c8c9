import { expect, test } from "vitest";
import { shareBodies } from "./sharing.ts";

test("bodies that differ only in their numbers share one function and keep their own results", () => {
  const bodies = ["const t1 = 2; return t1 * 1.5e+3;", "return [7n];", "const t1 = 3; return t1 * 1e-3;"];
  const code = shareBodies(bodies);
  expect(new Function(code)()).toEqual([3000, [7n], 0.003]);
  expect(code.match(/const t1/g)).toHaveLength(1);
});
