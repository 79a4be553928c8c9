const DIRECT_LIMIT = 1 << 20;
/** Seven bytes still make an exact key. */
const LONGEST_KEY = 7;

/** Finds the signal of an identifier code without making a string of it. */
export class CodeTable {
  private readonly direct = new Int32Array(DIRECT_LIMIT);
  private readonly others = new Map<number | string, number>();
  private readonly codes: string[];

  /** Each code has one character per byte. */
  constructor(signals: ReadonlyMap<string, number>) {
    this.codes = [...signals.keys()];
    for (const [code, signal] of signals) {
      const key = keyOf(Buffer.from(code, "latin1"), 0, code.length);
      if (key < DIRECT_LIMIT) this.direct[key] = signal + 1;
      else this.others.set(key === Infinity ? code : key, signal);
    }
  }

  /** -1 if the code isn't declared. */
  find(bytes: Buffer, start: number, end: number): number {
    const key = keyOf(bytes, start, end);
    if (key < DIRECT_LIMIT) return this.direct[key] - 1;
    return this.others.get(key === Infinity ? bytes.toString("latin1", start, end) : key) ?? -1;
  }

  beginsAnother(code: string): boolean {
    return this.codes.some((other) => other.length > code.length && other.startsWith(code));
  }
}

function keyOf(bytes: Buffer, start: number, end: number): number {
  if (end - start > LONGEST_KEY) return Infinity;
  let key = 0;
  for (let at = start; at < end; at++) {
    if (bytes[at] > 126) return Infinity;
    key = key * 95 + bytes[at] - 32;
  }
  return key;
}
