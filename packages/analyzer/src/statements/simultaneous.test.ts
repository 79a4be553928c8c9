import { expect, test } from "vitest";
import { architecture, diagnose, electrical, process } from "../testing/diagnose.ts";
import { bodyOf, lastValue, outline } from "../testing/outline.ts";

test("a branch quantity takes the types of its nature", () => {
  const [, , across, through] = bodyOf(
    architecture("terminal p, m : electrical; quantity v across i through p to m; ", "", electrical),
    { ams: true },
  ).declarations;
  expect([across.subtype.mark, through.subtype.mark]).toEqual([
    "ieee.electrical_systems/voltage",
    "ieee.electrical_systems/current",
  ]);
  expect([through.role.kind, outline(through.role.plus), outline(through.role.minus)]).toEqual(["through", "p", "m"]);
});

test("a composite branch takes its bounds from the composite terminal", () => {
  const text = architecture(
    `nature bundle is array (natural range <>) of electrical; terminal p : electrical; terminal b : bundle(0 to 3);
quantity i through p to b(1 to 2);`,
    "",
    electrical,
  );
  const { subtype } = bodyOf(text, { ams: true }).declarations.at(-1);
  expect(subtype.mark).toBe("work.e(a)/bundle'through");
  expect(outline(subtype.constraint.ranges[0].prefix)).toBe("b(integer 1 to integer 2)");
});

test("a branch joins terminals of one nature", () => {
  const text = architecture(
    "nature n is real across real through zero reference; terminal p : electrical; quantity v across p to §zero;",
    "",
    electrical,
  );
  expect(diagnose(text, { ams: true })).toEqual(["nature: a branch can't join natures 'electrical' and 'n'"]);
});

test("a terminal has no value", () => {
  const text = architecture("terminal p, m : electrical; quantity v across i through p to m; ", "v == §p;", electrical);
  expect(diagnose(text, { ams: true })).toEqual([
    "wrong-class: terminal 'p' has no value (its potential is p'reference)",
  ]);
});

test("a quantity is of a floating-point type", () => {
  const text = architecture("quantity q : §integer;");
  expect(diagnose(text, { ams: true })).toEqual(["object-type: a quantity must be made of floating-point values"]);
});

test("an equation mentions a quantity", () => {
  const text = architecture("signal s : real;", "§s == 1.0;");
  expect(diagnose(text, { ams: true })).toEqual(["equation: an equation must mention a quantity"]);
});

test("an equation's sides pick the real 'now'", () => {
  const [{ left, right }] = bodyOf(architecture("quantity q : real;", "q'dot'dot == now;"), { ams: true }).statements;
  expect([left, right].map(outline)).toEqual(["q'dot'dot", "now[>real]()"]);
});

test("a process waits on no quantity", () => {
  const text = process("", "wait on §q;", "quantity q : real;");
  expect(diagnose(text, { ams: true })).toEqual([
    "wrong-class: a quantity has no events to wait for (wait on a threshold, as in q'above(0.0))",
  ]);
});

test("a concurrent break waits on the signals in its condition", () => {
  const text = architecture("quantity q : real;", "break q => 1.0 when q'above(2.0);");
  expect(bodyOf(text, { ams: true }).statements[0].sensitivity.map(outline)).toEqual(["q'above"]);
});

test("a procedural lists the quantities that it assigns", () => {
  const text = architecture(
    "quantity q : real_vector(0 to 1); quantity r : real;",
    "procedural is variable x : real; begin x := r; q(1) := x; r'dot := x; end procedural;",
  );
  expect(bodyOf(text, { ams: true }).statements[0].targets.map(outline)).toEqual(["q(integer 1)", "r'dot"]);
});

test("a quantity is assigned only in a procedural", () => {
  const text = process("", "§q := 1.0;", "quantity q : real;");
  expect(diagnose(text, { ams: true })).toEqual([
    "wrong-class: the target of ':=' must be a variable, not quantity 'q'",
  ]);
});

test("a function doesn't break", () => {
  const text = architecture("function f return real is begin §break; return 0.0; end;");
  expect(diagnose(text, { ams: true })).toEqual(["break: a function or a procedural can't break"]);
});

test("the parameters of 'zoh are static", () => {
  const text = architecture("quantity q, r : real;", "r == q'zoh(§q);");
  expect(diagnose(text, { ams: true })).toEqual(["not-static: the parameter of 'zoh must be static"]);
});

test("a terminal port's actual is of its nature", () => {
  const text = architecture(
    "nature n is real across real through zero reference;",
    "u : entity work.s port map (§zero);",
    "library ieee; use ieee.electrical_systems.all; entity s is port (terminal t : electrical); end;",
  );
  expect(diagnose(text, { ams: true })).toEqual([
    "nature: port 't' is of nature 'electrical', but its actual is of nature 'n'",
  ]);
});

test("where either 'now' would do, it is the time", () => {
  const text = architecture("constant c : string := to_string(now);");
  expect(lastValue(text, { ams: true })).toBe("to_string(now[>time]())");
});

test("a conversion to real takes the real 'now'", () => {
  const text = architecture("constant c : real := real(now);");
  expect(lastValue(text, { ams: true })).toBe("real(now[>real]())");
});
