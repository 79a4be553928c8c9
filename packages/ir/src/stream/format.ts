import { createRequire } from "node:module";

export const irFormat = "vhdlkit-ir";
export const irVersion = 1;

export function digestOf(lines: readonly (string | Uint8Array)[]): string {
  // node:crypto is slow to load, and most runs write no IR.
  const { createHash } = createRequire(import.meta.url)("node:crypto") as typeof import("node:crypto");
  const hash = createHash("sha256");
  for (const line of lines) hash.update(line).update("\n");
  return hash.digest("hex");
}
