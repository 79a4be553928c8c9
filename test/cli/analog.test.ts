import { expect, test } from "vitest";
import { workspace } from "../support/shell.ts";
import { sweepOf } from "../support/sweep.ts";

const design = (declarations, statements) => ({
  "tb.vhd": `library ieee; use ieee.math_real.all; use ieee.electrical_systems.all;
entity tb is end;
architecture test of tb is ${declarations}
begin ${statements} end;`,
});

const lowPasses = design(
  `constant tau : real := 1.0 / (math_2_pi * 10.0);
   constant fast : real := 1.0e-4; constant slow : real := 1.0e-2;
   terminal a, b : electrical;
   quantity source : real spectrum 1.0, 0.0;
   quantity u across i through a; quantity vr across ir through a to b; quantity rc across ic through b;
   quantity dot, integral, ltf, held, ztf, coarse : real;`,
  `u == source; vr == 1.0e3 * ir; ic == tau / 1.0e3 * rc'dot;
   u == dot + tau * dot'dot;
   tau * integral == u'integ - integral'integ;
   ltf == u'ltf((0 => 1.0), (1.0, tau));
   (fast + 2.0 * tau) * held == fast * (u'zoh(fast) + u'zoh(fast)'delayed(fast)) + (2.0 * tau - fast) * held'delayed(fast);
   ztf == u'ztf((fast, fast), (fast + 2.0 * tau, fast - 2.0 * tau), fast);
   coarse == u'ztf((slow, slow), (slow + 2.0 * tau, slow - 2.0 * tau), slow);`,
);

test("a 10 Hz low-pass has the same response however it is written", () => {
  const [corner, above] = sweepOf(workspace(lowPasses).shell("vhdlkit sim --ams --ac 10:100:1 tb.vhd").stdout);
  for (const name of ["rc", "dot", "integral", "ltf", "held", "ztf"]) {
    expect(corner[`tb.${name}.db`]).toBeCloseTo(-3.01, 2);
    expect(corner[`tb.${name}.deg`]).toBeCloseTo(-45, 0);
    expect(10 ** (above[`tb.${name}.db`] / 20)).toBeCloseTo(0.0995, 3);
  }
  expect(corner["tb.coarse.db"]).toBeCloseTo(-3.302, 3);
});

test("a sweep is taken at the quiescent point, with the equations of the frequency domain", () => {
  const { shell } = workspace(
    design(
      "quantity source : real spectrum frequency / 10.0, math_pi / 2.0; quantity x, y : real;",
      "if domain = frequency_domain use x == source; else x == 3.0; end use; y == x ** 3;",
    ),
  );
  const [row] = sweepOf(shell("vhdlkit sim --ams --ac 20:20:1 tb.vhd").stdout);
  expect([10 ** (row["tb.y.db"] / 20), row["tb.y.deg"]]).toEqual([expect.closeTo(54, 9), expect.closeTo(90, 9)]);
});

const noisy = design(
  `terminal a : electrical; quantity v across ir, ic, bias through a;
   quantity thermal : real noise 4.0 * 1.38e-23 * 300.0 / 1.0e3; quantity shot : real noise 2.0 * 1.6e-19 * abs bias;`,
  "ir == v / 1.0e3 + thermal; ic == 1.0e-9 * v'dot; bias == -1.0e-4 + shot;",
);

test("noise powers add, and may depend on the quiescent point", () => {
  for (const row of sweepOf(workspace(noisy).shell("vhdlkit sim --ams --ac 1e3:1e7:1 --noise V tb.vhd").stdout)) {
    const expected = (Math.sqrt(1.656e-23 + 3.2e-23) * 1e3) / Math.hypot(1, 2 * Math.PI * row.frequency * 1e-6);
    expect(row["tb.v.noise"] / expected).toBeCloseTo(1, 9);
  }
});

test("--op prints the quiescent point with units", () => {
  expect(workspace(noisy).shell("vhdlkit sim --ams --op --signals 'tb.{v,ir}' tb.vhd")).toEqual({
    status: 0,
    stdout: "tb.v     1.000000e-1 V\ntb.ir    1.000000e-4 A\n",
    stderr: "",
  });
});

test.each([
  ["--ac 1:10:1 --noise nothing", "names no quantity"],
  ["--ac 1:10:1 --vcd x.vcd", "nothing for --vcd"],
  ["--tolerance voltage", "GROUP=ABSOLUTE"],
  ["--reltol 5", "from 1e-10 to 0.1"],
])("%s is a usage error", (options, message) => {
  const { shell, list } = workspace(noisy);
  expect(shell(`vhdlkit sim --ams ${options} tb.vhd`)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
  expect(list()).toEqual(["tb.vhd"]);
});

test.each([
  ["", 1e-3],
  ["--reltol 1e-5", 1e-5],
  ["--tolerance FINE=1e-12,1e-5", 1e-5],
])("straight lines between the points written with '%s' are within the tolerance", (options, tolerance) => {
  const { shell } = workspace(
    design('subtype fine is real tolerance "fine"; quantity x : fine;', "x == sin(1.0e2 * now);"),
  );
  const rows = sweepOf(shell(`vhdlkit sim --ams --stop-time 1sec --csv - ${options} tb.vhd`).stdout);
  const errors = rows
    .slice(1)
    .map((row, k) => Math.abs((row["tb.x"] + rows[k]["tb.x"]) / 2 - Math.sin(50 * (row.time + rows[k].time))));
  expect(rows.at(-1).time).toBe(1);
  expect(errors.reduce((worst, error) => Math.max(worst, error))).toBeLessThan(2.5 * tolerance);
});

test("what was computed before a failure is kept", () => {
  const { shell, read } = workspace(design("quantity x : real;", "x == sqrt(1.0 - now);"));
  expect(shell("vhdlkit sim --ams --stop-time 2sec --csv x.csv tb.vhd").status).toBe(1);
  expect(sweepOf(read("x.csv")).at(-1).time).toBeCloseTo(1, 6);
});

/** Each expression is compiled three ways; the sweep gives each one's generated derivative. */
test("generated Jacobians agree with finite differences", () => {
  const unary =
    "sqrt cbrt exp log log2 log10 sin cos tan arcsin arccos arctan sinh cosh tanh arcsinh arctanh abs -".split(" ");
  const expressions = [
    ...unary.map((name) => `${name}(x * x)`),
    ...[
      "arccosh(1.0 + x)",
      "x ** 3",
      "x ** (-2)",
      "x ** x",
      "2 ** x",
      "1.0 / x",
      "x / (1.0 + x)",
      "arctan(x, 1.0 - x)",
    ],
    ...["log(x, 2.0 + x)", "(9.0 * x) mod (1.0 + x)", "realmax(x, 0.1)", "realmin(x, 3.0 * x)", "maximum(x, x * x)"],
    ...[
      "minimum(x, x * x)",
      "x * floor(9.0 * x)",
      "x * real(integer(9.0 * x))",
      "x * sign(x)",
      "maximum(real_vector'(x, 0.1))",
    ],
  ];
  const { shell } = workspace(
    design(
      `quantity source : real spectrum 1.0, 0.0; quantity x : real;
       ${expressions.map((text, k) => `function f${k}(x : real) return real is begin return ${text}; end; quantity inline${k}, called${k}, differenced${k} : real;`).join("\n")}`,
      `x == 0.6 + source;
       ${expressions.map((text, k) => `inline${k} == ${text}; called${k} == f${k}(x); differenced${k} == source * (f${k}(0.600001) - f${k}(0.599999)) / 2.0e-6;`).join("\n")}`,
    ),
  );
  const [row] = sweepOf(shell("vhdlkit sim --ams --ac 1:1:1 tb.vhd").stdout);
  const slope = (name) => 10 ** (row[`tb.${name}.db`] / 20) * Math.cos((row[`tb.${name}.deg`] * Math.PI) / 180);
  expressions.forEach((text, k) => {
    for (const way of ["inline", "called"])
      expect(slope(way + k), `${way} ${text}`).toBeCloseTo(slope(`differenced${k}`), 6);
  });
});
