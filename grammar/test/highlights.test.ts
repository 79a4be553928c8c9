import { readFileSync } from "node:fs";
import Parser from "tree-sitter";
import { expect, test } from "vitest";
import { loadGrammar } from "../bindings/node/index.ts";

test("each kind of word gets its highlight", () => {
  const parser = new Parser();
  parser.setLanguage(loadGrammar());
  const source = readFileSync(new URL("../queries/highlights.scm", import.meta.url), "utf8");
  const { rootNode } = parser.parse(`ARCHITECTURE rtl of e is -- note
    quantity v across p; signal limit : unsigned(7 downto 0);
    begin first : s <= x"F" and t'left after 5 ns; end;`);
  const matches = new Parser.Query(loadGrammar(), source).matches(rootNode).sort((a, b) => a.pattern - b.pattern);
  const captures = matches.flatMap((match) => match.captures);
  expect(Object.fromEntries(captures.map(({ node, name }) => [node.text, name]))).toMatchObject({
    ARCHITECTURE: "keyword",
    rtl: "module",
    "-- note": "comment",
    quantity: "keyword",
    limit: "variable",
    unsigned: "type",
    first: "label",
    'x"F"': "string",
    and: "keyword.operator",
    left: "attribute",
    5: "number",
    ns: "constant",
  });
});
