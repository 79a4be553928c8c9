import { readFileSync } from "node:fs";
import type { Plugin, PluginBuild } from "esbuild";

function patch(bundler: PluginBuild, filter: RegExp, replacements: Record<string, string>): void {
  bundler.onLoad({ filter }, ({ path }) => {
    let contents = readFileSync(path, "utf8");
    for (const [from, to] of Object.entries(replacements)) {
      if (!contents.includes(from)) throw new Error(`this version of yargs has no '${from}' in ${path}`);
      contents = contents.replaceAll(from, to);
    }
    return { contents };
  });
}

/** As it comes, yargs takes longer to start than Node does, for work that vhdlkit has no use for. */
export const quickYargs: Plugin = {
  name: "quick-yargs",
  setup(bundler) {
    // The help text has no emoji or wide characters to measure.
    bundler.onResolve({ filter: /^string-width$/ }, () => ({ path: "string-width", namespace: "plain" }));
    bundler.onLoad({ filter: /./, namespace: "plain" }, () => ({ contents: "export default (text) => text.length;" }));
    // Both of these open standard streams, which also makes a shared pipe non-blocking.
    patch(bundler, /yargs.lib.platform-shims.esm\.mjs$/, {
      "process.stdout.columns": "100",
      "import { notStrictEqual, strictEqual } from 'assert'": `
        const notStrictEqual = (a, b) => Object.is(a, b) && require("assert").notStrictEqual(a, b);
        const strictEqual = (a, b) => Object.is(a, b) || require("assert").strictEqual(a, b);`,
    });
    // The help is laid out in case the command fails, but a failure prints only a pointer to it.
    patch(bundler, /yargs.build.lib.command\.js$/, { ".getUsageInstance().cacheHelpMessage()": "" });
  },
};
