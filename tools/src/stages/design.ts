import { type Design, layerLibraries, type Libraries } from "@vhdlkit/ir";
import { standardLibraries } from "@vhdlkit/stdlib";
import type { DesignSettings } from "../running/job.ts";
import { refusal } from "../shell/errors.ts";
import { obtainLibrary, type Reading } from "./library.ts";

/** Takes the design from design IR, or elaborates it from whatever earlier stage the inputs are of. */
export async function obtainDesign(
  reading: Reading,
  { top, generics }: DesignSettings,
): Promise<{ libraries: Libraries; design: Design }> {
  const given = reading.sections.find(({ design }) => design);
  if (given) {
    if (reading.sections.length > 1 || reading.files.length > 1) {
      throw refusal("wrong-stage", `${given.origin} is design IR, which is complete: it can't be joined to more input`);
    }
    if (top !== undefined || generics.length > 0) {
      const message = `${given.origin} is design IR, whose top and generics are already fixed`;
      throw refusal("wrong-stage", message, "give --top and -g to 'vhdlkit elaborate'");
    }
    return { libraries: layerLibraries(standardLibraries(), given.units), design: given.design! };
  }
  const { units, borrowed } = await obtainLibrary(reading);
  const libraries = layerLibraries(standardLibraries(), units);
  const lent = new Set(borrowed);
  const { elaborate } = await import("@vhdlkit/elaborator");
  const design = elaborate(libraries, {
    top,
    generics,
    userUnits: units.keys().filter((key) => !lent.has(key)),
    warn: (diagnostic) => reading.reporter.report(diagnostic),
  });
  return { libraries, design };
}
