import { expect, test } from "vitest";
import { architecture, diagnose, numericStd, process } from "../testing/diagnose.ts";
import { bodyOf, outline, unitsOf } from "../testing/outline.ts";

test("an assignment is sensitive to the longest static prefixes that it reads", () => {
  const text = architecture(
    "signal v : bit_vector(0 to 3); signal b, c : bit; signal n : natural;",
    "b <= v(1) when c else v(n);",
  );
  expect(bodyOf(text).statements[0].sensitivity.map(outline)).toEqual(["c", "v(integer 1)", "v", "n"]);
});

test("an assignment is sensitive to its target's indexes", () => {
  const text = architecture("signal v : bit_vector(0 to 3); signal b, c : bit; signal n : natural;", "v(n) <= b;");
  expect(bodyOf(text).statements[0].sensitivity.map(outline)).toEqual(["b", "n"]);
});

test("an implicit signal stands for itself, and any other attribute for its prefix", () => {
  const text = architecture(
    "signal v : bit_vector(0 to 3); signal b, c : bit; signal n : natural;",
    "assert b'stable or c'event report to_string(n);",
  );
  expect(bodyOf(text).statements[0].sensitivity.map(outline)).toEqual(["b'stable", "c"]);
});

test("a concurrent call is not sensitive to its outputs", () => {
  const text = architecture(
    "signal v : bit_vector(0 to 3); signal b, c : bit; signal n : natural; procedure p (signal x : in bit; signal y : out bit) is begin end;",
    "p(b, c);",
  );
  expect(bodyOf(text).statements[0].sensitivity.map(outline)).toEqual(["b"]);
});

test("'all' takes in what called subprograms read", () => {
  const text = architecture(
    "signal v : bit_vector(0 to 3); signal b, c : bit; signal n : natural; impure function f (signal x : bit) return bit is begin return x and v(2); end;",
    "process (all) begin c <= f(b); end process;",
  );
  expect(bodyOf(text).statements[0].sensitivity.map(outline)).toEqual(["b", "v(integer 2)"]);
});

test("a process drives the longest static prefixes of its targets", () => {
  const text = process(
    "",
    "v(0) <= '1'; v(0) <= '0'; for i in 0 to 1 loop w(1)(i) <= '1'; end loop;",
    "signal v : bit_vector(0 to 3); signal b, c : bit; signal n : natural; type m is array (0 to 1) of bit_vector(0 to 1); signal w : m;",
  );
  expect(bodyOf(text).statements[0].drives.map(outline)).toEqual(["v(integer 0)", "w(integer 1)"]);
});

test("a process drives what it passes as an output", () => {
  const text = process(
    "",
    "p(b, c);",
    "signal v : bit_vector(0 to 3); signal b, c : bit; signal n : natural; procedure p (signal x : in bit; signal y : out bit) is begin end;",
  );
  expect(bodyOf(text).statements[0].drives.map(outline)).toEqual(["c"]);
});

test("a subprogram's aliases and constants are replaced in the process's drivers", () => {
  const text = process(
    `procedure p is alias r : bit_vector(8 downto 5) is v; constant k : natural := 7; begin r(k) <= '1'; r(6 downto 5) <= "00"; end;`,
    "p;",
    "signal v : bit_vector(0 to 3); signal b, c : bit; signal n : natural;",
  );
  expect(bodyOf(text).statements[0].drives.map(outline)).toEqual(["v(integer 1)", "v(integer 2 to integer 3)"]);
});

test("a guarded assignment to a guarded signal disconnects when the guard is false", () => {
  const text = architecture(
    "signal s : std_logic bus; signal t : std_logic;",
    "b : block (t = '1') begin s <= guarded t; end block;",
    numericStd,
  );
  const [{ sensitivity, statements }] = bodyOf(text).statements[0].statements;
  expect(sensitivity.map(outline)).toEqual(["guard", "t"]);
  expect(statements).toMatchObject([{ kind: "if", otherwise: [{ kind: "drive", disconnect: true }] }]);
});

test("a guarded assignment needs a guard", () => {
  const text = architecture(
    "signal v : bit_vector(0 to 3); signal b, c : bit; signal n : natural;",
    "§b <= guarded c;",
  );
  expect(diagnose(text)).toEqual([
    "guarded-signal: a guarded assignment needs a guarded block around it, or a boolean signal named 'guard'",
  ]);
});

test("only a guarded signal is assigned null", () => {
  const text = process("", "b <= §null;", "signal v : bit_vector(0 to 3); signal b, c : bit; signal n : natural;");
  expect(diagnose(text)).toEqual(["guarded-signal: only a guarded signal can be assigned null"]);
});

test("a subprogram outside a process drives only its parameters", () => {
  const text = architecture(
    "signal v : bit_vector(0 to 3); signal b, c : bit; signal n : natural; procedure p is begin §b <= '1'; end;",
  );
  expect(diagnose(text)).toEqual([
    "driver: a subprogram outside a process can't drive signal 'b' (pass the signal as a parameter)",
  ]);
});

test("an entity's statements are passive", () => {
  const text = "entity e is port (o : out bit); begin process begin §o <= '1'; wait; end process; end;";
  expect(diagnose(text)).toEqual(["passive: a statement of an entity can't drive a signal"]);
});

test("a process with a sensitivity list doesn't wait", () => {
  const text = architecture(
    "signal v : bit_vector(0 to 3); signal b, c : bit; signal n : natural;",
    "process (b) begin §wait; end process;",
  );
  expect(diagnose(text)).toEqual(["wait: a process with a sensitivity list can't wait"]);
});

test("a function doesn't wait through procedures", () => {
  const text = architecture(
    "procedure q is begin wait; end; procedure p is begin q; end; function f return bit is begin §p; return '1'; end;",
  );
  expect(diagnose(text)).toEqual(["wait: a function can't call procedure 'q', which waits"]);
});

test("a signal is not assigned with ':='", () => {
  const text = process("", "§b := '1';", "signal v : bit_vector(0 to 3); signal b, c : bit; signal n : natural;");
  expect(diagnose(text)).toEqual([
    "wrong-class: signal 'b' can't be assigned with ':=' (a signal is assigned with '<=')",
  ]);
});

test("an aggregate target names an object once", () => {
  const text = architecture(
    "signal v : bit_vector(0 to 3); signal b, c : bit; signal n : natural;",
    "§(b, b) <= v(0 to 1);",
  );
  expect(diagnose(text)).toEqual(["target: an aggregate target can't name an object more than once"]);
});

test("an exit names a loop around it", () => {
  const text = process("", "l : loop end loop; loop exit §l; end loop;");
  expect(diagnose(text)).toEqual(["loop-control: 'exit' must be inside loop 'l'"]);
});

test("a function returns a value", () => {
  const text = architecture("function f return bit is begin §return; end;");
  expect(diagnose(text)).toEqual(["return: function 'f' must return a value"]);
});

test("the condition of a generate statement reads no signal", () => {
  const text = architecture(
    "signal v : bit_vector(0 to 3); signal b, c : bit; signal n : natural;",
    "g : if §n = 1 generate end generate;",
  );
  expect(diagnose(text)).toEqual([
    "not-static: the condition of a generate statement must be static, so it can't read a signal",
  ]);
});

test("PSL is not checked", () => {
  const text = architecture("signal s : boolean;", "§assert always s;");
  expect(diagnose(text)).toEqual(["warning psl-not-checked: this PSL directive is not checked"]);
});

test("'all' takes in the signals that another unit's subprograms read, from source or IR", () => {
  const library = `package p is signal s : bit; impure function f return bit; end;
package body p is impure function g return bit is begin return s; end; impure function f return bit is begin return g; end; end;`;
  const user = architecture("signal t : bit;", "process (all) begin t <= work.p.f; end process;");
  for (const { statements } of [bodyOf(`${library}\n${user}`), bodyOf(user, { units: unitsOf(library) })]) {
    expect(statements[0].sensitivity.map(outline)).toEqual(["s"]);
  }
});

test("a subprogram's constants that depend on generics are replaced in the process's drivers", () => {
  const text = `entity e is generic (n : natural); end; architecture a of e is signal v : bit_vector(0 to n); begin
process procedure p (i : natural) is constant k : natural := n - 1; constant j : natural := i; begin v(k) <= '1'; v(j) <= '1'; end;
begin p(0); wait; end process; end;`;
  expect(bodyOf(text).statements[0].drives.map(outline)).toEqual(["v(-(n, integer 1))", "v"]);
});
