import { readdirSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import { fileError } from "../shell/errors.ts";

export function hasVhdlExtension(path: string): boolean {
  return /\.(vhdl?|vho|vht|vhms)$/i.test(path);
}

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** The files below a folder, sorted so that results don't depend on the file system. Hidden entries are left out. */
export function filesBelow(folder: string, depth = Infinity, seen = new Set<string>()): string[] {
  let entries;
  try {
    const real = realpathSync(folder);
    if (seen.has(real)) return [];
    seen.add(real);
    entries = readdirSync(folder, { withFileTypes: true });
  } catch (error) {
    throw fileError("read", folder, error);
  }
  return entries
    .filter(({ name }) => !name.startsWith(".") && name !== "node_modules")
    .sort((left, right) => (left.name < right.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      if (entry.isFile() || !isFolder(path)) return [path];
      return depth > 1 ? filesBelow(path, depth - 1, seen) : [];
    });
}
