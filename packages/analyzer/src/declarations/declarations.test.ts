import { expect, test } from "vitest";
import { architecture, diagnose, process } from "../testing/diagnose.ts";
import { bodyOf, outline } from "../testing/outline.ts";

test("a name is declared once in a region", () => {
  const text = architecture("signal s : bit; constant §S : bit := '0';");
  expect(diagnose(text)).toEqual(["duplicate-declaration: 'S' is already declared in this region"]);
});

test("subprograms of one profile are homographs, whatever their subtypes", () => {
  const text = architecture("procedure p (x : natural) is begin end; procedure §p (y : integer) is begin end;");
  expect(diagnose(text)).toEqual(["duplicate-declaration: 'p' is already declared in this region"]);
});

test("a signal is constrained", () => {
  const text = architecture("signal s : §bit_vector;");
  expect(diagnose(text)).toEqual([
    "unconstrained: a signal needs a constrained subtype (give the bounds in parentheses after the type's name)",
  ]);
});

test("a signal holds no access values", () => {
  const text = architecture("type p is access bit; type r is record x : p; end record; signal s : §r;");
  expect(diagnose(text)).toEqual(["object-type: a signal can't hold access values"]);
});

test("only a package defers a constant", () => {
  const text = architecture("constant §c : bit;");
  expect(diagnose(text)).toEqual(["missing-value: a constant needs a value: only a package declaration can defer it"]);
});

test("a package body gives each deferred constant its value", () => {
  const text = "package p is constant c : bit; end; package body §p is end;";
  expect(diagnose(text)).toEqual(["missing-body: constant 'c' needs a value"]);
});

test("a full constant repeats its subtype", () => {
  const text = "package p is constant c : natural; end; package body p is constant c : §integer := 1; end;";
  expect(diagnose(text)).toEqual([
    "conformance: the subtype of constant 'c' must be written as in its deferred declaration",
  ]);
});

test("a deferred constant is not evaluated before its value", () => {
  const text =
    "package p is constant c, d : bit; end; package body p is constant c : bit := §d; constant d : bit := '1'; end;";
  expect(diagnose(text)).toEqual(["deferred-constant: deferred constant 'd' has no value yet"]);
});

test("a subprogram needs a body", () => {
  const text = architecture("procedure §p;");
  expect(diagnose(text)).toEqual(["missing-body: procedure 'p' needs a body"]);
});

test("a foreign subprogram needs no body", () => {
  const text = architecture('procedure p; attribute foreign of p : procedure is "c";');
  expect(diagnose(text)).toEqual([]);
});

test("a body repeats its declaration's defaults", () => {
  const text = architecture("procedure p (x : integer := 1); procedure p (§x : integer := 2) is begin end;");
  expect(diagnose(text)).toEqual([
    "conformance: the default value of parameter 'x' differs from that in the declaration of procedure 'p'",
  ]);
});

test("a body repeats its declaration word for word", () => {
  const text = architecture("procedure p (x : integer); procedure §p (x : in integer) is begin end;");
  expect(diagnose(text)).toEqual([
    "conformance: the parameters must be written as in the declaration of procedure 'p', word for word",
  ]);
});

test("an operator takes its number of operands", () => {
  const text = architecture('function §"abs" (l, r : bit) return bit is begin return l; end;');
  expect(diagnose(text)).toEqual(['operator-symbol: operator "abs" takes 1 operand']);
});

test("an incomplete type is completed", () => {
  const text = architecture("type §t; type p is access t;");
  expect(diagnose(text)).toEqual(["incomplete-type: type 't' needs a full declaration in this declarative part"]);
});

test("an incomplete type has no objects", () => {
  const text = architecture("type t; signal s : §t;");
  expect(diagnose(text)).toEqual(["incomplete-type: type 't' is incomplete here: only an access type can refer to it"]);
});

test("a type's bounds are locally static", () => {
  const text = "entity e is generic (n : integer); type t is range §0 to n; end;";
  expect(diagnose(text)).toEqual(["not-static: the bounds of a type must be locally static"]);
});

test("an array's bounds are given once", () => {
  const text = architecture("subtype t is bit_vector(0 to 1); signal s : t(§0 to 1);");
  expect(diagnose(text)).toEqual(["constraint: this subtype of 'bit_vector' has its bounds already"]);
});

test("elements can be constrained later", () => {
  const text = architecture(`type m is array (natural range <>) of bit_vector; type r is record x : m; end record;
signal v : bit_vector(0 to 1); signal s : r(x(v'range)(0 to 3)); signal t : s.x'element;`);
  expect(diagnose(text)).toEqual([]);
});

test("an unconstrained element needs VHDL-2008", () => {
  const text = architecture("type m is array (0 to 1) of §bit_vector;");
  expect(diagnose(text, { standard: "93" })).toEqual([
    "needs-mode: an unconstrained element needs VHDL-2008 (use --std 2008)",
  ]);
});

test("a resolution function takes an array of the type", () => {
  const text = architecture("function f (x : bit) return bit is begin return x; end; signal s : §f bit;");
  expect(diagnose(text)).toEqual([
    "resolution: a resolution function must take one unconstrained array of 'bit' and return 'bit'",
  ]);
});

test("a guarded signal is resolved", () => {
  const text = architecture("signal s : §bit bus;");
  expect(diagnose(text)).toEqual(["guarded-signal: a bus signal must be resolved"]);
});

test("an alias of a subprogram has a signature", () => {
  const text = architecture("procedure p is begin end; alias q is §p;");
  expect(diagnose(text)).toEqual(["alias: an alias of a subprogram or a literal needs a signature"]);
});

test("an alias has as many elements as its object", () => {
  const text = architecture("signal s : bit_vector(0 to 3); alias t : §bit_vector(0 to 1) is s;");
  expect(diagnose(text)).toEqual(["length-mismatch: the alias has 2 elements, but its object has 4"]);
});

test("a pure function names no outer signal", () => {
  const text = architecture("signal s : bit; function f return bit is begin return §s; end;");
  expect(diagnose(text)).toEqual([
    "purity: pure function 'f' can't refer to signal 's', which is declared outside it (pass it as a parameter, or declare the function impure)",
  ]);
});

test("a pure function may use the bounds of an outer signal", () => {
  const text = architecture("signal s : bit_vector(0 to 1); function f return integer is begin return s'length; end;");
  expect(diagnose(text)).toEqual([]);
});

test("a pure function calls no impure one", () => {
  const text = architecture(
    "impure function g return bit is begin return '1'; end; function f return bit is begin return §g; end;",
  );
  expect(diagnose(text)).toEqual(["purity: pure function 'f' calls impure function 'g' (declare the caller impure)"]);
});

test("a variable of a protected type is not assigned", () => {
  const text = process(
    "type t is protected end protected; type t is protected body end protected body; variable v, w : t;",
    "§v := w;",
  );
  expect(diagnose(text)).toEqual(["protected-type: a variable of a protected type can't be assigned"]);
});

test("an alias of a method calls it on the alias's variable", () => {
  const text = process(
    `type t is protected procedure m; end protected;
type t is protected body procedure m is begin end; end protected body;
variable v : t; alias n is v.m [];`,
    "n;",
  );
  const [call] = bodyOf(text).statements[0].statements;
  expect([call.subprogram, outline(call.object)]).toEqual(["work.e(a)/m[]", "v"]);
});

test("VHDL-87 passes files as variables", () => {
  const text = architecture(
    `type t is file of bit; file f : t is out "f"; procedure p (g : out t) is begin write(g, '1'); end;`,
  );
  const [, file, procedure] = bodyOf(text, { standard: "87" }).declarations;
  expect([outline(file.openKind), procedure.parameters[0].class]).toEqual(["file_open_kind 1", "file"]);
});

test("a variable of a protected type follows the type's body", () => {
  const text = "package p is type t is protected end protected; shared variable v : §t; end;";
  expect(diagnose(text)).toEqual(["protected-type: a variable of type 't' must come after the type's body"]);
});

test("a pure function has no external signals", () => {
  const text = architecture("function f return bit is begin return §<< signal .e.s : bit >>; end;");
  expect(diagnose(text)).toEqual([
    "purity: pure function 'f' can't refer to an external signal (declare the function impure)",
  ]);
});
