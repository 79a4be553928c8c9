/** Saves V8's byte code for the bundle after a typical run, so that a command starts without compiling any of it. */
import { readdirSync, rmSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { loadBundle } from "../../tools/src/launcher.ts";

for (const name of readdirSync("dist")) if (name.endsWith(".cache")) rmSync(`dist/${name}`);
const { bundle, script, cache } = loadBundle(resolve("dist"));
const { status, stdout, stderr } = await bundle.runCaptured(["sim", "scripts/targets/warm-up.vhd"]);
if (status === 0) writeFileSync(cache, script.createCachedData());
else console.error(`Commands will start slowly, because the warm-up design did not run:\n${stdout}${stderr}`);
