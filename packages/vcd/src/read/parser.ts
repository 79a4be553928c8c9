import type { Warn } from "../problems.ts";
import type { WaveHeader } from "../wave.ts";
import type { Collector, JoinedVector } from "./collector.ts";

export interface ReadOptions {
  /** What messages call the input. */
  name: string;
  warn: Warn;
  /** How reals get from one point to the next. `auto`, the default, goes by what the file says and what wrote it. */
  interpolation?: "auto" | "linear" | "hold";
}

export interface BodyParser {
  push(chunk: Buffer): void;
  end(): void;
}

/** A file read up to its first values. */
export interface OpenedFile {
  header: WaveHeader;
  joined: JoinedVector[];
  /** The parser starts with what was read beyond the header. */
  parser(collector: Collector): BodyParser;
}

/** Gives nothing at the end of the input. */
export type NextChunk = () => Promise<Buffer | undefined>;

/** No word or row is this long in a waveform, and waiting for the end of one would fill memory. */
export const LONGEST_LINE = 1 << 25;
