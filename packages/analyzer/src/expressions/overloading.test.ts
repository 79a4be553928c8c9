import { expect, test } from "vitest";
import { analyzeText, architecture, diagnose, numericStd } from "../testing/diagnose.ts";
import { bodyOf, lastValue, outline } from "../testing/outline.ts";

test("the result type picks among functions", () => {
  const text = architecture(
    "function f return bit is begin return '1'; end; function f return integer is begin return 1; end; constant c : integer := f;",
  );
  expect(lastValue(text)).toBe("f[>integer]()");
});

test("named actuals are put in order, and defaults are marked", () => {
  const text = architecture(
    "function f (x : integer; y : bit := '0'; z : real) return bit is begin return y; end; constant c : bit := f(z => 1.5, x => 2);",
  );
  expect(lastValue(text)).toBe("f[integer,bit,real>bit](integer 2, default, real 1.5)");
});

test("a formal's name picks among functions", () => {
  const text = architecture(
    "function f (x : bit) return bit is begin return x; end; function f (y : character) return bit is begin return '0'; end; constant c : bit := f(y => '1');",
  );
  expect(lastValue(text)).toBe("f[character>bit](character 49)");
});

test("a call without parameters can be indexed", () => {
  const text = architecture('function f return bit_vector is begin return "01"; end; constant c : bit := f(1);');
  expect(lastValue(text)).toBe("f[>bit_vector]()(integer 1)");
});

test("an ambiguous call names its candidates", () => {
  const text = architecture(
    "procedure p (x : bit) is begin end; procedure p (x : character) is begin end;",
    "§p('1');",
  );
  expect(diagnose(text)).toEqual([
    "ambiguous: 'p' is ambiguous here: it has 2 meanings (qualify an operand with its type, as in type_name'(...))",
  ]);
  const notes = analyzeText(text).diagnostics[0].related.map(({ message }) => message);
  expect(notes).toEqual(["candidate: p [bit]", "candidate: p [character]"]);
});

test("with one candidate, the actual at fault is pointed at", () => {
  const text = architecture("procedure p (x : bit; y : integer) is begin end;", "p('1', §true);");
  expect(diagnose(text)).toEqual(["type-mismatch: expected a value of type 'integer', found one of type 'boolean'"]);
});

test("with several candidates, the types of the actuals are listed", () => {
  const text = architecture(
    "procedure p (x : bit) is begin end; procedure p (x : real) is begin end;",
    "§p(x => true);",
  );
  expect(diagnose(text)).toEqual(["no-overload: no procedure 'p' takes (x => 'boolean')"]);
});

test("a missing operator gets the use clause that it lacks", () => {
  const text = architecture(
    "signal s : std_logic_vector(0 to 1);",
    "s <= s §+ 1;",
    "library ieee; use ieee.std_logic_1164.all;",
  );
  expect(diagnose(text)).toEqual([
    `no-overload: no operator "+" takes 'std_ulogic_vector' and 'universal_integer' (add "library ieee; use ieee.numeric_std_unsigned.all;")`,
  ]);
});

test("an explicit operator from a use clause hides an implicit one, in VHDL-93 too", () => {
  const text = architecture(
    'constant v : std_logic_vector := "1"; constant c : boolean := v = v;',
    "",
    "library ieee; use ieee.std_logic_1164.all, ieee.std_logic_unsigned.all;",
  );
  expect(lastValue(text, { standard: "93" })).toBe("=[std_ulogic_vector,std_ulogic_vector>boolean](v, v)");
});

test("in VHDL-93 a user's subprogram wins over what VHDL-2008 added to ieee", () => {
  const text = architecture(
    'constant v : std_logic_vector := "1"; constant c : string := to_hstring(v, 4);',
    "",
    `library ieee; use ieee.std_logic_1164.all;
package p is function to_hstring (v : std_logic_vector; n : natural) return string; end;
library ieee; use ieee.std_logic_1164.all, work.p.all;`,
  );
  expect(lastValue(text, { standard: "93" })).toBe("to_hstring[std_ulogic_vector,integer>string](v, integer 4)");
});

test("in VHDL-93 std_logic_vector and std_ulogic_vector tell overloads apart", () => {
  const text = architecture(
    `function f (x : std_ulogic_vector) return bit is begin return '0'; end;
function f (x : std_logic_vector) return bit is begin return '1'; end;
constant v : std_logic_vector := "1"; constant c : bit := f(v);`,
    "",
    numericStd,
  );
  expect(lastValue(text, { standard: "93" })).toBe("f[std_ulogic_vector>bit]#2(v)");
});

test("an alias of an operator stands for the operation", () => {
  const text = architecture(
    'alias plus is "+" [integer, integer return integer]; constant n : integer := 1; constant c : integer := plus(n, n);',
  );
  expect(lastValue(text)).toBe("+(n, n)");
});

test("literals are folded exactly, whatever lies between", () => {
  const text = architecture("constant c : integer := 2 ** 70 / 2 ** 39 - 1;");
  expect(lastValue(text)).toBe("integer 2147483647");
});

test("a whole number beyond 2**53 is kept as digits", () => {
  const text = architecture("type t is range 0 to 2 ** 62; constant c : t := 2 ** 53 + 1;");
  expect(lastValue(text)).toBe("t 9007199254740993");
});

test("mod takes the sign of its right operand, and rem of its left", () => {
  const text = architecture("constant c : integer := 10 * ((-7) mod 3) + (-7) rem 3;");
  expect(lastValue(text)).toBe("integer 19");
});

test("a user's operator is not folded away", () => {
  const text = architecture(
    'function "+" (l, r : integer) return integer is begin return 0; end; constant c : integer := 1 + 2;',
  );
  expect(lastValue(text)).toBe("+[integer,integer>integer](integer 1, integer 2)");
});

test("a universal attribute is converted, and a literal takes the type", () => {
  const text = architecture("signal s : bit_vector(0 to 3); constant c : integer := s'length - 1;");
  expect(lastValue(text)).toBe("-(integer(s'length), integer 1)");
});

test("universal operands are not converted without need", () => {
  const text = architecture("signal s : bit_vector(0 to 3); constant c : boolean := s'length > 1;");
  expect(lastValue(text)).toBe(">(s'length, universal_integer 1)");
});

test("a physical literal counts primary units exactly", () => {
  const text = architecture("constant c : time := 1.001 ns;");
  expect(lastValue(text)).toBe("time 1001000");
});

test("a real factor of a time is a real", () => {
  const text = architecture("constant c : time := 2.5 * ns;");
  expect(lastValue(text)).toBe("*(real 2.5, time 1000000)");
});

test("integers and reals are not mixed", () => {
  const text = architecture("constant c : real := §1;");
  expect(diagnose(text)).toEqual([
    "type-mismatch: expected a value of type 'real', found one of type 'universal_integer'",
  ]);
});

test("a string literal can't be converted", () => {
  const text = architecture('constant c : bit_vector := bit_vector(§"01");');
  expect(diagnose(text)).toEqual([
    "type-unknown: the type of a string literal can't be told here (qualify it with its type, as in type_name'(...))",
  ]);
});

test("a string's characters are literals of the element type", () => {
  const text = architecture('constant c : bit_vector := §"012";');
  expect(diagnose(text)).toEqual(["string-element: '2' is not a literal of type 'bit'"]);
});

test("a condition that is not boolean gets its operator", () => {
  const text = architecture("signal b : bit; signal l : std_logic;", "assert b; assert l;", numericStd);
  const conditions = bodyOf(text).statements.map(({ statements }) => outline(statements[0].condition));
  expect(conditions).toEqual(["??(b)", "??[std_ulogic>boolean](l)"]);
});

test("a condition that is not boolean needs VHDL-2008", () => {
  const text = architecture("signal b : bit;", "assert §b;");
  expect(diagnose(text, { standard: "93" })).toEqual([
    "needs-mode: a condition that is not boolean needs VHDL-2008 (compare it with '1', or use --std 2008)",
  ]);
});

test("a chain of 10,000 operators needs no deep stack", () => {
  const terms = Array(10_000).fill("s").join(" + ");
  const [{ sensitivity }] = bodyOf(
    architecture("signal s : unsigned(0 to 3);", `s <= ${terms};`, numericStd),
  ).statements;
  expect(sensitivity.map(outline)).toEqual(["s"]);
});

test("nested overloaded calls take no exponential time", () => {
  const functions = ["bit", "character", "std_ulogic"].map(
    (type) => `function f (x : ${type}) return ${type} is begin return x; end;`,
  );
  const text = architecture(
    `${functions.join("")} constant c : bit := ${"f(".repeat(60)}'1'${")".repeat(60)};`,
    "",
    numericStd,
  );
  expect(lastValue(text)).toBe(`${"f[bit>bit](".repeat(60)}bit 1${")".repeat(60)}`);
});
