import { basename } from "node:path";
import { renderView } from "@vhdlkit/vcd";
import { usageError } from "../shell/errors.ts";
import { exitStatus } from "../shell/exit-status.ts";
import { parseCount } from "../shell/quantities.ts";
import type { Session } from "./session.ts";

export async function run(session: Session): Promise<number> {
  const { signals, radix, title, maxChanges } = session.options;
  session.format("html");
  if (session.writesToTerminal()) throw usageError("wave view writes HTML: name a file for it, as in -o waves.html");
  const wave = await session.openOnly();
  const page = await renderView(wave, {
    signals,
    radix,
    title: title ?? ((session.operands[0] ?? "-") === "-" ? wave.variables[0]?.scopes[0] : basename(wave.name)),
    window: session.window(wave),
    maxChanges: maxChanges === undefined ? undefined : parseCount(maxChanges, "--max-changes"),
    warn: session.warn,
  });
  await session.write((output) => output.write(page));
  return exitStatus.good;
}
