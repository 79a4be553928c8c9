import { describe, expect, test } from "vitest";
import { curve, open, vcd } from "../testing/waves.ts";
import { measure } from "./measure.ts";

const { PI, exp, log, log10, sin, cos, sqrt, atan, asin } = Math;
const result = async (text, request, options) =>
  (await measure(await open(text), [request], { window: {}, ...options }))[0];

function closedForms(text, cases, tolerance = 1e-4) {
  test.each(cases)("%s", async (request, expected) => {
    const { outcome, problem } = await result(text, request);
    expect(problem).toBeUndefined();
    expect(Math.abs(outcome.value - expected)).toBeLessThanOrEqual(tolerance * Math.abs(expected));
  });
}

describe("1 + 2 sin(2π 1 kHz t)", () => {
  closedForms(
    curve((t) => 1 + 2 * sin(2e3 * PI * t), 4e-3, 4000),
    [
      ["value(v, at=100.5us)", 1 + 2 * sin(0.201 * PI)],
      ["min(v)", -1],
      ["max(v)", 3],
      ["pp(v)", 4],
      ["mean(v)", 1],
      ["mean(v, to=0.5ms)", 1 + 4 / PI],
      ["rms(v)", sqrt(3)],
      ["crossings(v, level=2)", 8],
      ["crossings(v, level=2, edge=falling, from=1ms)", 3],
      ["cross(v, level=2, n=2)", 5e-3 / 12],
      ["period(v)", 1e-3],
      ["frequency(v, edge=falling)", 1e3],
      ["duty(v, level=2)", 100 / 3],
      ["duty(v, level=75%, edge=falling)", 100 / 3],
      ["rise(v)", (2 * asin(0.8)) / (2e3 * PI)],
      ["fall(v, low=0, high=2)", 1e-3 / 6],
      ["delay(v, v, level=2, level2=0, edge2=rising)", 10e-3 / 12],
    ],
  );
});

describe("a first-order decay from 5, with τ = 1 µs", () => {
  closedForms(
    curve((t) => 5 * exp(-t / 1e-6), 20e-6, 4000),
    [
      ["fall(v)", 1e-6 * log(9)],
      ["settling(v)", 1e-6 * log(50)],
      ["settling(v, band=5m, from=1us)", 1e-6 * (log(1000) - 1)],
      ["overshoot(v)", 0],
    ],
  );
});

describe("a second-order step with ζ = 0.2", () => {
  const damped = sqrt(0.96);
  closedForms(
    curve((t) => 1 - exp(-0.2 * t) * (cos(damped * t) + (0.2 / damped) * sin(damped * t)), 8, 4000),
    [
      ["overshoot(v, final=1)", 100 * exp((-0.2 * PI) / damped)],
      ["cross(v, level=1)", (PI - Math.acos(0.2)) / damped],
    ],
  );
});

describe("a ramp that overshoots and returns", () => {
  const text = vcd(["real 64 ! v"], "#0 r0 ! #10 r0 ! #25 r1.5 ! #30 r1 ! #50 r1 !");
  closedForms(
    text,
    [
      ["rise(v)", 8e-9],
      ["overshoot(v)", 50],
      ["settling(v, band=10%)", 29e-9],
    ],
    1e-12,
  );
});

describe("signals that hold their value", () => {
  const text = vcd(
    ["wire 1 ! clk", "wire 4 # n [3:0]", "string 1 % s", "wire 1 & q", "wire 64 * big"],
    `#0 u! b0 # sidle % 0& b${"1".repeat(64)} * #5 1! #8 0! #15 h! b1110 # #17 1& #18 l! #25 1! bx # srun % #28 0! #30`,
  );
  closedForms(
    text,
    [
      ["period(clk)", 1e-8],
      ["duty(clk)", 30],
      ["crossings(clk, edge=rising)", 2],
      ["mean(n)", 14 * 0.4],
      ["delay(clk, q, edge=rising)", 2e-9],
      ["value(n, at=15ns)", 14],
      ["value(n, at=14.999999ns)", 0],
    ],
    1e-12,
  );

  test("vectors are signed on request", async () => {
    expect((await result(text, "min(n)", { signed: true })).outcome.value).toBe(-2);
  });

  test.each([
    ["value(s, at=25ns) = run", true],
    ["value(s) != RUN", false],
    ["value(n, at=20ns) = 0xE", true],
    ["value(n) = XXXX", true],
    ["value(q) = true", true],
    ["value(n) < 100", false],
    ["value(big) = 0xffffffffffffffff", true],
    ["value(big) = 0xfffffffffffffffe", false],
    ["period(clk) = 10ns", true],
    ["period(clk) < 10ns", false],
    ["period(clk) <= 10ns", true],
    ["frequency(clk) in 99MHz..101MHz", true],
    ["frequency(clk) = 98MHz +- 2%", false],
    ["duty(clk) = 28 ± 2%", true],
    ["period(q) > 0", false],
    ["max(n, to=31ns) < 100", false],
  ])("%s is %s", async (request, passed) => expect((await result(text, request)).passed).toBe(passed));

  test.each([
    ["median(n)", /no measurement 'median'/],
    ["max(m)", /no signal in w matches 'm'/],
    ["max(n, level=1)", /no setting 'level'/],
    ["period(clk) < 5V", /'5V' is not a number of s/],
    ["max(n) ~ 1", /not a limit/],
    ["delay(clk)", /takes 2 signals/],
    ["gain(n)", /needs an AC sweep/],
  ])("%s is refused", (request, message) => expect(result(text, request)).rejects.toThrow(message));
});

test("hysteresis ignores chatter", async () => {
  const text = vcd(["real 64 ! v"], "#0 r-1 ! #1 r0.1 ! #2 r-0.1 ! #3 r0.1 ! #4 r1 !");
  expect((await result(text, "crossings(v)")).outcome.value).toBe(3);
  expect((await result(text, "crossings(v, hysteresis=0.5)")).outcome.times).toEqual([expect.closeTo(2.5e-9, 20)]);
});

test("femtoseconds count past 2^53", async () => {
  const text = vcd(
    ["wire 1 ! a"],
    `#0 0! ${[1n, 2n, 4n, 5n, 7n].map((at, index) => `#${2n ** 60n + at} ${1 - (index % 2)}!`).join(" ")}`,
    "1 fs",
  );
  expect((await result(text, "period(a)")).outcome.value).toBe(3e-15);
  expect((await result(text, `value(a, at=${2n ** 60n + 2n}fs)`)).outcome.value).toBe(0);
  expect((await result(text, `value(a, at=${2n ** 60n + 1n}fs)`)).outcome.value).toBe(1);
});

describe("an AC sweep", () => {
  const pole = (f, at) => [-10 * log10(1 + (f / at) ** 2), (-atan(f / at) * 180) / PI];
  const rows = Array.from({ length: 1401 }, (_, index) => {
    const f = 10 ** (index / 200);
    const [db, deg] = pole(f, 1e3);
    const detuning = 5 * (f / 1e4 - 1e4 / f);
    const loop = [20 * log10(4) + 3 * db, ((3 * deg + 540) % 360) - 180];
    return [f, 20 + db, deg, 1e-8 * 10 ** (db / 20), ...loop, ...pole(detuning, 1)].join(",");
  });
  const unity = sqrt(4 ** (2 / 3) - 1);
  closedForms(
    `frequency,rc.db,rc.deg,rc.noise,loop.db,loop.deg,band.db,band.deg\n${rows.join("\n")}\n`,
    [
      ["gain(rc)", 20],
      ["gain(rc, at=3kHz)", 10],
      ["gain(loop, rc, at=3kHz)", 20 * log10(4) - 40],
      ["phase(loop, at=3kHz)", (-3 * atan(3) * 180) / PI],
      ["bandwidth(rc)", 1e3],
      ["bandwidth(rc, drop=10dB)", 3e3],
      ["bandwidth(band)", 2e3],
      ["unity_gain(loop)", 1e3 * unity],
      ["phase_margin(loop)", 180 - (3 * atan(unity) * 180) / PI],
      ["gain_margin(loop)", 20 * log10(2)],
      ["noise(rc)", 1e-8 * sqrt(1e3 * (atan(1e4) - atan(1e-3)))],
      ["max(rc.db, from=1kHz)", 20 - 10 * log10(2)],
    ],
    5e-4,
  );
});
