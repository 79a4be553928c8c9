import type { Libraries } from "../library.ts";
import type { Design } from "../model/design.ts";
import type { UnitKey } from "../model/references.ts";
import type { Closing, Header, Stage } from "../model/stream.ts";
import { digestOf, irFormat, irVersion } from "./format.ts";

function frame(stage: Stage, records: string[], borrowed: UnitKey[] = []): string[] {
  const header: Header = { record: "header", format: irFormat, version: irVersion, stage };
  if (borrowed.length > 0) header.borrowed = borrowed;
  const closing: Closing = { record: "end", records: records.length, digest: digestOf(records) };
  return [JSON.stringify(header), ...records, JSON.stringify(closing)];
}

/** `record` and `key` come first, so that a reader can index a unit without parsing it. */
function unitLine(libraries: Libraries, wanted: UnitKey): string {
  const unit = libraries.get(wanted);
  if (!unit) throw new Error(`no unit ${wanted} to write`);
  const { record, key, content, ...rest } = unit;
  return JSON.stringify({ record, key, ...rest, content });
}

/** The lines of library IR, without their line ends. */
export function writeLibrary(libraries: Libraries, borrowed: UnitKey[] = []): string[] {
  return frame(
    "library",
    libraries.keys().map((key) => unitLine(libraries, key)),
    borrowed,
  );
}

/** The lines of design IR, without their line ends. */
export function writeDesign(libraries: Libraries, design: Design): string[] {
  return frame("design", [
    ...design.units.map((key) => unitLine(libraries, key)),
    ...design.specialisations.map((specialisation) => JSON.stringify(specialisation)),
    JSON.stringify(design.root),
  ]);
}
