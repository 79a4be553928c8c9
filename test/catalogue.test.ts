import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { loadCatalogues } from "../scripts/catalogues.ts";
import { inEmptyFolder, Runner } from "./support/runner.ts";

const runner = new Runner();
afterAll(() => runner.close());

const modes = [[], ["--ams"], ["--std", "93"], ["--std", "87"]];

for (const [folder, catalogue] of await loadCatalogues()) {
  for (const [rule, { example }] of Object.entries(catalogue).filter(([, { example }]) => example !== undefined)) {
    test(`${folder}: the example of ${rule} gives it`, () =>
      inEmptyFolder(async (place) => {
        writeFileSync(join(place, "example.vhd"), example);
        const given = [];
        for (const mode of modes) {
          const { diagnostics } = await runner.run(["sim", "--stop-time", "1sec", ...mode, "example.vhd"], place);
          given.push(...diagnostics.map((diagnostic) => diagnostic.rule));
          if (given.includes(rule)) break;
        }
        expect(given).toContain(rule);
      }));
  }
}
