/** Bundles the commands into dist/. A stage's modules are evaluated when it is first imported, and not before. */
import { createHash } from "node:crypto";
import { chmodSync, copyFileSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { build, type BuildOptions, type Plugin } from "esbuild";
import { quickYargs } from "./quick-yargs.ts";

function fromDist(path: string): string {
  return relative("dist", path).replaceAll("\\", "/");
}

const keepPlaces: Plugin = {
  name: "keep-places",
  setup(bundler) {
    // Our modules find build products relative to their own file, whether they run as source or bundled.
    bundler.onLoad({ filter: /\.ts$/ }, ({ path }) => ({
      contents: readFileSync(path, "utf8").replaceAll("import.meta.url", `__url(${JSON.stringify(fromDist(path))})`),
      loader: "ts",
    }));
    // The parser stays where it is compiled, since an installed package compiles it for its own machine.
    bundler.onResolve({ filter: /\.node$/ }, ({ path, resolveDir }) => ({
      path: fromDist(join(resolveDir, path)),
      external: true,
    }));
  },
};

const common: BuildOptions = { bundle: true, platform: "node", target: "node20", format: "cjs", write: false };

/** A command that is running meanwhile never sees half a file. */
function install(name: string, text: string): void {
  writeFileSync(`dist/${name}.${process.pid}`, text);
  renameSync(`dist/${name}.${process.pid}`, `dist/${name}`);
}

const loader = (
  await build({ ...common, entryPoints: ["tools/src/launcher.ts"], format: "iife", globalName: "launcher" })
).outputFiles![0].text;

function launcher(call: string): string {
  return `${loader}const { bundle } = launcher.loadBundle(__dirname);\n${call}\n`;
}

const { outputFiles } = await build({
  ...common,
  entryPoints: ["tools/src/bundle.ts"],
  plugins: [keepPlaces, quickYargs],
  supported: { "dynamic-import": false },
  define: { "import.meta.url": "__bundleUrl" },
  legalComments: "eof",
}).catch(() => process.exit(1));

// One character beyond ASCII, even in a comment, would make the whole text slow to load.
const ascii = outputFiles![0].text.replace(
  /[^\0-~]/g,
  (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
);

const code = `(function (module, require, __filename) { "use strict";
const __bundleUrl = require("node:url").pathToFileURL(__filename).href;
const __url = (path) => new URL(path, __bundleUrl).href;
${ascii}
})`;

mkdirSync("dist", { recursive: true });
install("bundle.js", `${code}\n// ${createHash("sha256").update(code).digest("hex").slice(0, 16)}\n`);
install("vhdlkit.cjs", `#!/usr/bin/env node\n${launcher("bundle.runCommandLine(process.argv.slice(2));")}`);
chmodSync("dist/vhdlkit.cjs", 0o755);
install("worker.cjs", launcher("bundle.runWorker();"));
const names = ["analyze", "elaborate", "simulate"];
install("api.cjs", launcher(names.map((name) => `exports.${name} = bundle.api.${name};`).join("\n")));
copyFileSync("tools/src/published.d.ts", "dist/api.d.cts");
