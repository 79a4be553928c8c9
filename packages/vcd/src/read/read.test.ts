import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { DiagnosticError } from "@vhdlkit/ir";
import { describe, expect, test } from "vitest";
import { findVariable } from "../select.ts";
import { contents, inPieces, open, vcd, written } from "../testing/waves.ts";
import { VcdWriter } from "../write/vcd-writer.ts";

const ns = 1e6;
const read = async (input, options) => contents(await open(input, options));
const rules = (wave) => wave.warnings.map(({ rule }) => rule);

describe("VCD as tools write it", () => {
  test("variables share a code, and a code may look like anything", async () => {
    const text = vcd(
      ["wire 1 # a", "wire 1 # b", "wire 2 $end c", "wire 1 a_long_code_1 d"],
      "#0 1# b10 $end 0a_long_code_1",
    );
    expect(await read(text)).toEqual({ "tb.a": [[0, 1]], "tb.b": [[0, 1]], "tb.c": [[0, 2]], "tb.d": [[0, 0]] });
  });

  test("short vectors extend to the left", async () => {
    const { "tb.v": changes } = await read(vcd(["reg 4 ! v[3:0]"], "#0 b1 ! #1 bx1 ! #2 B1z ! #3 z! #4 b0u !"));
    expect(changes.map(([, value]) => value)).toEqual([1, "XXX1", "001Z", "ZZZZ", "000U"]);
  });

  test("bits and slices make one vector, and can still be named", async () => {
    const wave = await open(
      vcd(["wire 1 ! d [0]", "wire 1 # d [1]", "wire 2 % d [3:2]"], "#0 1! b10 % #1 0# #2 0! 1#"),
    );
    expect(wave.variables).toMatchObject([{ path: "tb.d", width: 4, range: { left: 3, right: 0 } }]);
    expect(findVariable(wave, "d[1]").width).toBe(1);
    expect((await contents(wave))["tb.d"]).toEqual([
      [0, "10X1"],
      [ns, 9],
      [2 * ns, 10],
    ]);
  });

  test("names keep their spaces, indexes and extended identifiers", async () => {
    const names = [
      "wire 1 a \\x.y[3]",
      "reg 8 b \\mem[1] [7:0]",
      "reg 2 c \\My sig\\[0:1]",
      "wire 1 d Channel 0",
      "wire 1 e lone [5]",
    ];
    const { variables } = await open(vcd(names, ""));
    expect(variables.map(({ name }) => name)).toEqual(["x.y[3]", "mem[1]", "\\My sig\\", "Channel 0", "lone[5]"]);
  });

  test("any scope and variable type is taken", async () => {
    const text = `META samplerate: 1000000\r\n$timescale\r\n 10us\r\n$end\r\n$attrbegin misc 07 x 1 $end $scope vhdl_record r $end
      $var supply1 1 ! a $end $var integer 1 " n $end $var realtime 64 # t $end $var event 1 % e $end $var string 0 & s $end
      $upscope $end $enddefinitions $end\r\n#0 1 ! b11 " r1e-3 # 1% sa\\040\\x41\\\\ &\r\n#1 $comment #9 0! $end 1% r-inf #\r\nstwo words &\r\n`;
    expect(await read(text)).toEqual({
      "r.a": [[0, 1]],
      "r.n": [[0, 3]],
      "r.t": [
        [0, 0.001],
        [1e10, -Infinity],
      ],
      "r.e": [
        [0, 1],
        [1e10, 1],
      ],
      "r.s": [
        [0, "a A\\"],
        [1e10, "two words"],
      ],
    });
  });

  test("all is unknown while dumping is off", async () => {
    const text = vcd(
      ["wire 1 ! a", "real 1 # r"],
      "$dumpvars 1! r2 # $end #1 $dumpoff x! $end #2 $dumpon 1! r2 # $end",
    );
    expect(await read(text, { interpolation: "hold" })).toEqual({
      "tb.a": [
        [0, 1],
        [ns, "X"],
        [2 * ns, 1],
      ],
      "tb.r": [
        [0, 2],
        [ns, NaN],
        [2 * ns, 2],
      ],
    });
  });

  test("only the value that a time settles on counts", async () => {
    expect(await read(vcd(["wire 1 ! a"], "#0 0! #1 1! #1 0! #2 0! 1!"))).toEqual({
      "tb.a": [
        [0, 0],
        [2 * ns, 1],
      ],
    });
  });

  test.each([
    ["1fs", "9007199254740993", 9007199254740993n],
    ["100 s", "9007199254740993", 9007199254740993n * 10n ** 17n],
    ["1 ms", "10000", 10n ** 16n],
    ["244 ns", "2", 488e6],
    ["100 as", "20", 2],
    ["1.0 ps", "2.5", 2500],
  ])("at %s, #%s is exact", async (timescale, ticks, time) => {
    expect(await read(vcd(["wire 1 ! a"], `#${ticks} 1!`, timescale))).toEqual({ "tb.a": [[time, 1]] });
  });

  test("a missing timescale and an undeclared code are warned of", async () => {
    const wave = await open("$var wire 1 ! a $end #3 1! 1? 0?\n");
    expect(await contents(wave)).toEqual({ a: [[3 * ns, 1]] });
    expect(rules(wave)).toEqual(["wave-no-timescale", "wave-undeclared-code"]);
  });

  test("the reals of an event-driven simulator hold their value", async () => {
    const continuous = async (version) =>
      (await open(`$version ${version} $end ${vcd(["real 64 ! r"], "")}`)).variables[0].continuous;
    expect([await continuous("GHDL v0"), await continuous("ngspice")]).toEqual([false, true]);
  });
});

describe("input cut short", () => {
  const write = (sink) => {
    const writer = new VcdWriter(sink);
    for (let index = 0; index < 96; index++)
      writer.declare({ kind: "vector", left: 3, right: 0, scopes: [], name: `v${index}` });
    for (let step = 1; step < 14; step++) {
      writer.advance(step * 9);
      for (const handle of [0, 93]) writer.bits(handle, handle === 0 ? step : 15 - step);
    }
    writer.close();
  };

  test("at any byte gives a warning and only true values", async () => {
    const text = await written(write);
    const whole = await read(text);
    for (let length = text.indexOf("$enddefinitions") - 30; length < text.length - 1; length++) {
      const wave = await open(text.slice(0, length));
      const { v0, v93 } = await contents(wave);
      expect(rules(wave)).toEqual(["wave-cut-short"]);
      expect([v0, v93]).toEqual([whole.v0.slice(0, v0.length), whole.v93.slice(0, v93.length)]);
    }
  });

  test("gzip gives what it holds", async () => {
    const packed = gzipSync(
      vcd(["wire 1 ! a"], Array.from({ length: 5000 }, (_, at) => `#${at}\n${at % 2}!`).join("\n")),
    );
    expect((await read(inPieces(packed, 1000)))["tb.a"]).toHaveLength(5000);
    const wave = await open([packed.subarray(0, packed.length / 2)]);
    expect((await contents(wave))["tb.a"].length).toBeGreaterThan(1000);
    expect(rules(wave)).toContain("wave-cut-short");
    packed[packed.length - 6] ^= 1;
    await expect(read([packed])).rejects.toThrow(/damaged gzip/);
  });

  test("CSV loses its unfinished row", async () => {
    const wave = await open("time,v\n0,1.5\n1,2.5\n2,3");
    expect(await contents(wave)).toEqual({
      v: [
        [0, 1.5],
        [1e15, 2.5],
      ],
    });
    expect(rules(wave)).toEqual(["wave-cut-short"]);
  });
});

describe("what is not a waveform is named", () => {
  test.each([
    [" \n", /is empty/],
    ['{"format":"vhdlkit-ir","version":1}\n', /is IR, not a waveform/],
    ["library ieee;\nentity e is end;\n", /is VHDL source/],
    ["t.vhd:3:5:@0ms:(report note): hello\n", /is a transcript/],
    ["GHDLwave\n\x10\0", /GHW/],
    ["\0\0\0\0\0\0\0\x01\x49\0", /FST/],
    ["a,b\n1,2\n", /neither VCD nor CSV/],
    ["$date today", /cut short: it ends in its header/],
    [vcd(["port 1 <0 p"], ""), /w:3: extended VCD/],
    [vcd(["wire wide ! a"], ""), /w:3: \$var needs/],
    [vcd([], "", "1 parsec"), /w:1: '1parsec' is not a timescale/],
    [vcd(["wire 2 ! a"], "#2\n#1"), /w:7: time goes back from 2 ns to 1 ns/],
    [vcd(["wire 2 ! a"], "#0\nb12 !"), /w:7: '12' is not a value of bits/],
    [vcd(["wire 2 ! a"], "#0\n?!"), /w:7: '\?!' is not a value change/],
    ["time,v\n0,1\n1\n", /w:3: this row has 1 cells/],
  ])("%j", async (text, message) => {
    await expect(read(text)).rejects.toThrow(message);
  });

  test("damage anywhere gives values or a diagnostic", async () => {
    const samples = [
      vcd(
        ["wire 1 ! a", "reg 4 # v [3:0]", "real 1 % r", "string 1 & s"],
        "#0 $dumpvars 1! b1x # r1.5 % sab &\n$end #5 0!",
      ),
      'time,a,v,"s"\n0,1,0b1X,"a""b"\n1e-9,0,0b10,"c"\n',
    ];
    const edits = fc.array(fc.tuple(fc.nat(), fc.constantFrom(...' \n$#"b0,[e\xff', "")), {
      minLength: 1,
      maxLength: 4,
    });
    await fc.assert(
      fc.asyncProperty(fc.constantFrom(...samples), edits, async (sample, changes) => {
        const characters = [...sample];
        for (const [at, character] of changes) characters[at % characters.length] = character;
        const outcome = await read(characters.join("")).then(
          () => undefined,
          (error) => error,
        );
        expect(outcome === undefined || outcome instanceof DiagnosticError).toBe(true);
      }),
      { seed: 2, numRuns: 400 },
    );
  });
});

test("the kinds of CSV columns follow from their cells", async () => {
  const wave = await open('\ufefftime,tb.m(1).a,n,v,r,s\r\n0,U,-1,0b0X,0.0,"1"\r\n1e-9,1,7,0b11,2,"a,\nb"\r\n');
  expect(wave.variables.map(({ kind }) => kind)).toEqual(["logic", "integer", "vector", "real", "string"]);
  expect(wave.variables[0].scopes).toEqual(["tb", "m(1)"]);
  expect(Object.values(await contents(wave)).map((changes) => changes[1][1])).toEqual([1, 7, 3, 2, "a,\nb"]);
});
