import { refusal, warning } from "../problems.ts";
import type { Wave } from "../wave.ts";
import { Collector } from "./collector.ts";
import { openCsv } from "./csv.ts";
import type { NextChunk, ReadOptions } from "./parser.ts";
import { recognise } from "./recognise.ts";
import { openVcd } from "./vcd-header.ts";

/** The reader keeps the chunks, so they must not be reused. */
export type Chunks = Iterable<Uint8Array> | AsyncIterable<Uint8Array>;

const HEAD_SIZE = 4096;
/** Small batches die young, which keeps the heap small. */
const SLICE_SIZE = 1 << 16;
const BYTE_ORDER_MARK = Buffer.from([0xef, 0xbb, 0xbf]);

/** Reads the header of VCD or CSV, gzipped or not. Throws `DiagnosticError`, here or later, at what is neither. */
export async function openWave(chunks: Chunks, options: ReadOptions): Promise<Wave> {
  let { head, next } = await peek(reader(chunks));
  if (head[0] === 0x1f && head[1] === 0x8b) ({ head, next } = await peek(reader(gunzip(prepend(head, next), options))));
  if (head.subarray(0, 3).equals(BYTE_ORDER_MARK)) head = head.subarray(3);
  const open = recognise(head.subarray(0, HEAD_SIZE), options.name) === "vcd" ? openVcd : openCsv;
  next = prepend(head, next);
  const file = await open(next, options);
  let collector: Collector | undefined;
  return {
    ...file.header,
    name: options.name,
    span: () => collector?.span() ?? { start: 0, end: 0 },
    async *changes(variables) {
      if (collector) throw new Error("a wave can be read only once");
      collector = new Collector(file.header, file.joined, variables);
      const parser = file.parser(collector);
      for (let chunk; (chunk = await next());) {
        for (let at = 0; at < chunk.length; at += SLICE_SIZE) {
          parser.push(chunk.subarray(at, at + SLICE_SIZE));
          yield collector.take(false);
        }
      }
      parser.end();
      yield collector.take(true);
    },
  };
}

function reader(chunks: Chunks): NextChunk {
  const iterator = Symbol.asyncIterator in chunks ? chunks[Symbol.asyncIterator]() : chunks[Symbol.iterator]();
  return async () => {
    const { done, value } = await iterator.next();
    return done ? undefined : Buffer.from(value.buffer, value.byteOffset, value.length);
  };
}

async function peek(next: NextChunk): Promise<{ head: Buffer; next: NextChunk }> {
  let head = Buffer.alloc(0);
  for (let chunk; head.length < HEAD_SIZE && (chunk = await next());) head = Buffer.concat([head, chunk]);
  return { head, next };
}

function prepend(head: Buffer, next: NextChunk): NextChunk {
  const waiting = [head];
  return async () => waiting.pop() ?? next();
}

async function* gunzip(next: NextChunk, { name, warn }: ReadOptions): AsyncGenerator<Buffer> {
  const { createGunzip } = await import("node:zlib");
  const stream = createGunzip({ chunkSize: SLICE_SIZE });
  const output: Buffer[] = [];
  stream.on("data", (chunk: Buffer) => output.push(chunk));
  const failed = new Promise<NodeJS.ErrnoException>((resolve) => stream.on("error", resolve));
  const ended = new Promise<undefined>((resolve) => stream.on("end", resolve));
  let error: NodeJS.ErrnoException | undefined;
  for (let chunk; !error && (chunk = await next());) {
    // Deflate can expand a thousand times, so it is fed a little at a time.
    for (let at = 0; at < chunk.length && !error; at += 1 << 14) {
      const slice = chunk.subarray(at, at + (1 << 14));
      error = await new Promise((resolve) => {
        stream.once("error", resolve);
        stream.write(slice, (failure) => {
          stream.off("error", resolve);
          resolve(failure ?? undefined);
        });
      });
      yield* output.splice(0);
    }
  }
  if (!error) stream.end();
  error ??= await Promise.race([failed, ended]);
  yield* output.splice(0);
  if (error?.code === "Z_BUF_ERROR") warn(warning("wave-cut-short", `${name} is cut short: its gzip data has no end`));
  else if (error) throw refusal("wave-malformed", `${name} has damaged gzip data: ${error.message}`);
}
