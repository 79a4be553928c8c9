import { type Extent, SpillFile } from "./spill-file.ts";

const MEMORY_BUDGET = 16 << 20;

/** The room that traces share: memory up to a budget, and then a temporary file. */
export class TraceStore {
  readonly file = new SpillFile();
  /** In doubles, two to a point. */
  readonly blockLength: number;
  budget: number;

  /** Every trace has one open block, so the more of them, the smaller. */
  constructor(traceCount: number, budget = MEMORY_BUDGET) {
    this.blockLength = 2 * Math.max(16, Math.min(4096, Math.floor(budget / 16 / Math.max(traceCount, 1))));
    this.budget = budget;
  }
}

/** The points of one signal, to be gone over as often as needed although the input streams by once. */
export class Trace {
  private readonly store: TraceStore;
  private readonly blocks: (Float64Array | Extent)[] = [];
  private open: Float64Array;
  private used = 0;

  constructor(store: TraceStore) {
    this.store = store;
    this.open = new Float64Array(store.blockLength);
  }

  add(x: number, y: number): void {
    const { open, store } = this;
    open[this.used++] = x;
    open[this.used++] = y;
    if (this.used < open.length) return;
    store.budget -= open.byteLength;
    this.blocks.push(store.budget >= 0 ? open.slice() : store.file.write(open));
    this.used = 0;
  }

  /** With `held`, each value is repeated at the next point, so that lines between the points are the steps. */
  cursor(held = false): Cursor {
    return new Cursor(this.contents(), held);
  }

  private *contents(): Generator<Float64Array, void> {
    let buffer: Float64Array | undefined;
    for (const block of this.blocks) {
      if (block instanceof Float64Array) yield block;
      else yield this.store.file.read(block, (buffer ??= new Float64Array(this.open.length)));
    }
    if (this.used > 0) yield this.open.subarray(0, this.used);
  }
}

/** Walks along a trace. After each `next`, it is on the line from the previous point, or on the first point. */
export class Cursor {
  x = NaN;
  y = NaN;
  previousX = NaN;
  previousY = NaN;
  private readonly blocks: Iterator<Float64Array, void>;
  private readonly held: boolean;
  private block: Float64Array = new Float64Array(0);
  private at = 0;

  constructor(blocks: Iterator<Float64Array, void>, held: boolean) {
    this.blocks = blocks;
    this.held = held;
  }

  next(): boolean {
    if (this.at === this.block.length) {
      const { done, value } = this.blocks.next();
      if (done) return false;
      this.block = value;
      this.at = 0;
    }
    const x = this.block[this.at];
    const y = this.block[this.at + 1];
    const first = Number.isNaN(this.x);
    this.previousX = first ? x : this.x;
    this.previousY = first ? y : this.y;
    // No line leads to or from an unknown value: the one before holds up to it.
    const step = x > this.x && (this.held ? !Object.is(y, this.y) : Number.isFinite(y) !== Number.isFinite(this.y));
    this.x = x;
    if (!step) {
      this.y = y;
      this.at += 2;
    }
    return true;
  }
}
