import { expect, test } from "vitest";
import { architecture, diagnose, process } from "../testing/diagnose.ts";
import { lastValue } from "../testing/outline.ts";

test("the simple name of an alias is its own", () => {
  const text = architecture("signal s : bit; alias t is s; constant c : string := t'simple_name;");
  expect(lastValue(text)).toBe('string "t"');
});

test("a user's attribute names its specification, through an alias too", () => {
  const text = architecture(
    "signal s : bit; attribute w : integer; attribute w of s : signal is 3; alias t is s; constant c : integer := t'w;",
  );
  expect(lastValue(text)).toBe("s'w");
});

test("'others' gives an attribute to the rest of a class", () => {
  const text = architecture(
    "signal s, t : bit; attribute w : integer; attribute w of s : signal is 3; attribute w of others : signal is 4; constant c : integer := t'w;",
  );
  expect(lastValue(text)).toBe("t'w");
});

test("a user's attribute must have been specified", () => {
  const text = architecture("signal s : bit; attribute w : integer; constant c : integer := s'§w;");
  expect(diagnose(text)).toEqual(["attribute: attribute 'w has not been specified for signal 's'"]);
});

test("an attribute is specified for the right class", () => {
  const text = architecture("signal s : bit; attribute w : integer; attribute w of §s : constant is 1;");
  expect(diagnose(text)).toEqual(["specification: signal 's' is not of class constant"]);
});

test("no declaration follows a specification for all of its class", () => {
  const text = architecture("attribute w : integer; attribute w of all : signal is 1; signal §s : bit;");
  expect(diagnose(text)).toEqual([
    "specification: signal 's' is declared after a specification for all or the others of its kind",
  ]);
});

test("an unknown attribute gets a near spelling", () => {
  const text = architecture("constant c : integer := string'§lenght;");
  expect(diagnose(text)).toEqual(["undeclared: there is no attribute 'lenght' (did you mean 'length'?)"]);
});

test("an unconstrained type has no length", () => {
  const text = architecture("constant c : integer := string'§length;");
  expect(diagnose(text)).toEqual(["attribute: attribute 'length needs bounds, and type 'string' is unconstrained"]);
});

test("an array has only its own dimensions", () => {
  const text = architecture("signal s : string(1 to 2); constant c : integer := s'length(§2);");
  expect(diagnose(text)).toEqual(["attribute: type 'string' has no dimension 2"]);
});

test("'event needs a signal", () => {
  const text = process("variable v : bit;", "assert §v'event;");
  expect(diagnose(text)).toEqual(["wrong-class: the prefix of 'event must be a signal, not variable 'v'"]);
});

test("'stable needs a static name", () => {
  const text = process("", "for i in 0 to 1 loop assert §s(i)'stable; end loop;", "signal s : bit_vector(0 to 1);");
  expect(diagnose(text)).toEqual(["not-static: the prefix of 'stable must be a static name"]);
});

test("a signal parameter has no implicit signals", () => {
  const text = architecture("procedure p (signal s : bit) is begin assert s'§stable; end;");
  expect(diagnose(text)).toEqual(["attribute: attribute 'stable can't be used on signal parameter 's'"]);
});

test("'base is only a prefix", () => {
  const text = architecture("signal s : natural'§base;");
  expect(diagnose(text)).toEqual(["attribute: attribute 'base can only be the prefix of another attribute"]);
});

test("an attribute of VHDL-AMS needs its flag", () => {
  const text = architecture("signal s : real; constant c : real := s'§ramp;");
  expect(diagnose(text)).toEqual(["needs-mode: attribute 'ramp needs VHDL-AMS (use --ams)"]);
});

test("'event may have a name that is not static, with a warning", () => {
  const text = process("", "for i in 0 to 1 loop assert §s(i)'event; end loop;", "signal s : bit_vector(0 to 1);");
  expect(diagnose(text)).toEqual(["warning not-static: the prefix of 'event must be a static name"]);
});

test("a scalar subtype has a range", () => {
  const text = architecture(
    `subtype t is integer range 1 to 2; constant s : string := "abc"; constant c : string := s(t'range);`,
  );
  expect(lastValue(text)).toBe("s(subtype)");
});
