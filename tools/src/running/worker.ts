import { parentPort, workerData } from "node:worker_threads";
import { openOutput } from "../shell/output.ts";
import { capturingHost, type Host, processHost } from "./host.ts";
import { perform } from "./perform.ts";
import type { Assignment, Message } from "./supervisor.ts";

function send(message: Message): void {
  parentPort!.postMessage(message);
}

/** The other end of `supervise`. */
export async function serve(): Promise<void> {
  const { job, interrupt, capture } = workerData as Assignment;
  const host: Host = {
    ...processHost,
    open: (path) => openOutput(path, (temporary) => send({ temporary })),
    interrupted: () => Atomics.load(interrupt, 0) !== 0,
  };
  const capturing = capture ? capturingHost(host) : undefined;
  const status = await perform(job, capturing?.host ?? host);
  send({ status, captured: capturing?.captured() });
}
