// Installs and builds what is missing. It runs on a fresh clone, so it needs nothing but Node.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

function readJson(path) {
  return existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : {};
}

function isInstalled() {
  return Object.entries(readJson("package-lock.json").packages).every(
    ([path, { version, optional, link }]) =>
      optional ||
      !path.includes("node_modules/") ||
      (link ? existsSync(path) : readJson(`${path}/package.json`).version === version),
  );
}

/** A step's output is shown only if it fails, so that standard output is left to what the user asked for. */
function run(command, words, environment) {
  const options = { env: { ...process.env, ...environment }, encoding: "utf8", maxBuffer: 1 << 28 };
  const { status, error, stdout, stderr } = spawnSync(command, words, options);
  if (status === 0) return;
  console.error(error?.message ?? stdout + stderr);
  process.exit(1);
}

// `npm ci` runs this script again, as `prepare`.
if (!process.env.VHDLKIT_INSTALLING && !isInstalled()) {
  console.error("Installing and building, which takes a minute or two...");
  run("npm", ["ci", "--include=dev"], { VHDLKIT_INSTALLING: "1" });
}
console.error(
  existsSync("dist/bundle.js") ? "Checking the build..." : "Building, which takes a minute the first time...",
);
run(process.execPath, [`node_modules/nx/${readJson("node_modules/nx/package.json").bin.nx}`, "run", "vhdlkit:build"], {
  NX_DAEMON: "false",
  NX_NO_CLOUD: "true",
  NX_ISOLATE_PLUGINS: "false",
});
