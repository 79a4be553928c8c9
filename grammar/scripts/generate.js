// Generates src/parser.c from grammar.js, with npm's tree-sitter-cli or else a `tree-sitter` on PATH.
import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { delimiter } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));

// npm puts its own tree-sitter-cli first on PATH, even if that could not download its binary.
const outsideNpm = (process.env.PATH ?? "").split(delimiter).filter((folder) => !folder.includes("node_modules"));
const options = { cwd: root, env: { ...process.env, PATH: outsideNpm.join(delimiter) } };

function fromNpm() {
  try {
    return [[process.execPath, createRequire(import.meta.url).resolve("tree-sitter-cli/cli.js")]];
  } catch {
    return [];
  }
}

const generator = [...fromNpm(), ["tree-sitter"]].find(([command, ...leading]) =>
  spawnSync(command, [...leading, "--version"], { ...options, encoding: "utf8" }).stdout?.includes(" 0.25."),
);
if (!generator) {
  console.error("tree-sitter 0.25 was not found. Install it with `npm install` or with");
  console.error("`cargo install --locked tree-sitter-cli --version '^0.25'`.");
  process.exit(1);
}
const [command, ...leading] = generator;
process.exitCode = spawnSync(command, [...leading, "generate"], { ...options, stdio: "inherit" }).status ?? 1;
