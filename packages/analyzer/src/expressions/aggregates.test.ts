import { expect, test } from "vitest";
import { architecture, diagnose } from "../testing/diagnose.ts";
import { bodyOf, lastValue } from "../testing/outline.ts";

test("a record aggregate is put in its type's order", () => {
  const text = architecture(
    "type r is record x, y : integer; z : bit; end record; constant c : r := (z => '1', others => 7);",
  );
  expect(lastValue(text)).toBe("(integer 7, integer 7, bit 1)");
});

test("a record aggregate gives every element", () => {
  const text = architecture("type r is record x, y : integer; z : bit; end record; constant c : r := §(y => 1);");
  expect(diagnose(text)).toEqual(["aggregate: the aggregate has no value for 'x', 'z'"]);
});

test("a record aggregate gives no element twice", () => {
  const text = architecture(
    "type r is record x, y : integer; z : bit; end record; constant c : r := (1, 2, '0', §x => 1);",
  );
  expect(diagnose(text)).toEqual(["aggregate: element 'x' is given more than once"]);
});

test("elements that share a value are of one type", () => {
  const text = architecture(
    "type r is record x, y : integer; z : bit; end record; constant c : r := (x => 1, §others => 1);",
  );
  expect(diagnose(text)).toEqual(["aggregate: elements 'y' and 'z' share a value but differ in type"]);
});

test("'others' needs bounds from the context", () => {
  const text = architecture("constant c : bit_vector := (§others => '0');");
  expect(diagnose(text)).toEqual([
    "others-without-bounds: 'others' can't be used here, where nothing gives the aggregate its bounds (write the range instead, or qualify the aggregate with a constrained subtype)",
  ]);
});

test("an unconstrained target gives 'others' its bounds", () => {
  const text = architecture(
    "type m is array (natural range <>) of bit_vector; procedure p (x : out m) is begin x := (others => (others => '0')); end;",
  );
  expect(diagnose(text)).toEqual([]);
});

test("named choices leave no gap", () => {
  const text = architecture("constant c : bit_vector := §(0 => '0', 3 => '1');");
  expect(diagnose(text)).toEqual(["missing-choice: no choice covers 1 to 2 (add them, or a last choice 'others')"]);
});

test("named choices don't overlap", () => {
  const text = architecture("constant c : bit_vector := (0 to 2 => '0', §2 => '1');");
  expect(diagnose(text)).toEqual(["duplicate-choice: 2 is chosen more than once"]);
});

test("an array aggregate is positional or named", () => {
  const text = architecture("constant c : bit_vector := ('0', §1 => '1');");
  expect(diagnose(text)).toEqual(["aggregate: an array aggregate can't mix positional and named elements"]);
});

test("a choice that is not static stands alone", () => {
  const text = architecture("signal n : natural; signal s : bit_vector(0 to 3);", "s <= (§n => '1', others => '0');");
  expect(diagnose(text)).toEqual([
    "not-static: a choice that is not locally static must be the aggregate's only choice",
  ]);
});

test("an element of the array type is a slice", () => {
  const [{ value }] = bodyOf(architecture(`constant c : bit_vector := ('1', "01");`)).declarations;
  expect(value.elements.map(({ slice }) => slice)).toEqual([undefined, true]);
});

test("a slice in an aggregate needs VHDL-2008", () => {
  const text = architecture(`constant c : bit_vector := ('1', §"01");`);
  expect(diagnose(text, { standard: "93" })).toEqual([
    "needs-mode: an array as an element of an aggregate of its own type needs VHDL-2008 (use --std 2008)",
  ]);
});
