import { describe, expect, test } from "vitest";
import { syntaxCatalogue } from "../index.ts";
import { asValue, inArchitecture, inDeclarations, inPackage, inProcess, parseText, rules } from "./harness.ts";

/** `§` marks where the one error is. */
function cases(rule, texts) {
  describe(rule, () => {
    test.each(texts)("%j", (marked) => {
      const before = marked.slice(0, marked.indexOf("§")).split("\n");
      const place = `${before.length}:${before.at(-1).length + 1}`;
      expect(rules(marked.replace("§", ""), "2008+ams")).toEqual([`${place} ${rule}`]);
    });
  });
}

cases(
  "parentheses-needed",
  [
    "a and b §or c",
    "a nand b §nand c",
    "a = b §= c",
    "a sll 1 §srl 2",
    "a ** b §** c",
    "a * §-b",
    "a + §-b",
    "a ** §abs b",
    "abs §-a",
    "- §-a",
    "not §not a",
    "abs a §** b",
    "§?? a and b",
  ].map(asValue),
);

cases("positional-after-named", [asValue("f(a => 1, §2)"), asValue("(1 => a, §b)")]);

cases("misplaced-others", [
  asValue("(§others => a, 1 => b)"),
  asValue("(1 | §others => a)"),
  inProcess("case a is when §others => when 1 => end case;"),
  inArchitecture("with a select s <= b when §others, c when 1;"),
]);

cases("closing-name-mismatch", [
  "entity e is end §f;",
  "entity \\E\\ is end §\\e\\;",
  inPackage("type r is record a : t; end record §s;"),
  inDeclarations('function "+" (a : t) return t is begin end §"-";'),
  inDeclarations("procedure p is begin end §function;"),
  inProcess("loop end loop §l;"),
  inProcess("case? a is when others => end case§;"),
  inArchitecture("process begin end §postponed process;"),
  inArchitecture("g : if x : c generate end §y; end generate;"),
  inArchitecture("l : if c use end use §m;"),
]);

cases("missing-label", ["§block begin end block;", "§for i in r generate end generate;"].map(inArchitecture));

cases("misplaced-declaration", [
  inDeclarations("§variable v : t;"),
  inDeclarations("procedure p is §signal s : t; begin end;"),
  inDeclarations("procedure p is §shared variable v : t; begin end;"),
  inDeclarations("procedure p is package q is §signal s : t; end; begin end;"),
  inPackage("§procedure p is begin end;"),
  inPackage("§type t is protected body end protected body;"),
  inPackage("type t is protected §variable v : t; end protected;"),
  inPackage("§quantity q : real;"),
  "package body p is §terminal t : n; end;",
  "entity e is §component c end component; end;",
  inArchitecture("procedural §file f : t; begin end procedural;"),
]);

test("a package in a subprogram has variables that aren't shared", () => {
  expect(rules(inDeclarations("procedure p is package q is variable v : t; end; begin end;"))).toEqual([]);
});

cases("misplaced-statement", [
  inArchitecture("§if a then end if;"),
  inArchitecture("§v := 1;"),
  inArchitecture("§s <= force 1;"),
  inArchitecture("if c use §s <= a; end use;"),
  inProcess("§process begin end process;"),
  inProcess("s <= §guarded a;"),
  inProcess("§postponed p;"),
  inProcess("break on §s;"),
  "entity e is begin §s <= a; end;",
  "entity e is begin §a == b; end;",
]);

cases("illegal-interface", [
  "entity e is generic (§signal s : t); end;",
  "entity e is generic (§quantity q : t); end;",
  "entity e is port (§variable v : t); end;",
  "entity e is port (§type t); end;",
  "entity e is port (terminal t : §in n); end;",
  "entity e is port (quantity q : §inout t); end;",
  inPackage("function f (a : §out t) return t;"),
  inPackage("procedure p (constant a : §out t);"),
  inPackage("procedure p (signal s : t := §1);"),
  inPackage("procedure p (a : out t := §1);"),
  inPackage("procedure p (file f : §in t);"),
]);

cases("syntax-error", [
  inPackage("signal s : t(§8);"),
  inPackage("type a is array (n range <>, §0 to 1) of t;"),
  inPackage("function f return §t(0 to 1);"),
  inPackage("function f§;"),
  inPackage("use §p;"),
  inProcess("v := §1 after t;"),
  inDeclarations("§end for;"),
  inDeclarations("nature n is real across real through§;"),
  inArchitecture("§impure a == b;"),
  "library l;§",
]);

test.each(Object.entries(syntaxCatalogue).filter(([, { example }]) => example))(
  "the catalogue's example shows %s",
  (rule, { example }) => expect(parseText(example).diagnostics.map((each) => each.rule)).toEqual([rule]),
);
