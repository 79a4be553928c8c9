import { expect, test } from "vitest";
import { diagnose, numericStd, process } from "../testing/diagnose.ts";

test("the values left out are listed", () => {
  const text = process("type t is (w, x, y, z); variable v : t;", "§case v is when x => end case;");
  expect(diagnose(text)).toEqual(["missing-choice: no choice covers w, y to z (add them, or a last choice 'others')"]);
});

test("an object's static subtype is all that must be covered", () => {
  const text = process("variable v : integer range 0 to 3;", "case v is when 0 | 1 => when 3 downto 2 => end case;");
  expect(diagnose(text)).toEqual([]);
});

test("an expression's whole type must be covered", () => {
  const text = process("variable v : integer range 0 to 1;", "§case v + 0 is when 0 | 1 => end case;");
  expect(diagnose(text)).toEqual([
    "missing-choice: no choice covers -2147483648 to -1, 2 to 2147483647 (add them, or a last choice 'others')",
  ]);
});

test("a choice lies in the subtype", () => {
  const text = process("variable v : natural;", "case v is when §-1 => when others => end case;");
  expect(diagnose(text)).toEqual(["choice-out-of-range: choice -1 is outside the range 0 to 2147483647"]);
});

test("constants are folded to find duplicates", () => {
  const text = process(
    "constant k : bit_vector(0 to 3) := (1 => '1', others => '0'); variable v : bit_vector(0 to 1);",
    'case v is when "10" => when §k(1 to 2) => when others => end case;',
  );
  expect(diagnose(text)).toEqual(['duplicate-choice: "10" is chosen more than once']);
});

test("a choice is locally static", () => {
  const text =
    "entity e is generic (g : bit); end; architecture a of e is signal s : bit; begin with s select s <= '1' when §g, '0' when others; end;";
  expect(diagnose(text)).toEqual([
    "not-static: a choice must be locally static (generics, deferred constants and function calls are not known at analysis: use 'if' instead)",
  ]);
});

test("a choice has the selector's length", () => {
  const text = process("variable v : bit_vector(0 to 1);", 'case v is when §"1" => when others => end case;');
  expect(diagnose(text)).toEqual(["length-mismatch: the choice has 1 element, but the selector has 2"]);
});

test("every value of an array can be listed", () => {
  const text = process("variable v : bit_vector(0 to 1);", 'case v is when "00" | "01" | "10" | "11" => end case;');
  expect(diagnose(text)).toEqual([]);
});

test("the values of std_logic are nine", () => {
  const text = process(
    "variable v : std_logic_vector(0 to 0);",
    '§case v is when "0" | "1" => end case;',
    "",
    numericStd,
  );
  expect(diagnose(text)).toEqual([
    "missing-choice: the choices don't cover every value of the selector (add a last choice 'others')",
  ]);
});

test("the choices of a matching case don't overlap", () => {
  const text = process(
    "variable v : std_logic_vector(0 to 1);",
    'case? v is when "1-" => when §"-0" => when others => end case?;',
    "",
    numericStd,
  );
  expect(diagnose(text)).toEqual(['duplicate-choice: "-0" matches a value that an earlier choice matches']);
});

test("before VHDL-2008 an array selector has a static subtype", () => {
  const text = process("variable v : bit_vector(0 to 1);", "case §v & v is when others => null; end case;");
  expect(diagnose(text, { standard: "93" })).toEqual([
    "needs-mode: an array selector must have a locally static subtype (qualify it with a constrained subtype, or use --std 2008)",
  ]);
});

test("the conversions of numeric_std are folded to find duplicates", () => {
  const text = process(
    "variable v : signed(0 to 2);",
    `case v is when "110" => when §to_signed(to_integer(unsigned'("11")) - 5, 3) => when others => end case;`,
    "",
    numericStd,
  );
  expect(diagnose(text)).toEqual(['duplicate-choice: "110" is chosen more than once']);
});

test("a matching case that covers only 0 and 1 gets a warning", () => {
  const text = process(
    "variable v : std_logic_vector(0 to 1);",
    '§case? v is when "1-" => when "0-" => end case?;',
    "",
    numericStd,
  );
  expect(diagnose(text)).toEqual([
    "warning missing-choice: no choice matches a selector that holds metavalues (add a last choice 'others')",
  ]);
});
