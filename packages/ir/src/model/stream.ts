import type { DesignRoot, Specialisation } from "./design.ts";
import type { UnitKey } from "./references.ts";
import type { Unit } from "./units.ts";

/** One line of an IR file. */
export type IrRecord = Header | Unit | Specialisation | DesignRoot | Closing;

export type Stage = "library" | "design";

export interface Header {
  record: "header";
  format: "vhdlkit-ir";
  version: 1;
  stage: Stage;
  /** Units copied from `--lib` inputs, so that the file stands alone. Another input's own unit replaces such a copy. */
  borrowed?: UnitKey[];
}

export interface Closing {
  record: "end";
  /** How many records lie between the header and this one. */
  records: number;
  /** SHA-256 of those lines as they were written, in hexadecimal. It tells a fault of an edited file from one of ours. */
  digest?: string;
}
