import { standardLibraries } from "@vhdlkit/stdlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { analyze, catalogue } from "./index.ts";
import { syntaxCatalogue } from "./syntax/index.ts";
import { analyzeText, diagnose } from "./testing/diagnose.ts";
import { unitsOf } from "./testing/outline.ts";

function analyzeFiles(files, library = "work") {
  const sources = files.map((text, index) => ({ file: `${index}.vhd`, library, text }));
  return analyze(sources, { standard: "2008", ams: false, libraries: standardLibraries() });
}

const files = [
  "package p is type t is (x, y); constant c : t; function f (v : t) return t; end;",
  "package body p is constant c : t := y; function f (v : t) return t is begin return v; end; end;",
  "package g is generic (type u; k : u); type list is array (0 to 1) of u; constant both : list := (k, k); end;",
  "use work.p.all; package i is new work.g generic map (t, c);",
  "use work.p.all; entity e is port (o : out t); end;",
  "architecture a of e is begin b : block begin o <= f(work.i.both(1)); end block; end;",
  "configuration k of e is for a for b end for; end for; end;",
];

test("files in any order give the same units, each after those that it needs", () => {
  const byKey = (units) => new Map(units.map((unit) => [unit.key, { ...unit, file: "" }]));
  const expected = byKey(analyzeFiles(files).units);
  expect(expected.size).toBe(files.length);
  const property = fc.property(fc.shuffledSubarray(files, { minLength: files.length }), (shuffled) => {
    const { units } = analyzeFiles(shuffled);
    expect(byKey(units)).toEqual(expected);
    units.forEach(({ dependencies }, index) =>
      expect(units.slice(index).filter(({ key }) => dependencies.includes(key))).toEqual([]),
    );
  });
  fc.assert(property, { seed: 1, numRuns: 20 });
});

test("a unit analysed against IR is the same as one analysed with the sources", () => {
  const units = [];
  for (const text of files) units.push(...unitsOf(text, { units }));
  expect(units).toEqual(analyzeFiles(files).units.map((unit) => ({ ...unit, file: "test.vhd" })));
});

test("a unit depends on the units of the types that it uses, named or not", () => {
  const { dependencies } = analyzeFiles([
    ...files,
    "package q is alias pair is work.i.both; constant n : natural := pair(0)'subtype'pos(pair(0)); end;",
  ]).units.at(-1);
  expect(dependencies).toEqual(["std.standard", "work.g", "work.i", "work.p"]);
});

test("'work' is the source's own library", () => {
  expect(analyzeFiles(files, "mine").units.at(-1).content.architecture).toBe("mine.e(a)");
});

test("a package's references survive edits to the rest of it", () => {
  const idOf = (text) => unitsOf(text)[0].content.declarations.at(-1).id;
  const subprogram = 'function "/" (l : natural; r : bit) return string;';
  expect(idOf(`package p is ${subprogram} end;`)).toBe("work.p/%2f[integer,bit>string]");
  expect(idOf(`package p is function "/" (l, r : bit) return bit; ${subprogram} end;`)).toBe(
    "work.p/%2f[integer,bit>string]",
  );
});

test("a cycle is named", () => {
  const { diagnostics, units } = analyzeFiles([
    "use work.q.all; package p is end;",
    "use work.p.all; package q is end;",
  ]);
  expect(diagnostics.map(({ message }) => message)).toEqual([
    "design units depend on each other: work.p -> work.q -> work.p",
  ]);
  expect(units).toEqual([]);
});

test("a later unit replaces an earlier one of its name", () => {
  const { diagnostics, units } = analyzeFiles(["package p is end;", "package p is end;"]);
  expect(diagnostics.map(({ severity, rule }) => `${severity} ${rule}`)).toEqual(["warning duplicate-unit"]);
  expect(units.map(({ file }) => file)).toEqual(["1.vhd"]);
});

test("within a file, a unit comes after those that it needs", () => {
  const text = "architecture a of §e is begin end; entity e is end;";
  expect(diagnose(text, { standard: "93" })).toEqual([
    "unit-order: work.e is needed here, but comes later in the file (move it up, or into a file of its own)",
  ]);
});

test("IR that was analysed against another version of a package is refused", () => {
  const [, user] = unitsOf("package p is type t is (x); end; package q is signal s : work.p.t; end;");
  const { diagnostics } = analyzeText("package p is end; use work.q.all; package r is end;", { units: [user] });
  expect(diagnostics).toMatchObject([{ rule: "stale-library", fault: "usage" }]);
});

test.each(Object.entries(catalogue).filter(([rule, { example }]) => example && !(rule in syntaxCatalogue)))(
  "the catalogue's example of %s breaks that rule",
  (rule, { example }) => {
    expect(analyzeText(example).diagnostics[0]?.rule).toBe(rule);
  },
);

test("the architectures that came with a replaced entity go with it", () => {
  const { units } = analyzeFiles([
    "entity e is port (p : bit); end; architecture old of e is begin assert p; end;",
    "entity e is end;",
  ]);
  expect(units.map(({ key }) => key)).toEqual(["work.e"]);
});
