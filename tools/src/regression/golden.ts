import { existsSync, mkdirSync } from "node:fs";
import { dirname } from "node:path";
import { DiagnosticError } from "@vhdlkit/ir";
import { diffWaves, formatTime, openWave, type Wave } from "@vhdlkit/vcd";
import { fileError } from "../shell/errors.ts";
import { readChunks } from "../shell/input.ts";
import { withOutput } from "../shell/output.ts";
import type { Test } from "./selection.ts";

export async function updateGolden(vcd: string, golden: string): Promise<undefined> {
  try {
    mkdirSync(dirname(golden), { recursive: true });
  } catch (error) {
    throw fileError("write", golden, error);
  }
  await withOutput(golden, (output) => {
    for (const chunk of readChunks(vcd)) output.write(chunk);
  });
}

/** What `wave diff` only warns of, such as a file cut short, would here let a test pass on too little. */
function open(path: string): Promise<Wave> {
  return openWave(readChunks(path), {
    name: path,
    warn(diagnostic) {
      throw new DiagnosticError(diagnostic);
    },
  });
}

/** Says how the waves differ from the golden ones, if they do. */
export async function goldenComplaint(
  vcd: string,
  golden: string,
  settings: Test["settings"],
): Promise<string | undefined> {
  if (!existsSync(golden)) return `there is no golden VCD '${golden}'; --update-golden writes it`;
  const { differences, onlyInFirst, onlyInSecond } = await diffWaves(await open(golden), await open(vcd), {
    signals: settings.signals,
    absolute: settings.goldenAbstol,
    relative: settings.goldenReltol,
    time: Number(settings.goldenTimeTolerance ?? 0),
  });
  if (onlyInFirst.length > 0) return `${onlyInFirst[0]} is only in the golden VCD`;
  if (onlyInSecond.length > 0) return `${onlyInSecond[0]} is not in the golden VCD`;
  if (differences.length === 0) return undefined;
  const [{ path, time, first, second }] = differences;
  const when = time === undefined ? "" : ` at ${formatTime(time, "time")}`;
  return `${path} is ${second}${when}, and ${first} in the golden VCD`;
}
