import { expect, test } from "vitest";
import { curve, open, vcd } from "../testing/waves.ts";
import { diffWaves } from "./diff.ts";

const ns = 1e6;
const compare = async (first, second, options) => diffWaves(await open(first), await open(second), options);
const times = async (...given) => (await compare(...given)).differences.map(({ time }) => time);
const bit = (changes, timescale) => vcd(["wire 1 ! a"], changes, timescale);
const real = (changes) => vcd(["real 64 ! v"], changes);

test("each signal's first difference is given, earliest first", async () => {
  const variables = ["wire 1 ! a", "wire 12 # v", "wire 12 # w"];
  const { differences } = await compare(
    vcd(variables, "#0 0! b0 # #5 b11 # #7 1! #9 b0 #"),
    vcd(variables, "#0 0! b0 # #8 1!"),
  );
  expect(differences).toEqual([
    { path: "tb.v", aliases: ["tb.w"], time: 5 * ns, first: "0x003", second: "0x000" },
    { path: "tb.a", aliases: [], time: 7 * ns, first: "1", second: "0" },
  ]);
});

test("timescales and repeated values don't matter, but one femtosecond does", async () => {
  expect(await times(bit("#0 0! #3 1!"), bit("#0 0! #100 0! #300 1!", "10 ps"))).toEqual([]);
  expect(await times(bit("#0 0! #9007199254740993 1!", "1fs"), bit("#0 0! #9007199254740992 1!", "1fs"))).toEqual([
    2n ** 53n,
  ]);
});

test("a time tolerance forgives what ends within it", async () => {
  const [first, second] = [bit("#0 0! #10 1! #20 0!"), bit("#0 0! #11 1! #22 0!")];
  expect(await times(first, second, { time: ns })).toEqual([20 * ns]);
  expect(await times(first, second, { time: 2 * ns })).toEqual([]);
  expect(await times(first, bit("#0 0! #10 1!"), { time: 100 * ns })).toEqual([20 * ns]);
});

test("only the window is compared, starting from the values that it inherits", async () => {
  const [first, second] = [bit("#0 0! #10 1! #30 0!"), bit("#0 1! #40 0!")];
  expect(await times(first, second, { window: { from: 10 * ns, to: 29 * ns } })).toEqual([]);
  expect(await times(first, second, { window: { from: 35 * ns } })).toEqual([35 * ns]);
});

test("paths pair in any case or by renaming, and the rest are listed", async () => {
  const second = vcd(["wire 1 ! A", "wire 1 # c"], "#0 0!");
  expect(await compare(vcd(["wire 1 ! a", "wire 1 # b"], "#0 0!"), second)).toEqual({
    compared: 1,
    differences: [],
    onlyInFirst: ["tb.b"],
    onlyInSecond: ["tb.c"],
  });
  expect(
    (await compare(second.replace("tb", "top"), second, { renamings: [{ from: "top", to: "tb" }] })).compared,
  ).toBe(2);
  await expect(compare(second, second, { signals: ["typo"] })).rejects.toThrow(/no signal/);
});

test("an index pairs in either kind of bracket, and a time with its image", async () => {
  const ours = `$version vhdlkit $end ${vcd(["time 64 ! t(1)"], "#0 b1111101000 ! #1 b1 !")}`;
  expect(await times(ours, vcd(["string 0 ! t[1]"], "#0 s1000\\040FS !"))).toEqual([ns]);
});

test("values are compared as what they mean", async () => {
  const first = vcd(
    ["string 1 ! b", "integer 32 # n", "wire 2 % v", "wire 2 & w"],
    `#0 strue ! b${"1".repeat(32)} # bhu %`,
  );
  const second = vcd(["wire 1 ! b", "integer 4 # n", "wire 2 % v", "wire 3 & w"], "#0 1! b1111 # b1x %");
  expect((await compare(first, second)).differences.map(({ path }) => path)).toEqual(["tb.w", "tb.v"]);
  expect((await compare(first, second, { fourState: true })).differences).toMatchObject([{ first: "2 bits wide" }]);
});

test("reals are interpolated between different time points", async () => {
  const ramp = real("#0 r0 ! #30 r1 !");
  expect(await times(ramp, real(`#0 r0 ! #10 r${1 / 3} ! #21 r0.7 ! #30 r1 !`))).toEqual([]);
  const bent = real("#0 r0 ! #15 r0.51 ! #30 r1 !");
  expect((await compare(ramp, bent)).differences).toMatchObject([{ time: 15 * ns, first: "0.5", second: "0.51" }]);
  for (const [options, count] of [
    [{ absolute: 0.0101 }, 0],
    [{ absolute: 0.0099 }, 1],
    [{ relative: 0.02 }, 0],
    [{ relative: 0.019 }, 1],
    [{ time: 0.31 * ns }, 0],
    [{ time: 0.29 * ns }, 1],
  ]) {
    expect(await times(ramp, bent, options)).toHaveLength(count);
  }
});

test("two samplings of a sine agree to the error of their chords, h²/8", async () => {
  const [coarse, fine] = [curve(Math.sin, 7, 70), curve(Math.sin, 7, 9973)];
  expect(await times(coarse, fine, { absolute: 0.1 ** 2 / 8 })).toEqual([]);
  expect(await times(coarse, fine, { absolute: 0.1 ** 2 / 9 })).toHaveLength(1);
});

test("a jump, a spike and an unknown stretch each have to be in both", async () => {
  const jump = real("#0 r0 ! #5 r0 ! r1 ! #9 r1 !");
  expect(await times(jump, jump)).toEqual([]);
  expect(await times(jump, real("#0 r0 ! #6 r0 ! r1 ! #9 r1 !"))).toEqual([5 * ns]);
  expect(await times(jump, real("#0 r0 ! #6 r0 ! r1 ! #9 r1 !"), { time: ns })).toEqual([]);
  expect(await times(real("#0 r0 ! #9"), real("#0 r0 ! #4 r0 ! #5 r3 ! #6 r0 !"), { time: 2 * ns })).toEqual([5 * ns]);
  expect(await times(real("#0 r0 ! #9"), real("#0 r0 ! #4 rnan ! #6 r0 !"))).toEqual([4 * ns]);
});
