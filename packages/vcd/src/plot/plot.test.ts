import fc from "fast-check";
import { expect, test } from "vitest";
import { curve, open, vcd } from "../testing/waves.ts";
import { horizontalScale, verticalScale } from "./axes.ts";
import { readFigure } from "./figure.ts";
import { renderSvg } from "./svg.ts";
import { renderText } from "./terminal.ts";
import { extent, keepPeaks, thin, Thinner } from "./thin.ts";

const figureOf = async (text, options) => readFigure(await open(text), { window: {}, warn: () => {}, ...options });
const labels = ({ ticks }) => ticks.flatMap(({ label }) => label ?? []);

test("thinning as the points come draws what thinning them all at once does", () => {
  const values = fc.array(fc.double({ noNaN: true, noDefaultInfinity: true }), { minLength: 200, maxLength: 600 });
  fc.assert(
    fc.property(values, (y) => {
      const thinner = new Thinner(4, keepPeaks);
      y.forEach((value, x) => thinner.add(x, value));
      expect(thinner.series.x.length).toBeLessThan(80);
      expect(thin(thinner.series, 256, keepPeaks)).toEqual(thin({ x: y.map((_, x) => x), y }, 256, keepPeaks));
    }),
    { seed: 4, numRuns: 30 },
  );
});

test("one-sample spikes survive in a small SVG", async () => {
  const spikes = new Map([
    [12345, 7],
    [87654, -3],
  ]);
  const figure = await figureOf(curve((t) => spikes.get(Math.round(t * 1e5)) ?? Math.sin(t * 1e4) / 10, 1, 1e5));
  const svg = renderSvg(figure);
  const heights = [.../class="curve"[^>]* d="([^"]*)"/.exec(svg)[1].matchAll(/[ML]\S+ ([\d.]+)/g)].map(([, y]) =>
    Number(y),
  );
  const [top, bottom] = extent(heights);
  expect(extent(figure.panels[0].curves[0].y)).toEqual([-3, 7]);
  expect((heights[0] - top) / (bottom - top)).toBeCloseTo(0.7, 3);
  expect(svg.length).toBeLessThan(150_000);
});

test("axes carry SI units", async () => {
  const panel = { unit: "A", logarithmic: false, curves: [{ y: [-0.001, 0.002] }] };
  expect(labels(verticalScale(panel, 3))).toEqual(["−1 mA", "0", "1 mA", "2 mA"]);
  expect(labels(horizontalScale({ axis: "time", origin: 1e9, left: 0, right: 1e9 }, 2))).toEqual([
    "1.0 µs",
    "1.5 µs",
    "2.0 µs",
  ]);
  expect(horizontalScale({ axis: "time", origin: 10n ** 16n, left: 0, right: 100 }, 2).caption).toBe("time after 10 s");
});

test("an AC sweep has magnitude, unwrapped phase and noise over decades", async () => {
  const figure = await figureOf(
    "frequency,tb.v.db,tb.v.deg,tb.v.noise\n10,0,-90,1e-8\n100,-Infinity,-170,1e-9\n1000,-40,110,0\n",
  );
  expect(figure.panels.map(({ caption }) => caption)).toEqual(["magnitude", "phase", "noise density"]);
  expect(figure.panels[1].curves).toMatchObject([{ label: "v", x: [1, 2, 3], y: [-90, -170, -250] }]);
  expect(labels(horizontalScale(figure, 4))).toEqual(["10 Hz", "100 Hz", "1 kHz"]);
  expect(renderSvg(figure)).not.toMatch(/NaN|Infinity/);
});

test("a quantity with no response doesn't squash a Bode plot", () => {
  const { place } = verticalScale(
    { unit: "dB", logarithmic: false, curves: [{ y: [0, -40] }, { y: [-400, -400] }] },
    4,
  );
  expect(place(0) - place(-40)).toBeGreaterThan(0.8);
});

test("by default whole levels are drawn from the top, as many as fit", async () => {
  const inner = Array.from({ length: 12 }, (_, index) => `tb.inner.v${index}`);
  const warnings = [];
  const text = `time,${inner},tb.v\n0${",1.5".repeat(13)}\n`;
  const { panels } = await figureOf(text, { warn: ({ rule }) => warnings.push(rule) });
  expect([panels, warnings]).toMatchObject([[{ curves: [{ label: "v" }] }], ["wave-left-out"]]);
});

test("names and strings stay text", async () => {
  const figure = await figureOf(vcd(["string 1 ! <a>&"], "#0 s</text>\\033[2J ! #1"), { title: '"<b>' });
  expect(renderSvg(figure)).toMatch(/&quot;&lt;b&gt;[^]*&lt;a&gt;&amp;[^]*&lt;\/text&gt;\\x1b\[2J/);
  expect(renderText(figure, 80, false)).toContain("</text>\\x1b[2J");
});

test("lanes as text show levels, values, glitches and what is too fast to draw", async () => {
  const fast = Array.from({ length: 50 }, (_, at) => `#${150 + at} ${at % 2}!`).join(" ");
  const figure = await figureOf(
    vcd(["wire 1 ! a", "wire 8 # v"], `#0 0! bz # #50 1! b10100101 # #100 0! #101 1! ${fast} #200`),
  );
  expect(renderText(figure, 26, false).split("\n").slice(1, 3)).toEqual([
    "   a │▁▁▁▁▁▔▔▔▔▔┃▔▔▔▔▓▓▓▓▓",
    "   v │─────╳A5",
  ]);
});

test("a wave of one instant, or with no known value, still draws", async () => {
  for (const changes of ["#0 r1 ! 1#", "", "#0 rnan ! #5"]) {
    const figure = await figureOf(vcd(["real 64 ! v", "wire 1 # a"], changes));
    expect(renderSvg(figure) + renderText(figure, 60, true)).not.toMatch(/NaN|Infinity|undefined/);
  }
});
