import { existsSync, rmSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { Runner } from "../support/runner.ts";
import { workspace } from "../support/shell.ts";

const runner = new Runner();
afterAll(() => runner.close());

const odd = "*/ '` ${x} <&>";
const source = `
entity \\e ${odd}\\ is generic (\\g ${odd}\\ : string := "${odd}"); end;
architecture \\a ${odd}\\ of \\e ${odd}\\ is
  type state is (\\s ${odd}\\, other);
  type span is range 0 to 100 units \\u ${odd}\\; end units;
  type pair is record \\f ${odd}\\ : state; __proto__ : bit; end record;
  signal \\r ${odd}\\ : pair;
  function \\c ${odd}\\ (constructor : pair) return string is begin return state'image(constructor.\\f ${odd}\\); end;
begin
  \\p ${odd}\\ : process begin
    wait for 1 ns;
    report \\c ${odd}\\(\\r ${odd}\\) & \\g ${odd}\\ & span'image(2 \\u ${odd}\\);
    wait;
  end process;
end;`.replace("__proto__", "\\__proto__\\");

test("names and strings that look like JavaScript stay text", async () => {
  const { folder } = workspace({ "a'`*.vhd": source });
  const { status, stdout, stderr } = await runner.run(["sim", ".", "--vcd", "out.vcd"], folder);
  expect([status, stderr, stdout]).toEqual([
    0,
    "",
    `a'\`*.vhd:12:5:@1ns:(report note): \\s ${odd}\\${odd}2 \\u ${odd}\\\n`,
  ]);
});

test("no string of an IR file reaches the generated code unquoted", async () => {
  const { folder, write, read } = workspace({ "a.vhd": source });
  const ir = (await runner.run(["elaborate", "a.vhd"], folder)).stdout;
  const values = new Set(
    [...ir.matchAll(/"(?:file|name|label|value|id)":("(?:[^"\\]|\\.)*")/g)].map(([, text]) => text),
  );
  let compiled = 0;
  for (const value of values) {
    // In code, or in a comment, the line break would survive. In a quoted string it is escaped.
    write({ "edited.ir": ir.replaceAll(value, () => `${value.slice(0, -1)}\\nUNQUOTED"`) });
    rmSync(join(folder, "code.js"), { force: true });
    const { status, stderr } = await runner.run(["sim", "edited.ir", "--emit-js", "code.js", "--debug"], folder);
    expect(stderr, value).not.toMatch(/SyntaxError|UNQUOTED is not defined/);
    expect([0, 1, 2], value).toContain(status);
    if (!existsSync(join(folder, "code.js"))) continue;
    compiled++;
    expect(read("code.js"), value).not.toMatch(/^\s*UNQUOTED/m);
  }
  expect(compiled).toBeGreaterThan(10);
});
