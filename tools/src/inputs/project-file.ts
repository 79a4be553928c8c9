import { existsSync } from "node:fs";
import { dirname, isAbsolute, join, resolve } from "node:path";
import type { Place } from "@vhdlkit/ir";
import picomatch from "picomatch";
import { parse, TomlError } from "smol-toml";
import { expandVariables, listError } from "./file-list.ts";
import { filesBelow, isFolder } from "./folders.ts";

export interface ProjectFile {
  standard?: string;
  libraries: { name: string; files: string[]; thirdParty: boolean }[];
}

function matching(pattern: string, place: Place): string[] {
  const { base, glob } = picomatch.scan(pattern);
  const start = isAbsolute(base) ? base : join(dirname(place.file), base);
  if (glob === "") return existsSync(start) ? [start] : [];
  if (!isFolder(start)) return [];
  const matches = picomatch(glob);
  const depth = glob.includes("**") ? Infinity : glob.split("/").length;
  const prefix = resolve(start).replace(/\/?$/, "/");
  return filesBelow(start, depth).filter((file) => matches(resolve(file).slice(prefix.length)));
}

function patterns(value: unknown, name: string, place: Place): string[] {
  if (!Array.isArray(value) || value.some((item) => typeof item !== "string")) {
    throw listError(place, `${name} must be a list of strings`);
  }
  return value.map((pattern: string) => expandVariables(pattern, place));
}

function parseToml(file: string, text: string): Record<string, unknown> {
  try {
    return parse(text);
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    throw listError({ file, line: error.line, column: error.column }, error.message.split("\n")[0]);
  }
}

/** Reads a `vhdl_ls.toml`. */
export function readProjectFile(file: string, text: string): ProjectFile {
  function placeOf(word: string): Place {
    return { file, line: text.slice(0, Math.max(text.indexOf(word), 0)).split("\n").length, column: 1 };
  }
  const { standard, libraries } = parseToml(file, text);
  if (typeof libraries !== "object") throw listError(placeOf("libraries"), "there is no [libraries] table");
  return {
    standard: standard === undefined ? undefined : String(standard),
    libraries: Object.entries(libraries as Record<string, Record<string, unknown>>).map(([name, library]) => {
      const place = placeOf(name);
      const excluded = new Set(
        patterns(library.exclude ?? [], `${name}.exclude`, place).flatMap((pattern) => matching(pattern, place)),
      );
      const files = patterns(library.files, `${name}.files`, place).flatMap((pattern) => {
        const found = matching(pattern, place);
        if (found.length > 0 || picomatch.scan(pattern).isGlob) return found;
        throw listError(placeOf(pattern), `cannot find '${pattern}'`);
      });
      return { name, files: files.filter((path) => !excluded.has(path)), thirdParty: library.is_third_party === true };
    }),
  };
}
