import { expect, test } from "vitest";
import { architecture, diagnose, process } from "../testing/diagnose.ts";
import { bodyOf, lastValue, outline } from "../testing/outline.ts";

test("an undeclared name gets a near spelling", () => {
  const text = architecture("signal counter : bit;", "§conuter <= '1';");
  expect(diagnose(text)).toEqual(["undeclared: 'conuter' is not declared (did you mean 'counter'?)"]);
});

test("an undeclared name gets the use clause that it lacks", () => {
  const text = architecture("signal s : §std_logic;");
  expect(diagnose(text)).toEqual([
    `undeclared: 'std_logic' is not declared (add "library ieee; use ieee.std_logic_1164.all;")`,
  ]);
});

test("a library must be named in a library clause", () => {
  const text = "use §ieee.std_logic_1164.all; package p is signal s : std_logic; end;";
  expect(diagnose(text)).toEqual([`undeclared: 'ieee' is not declared (add "library ieee;")`]);
});

test("a failed declaration causes no more errors", () => {
  const text = architecture("signal s : §nothing; constant c : bit := s; signal t : nothing;", "s <= not s;");
  expect(diagnose(text)).toEqual(["undeclared: 'nothing' is not declared"]);
});

test("a failed subprogram causes no more errors", () => {
  const text = architecture("function f (x : §nothing) return bit is begin return '1'; end; constant c : bit := f(1);");
  expect(diagnose(text)).toEqual(["undeclared: 'nothing' is not declared"]);
});

test("a failed use clause causes no more errors", () => {
  const text = "use work.§absent.all; package p is constant c : word := zero; end;";
  expect(diagnose(text)).toEqual([
    "unit-not-found: library 'work' has no unit 'absent' (name the file that declares it on the command line)",
  ]);
});

test("homographs from two use clauses hide each other", () => {
  const text = `package p is constant c : bit; end; package q is constant c : bit; end;
use work.p.all, work.q.all; package r is constant d : bit := §c; end;`;
  expect(diagnose(text)).toEqual([
    "use-conflict: 'c' is hidden, because use clauses bring in more than one declaration of it (write it with its package's name in front)",
  ]);
});

test("a declaration hides what a use clause brings in", () => {
  const text = architecture(
    "constant c : integer := 1; constant d : integer := c;",
    "",
    "package p is constant c : bit; end; use work.p.all;",
  );
  expect(lastValue(text)).toBe("c");
});

test("a constant is not visible in its own value", () => {
  const text = architecture("constant c : integer := §c;");
  expect(diagnose(text)).toEqual(["used-in-own-declaration: 'c' can't be used within its own declaration"]);
});

test("an object may be named after its subtype, with a warning", () => {
  const text = architecture("signal bit : §bit;");
  expect(diagnose(text)).toEqual([
    "warning used-in-own-declaration: 'bit' can't be used within its own declaration (a declaration hides outer ones of the same name from its very start)",
  ]);
});

test("an expanded name reaches a hidden declaration", () => {
  const text = architecture(
    "procedure p (x : integer) is variable y : integer; begin l : for x in bit loop y := p.x + bit'pos(l.x); end loop; end;",
  );
  expect(diagnose(text)).toEqual([]);
});

test("a block's declarations can't be selected from outside it", () => {
  const text = architecture("signal t : bit;", "b : block signal s : bit; begin end block; t <= §b.s;");
  expect(diagnose(text)).toEqual(["expanded-name: the declarations of label 'b' can't be selected from here"]);
});

test("a record's missing element gets a near spelling", () => {
  const text = architecture("type r is record valid : bit; end record; signal s : r;", "s.§vaild <= '1';");
  expect(diagnose(text)).toEqual(["no-such-field: type 'r' has no element 'vaild' (did you mean 'valid'?)"]);
});

test("a type used by name brings its literals and operators in VHDL-2008", () => {
  const text = "package p is type t is (x, y); end; use work.p.t; package q is constant c : boolean := x = y; end;";
  expect(diagnose(text)).toEqual([]);
});

test("a type used by name brings nothing else in VHDL-93", () => {
  const text = "package p is type t is (x, y); end; use work.p.t; package q is constant c : t := §x; end;";
  expect(diagnose(text, { standard: "93" })).toEqual([`undeclared: 'x' is not declared (add "use work.p.all;")`]);
});

test("the names that VHDL-2008 adds to std.standard need its flag", () => {
  const text = architecture("signal s : §integer_vector(0 to 1);");
  expect(diagnose(text, { standard: "93" })).toEqual([
    "needs-mode: 'integer_vector' is predefined only in VHDL-2008 (use --std 2008)",
  ]);
});

test("older code may declare the names that later versions add", () => {
  const text = `package p is type integer_vector is range 0 to 1; constant domain : bit; end;
use work.p.all; package q is constant c : integer_vector := 1; constant d : bit := domain; end;`;
  expect(diagnose(text, { standard: "93" })).toEqual([]);
});

test("access values are dereferenced where a name needs it", () => {
  const text = process(
    "type p is access string; type r is record s : p; end record; type q is access r; variable v : q; variable c : character;",
    "c := v.s(2);",
  );
  const [statement] = bodyOf(text).statements[0].statements;
  expect(outline(statement.value)).toBe("v.all.0.all(integer 2)");
});

test("an array takes one index for each dimension", () => {
  const text = architecture("signal s : bit_vector(0 to 1); signal t : bit;", "t <= §s(0, 1);");
  expect(diagnose(text)).toEqual(["index-count: type 'bit_vector' takes 1 index, not 2"]);
});

test("only closely related types convert", () => {
  const text = architecture("constant c : integer := §integer(true);");
  expect(diagnose(text)).toEqual([
    "conversion: type 'boolean' can't be converted to 'integer': the types are not closely related",
  ]);
});

test("a label may hide its instance's component, with a warning", () => {
  const text = architecture("", "c : §c;", "package p is component c end component; end; use work.p.all;");
  expect(diagnose(text)).toEqual([
    "warning wrong-kind: component 'c' is hidden here by a label of the same name (rename the label)",
  ]);
});
