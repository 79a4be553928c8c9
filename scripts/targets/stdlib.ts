/** Analyses the standard libraries into one IR file for each unit. */
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { analyze, decodeSource } from "@vhdlkit/analyzer";
import { formatText, librariesOf } from "@vhdlkit/ir";
import { analysedFolder } from "@vhdlkit/stdlib";

const root = "packages/stdlib/vhdl";

// A unit's file is `ieee/numeric_std.vhd` in transcripts, wherever vhdlkit is installed.
const sources = ["std", "ieee", "ieee_proposed"].flatMap((library) =>
  readdirSync(`${root}/${library}`)
    .filter((name) => name.endsWith(".vhd"))
    .sort()
    .map((name) => `${library}/${name}`)
    .map((file) => ({ file, library, text: decodeSource(readFileSync(`${root}/${file}`)) })),
);

function sourceLine(file: string, line: number): string | undefined {
  return sources.find((source) => source.file === file)?.text.split("\n")[line - 1];
}

const { units, diagnostics } = analyze(sources, { standard: "2008", ams: true, libraries: librariesOf([]) });
for (const diagnostic of diagnostics) process.stderr.write(formatText(diagnostic, { sourceLine }));
if (diagnostics.some(({ severity }) => severity === "error")) process.exitCode = 1;
else {
  const folder = analysedFolder();
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const unit of units) writeFileSync(new URL(`${unit.key}.json`, folder), JSON.stringify(unit));
  writeFileSync(new URL("index.json", folder), JSON.stringify(units.map(({ key }) => key)));
}
