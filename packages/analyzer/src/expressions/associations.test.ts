import { expect, test } from "vitest";
import { architecture, diagnose, process } from "../testing/diagnose.ts";
import { bodyOf, outline } from "../testing/outline.ts";

test("an unknown formal gets a near spelling", () => {
  const text = architecture("procedure p (width : integer) is begin end;", "p(§widht => 1);");
  expect(diagnose(text)).toEqual(["no-such-formal: procedure 'p' has no parameter 'widht' (did you mean 'width'?)"]);
});

test("a parameter without a default needs an actual", () => {
  const text = architecture("procedure p (x, y : integer) is begin end;", "§p(1);");
  expect(diagnose(text)).toEqual(["missing-actual: parameter 'y' of procedure 'p' needs an actual"]);
});

test("a formal is associated once", () => {
  const text = architecture(
    "signal v : bit_vector(0 to 1); signal b : bit;",
    "u : entity work.s port map (v, §i => v);",
    "entity s is port (i : in bit_vector(0 to 1); o : out bit); end;",
  );
  expect(diagnose(text)).toEqual(["association: port 'i' is associated more than once"]);
});

test("an input without a default needs an actual", () => {
  const text = architecture(
    "signal v : bit_vector(0 to 1); signal b : bit;",
    "§u : entity work.s port map (o => b);",
    "entity s is port (i : in bit_vector(0 to 1); o : out bit); end;",
  );
  expect(diagnose(text)).toEqual([
    "missing-actual: port 'i' of entity 's' has mode in and no default, so it needs an actual",
  ]);
});

test("the parts of a formal cover it", () => {
  const text = architecture(
    "signal v : bit_vector(0 to 1); signal b : bit;",
    "u : entity work.s port map (§i(0) => b);",
    "entity s is port (i : in bit_vector(0 to 1); o : out bit); end;",
  );
  expect(diagnose(text)).toEqual(["association: some elements of port 'i' are not associated"]);
});

test("the parts of a formal don't overlap", () => {
  const text = architecture(
    "signal v : bit_vector(0 to 1); signal b : bit;",
    "u : entity work.s port map (§i(0 to 1) => v, i(1) => b);",
    "entity s is port (i : in bit_vector(0 to 1); o : out bit); end;",
  );
  expect(diagnose(text)).toEqual(["association: an element of port 'i' is associated more than once"]);
});

test("the parts of a formal stand together", () => {
  const text = architecture(
    "signal v : bit_vector(0 to 1); signal b : bit;",
    "u : entity work.s port map (i(0) => b, o => open, §i(1) => b);",
    "entity s is port (i : in bit_vector(0 to 1); o : out bit); end;",
  );
  expect(diagnose(text)).toEqual(["association: the parts of port 'i' must be associated one after another"]);
});

test("an output's actual is a signal", () => {
  const text = architecture(
    "signal v : bit_vector(0 to 1); signal b : bit;",
    "u : entity work.s port map (v, §'1');",
    "entity s is port (i : in bit_vector(0 to 1); o : out bit); end;",
  );
  expect(diagnose(text)).toEqual(["wrong-class: the actual of port 'o' must be a signal, not an expression"]);
});

test("an output can't drive an input port", () => {
  const text = `entity s is port (i : in bit_vector(0 to 1); o : out bit); end;
entity e is port (p : in bit); end; architecture a of e is begin u : entity work.s port map ("00", §p); end;`;
  expect(diagnose(text)).toEqual(["mode: port 'o' has mode out, so its actual can't be a port of mode in"]);
});

test("an expression as an actual lists the signals that it reads", () => {
  const [{ portMap }] = bodyOf(
    architecture(
      "signal v : bit_vector(0 to 1); signal b : bit;",
      "u : entity work.s port map (b & v(1));",
      "entity s is port (i : in bit_vector(0 to 1); o : out bit); end;",
    ),
  ).statements;
  expect(portMap[0].sensitivity.map(outline)).toEqual(["b", "v(integer 1)"]);
});

test("an expression of signals as an actual needs VHDL-2008", () => {
  const text = architecture(
    "signal v : bit_vector(0 to 1); signal b : bit;",
    "u : entity work.s port map (§not v);",
    "entity s is port (i : in bit_vector(0 to 1); o : out bit); end;",
  );
  expect(diagnose(text, { standard: "93" })).toEqual([
    "needs-mode: an actual that is neither static nor the static name of a signal needs VHDL-2008 (use --std 2008)",
  ]);
});

test("conversions are taken apart from the actual", () => {
  const text = architecture(
    "signal r : real;",
    "u : entity work.s port map (real(x) => integer(r));",
    "entity s is port (x : inout integer); end;",
  );
  const [{ actual, toFormal, toActual }] = bodyOf(text).statements[0].portMap;
  expect([actual, toFormal, toActual].map(outline)).toEqual(["r", "integer(operand)", "real(operand)"]);
});

test("an inout formal needs a conversion in each direction", () => {
  const text = architecture(
    "signal r : real;",
    "u : entity work.s port map (§x => integer(r));",
    "entity s is port (x : inout integer); end;",
  );
  expect(diagnose(text)).toEqual(["conversion: port 'x' has mode inout, so it needs a conversion in each direction"]);
});

test("a variable parameter's actual is a variable", () => {
  const text = process("procedure p (x : out bit) is begin end;", "p(§s);", "signal s : bit;");
  expect(diagnose(text)).toEqual(["wrong-class: the actual of parameter 'x' must be a variable, not signal 's'"]);
});

test("a signal parameter's actual is a static name", () => {
  const text = process(
    "variable i : natural; procedure p (signal x : bit) is begin end;",
    "p(§s(i));",
    "signal s : bit_vector(0 to 1);",
  );
  expect(diagnose(text)).toEqual(["not-static: the actual of signal parameter 'x' must be a static name"]);
});

test("a generic's actual reads no signal", () => {
  const text = architecture(
    "signal n : integer;",
    "u : entity work.s generic map (§n);",
    "entity s is generic (g : integer); end;",
  );
  expect(diagnose(text)).toEqual([
    "warning not-static: the actual of a generic must be static, so it can't read a signal",
  ]);
});

test("an output port can't be read before VHDL-2008", () => {
  const text = "entity e is port (o : out bit); end; architecture a of e is begin o <= not §o; end;";
  expect(diagnose(text, { standard: "93" })).toEqual([
    "mode: port 'o' has mode out and can't be read (VHDL-2008 allows it: use --std 2008)",
  ]);
});

test("the bounds of an output can be read", () => {
  const text = "entity e is port (o : out bit_vector); end; architecture a of e is begin o <= (o'range => '0'); end;";
  expect(diagnose(text, { standard: "93" })).toEqual([]);
});

test("an input port can't be assigned", () => {
  const text = "entity e is port (i : in bit); end; architecture a of e is begin §i <= '1'; end;";
  expect(diagnose(text)).toEqual(["mode: port 'i' has mode in and can't be updated"]);
});
