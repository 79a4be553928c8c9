import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** One file of test/designs, with what its comments expect. test/README.md describes them. */
export interface TestDesign {
  name: string;
  path: string;
  options: string[];
  status: number;
  /** Each as `rule` or `rule at LINE`. */
  errors: string[];
  messages: string[];
  transcript: string[];
  peers: string[];
}

const root = fileURLToPath(new URL("../designs", import.meta.url));

function readDesign(name: string): TestDesign {
  const path = join(root, name);
  const lines = readFileSync(path, "utf8").split(/\r?\n/);
  function values(keyword: string): string[] {
    return lines.flatMap((line) => new RegExp(`^-- ${keyword}: ?(.*)`).exec(line)?.slice(1) ?? []);
  }
  const marked = lines.flatMap((line, index) => {
    const rule = /\S\s+-- error: ([a-z0-9-]+)\s*$/.exec(line)?.[1];
    return rule ? [`${rule} at ${index + 1}`] : [];
  });
  const errors = [...values("error"), ...marked];
  const words = [
    ...values("options")
      .join(" ")
      .matchAll(/'([^']*)'|\S+/g),
  ];
  return {
    name,
    path,
    options: words.map(([word, quoted]) => quoted ?? word),
    status: Number(values("status")[0] ?? (errors.length > 0 ? 1 : 0)),
    errors,
    messages: values("message"),
    transcript: values("transcript"),
    peers: values("peer"),
  };
}

export function testDesigns(): TestDesign[] {
  const names = readdirSync(root, { recursive: true, encoding: "utf8" });
  return names
    .filter((name) => name.endsWith(".vhd"))
    .sort()
    .map(readDesign);
}

/** The lines of a transcript without their `file:line:column:`, so that a test can be edited freely. */
export function transcriptLines(text: string): string[] {
  const lines = text === "" ? [] : text.replace(/\n$/, "").split("\n");
  return lines.map((line) => line.replace(/^[^@]*:\d+:\d+:(?=@)/, "").trimEnd());
}

/** Which options belong to which command of the pipeline. */
export function optionsByStage(options: string[]): Record<"analyze" | "elaborate" | "sim", string[]> {
  const stages = { analyze: [] as string[], elaborate: [] as string[], sim: [] as string[] };
  let stage = stages.sim;
  for (const word of options) {
    if (/^--(std|ams|work|lib|dialect)\b/.test(word)) stage = stages.analyze;
    else if (/^(--top|--generic|-g)/.test(word)) stage = stages.elaborate;
    else if (word.startsWith("--")) stage = stages.sim;
    stage.push(word);
  }
  return stages;
}
