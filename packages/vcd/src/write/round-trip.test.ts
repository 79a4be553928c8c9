import { gzipSync } from "node:zlib";
import fc from "fast-check";
import { expect, test } from "vitest";
import { diffWaves } from "../diff/diff.ts";
import { exportWave } from "../export/export.ts";
import { randomWaves, writeWave } from "../testing/random-waves.ts";
import { contents, inPieces, open, written } from "../testing/waves.ts";
import { bitString, wholeNumber } from "../values.ts";
import { CsvWriter } from "./csv-writer.ts";
import { VcdWriter } from "./vcd-writer.ts";

const runs = { seed: 3, numRuns: 120 };
const asVcd = (wave, options) => written((sink) => writeWave(wave, new VcdWriter(sink, options)));
const pathOf = ({ scopes, name }) => [...scopes, name].join(".");

/** What was given, without the values that repeat. */
function expected({ declarations, steps }, keepsRepeats = (declaration) => declaration.continuous) {
  const entries = declarations.map((declaration, index) => {
    const given = steps.flatMap(({ time, values }) =>
      values[index] === undefined ? [] : [[time, declaration.literals?.[values[index]] ?? values[index]]],
    );
    return [
      pathOf(declaration),
      given.filter(([, value], at) => keepsRepeats(declaration) || value !== given[at - 1]?.[1]),
    ];
  });
  return Object.fromEntries(entries);
}

async function actual(wave) {
  const changes = await contents(wave);
  const plain = (variable, value) =>
    ({
      logic: () => String(value),
      vector: () => bitString(value, variable.width),
      real: () => value,
      string: () => value,
    })[variable.kind]?.() ?? BigInt(wholeNumber(variable, value));
  return Object.fromEntries(
    wave.variables.map((variable) => [
      variable.path,
      changes[variable.path].map(([time, value]) => [BigInt(time), plain(variable, value)]),
    ]),
  );
}

test("VCD reads back as written, however it is packed and cut into chunks", async () => {
  await fc.assert(
    fc.asyncProperty(randomWaves, fc.integer({ min: 1, max: 200 }), fc.boolean(), async (wave, size, packed) => {
      // The comment pushes all the rest past what the reader gathers to recognise the format.
      const text = `$comment ${"x".repeat(4096)} $end\n${await asVcd(wave)}`;
      const opened = await open(inPieces(packed ? gzipSync(text) : text, size));
      expect(await actual(opened)).toEqual(expected(wave));
      expect(opened.warnings).toEqual([]);
      expect(BigInt(opened.span().end)).toBe(wave.steps.at(-1).time);
      for (const { kind, unit, continuous = false, left, right, ...declaration } of wave.declarations) {
        const variable = opened.variables.find(({ path }) => path === pathOf(declaration));
        expect([
          variable.kind,
          variable.unit,
          variable.continuous,
          variable.range?.left,
          variable.range?.right,
        ]).toEqual([kind === "enumeration" ? "string" : kind, unit, continuous, left, right]);
      }
    }),
    runs,
  );
});

test("CSV reads back as written", async () => {
  const inCsv = randomWaves.filter(({ declarations }) => declarations.every(({ kind }) => kind !== "time"));
  await fc.assert(
    fc.asyncProperty(inCsv, async (wave) => {
      const text = await written((sink) => writeWave(wave, new CsvWriter(sink)));
      const words = (all) => Object.entries(all).map(([path, changes]) => [path, changes.map(String)]);
      expect(words(await actual(await open(text, { interpolation: "hold" })))).toEqual(
        words(expected(wave, () => false)),
      );
    }),
    runs,
  );
});

test.each(["vcd", "csv"])("an export as %s is equal to its source", async (format) => {
  await fc.assert(
    fc.asyncProperty(randomWaves, async (wave) => {
      const text = await asVcd(wave);
      const exported = await written(async (sink) => exportWave(await open(text), sink, { format }));
      const { differences, compared } = await diffWaves(await open(text), await open(exported));
      expect({ differences, compared }).toEqual({ differences: [], compared: wave.declarations.length });
    }),
    runs,
  );
});

test("four-state VCD has only the values and types of IEEE 1364", async () => {
  await fc.assert(
    fc.asyncProperty(randomWaves, async (wave) => {
      const [header, body] = (await asVcd(wave, { fourState: true })).split("$enddefinitions $end\n");
      expect(header).not.toMatch(/^\$var string/m);
      expect(body).toMatch(/^((#\d+|\$dumpvars|\$end|[01xz]\S+|b[01xz]+ \S+|r\S+ \S+|\$comment .*)\n)+$/);
    }),
    runs,
  );
});

test("four states fold the weak and the unknown values", async () => {
  const declarations = [{ kind: "vector", left: 8, right: 0, scopes: [], name: "v" }];
  expect(await asVcd({ declarations, steps: [{ time: 0n, values: ["UX01ZWLH-"] }] }, { fourState: true })).toContain(
    "bxx01zx01x !",
  );
});

test("a real that jumps gets two rows, and no cell is a formula", async () => {
  const text = await written((sink) => {
    const writer = new CsvWriter(sink);
    const [real, string] = [
      writer.declare({ kind: "real", scopes: [], name: "=v" }),
      writer.declare({ kind: "string", scopes: [], name: "s" }),
    ];
    writer.advance(1500000);
    writer.string(string, "@x");
    for (const value of [1, 1, -2]) writer.real(real, value);
    writer.close();
  });
  expect(text).toBe(`time,"'=v",s\n1.5e-9,1.0,"'@x"\n1.5e-9,-2.0,"'@x"\n`);
});
