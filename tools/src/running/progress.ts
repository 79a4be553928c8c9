import type { Host } from "./host.ts";

const quietMilliseconds = 1000;
const units = ["fs", "ps", "ns", "us", "ms", "s"];

function readable(femtoseconds: bigint): string {
  const scale = Math.min(Math.floor((String(femtoseconds).length - 1) / 3), units.length - 1);
  return `${(Number(femtoseconds) / 1000 ** scale).toFixed(2)} ${units[scale]}`;
}

/** How far a long simulation has come, on one line of a terminal. In a pipe or a log it shows nothing. */
export class ProgressLine {
  private readonly start = Date.now();
  private shown = false;

  constructor(
    private readonly host: Host,
    private readonly stopTime: bigint | undefined,
  ) {}

  show(time: bigint): void {
    if (Date.now() - this.start < quietMilliseconds || !this.host.interactive()) return;
    const share = this.stopTime ? ` of ${readable(this.stopTime)} (${(time * 100n) / this.stopTime} %)` : "";
    // The cursor goes back, so that what another command of the pipeline prints replaces the line.
    this.host.writeError(`\x1b[Ksimulated ${readable(time)}${share}\r`);
    this.shown = true;
  }

  clear(): void {
    if (this.shown) this.host.writeError("\x1b[K");
    this.shown = false;
  }
}
