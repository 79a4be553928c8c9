import { expect, test } from "vitest";
import { architecture, diagnose, process } from "../testing/diagnose.ts";

test("a value lies in its subtype", () => {
  const text = architecture("constant n : integer := 4; constant c : natural := n §- 5;");
  expect(diagnose(text)).toEqual(["out-of-range: -1 is outside the range 0 to 2147483647"]);
});

test("a value that may never be assigned gets a warning", () => {
  const text = process("variable v : natural;", "if v = 1 then v := §-1; end if;");
  expect(diagnose(text)).toEqual([
    "warning out-of-range: -1 is outside the range 0 to 2147483647 (it is an error if this code ever runs)",
  ]);
});

test("an operand that may be skipped gets a warning", () => {
  const text = architecture(`constant v : bit_vector := "01"; constant c : boolean := v'length > 2 and v(§2) = '1';`);
  expect(diagnose(text)).toEqual([
    "warning out-of-range: index 2 is outside the range 0 to 1 (it is an error if this code ever runs)",
  ]);
});

test("a range lies in the subtype that it constrains", () => {
  const text = architecture("signal s : string(§0 to 3);");
  expect(diagnose(text)).toEqual(["out-of-range: 0 to 3 is outside the range 1 to 2147483647"]);
});

test("a null range may lie anywhere", () => {
  const text = architecture("signal s : string(0 to -1);");
  expect(diagnose(text)).toEqual([]);
});

test("a value has its target's length", () => {
  const text = architecture("signal s : bit_vector(0 to 3);", "s <= s(0 to 1) §& '1';");
  expect(diagnose(text)).toEqual(["length-mismatch: the value has 3 elements, but its place has 4"]);
});

test("each row of an aggregate has its length", () => {
  const text = architecture('type m is array (0 to 1, 0 to 1) of bit; constant c : m := ("01", §"011");');
  expect(diagnose(text)).toEqual(["length-mismatch: the value has 3 elements, but its place has 2"]);
});

test("a slice has its array's direction", () => {
  const text = architecture("signal s : bit_vector(0 to 3); alias t is s(§1 downto 0);");
  expect(diagnose(text)).toEqual([
    "slice-direction: the slice runs the other way from its array, whose range is 0 to 3",
  ]);
});

test("a divisor is not zero", () => {
  const text = architecture("constant z : integer := 0; constant c : integer := 1 mod §z;");
  expect(diagnose(text)).toEqual(["division-by-zero: the divisor is zero"]);
});

test("a waveform's delays increase", () => {
  const text = architecture("signal s : bit;", "s <= '1' after 1 ns, '0' after §1000 ps;");
  expect(diagnose(text)).toEqual(["waveform-order: each element of a waveform must come later than the one before it"]);
});

test("a literal fits in 64 bits", () => {
  const text = architecture("constant c : boolean := §2 ** 64 > 0;");
  expect(diagnose(text)).toEqual([
    "out-of-range: 18446744073709551616 is beyond the range of type 'universal_integer'",
  ]);
});

test("unconstrained elements are of one length", () => {
  const text = architecture('type m is array (natural range <>) of string; constant c : m := ("ab", §"c");');
  expect(diagnose(text)).toEqual(["length-mismatch: the value has 1 element, but an earlier one has 2"]);
});

test("a port's actual has its length", () => {
  const text = architecture(
    "signal v : bit_vector(0 to 2);",
    "u : entity work.s port map (§v);",
    "entity s is port (x : bit_vector(0 to 1)); end;",
  );
  expect(diagnose(text)).toEqual(["length-mismatch: the value has 3 elements, but its place has 2"]);
});
