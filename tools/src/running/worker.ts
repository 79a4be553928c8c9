import { parentPort, workerData } from "node:worker_threads";
import { openOutput } from "../shell/output.ts";
import { type Host, processHost, redirect } from "./host.ts";
import type { Discovery } from "./job.ts";
import { perform } from "./perform.ts";
import type { Assignment, Message } from "./supervisor.ts";

function send(message: Message): void {
  parentPort!.postMessage(message);
}

/** The other end of `supervise`. */
export async function serve(): Promise<void> {
  const { job, interrupt, streams } = workerData as Assignment;
  const own: Host = {
    ...processHost,
    open: (path) => openOutput(path, (temporary) => send({ temporary })),
    interrupted: () => Atomics.load(interrupt, 0) !== 0,
  };
  const { host, captured } = redirect(own, streams);
  let discovery: Discovery | undefined;
  const status = await perform(job, host, (found) => (discovery = found));
  send({ status, captured: captured?.(), discovery });
}
