import { realpathSync } from "node:fs";
import { dirname, normalize, resolve } from "node:path";
import { looksLikeIr } from "@vhdlkit/ir";
import { refusal, usageError } from "../shell/errors.ts";
import { isTerminal, readChunks } from "../shell/input.ts";
import { readFileList } from "./file-list.ts";
import { filesBelow, hasVhdlExtension, isFolder } from "./folders.ts";

export interface InputFile {
  kind: "source" | "ir";
  /** As the user named it. */
  name: string;
  bytes: Uint8Array;
  /** Where a source's units go. IR has its own libraries, and with `--lib` this must be one of them. */
  library: string;
  /** Given with `--lib`: there to be used, and no candidate for the top. */
  borrowed: boolean;
}

export interface Inputs {
  files: InputFile[];
  /** The files and folders that were read, for a depfile. */
  prerequisites: string[];
  /** The language version that a project file asks for. */
  standard?: string;
}

export const standardInputName = "<stdin>";
const largestSource = 256 * 2 ** 20;
const largestInput = 2 ** 30;

export function libraryName(text: string, option: string): string {
  if (!/^[a-z](_?[a-z0-9])*$/i.test(text)) throw usageError(`${option} takes a VHDL identifier, not '${text}'`);
  if (text.toLowerCase() === "std") throw usageError(`${option}: the library std is built in and can't be added to`);
  return text.toLowerCase();
}

function nameOf(path: string): string {
  return path === "-" ? "standard input" : `'${path}'`;
}

function readWhole(path: string): Buffer {
  const chunks: Buffer[] = [];
  let size = 0;
  for (const chunk of readChunks(path)) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > largestSource && size > (looksLikeIr(chunks[0]) ? largestInput : 0)) {
      throw refusal("too-large", `${nameOf(path)} is too large: a source may have 256 MB, and IR 1 GB`);
    }
  }
  return Buffer.concat(chunks);
}

function readText(path: string): string {
  const bytes = readWhole(path);
  return bytes.toString(bytes[0] === 0xff && bytes[1] === 0xfe ? "utf16le" : "utf8").replace(/^\ufeff/, "");
}

function kindOf(path: string, bytes: Buffer): InputFile["kind"] {
  if (hasVhdlExtension(path)) return "source";
  if (looksLikeIr(bytes)) return "ir";
  const start = bytes.toString("latin1", 0, 256);
  if (start.trim() === "" && bytes.length <= 256) {
    const hint =
      path === "-" ? "name the input files, or see why the command before this one wrote nothing" : undefined;
    throw refusal("empty-input", `${nameOf(path)} is empty`, hint);
  }
  if (/^\s*\$(date|version|timescale|comment|scope|var)\b|^(time|frequency),/.test(start)) {
    throw refusal("wrong-stage", `${nameOf(path)} holds waves, not VHDL or IR`, "'vhdlkit wave' reads VCD and CSV");
  }
  return "source";
}

function identity(path: string): string {
  try {
    return path === "-" ? path : realpathSync.native(path);
  } catch {
    return resolve(path);
  }
}

/** Reads everything that the positional arguments and `--lib` name. Each file is taken once for each library. */
export async function gatherInputs(paths: string[], work: string, libraries: string[]): Promise<Inputs> {
  const files: InputFile[] = [];
  const prerequisites = new Set<string>();
  const seen = new Set<string>();
  let standard: string | undefined;

  async function add(path: string, library: string, borrowed: boolean): Promise<void> {
    const key = `${library} ${identity(path)}`;
    if (seen.has(key)) return;
    seen.add(key);
    if (path !== "-") prerequisites.add(normalize(path));
    if (path !== "-" && isFolder(path)) {
      const found = filesBelow(path).filter(hasVhdlExtension);
      if (found.length === 0) throw refusal("empty-input", `the folder '${path}' holds no VHDL files`);
      for (const file of found) {
        prerequisites.add(`${dirname(file)}/`);
        await add(file, library, borrowed);
      }
    } else if (/\.f$/i.test(path)) {
      for (const entry of readFileList(path, readText(path))) await add(entry, library, borrowed);
    } else if (/\.toml$/i.test(path)) {
      const project = (await import("./project-file.ts")).readProjectFile(path, readText(path));
      standard ??= project.standard;
      for (const { name, files: members, thirdParty } of project.libraries) {
        for (const file of members) await add(file, libraryName(name, path), borrowed || thirdParty);
      }
    } else {
      const bytes = readWhole(path);
      files.push({
        kind: kindOf(path, bytes),
        name: path === "-" ? standardInputName : path,
        bytes,
        library,
        borrowed,
      });
    }
  }

  const named = libraries.map((option) => {
    const [, name, path] = /^([^=]*)=(.+)$/s.exec(option) ?? [];
    if (path === undefined) throw usageError(`--lib takes NAME=PATH, not '${option}'`);
    return { name: libraryName(name, "--lib"), path };
  });
  if (paths.length === 0 && isTerminal(0)) {
    throw usageError("no input", "name VHDL files, folders, .f lists or IR files, or - to type at the terminal");
  }
  for (const path of paths.length > 0 ? paths : ["-"]) await add(path, work, false);
  for (const { name, path } of named) await add(path, name, true);
  return { files, prerequisites: [...prerequisites], standard };
}
