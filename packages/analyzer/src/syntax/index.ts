import type { Diagnostic, Standard } from "@vhdlkit/ir";
import type { DesignUnit } from "./tree.ts";

export type * from "./tree.ts";

export interface SyntaxOptions {
  standard: Standard;
  ams: boolean;
}

/** A unit with a syntax error is left out of `units`, so a tree is always whole. */
export declare function parse(
  source: { file: string; text: string },
  options: SyntaxOptions,
): { units: DesignUnit[]; diagnostics: Diagnostic[] };

export declare function decodeSource(bytes: Uint8Array): string;
