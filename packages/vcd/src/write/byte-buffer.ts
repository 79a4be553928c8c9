import type { ByteSink } from "./writer.ts";

const CHUNK_SIZE = 1 << 16;
const encoder = new TextEncoder();

/** Gathers output into chunks. Hot paths `reserve` room and then fill `bytes` themselves. */
export class ByteBuffer {
  bytes = new Uint8Array(CHUNK_SIZE);
  length = 0;
  private readonly sink: ByteSink;

  constructor(sink: ByteSink) {
    this.sink = sink;
  }

  reserve(count: number): void {
    if (this.length + count <= this.bytes.length) return;
    this.flush();
    if (count > this.bytes.length) this.bytes = new Uint8Array(count);
  }

  ascii(text: string): void {
    this.reserve(text.length);
    const { bytes } = this;
    let at = this.length;
    for (let index = 0; index < text.length; index++) bytes[at++] = text.charCodeAt(index);
    this.length = at;
  }

  text(text: string): void {
    this.reserve(text.length * 3);
    this.length += encoder.encodeInto(text, this.bytes.subarray(this.length)).written;
  }

  flush(): void {
    if (this.length === 0) return;
    const chunk = this.bytes.slice(0, this.length);
    this.length = 0;
    this.sink(chunk);
  }
}
