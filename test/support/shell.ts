import { spawnSync } from "node:child_process";
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const repository = fileURLToPath(new URL("../..", import.meta.url));
export const executable = join(repository, "dist/vhdlkit.cjs");

export interface Workspace {
  folder: string;
  /** Runs a line of bash with `pipefail`, and the built `vhdlkit` on its PATH. */
  shell(line: string, seconds?: number): { status: number | null; stdout: string; stderr: string };
  write(files: Record<string, string | Uint8Array>): void;
  read(name: string): string;
  list(name?: string): string[];
}

/** A folder with these files, which lasts as long as the calling test. */
export function workspace(files: Record<string, string | Uint8Array> = {}): Workspace {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "vhdlkit-")));
  onTestFinished(() => rmSync(root, { recursive: true, force: true }));
  const folder = join(root, "work");
  mkdirSync(folder);
  symlinkSync(executable, join(root, "vhdlkit"));
  const environment: NodeJS.ProcessEnv = { ...process.env, PATH: `${root}:${process.env.PATH}` };
  // Node reads these certificates at every start, which takes longer than most commands here.
  delete environment.NODE_EXTRA_CA_CERTS;
  const made: Workspace = {
    folder,
    shell(line, seconds = 100) {
      const options = { cwd: folder, env: environment, maxBuffer: 2 ** 28 };
      // `timeout` ends the whole pipeline, where Node would end only the shell.
      const words = ["-s", "KILL", String(seconds), "bash", "-o", "pipefail", "-c", line];
      const { status, stdout, stderr } = spawnSync("timeout", words, options);
      return { status, stdout: stdout.toString(), stderr: stderr.toString() };
    },
    write(more) {
      for (const [name, content] of Object.entries(more)) {
        mkdirSync(dirname(join(folder, name)), { recursive: true });
        writeFileSync(join(folder, name), content);
      }
    },
    read: (name) => readFileSync(join(folder, name), "utf8"),
    list: (name = ".") => readdirSync(join(folder, name)).sort(),
  };
  made.write(files);
  return made;
}

/** An entity with one process, whose statements are on line 4. */
export function bench(
  name: string,
  statements: string,
  { context = "", generics = "", declarations = "" } = {},
): string {
  return [
    `${context} entity ${name} is ${generics && `generic (${generics});`} end;`,
    `architecture test of ${name} is ${declarations}`,
    "begin process begin",
    statements,
    "wait; end process; end;\n",
  ].join("\n");
}
