import { existsSync } from "node:fs";
import { dirname, isAbsolute, join } from "node:path";
import { DiagnosticError, type Place } from "@vhdlkit/ir";

export function listError(place: Place, message: string, hint?: string): DiagnosticError {
  return new DiagnosticError({ rule: "file-list", severity: "error", fault: "usage", message, place, hint });
}

/** Replaces `$NAME`, `${NAME}` and `$(NAME)`. */
export function expandVariables(text: string, place: Place): string {
  return text.replace(/\$(?:(\w+)|\{(\w+)\}|\((\w+)\))/g, (_, ...names: (string | undefined)[]) => {
    const name = (names[0] ?? names[1] ?? names[2])!;
    const value = process.env[name];
    if (typeof value !== "string") throw listError(place, `the environment variable ${name} is not set`);
    return value;
  });
}

/** Tools disagree on what a list's paths are relative to, so both readings are tried. */
function locate(path: string, list: string): string | undefined {
  return (isAbsolute(path) ? [path] : [join(dirname(list), path), path]).find((candidate) => existsSync(candidate));
}

function pathsOfLine(line: string, place: Place): string[] {
  const whole = locate(expandVariables(line, place), place.file);
  if (whole !== undefined) return [whole];
  const words = [...line.matchAll(/"([^"]*)"|\S+/g)].map(([word, quoted]) => quoted ?? word);
  return words
    .filter((word) => word !== "-f" && word !== "-F")
    .map((word) => {
      if (/^[-+]/.test(word)) {
        throw listError(
          place,
          `the option ${word} is not supported in a file list`,
          "give options on the command line",
        );
      }
      const path = expandVariables(word, place);
      const found = locate(path, place.file);
      if (found === undefined) throw listError(place, `cannot find '${path}'`);
      return found;
    });
}

/** The paths that a `.f` file names. */
export function readFileList(file: string, text: string): string[] {
  return text.split(/\r\n|\r|\n/).flatMap((raw, index) => {
    const line = raw.replace(/(^|\s)(#|\/\/|--).*/, "").trim();
    return line === "" ? [] : pathsOfLine(line, { file, line: index + 1, column: raw.indexOf(line) + 1 });
  });
}
