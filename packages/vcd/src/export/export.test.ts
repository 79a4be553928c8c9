import { expect, test } from "vitest";
import { findVariable } from "../select.ts";
import { contents, inPieces, open, vcd, written } from "../testing/waves.ts";
import { exportWave } from "./export.ts";

const ns = 1e6;
const text = vcd(
  ["wire 1 ! clk", "wire 4 # n [3:0]", "real 64 % v", "string 1 & s"],
  '#0 x! b0 # r0 % s=a"b & #1 1! #2 0! #4 1! b1111 # #6 0! #8 1! bx1 # r8 % r-1 % #10',
);

async function exported(options, input = text) {
  const wave = await open(input);
  const sampling = options.clock && { at: "clock", clock: findVariable(wave, "clk"), edge: "rising", ...options.clock };
  return written((sink) => exportWave(wave, sink, { format: "csv", sampling, ...options }));
}

test("at each change in a window, with reals interpolated and a jump as two rows", async () => {
  expect(await exported({ signals: ["v", "n"], window: { from: 3 * ns, to: 9 * ns } })).toBe(
    "time,tb.v,tb.n\n3e-9,3.0,0b0000\n4e-9,4.0,0b1111\n8e-9,8.0,0bXXX1\n8e-9,-1.0,0bXXX1\n9e-9,-1.0,0bXXX1\n",
  );
});

test("at a fixed interval, to the end", async () => {
  expect(await exported({ signals: ["v", "n"], sampling: { at: "interval", interval: 5 * ns }, radix: "signed" })).toBe(
    "time,tb.v,tb.n\n0,0.0,0\n5e-9,5.0,-1\n1e-8,-1.0,X\n",
  );
});

test("on a clock edge, what a flip-flop sees or what it gives", async () => {
  expect(await exported({ signals: ["n"], clock: {}, radix: "hex" })).toBe("time,tb.n\n4e-9,0x0\n8e-9,0xF\n");
  expect(await exported({ signals: ["n"], clock: { after: true }, radix: "hex" })).toBe(
    "time,tb.n\n4e-9,0xF\n8e-9,0xX\n",
  );
  expect(await exported({ signals: ["v"], clock: { edge: "falling" } })).toBe("time,tb.v\n2e-9,2.0\n6e-9,6.0\n");
});

test("strings stay text in CSV and JSON Lines", async () => {
  expect(await exported({ signals: ["s"] })).toBe(`time,tb.s\n0,"'=a""b"\n`);
  expect(JSON.parse(await exported({ format: "jsonl", window: { to: 0 } }))).toEqual({
    time: 0,
    "tb.clk": "X",
    "tb.n": "0b0000",
    "tb.v": 0,
    "tb.s": '=a"b',
  });
});

test("a smaller VCD starts with the values at the start of its window", async () => {
  const wave = await open(
    await exported({ format: "vcd", signals: ["clk", "v"], window: { from: 2.5 * ns, to: 5 * ns } }),
  );
  expect(wave.timescale).toBe(ns / 10);
  expect(await contents(wave)).toEqual({
    "tb.clk": [
      [2.5 * ns, 0],
      [4 * ns, 1],
    ],
    "tb.v": [
      [2.5 * ns, 2.5],
      [5 * ns, 5],
    ],
  });
});

test("a real is interpolated towards a point that is many batches away", async () => {
  const clock = Array.from({ length: 4096 }, (_, at) => `#${at}\n${at % 2}!\n`).join("");
  const input = inPieces(vcd(["wire 1 ! clk", "real 64 % v"], `r0 %\n${clock}#4096 r4096 %`), 200);
  const rows = (await exported({}, input)).trim().split("\n").slice(1);
  expect(rows.map((row) => Number(row.split(",")[2]))).toEqual(Array.from({ length: 4097 }, (_, at) => at));
});
