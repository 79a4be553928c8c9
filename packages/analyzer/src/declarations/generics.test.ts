import { expect, test } from "vitest";
import { architecture, diagnose } from "../testing/diagnose.ts";
import { bodyOf, lastValue, unitsOf } from "../testing/outline.ts";

const generic = `package g is
  generic (type t; n : natural := 2; function "<" (l, r : t) return boolean is <>);
  type list is array (natural range <>) of t;
  function least (x : list) return t;
end;
`;

test("an instance's members are named through it, and have the actual's type", () => {
  const text = architecture(
    "constant c : integer := least((n, 4));",
    "",
    `${generic} package i is new work.g generic map (integer); use work.i.all;`,
  );
  const [{ value }] = bodyOf(text).declarations;
  expect(value).toMatchObject({
    type: "std.standard/integer",
    subprogram: "work.i::work.g/least[list>t]",
    arguments: [{ type: "work.i::work.g/list" }],
  });
  expect(value.arguments[0].elements[0].value.object).toBe("work.i::work.g/n");
});

test("a box default is resolved where the instance is", () => {
  const [, { content }] = unitsOf(`${generic} package i is new work.g generic map (real);`);
  expect(content.genericMap[1].subprogram).toEqual({
    kind: "operation",
    operator: "<",
    parameters: ["std.standard/real", "std.standard/real"],
    result: "std.standard/boolean",
  });
});

test("two instances declare different types", () => {
  const text = `${generic} package i is new work.g generic map (bit); package j is new work.g generic map (bit);
package p is constant c : work.i.list := "0"; constant d : work.j.list := §c; end;`;
  expect(diagnose(text)).toEqual([
    "type-mismatch: expected a value of type 'work.j.list', found one of type 'work.i.list'",
  ]);
});

test("a generic type needs an actual", () => {
  expect(diagnose(`${generic} package §i is new work.g;`)).toEqual([
    "missing-actual: generic 't' of package 'g' needs an actual",
  ]);
});

test("an uninstantiated package has no members to use", () => {
  expect(diagnose(`${generic} use §work.g.all; package p is end;`)).toEqual([
    "uninstantiated: package 'g' has generics: use an instance of it instead",
  ]);
});

test("a formal package stands for its actual in the entity's ports", () => {
  const context = `${generic} package i is new work.g generic map (bit);
entity s is generic (package q is new work.g generic map (<>)); port (x : q.list; y : q.t); end;`;
  const text = architecture(
    "signal v : work.i.list(0 to 1);",
    "u : entity work.s generic map (work.i) port map (v, '1');",
    context,
  );
  expect(bodyOf(text).statements[0].portMap.map(({ actual }) => actual.type)).toEqual([
    "work.i::work.g/list",
    "std.standard/bit",
  ]);
});

test("a formal package's map must agree with its actual's", () => {
  const text = `${generic} package i is new work.g generic map (bit);
package h is generic (package q is new work.g generic map (real)); end;
package j is new work.h generic map (§work.i);`;
  expect(diagnose(text)).toEqual([
    "association: package 'i' has another actual for generic 't' than package 'q' asks for",
  ]);
});

test("a formal type has only equality", () => {
  const text =
    "package g is generic (type t; x : t); constant c : boolean := x = x; constant d : boolean := x §< x; end;";
  expect(diagnose(text)).toEqual([`no-overload: no operator "<" takes 't' and 't'`]);
});

test("a subprogram instance has the substituted profile", () => {
  const text = architecture(`function same generic (type t) parameter (x : t) return t is begin return x; end;
function f is new same generic map (bit); function f is new same generic map (real); constant c : real := f(1.5);`);
  expect(lastValue(text)).toBe("f[real>real](real 1.5)");
});

test("an uninstantiated subprogram is called only from its own body", () => {
  const text = architecture("procedure p generic (type t) parameter (x : t) is begin p(x); end;", "§p(1);");
  expect(diagnose(text)).toEqual(["uninstantiated: procedure 'p' has generics: call an instance of it instead"]);
});
