import { dirname, resolve } from "node:path";
import { isFolder } from "../inputs/folders.ts";
import { refusal } from "../shell/errors.ts";

function escaped(path: string, role: "target" | "prerequisite"): string {
  if (/[\p{Cc};|\\*?[]|^~|\)$/u.test(path)) {
    throw refusal("unwritable-output", `the name ${JSON.stringify(path)} can't be written in a Make rule`);
  }
  return path
    .replace(role === "target" ? /[ #:%]/g : /[ #:]/g, "\\$&")
    .replaceAll("$", "$$$$")
    .replaceAll("=", "$(strip =)");
}

/**
 * A Make rule for `target`, and an empty one for each prerequisite, so that a deleted file is no error. A folder is
 * listed so that a new file in it counts, unless the target lies below it and would touch it at every build.
 */
export function depfileText(target: string, prerequisites: string[]): string {
  const home = `${resolve(dirname(target))}/`;
  const kept = prerequisites.filter((path) => !isFolder(path) || !home.startsWith(resolve(path).replace(/\/?$/, "/")));
  const paths = [...new Set(kept.map((path) => (isFolder(path) ? `${path.replace(/\/$/, "")}/.` : path)))];
  const rule = [`${escaped(target, "target")}:`, ...paths.map((path) => escaped(path, "prerequisite"))].join(" \\\n  ");
  return `${rule}\n\n${paths.map((path) => `${escaped(path, "target")}:\n`).join("")}`;
}
