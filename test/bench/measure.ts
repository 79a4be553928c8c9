import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { inEmptyFolder } from "../support/runner.ts";

export interface Measurement {
  seconds: number;
  /** Known only where GNU time is installed. */
  megabytes?: number;
  status: number | null;
  output: string;
}

export function isOnPath(program: string): boolean {
  return (process.env.PATH ?? "").split(delimiter).some((folder) => existsSync(join(folder, program)));
}

export function median(values: number[]): number {
  const sorted = values.toSorted((left, right) => left - right);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

const hasGnuTime = spawnSync("time", ["-f", "%M", "true"]).status === 0;

/** Runs whole processes one after another in an empty folder, so that no tool finds earlier work there. */
export function measure(commands: string[][]): Promise<Measurement> {
  // Node reads these certificates at every start, which has nothing to do with the work measured.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };
  return inEmptyFolder(async (cwd) => {
    const total: Measurement = { seconds: 0, status: 0, output: "" };
    for (const command of commands) {
      const [program, ...words] = hasGnuTime ? ["time", "-f", "%M", "-o", "memory", ...command] : command;
      const start = performance.now();
      const { status, stdout, stderr } = spawnSync(program, words, {
        cwd,
        env,
        encoding: "latin1",
        maxBuffer: 2 ** 28,
      });
      total.seconds += (performance.now() - start) / 1000;
      total.output += stdout + stderr;
      total.status = status;
      if (status !== 0) break;
      if (hasGnuTime) {
        total.megabytes = Math.max(total.megabytes ?? 0, Number(readFileSync(join(cwd, "memory"), "utf8")) / 1024);
      }
    }
    return total;
  });
}
