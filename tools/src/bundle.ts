/** The bundle's entry point: what the launchers in dist/ call. */
import { main } from "./main.ts";
import { runInForeground } from "./running/foreground.ts";
import { processHost } from "./running/host.ts";

export async function runCommandLine(argv: string[]): Promise<void> {
  const status = await main(argv, processHost, runInForeground);
  if (status !== 0) process.exitCode = status;
}

export async function runWorker(): Promise<void> {
  await (await import("./running/worker.ts")).serve();
}

export { runCaptured } from "./index.ts";
export * as api from "./api.ts";
