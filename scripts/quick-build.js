// Runs the targets of project.json whose inputs have changed, without nx's start-up and without the byte-code cache.
import { spawn } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const { targets } = JSON.parse(readFileSync("project.json", "utf8"));

function pathOf(pattern) {
  return pattern.replace("{workspaceRoot}/", "").replace("/**", "");
}

function lastChange(path) {
  const status = statSync(path, { throwIfNoEntry: false });
  if (!status || /\.test\.ts$|node_modules/.test(path)) return 0;
  const inside = status.isDirectory() ? readdirSync(path).map((name) => lastChange(`${path}/${name}`)) : [];
  return Math.max(status.mtimeMs, ...inside);
}

async function run(name) {
  const { command, inputs, outputs = [] } = targets[name];
  const stamp = `dist/.stamps/${name}`;
  const state = String(inputs?.filter((input) => input[0] !== "!").map((input) => lastChange(pathOf(input))));
  const isWhole = outputs.every((output) => existsSync(pathOf(output)));
  if (inputs && isWhole && existsSync(stamp) && readFileSync(stamp, "utf8") === state) return true;
  const words = command.replace(/^tsx/, "node --import tsx").split(" ").slice(1);
  const status = await new Promise((resolve) =>
    spawn(process.execPath, words, { stdio: [0, 2, 2] }).on("exit", resolve),
  );
  if (status === 0) writeFileSync(stamp, state);
  else console.error(`The target '${name}' failed.`);
  return status === 0;
}

const started = new Map();

async function makeAll(names = []) {
  for (const name of names) {
    if (!started.has(name))
      started.set(
        name,
        makeAll(targets[name].dependsOn).then((ready) => ready && run(name)),
      );
  }
  return (await Promise.all(names.map((name) => started.get(name)))).every(Boolean);
}

mkdirSync("dist/.stamps", { recursive: true });
process.exitCode = (await makeAll(targets.build.dependsOn)) ? 0 : 1;
