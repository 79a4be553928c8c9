import { type ChildProcess, fork } from "node:child_process";
import { mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { Run } from "@vhdlkit/tools";

/** The status of a run that was ended for taking too long, as `timeout` gives it. */
export const timedOut = 124;

/** Runs commands from source, one at a time, in a process that lives on until one of them hangs or crashes. */
export class Runner {
  private child: ChildProcess | undefined;

  run(argv: string[], folder: string, seconds = 60): Promise<Run> {
    const child = (this.child ??= fork(fileURLToPath(new URL("runner-process.ts", import.meta.url)), {
      cwd: fileURLToPath(new URL("../..", import.meta.url)),
      execArgv: ["--import", "tsx", "--stack-size=3900"],
      stdio: ["ignore", "inherit", "inherit", "ipc"],
    }));
    return new Promise((resolve) => {
      function settle(run: Run): void {
        clearTimeout(timer);
        child.removeAllListeners("message").removeAllListeners("exit");
        resolve(run);
      }
      const abandon = (status: number, stderr: string): void => {
        this.close();
        settle({ status, stdout: "", stderr, diagnostics: [] });
      };
      const timer = setTimeout(() => abandon(timedOut, `no result after ${seconds} s\n`), seconds * 1000);
      child.on("message", settle).on("exit", (code, signal) => abandon(70, `the process died: ${signal ?? code}\n`));
      child.send({ argv, folder });
    });
  }

  close(): void {
    this.child?.kill("SIGKILL");
    this.child = undefined;
  }
}

export async function inEmptyFolder<Result>(action: (folder: string) => Promise<Result>): Promise<Result> {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "vhdlkit-")));
  try {
    return await action(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
