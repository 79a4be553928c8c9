/** File objects and the operations on them. */
import { closeSync, existsSync, fstatSync, openSync, readSync, writeSync } from "node:fs";
import { resolve } from "node:path";
import { type Data, type Long, textOf } from "./data.ts";
import { fail, type Site } from "./errors.ts";
import type { Host } from "./host.ts";

const chunkSize = 65536;
const status = { ok: 0, alreadyOpen: 1, nameError: 2 } as const;
const readMode = 0;

/** The open files of one design, so that all can be flushed. */
export class FileTable {
  readonly host: Host;
  readonly open = new Set<VhdlFile>();

  constructor(host: Host) {
    this.host = host;
  }

  closeAll(): void {
    for (const file of this.open) file.close();
  }
}

export class VhdlFile {
  private readonly table: FileTable;
  private readonly site: Site;
  private mode: "closed" | "read" | "write" = "closed";
  private path = "";
  /** Undefined for the transcript, and for what a rehearsal leaves alone. */
  private descriptor: number | undefined;
  private buffer = Buffer.alloc(0);
  private start = 0;
  private end = 0;
  private problem = "";

  constructor(table: FileTable, site: Site) {
    this.table = table;
    this.site = site;
  }

  /** Returns a `file_open_status`. */
  tryOpen(name: Data, kind: number): number {
    if (this.mode !== "closed") {
      this.problem = "the file object is already open";
      return status.alreadyOpen;
    }
    const { host } = this.table;
    this.path = Buffer.from(textOf(name), "latin1").toString();
    this.descriptor = undefined;
    if (kind === readMode && this.path === "STD_INPUT") {
      if (!host.rehearsal) this.descriptor = 0;
    } else if (kind === readMode || (this.path !== "STD_OUTPUT" && !host.rehearsal)) {
      try {
        const own = resolve(host.directory, this.path);
        const path = kind === readMode && !existsSync(own) ? this.path : own;
        this.descriptor = openSync(path, ["r", "w", "a"][kind]);
        if (fstatSync(this.descriptor).isDirectory()) {
          closeSync(this.descriptor);
          throw new Error("it is a folder");
        }
      } catch (error) {
        this.problem = reasonOf(error);
        return status.nameError;
      }
    }
    this.mode = kind === readMode ? "read" : "write";
    if (this.buffer.length === 0) this.buffer = Buffer.allocUnsafe(chunkSize);
    this.start = this.end = 0;
    this.table.open.add(this);
    return status.ok;
  }

  open(name: Data, kind: number, site: Site): void {
    if (this.tryOpen(name, kind) !== status.ok)
      fail(site, "file-error", `can't open "${textOf(name)}": ${this.problem}`);
  }

  close(): void {
    if (this.mode === "closed") return;
    this.table.open.delete(this);
    try {
      this.flush();
    } finally {
      if (this.descriptor !== undefined && this.descriptor !== 0) closeSync(this.descriptor);
      this.mode = "closed";
    }
  }

  flush(): void {
    if (this.mode !== "write" || this.end === 0) return;
    const end = this.end;
    this.end = 0;
    if (this.descriptor === undefined) {
      if (this.path === "STD_OUTPUT") this.table.host.output(this.buffer.toString("latin1", 0, end));
      return;
    }
    try {
      for (let done = 0; done < end;) done += writeSync(this.descriptor, this.buffer, done, end - done);
    } catch (error) {
      fail(this.site, "file-error", `can't write "${this.path}": ${reasonOf(error)}`);
    }
  }

  require(mode: "read" | "write", site: Site): void {
    if (this.mode === mode) return;
    const state = this.mode === "closed" ? "is not open" : `"${this.path}" is not open in ${mode} mode`;
    fail(site, "file-error", `the file ${state}`);
  }

  atEnd(site: Site): boolean {
    if (this.mode === "write") return true;
    this.require("read", site);
    if (this.start < this.end) return false;
    if (this.descriptor === undefined) return true;
    // What another file object has written to the same file must be there to read.
    for (const file of this.table.open) file.flush();
    this.start = 0;
    this.end = readWaiting(this.descriptor, this.buffer, this.path, site);
    return this.end === 0;
  }

  readByte(site: Site): number {
    this.require("read", site);
    if (this.atEnd(site)) fail(site, "file-error", `reading past the end of "${this.path}"`);
    return this.buffer[this.start++];
  }

  /** A line without its LF or CR LF. */
  readLine(site: Site): number[] {
    const line: number[] = [];
    for (let byte = this.readByte(site); byte !== 10; byte = this.atEnd(site) ? 10 : this.buffer[this.start++]) {
      line.push(byte);
    }
    if (line.at(-1) === 13) line.pop();
    return line;
  }

  writeBytes(bytes: ArrayLike<number>, site: Site): void {
    this.require("write", site);
    for (let index = 0; index < bytes.length; index++) {
      if (this.end === chunkSize) this.flush();
      this.buffer[this.end++] = bytes[index];
    }
    if (this.descriptor === undefined) this.flush();
  }

  /** A scalar in `size` bytes, least significant first. */
  writeScalar(value: Long, size: number, floating: number, site: Site): void {
    const bytes = Buffer.alloc(8);
    if (floating) bytes.writeDoubleLE(value as number);
    else bytes.writeBigInt64LE(BigInt(value));
    this.writeBytes(bytes.subarray(0, size), site);
  }

  readScalar(size: number, floating: number, site: Site): Long {
    if (size === 1) return this.readByte(site);
    const bytes = Buffer.alloc(size);
    for (let index = 0; index < size; index++) bytes[index] = this.readByte(site);
    if (size === 4) return bytes.readInt32LE();
    if (floating) return bytes.readDoubleLE();
    const value = bytes.readBigInt64LE();
    return Number.isSafeInteger(Number(value)) ? Number(value) : value;
  }
}

function readWaiting(descriptor: number, buffer: Buffer, path: string, site: Site): number {
  for (;;) {
    try {
      return readSync(descriptor, buffer, 0, buffer.length, null);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") {
        fail(site, "file-error", `can't read "${path}": ${reasonOf(error)}`);
      }
      // Standard input may be a non-blocking pipe or terminal.
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 10);
    }
  }
}

function reasonOf(error: unknown): string {
  return (error as Error).message.replace(/^E[A-Z]+: ([^,]*),.*$/s, "$1");
}

export function createFile(table: FileTable, site: Site): VhdlFile {
  return new VhdlFile(table, site);
}
