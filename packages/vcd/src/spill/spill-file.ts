import { closeSync, mkdtempSync, openSync, readSync, rmSync, writeSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { refusal } from "../problems.ts";

export interface Extent {
  position: number;
  length: number;
}

/** A temporary file for what would not fit in memory. It is made on first use, and has no name, so none is left behind. */
export class SpillFile {
  private descriptor: number | undefined;
  private size = 0;

  write(data: NodeJS.ArrayBufferView): Extent {
    const extent = { position: this.size, length: data.byteLength };
    try {
      const descriptor = (this.descriptor ??= openNameless());
      for (let done = 0; done < extent.length;) {
        done += writeSync(descriptor, data, done, extent.length - done, extent.position + done);
      }
    } catch (error) {
      const message = `cannot write a temporary file in ${tmpdir()}: ${(error as Error).message}`;
      throw refusal("wave-unsupported", message, "set TMPDIR to a folder with room, or narrow the window");
    }
    this.size += extent.length;
    return extent;
  }

  read<View extends NodeJS.ArrayBufferView>({ position, length }: Extent, into: View): View {
    if (this.descriptor === undefined || readSync(this.descriptor, into, 0, length, position) !== length) {
      throw new Error("the temporary file is shorter than what was written to it");
    }
    return into;
  }

  close(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor);
    this.descriptor = undefined;
  }
}

function openNameless(): number {
  const folder = mkdtempSync(join(tmpdir(), "vhdlkit-"));
  try {
    return openSync(join(folder, "spill"), "w+");
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
