import { exportWave, findVariable, type Sampling } from "@vhdlkit/vcd";
import { usageError } from "../shell/errors.ts";
import { exitStatus } from "../shell/exit-status.ts";
import type { Session } from "./session.ts";

export async function run(session: Session): Promise<number> {
  const { signals, radix, fourState, clock, edge, sample } = session.options;
  const format = session.format("csv", "jsonl", "vcd");
  if (clock === undefined && (edge ?? sample) !== undefined) throw usageError("--edge and --sample need --clock");
  if (fourState && format !== "vcd") throw usageError("--four-state is for --format vcd");
  const wave = await session.openOnly();
  const interval = session.position("every", wave);
  let sampling: Sampling = interval === undefined ? { at: "changes" } : { at: "interval", interval };
  if (clock !== undefined) {
    sampling = { at: "clock", clock: findVariable(wave, clock), edge: edge ?? "rising", after: sample === "after" };
  }
  const options = { format, signals, window: session.window(wave), sampling, radix, fourState };
  await session.write((output) => exportWave(wave, (chunk) => output.write(chunk), options));
  return exitStatus.good;
}
