/** Writes docs/diagnostics.md from the catalogues. With `--check` it only says whether the page is up to date. */
import { readFileSync, writeFileSync } from "node:fs";
import { type Entry, loadCatalogues } from "./catalogues.ts";

const titles: Record<string, string> = {
  tools: "Command line",
  "packages/ir": "IR",
  "packages/analyzer": "Analysis",
  "packages/compiler": "Compilation and run-time checks",
  "packages/elaborator": "Elaboration",
  "packages/kernel": "Simulation",
  "packages/analog": "Analog solver",
  "packages/vcd": "Waves",
};

const introduction = `# Diagnostics

Every diagnostic ends with its id in brackets. Ids are stable; wording is not. [Commands](commands.md#diagnostics) describes
the output formats. The tests run each example below: one that uses VHDL-AMS needs \`--ams\`, and one about an older
version of the language \`--std 93\` or \`--std 87\`.

\`npm run docs\` generates this page from each package's \`src/catalogue.ts\`.
`;

function entry([rule, { summary, example }]: [string, Entry]): string {
  return `### ${rule}\n\n${summary}\n${example === undefined ? "" : `\n\`\`\`vhdl\n${example.trim()}\n\`\`\`\n`}`;
}

const sections = [...(await loadCatalogues())].flatMap(([folder, catalogue]) => [
  `## ${titles[folder] ?? folder}\n`,
  ...Object.entries(catalogue)
    .sort(([left], [right]) => (left < right ? -1 : 1))
    .map(entry),
]);
const page = [introduction, ...sections].join("\n");
const file = new URL("../docs/diagnostics.md", import.meta.url);

if (!process.argv.includes("--check")) writeFileSync(file, page);
else if (readFileSync(file, "utf8") !== page) {
  console.error("docs/diagnostics.md is out of date: run `npm run docs`.");
  process.exitCode = 1;
}
