import fc from "fast-check";
import { expect, test } from "vitest";
import { inArchitecture, inProcess, messages, parseText, rules } from "./harness.ts";

const design = `library ieee;
use ieee.std_logic_1164.all;
entity counter is
  generic (width : positive := 8);
  port (clk, reset : in std_logic;
        count : out natural);
end entity counter;
architecture rtl of counter is
  type state is (idle, busy);
  signal value : natural range 0 to 2 ** width - 1;
begin
  tick : process (clk)
    variable step : natural := 1;
  begin
    if rising_edge(clk) then
      if reset = '1' then
        value <= 0;
      else
        value <= (value + step) mod 2 ** width;
      end if;
    end if;
  end process tick;
  u : entity work.probe port map (a => clk, b => open);
  count <= value when reset = '0' else 0;
end architecture rtl;
`;

const errors = (text) => messages(text).map((message) => message.replace(" [syntax-error]", ""));

test.each([
  ["value <= 0;", "value <= 0", "17:19 expected `;` before `else`"],
  ["'1' then", "'1'", "16:21 expected `then` before `value`"],
  ["out natural)", "out natural;)", "6:29 expected an interface declaration, found `)`"],
  ["+ step)", "+ )", "19:27 expected an expression, found `)`"],
  ["+ step)", "+ step", "19:46 expected `)`, found `;`"],
  ["    end if;\n  end process", "  end process", "21:3 expected `end if;` before `end process`"],
  ["step : natural", "step natural", "13:19 expected `,` or `:`, found `natural`"],
  ["of counter", "counter", "8:18 expected `of`, found `counter`"],
  ["end architecture rtl;\n", "", "24:42 expected a statement or `end`, found the end of the file"],
])("%j written as %j says where and what was expected", (right, wrong, message) => {
  expect(errors(design.replace(right, wrong))).toEqual([message]);
});

test("several errors are reported, each once", () => {
  const text = design
    .replace("all;", "all")
    .replace("(idle,", "(idle")
    .replace("+ step", "+ * step")
    .replace("a =>", "a :");
  expect(rules(text).map((rule) => parseInt(rule))).toEqual([2, 9, 19, 23]);
});

test("a stretch of nonsense is one error", () => {
  expect(rules(design.replace("value <= 0;", "} ) then 1 2\n ; , is $ ;"))).toEqual(["17:9 illegal-character"]);
});

test("an unclosed construct points at its opening", () => {
  const [error] = parseText(inProcess("if a then\nelse if b then\nnull;\nend if;")).diagnostics;
  expect(error).toMatchObject({
    related: [{ place: { line: 2, column: 1 } }],
    hint: expect.stringContaining("`elsif`"),
  });
});

test.each([
  [inProcess("if a == b then end if;"), "equality is written `=`"],
  [inProcess("if a != b then end if;"), "inequality is written `/=`"],
  [inProcess("if a then null; elseif b then null; end if;"), "the keyword is `elsif`"],
  [inProcess("v := .5;"), "digits on both sides"],
  [inProcess("variable v : t;"), "declarations go before `begin`"],
  [inArchitecture("entity work.e port map (a);"), "needs a label"],
  [inArchitecture("u : c port map (a, b,);"), "no `,` after it"],
])("a common slip gets a hint: %j", (text, hint) => {
  expect(parseText(text).diagnostics.map((each) => each.hint)).toEqual([expect.stringContaining(hint)]);
});

test("a file with an error yields no units", () => {
  expect(parseText(`${design}entity e is end f;`).units).toEqual([]);
});

test("the errors of one file are capped", () => {
  const { diagnostics } = parseText(inProcess("a := ;\nb := 1;\nc := 2;\nd := 3;\n".repeat(100)));
  expect(diagnostics.map(({ rule }) => rule)).toEqual([...Array(20).fill("syntax-error"), "too-many-syntax-errors"]);
});

const tokens = [...design.matchAll(/'.'|\w+|<=|:=|=>|\*\*|\S/g)];

test("leaving out any one token gives at most one error, on its line or a later one", () => {
  for (const { 0: token, index } of tokens) {
    const found = rules(design.slice(0, index) + design.slice(index + token.length));
    expect(found.length, `${token} at ${index}`).toBeLessThanOrEqual(1);
    const line = design.slice(0, index).split("\n").length;
    if (found.length > 0) expect(parseInt(found[0]), `${token} at ${index}`).toBeGreaterThanOrEqual(line - 1);
  }
});

test("any jumble gives units or diagnostics, and never throws", () => {
  const piece = fc.oneof(
    fc.constantFrom(...tokens.map(([token]) => token)),
    fc.string({ unit: "binary", maxLength: 2 }),
  );
  const edit = fc.tuple(fc.nat(design.length), fc.nat(30), fc.array(piece, { maxLength: 6 }));
  fc.assert(
    fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
      const text = edits.reduce(
        (all, [at, cut, added]) => all.slice(0, at) + added.join(" ") + all.slice(at + cut),
        design,
      );
      const { units, diagnostics } = parseText(text);
      return units.length > 0 || diagnostics.length > 0;
    }),
    { seed: 1, numRuns: 200 },
  );
});

test("a table that lacks all its commas is one error", () => {
  expect(rules(`package p is constant c : t := (\n${'x"00"\n'.repeat(65_536)}); end;`)).toEqual(["3:1 syntax-error"]);
});

test("a slip beside a keyword doesn't make that keyword an identifier for the rest of the file", () => {
  const text = "entity e is port (terminal , b : n); end;\narchitecture a of e is terminal t : n; begin end;";
  expect(rules(text, "2008+ams")).toHaveLength(1);
});
