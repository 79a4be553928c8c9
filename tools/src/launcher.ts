import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { Script } from "node:vm";
import type * as Bundle from "./bundle.ts";

/** Where V8's compiled form of the bundle is kept. V8 checks only the source's length, so the name holds its hash. */
export function cacheFile(folder: string, source: string): string {
  return join(folder, `bundle-${source.slice(-17, -1)}.cache`);
}

function readIfPresent(path: string): Buffer | undefined {
  try {
    return readFileSync(path);
  } catch {
    return undefined;
  }
}

/** Loads the bundle with the byte code that the build saved, which another version of Node just ignores. */
export function loadBundle(folder: string): { bundle: typeof Bundle; script: Script; cache: string } {
  const filename = join(folder, "bundle.js");
  const source = readFileSync(filename, "latin1");
  const cache = cacheFile(folder, source);
  const script = new Script(source, { filename, cachedData: readIfPresent(cache) });
  const module = { exports: {} as typeof Bundle };
  script.runInThisContext()(module, createRequire(filename), filename);
  return { bundle: module.exports, script, cache };
}
