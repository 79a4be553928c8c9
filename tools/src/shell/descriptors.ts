import { readSync, writeSync } from "node:fs";
import { ClosedPipe, errorCode } from "./errors.ts";

/** Another process may have made a shared pipe or terminal non-blocking, and Node has no synchronous poll. */
function retrying(call: () => number): number {
  for (;;) {
    try {
      return call();
    } catch (error) {
      if (errorCode(error) !== "EAGAIN" && errorCode(error) !== "EINTR") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

/** Blocks until all is written, so that a slow reader holds a simulation back instead of filling memory. */
export function writeAll(descriptor: number, data: string | Uint8Array): void {
  const bytes = typeof data === "string" ? Buffer.from(data) : data;
  try {
    for (let done = 0; done < bytes.length;) done += retrying(() => writeSync(descriptor, bytes, done));
  } catch (error) {
    throw errorCode(error) === "EPIPE" || errorCode(error) === "ECONNRESET" ? new ClosedPipe() : error;
  }
}

/** Returns 0 at the end of the input only. */
export function readSome(descriptor: number, buffer: Uint8Array): number {
  return retrying(() => readSync(descriptor, buffer));
}

export function writeStandardError(data: string | Uint8Array): void {
  writeQuietly(2, data);
}

/** For messages: if their stream is closed or full there is nowhere left to complain. */
export function writeQuietly(descriptor: number, data: string | Uint8Array): void {
  try {
    writeAll(descriptor, data);
  } catch {
    return;
  }
}
