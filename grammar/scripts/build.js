// Compiles the Node addon with node-gyp, unless it was compiled from the same sources for the same platform.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("..", import.meta.url));
const addon = join(root, "build/Release/vhdl_parser.node");
const stamp = join(root, "build/sources.sha256");

function fingerprint() {
  const hash = createHash("sha256").update(`${process.platform} ${process.arch}`);
  hash.update(createRequire(import.meta.url)("tree-sitter/package.json").version);
  hash.update(readFileSync(join(root, "binding.gyp")));
  for (const folder of ["src", "src/tree_sitter", "bindings/node"]) {
    const sources = readdirSync(join(root, folder)).filter((name) => /\.[ch]$/.test(name));
    for (const name of sources.sort()) hash.update(readFileSync(join(root, folder, name)));
  }
  return hash.digest("hex");
}

/** npm carries a node-gyp, and names it to the scripts that it runs. */
function nodeGyp() {
  const inNpm = "node_modules/npm/node_modules/node-gyp/bin/node-gyp.js";
  const bin = dirname(process.execPath);
  const script = [process.env.npm_config_node_gyp, join(bin, "../lib", inNpm), join(bin, inNpm)].find(
    (candidate) => candidate && existsSync(candidate),
  );
  return script ? [process.execPath, script] : ["node-gyp"];
}

/** Headers installed beside Node spare node-gyp a download. */
function headerOptions() {
  const prefix = join(dirname(process.execPath), "..");
  const isInstalled = existsSync(join(prefix, "include/node/common.gypi"));
  return isInstalled && !process.env.npm_config_nodedir ? [`--nodedir=${prefix}`] : [];
}

const wanted = fingerprint();
if (!existsSync(addon) || !existsSync(stamp) || readFileSync(stamp, "utf8") !== wanted) {
  console.error("Compiling the VHDL parser...");
  const [command, ...leading] = nodeGyp();
  const result = spawnSync(command, [...leading, "rebuild", "--jobs=max", ...headerOptions()], {
    cwd: root,
    encoding: "utf8",
  });
  if (result.status !== 0) {
    console.error(result.error?.message ?? result.stdout + result.stderr);
    console.error("The parser did not compile. node-gyp needs a C compiler, make and Python 3.");
    process.exit(1);
  }
  writeFileSync(stamp, wanted);
}
