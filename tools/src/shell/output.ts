import { closeSync, fchmodSync, openSync, realpathSync, renameSync, rmSync, statSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { writeAll } from "./descriptors.ts";
import { ClosedPipe, fileError } from "./errors.ts";

/** A product being written. A file appears under its name at `commit`, whole, and not before. */
export interface Output {
  /** Text is buffered, and written as UTF-8. Throws `ClosedPipe` when the reader has gone. */
  write(data: string | Uint8Array): void;
  flush(): void;
  commit(): void;
  /** Leaves what was there before. Does nothing after `commit`, so it can stand in a `finally`. */
  discard(): void;
}

interface Target {
  descriptor: number;
  /** Absent for a stream or a device, which is written in place. */
  move?: { from: string; to: string };
}

const bufferSize = 1 << 16;
let temporaries = 0;

function openTarget(path: string): Target {
  if (path === "-" || path === "/dev/stdout") return { descriptor: 1 };
  if (path === "/dev/stderr") return { descriptor: 2 };
  const existing = statSync(path, { throwIfNoEntry: false });
  if (path === "" || path.endsWith("/") || (existing && !existing.isFile())) return { descriptor: openSync(path, "w") };
  const to = existing ? realpathSync(path) : path;
  const unique = `${process.pid}-${temporaries++}-${Math.random().toString(36).slice(2, 8)}`;
  const from = join(dirname(to), `.${basename(to).slice(0, 50)}.${unique}.tmp`);
  const descriptor = openSync(from, "wx");
  if (existing) fchmodSync(descriptor, existing.mode & 0o777);
  return { descriptor, move: { from, to } };
}

/** `-` is standard output. `announce` learns of the temporary file, to remove it if this thread is killed. */
export function openOutput(path: string, announce?: (temporary: string) => void): Output {
  function attempt<Result>(action: () => Result): Result {
    try {
      return action();
    } catch (error) {
      throw error instanceof ClosedPipe ? error : fileError("write", path, error);
    }
  }
  const { descriptor, move } = attempt(() => openTarget(path));
  if (move) announce?.(move.from);
  let pending = "";
  let open = true;

  function flush(): void {
    const text = pending;
    pending = "";
    if (text !== "") attempt(() => writeAll(descriptor, text));
  }
  function close(): void {
    const owned = open && descriptor > 2;
    open = false;
    if (owned) closeSync(descriptor);
  }
  return {
    write(data) {
      if (typeof data !== "string") {
        flush();
        attempt(() => writeAll(descriptor, data));
      } else if ((pending += data).length >= bufferSize) flush();
    },
    flush,
    commit() {
      flush();
      attempt(close);
      if (move) attempt(() => renameSync(move.from, move.to));
    },
    discard() {
      close();
      if (move) rmSync(move.from, { force: true });
    },
  };
}

/** Commits what `produce` wrote if it returns, and discards it if it throws. */
export async function withOutput<Result>(
  path: string,
  produce: (output: Output) => Result | Promise<Result>,
): Promise<Result> {
  const output = openOutput(path);
  try {
    const result = await produce(output);
    output.commit();
    return result;
  } finally {
    output.discard();
  }
}
