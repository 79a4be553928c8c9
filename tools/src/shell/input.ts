import { closeSync, fstatSync, openSync } from "node:fs";
import { createRequire } from "node:module";
import { readSome } from "./descriptors.ts";
import { fileError } from "./errors.ts";

const chunkSize = 1 << 18;

/** The bytes of a file, or of standard input for `-`, as they arrive. Each chunk is the caller's to keep. */
export function* readChunks(path: string): Generator<Buffer> {
  let descriptor = 0;
  try {
    if (path !== "-") descriptor = openSync(path, "r");
    const buffer = Buffer.allocUnsafe(chunkSize);
    for (let size; (size = readSome(descriptor, buffer)) > 0;) yield Buffer.from(buffer.subarray(0, size));
  } catch (error) {
    throw fileError("read", path, error);
  } finally {
    if (descriptor !== 0) closeSync(descriptor);
  }
}

export function isTerminal(descriptor: number): boolean {
  try {
    if (!fstatSync(descriptor).isCharacterDevice()) return false;
  } catch {
    return false;
  }
  // Loading node:tty costs milliseconds that a run in a pipeline need not pay.
  return (createRequire(import.meta.url)("node:tty") as typeof import("node:tty")).isatty(descriptor);
}
