// Bundles the script that `wave view` puts into its pages.
import { fileURLToPath } from "node:url";
import { viewerScriptFile } from "@vhdlkit/vcd";
import { build } from "esbuild";

await build({
  entryPoints: [fileURLToPath(new URL("../../packages/vcd/viewer/main.ts", import.meta.url))],
  outfile: fileURLToPath(viewerScriptFile()),
  bundle: true,
  minify: true,
  format: "iife",
  target: "es2022",
  logLevel: "warning",
});
