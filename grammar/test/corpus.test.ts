import { readdirSync, readFileSync } from "node:fs";
import Parser from "tree-sitter";
import { describe, expect, test } from "vitest";
import { loadGrammar } from "../bindings/node/index.ts";

const folder = new URL("corpus/", import.meta.url);
const parser = new Parser();
parser.setLanguage(loadGrammar());

const withoutFields = (tree) => tree.replace(/\w+: /g, "").replace(/\s+/g, " ").trim();

describe.each(readdirSync(folder))("%s", (file) => {
  const [, ...parts] = readFileSync(new URL(file, folder), "utf8").split(/^={3,}\n/m);
  for (let index = 0; index < parts.length; index += 2) {
    const [text, tree] = parts[index + 1].split(/^-{3,}$/m);
    test(parts[index].trim(), () => {
      expect(withoutFields(parser.parse(text).rootNode.toString())).toBe(withoutFields(tree));
    });
  }
});
