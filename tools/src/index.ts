import { main } from "./main.ts";
import { type Captured, capturingHost } from "./running/host.ts";

export { catalogue } from "./catalogue.ts";

export interface Run extends Captured {
  status: number;
}

/** Runs `analyze`, `elaborate` or `sim` on this thread, with its output captured. It is what the test runners use. */
export async function runCaptured(argv: string[]): Promise<Run> {
  const { host, captured } = capturingHost();
  const { perform } = await import("./running/perform.ts");
  const status = await main(argv, host, (job) => perform(job, host));
  return { status, ...captured() };
}
