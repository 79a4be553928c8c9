import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const bundle = fileURLToPath(new URL("../../../dist/vhdlkit.cjs", import.meta.url));

export interface Transcript {
  /** Each as "severity: text". */
  messages: string[];
  stderr: string;
}

function run(command: string, words: string[], testbench: string): Transcript {
  const cwd = mkdtempSync(join(tmpdir(), "vhdlkit-"));
  try {
    writeFileSync(join(cwd, "differential.vhd"), testbench);
    const { stdout, stderr, error } = spawnSync(command, words, { cwd, encoding: "utf8", maxBuffer: 2 ** 30 });
    if (error) throw error;
    const lines = stdout.split("\n").slice(0, -1);
    return { messages: lines.map((line) => line.replace(/^.*?:\((?:report|assertion) (\w+)\): /, "$1: ")), stderr };
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}

export function runOurs(testbench: string, options: string[] = []): Transcript {
  return run(process.execPath, [bundle, "sim", "differential.vhd", ...options], testbench);
}

export function runGhdl(testbench: string): Transcript {
  return run(
    "ghdl",
    ["-c", "--std=08", "-fsynopsys", "-Wno-hide", "differential.vhd", "-r", "differential"],
    testbench,
  );
}
