/** The helper of the analyzer's tests. */
import type { Diagnostic, Standard, Unit } from "@vhdlkit/ir";
import { layerLibraries, librariesOf } from "@vhdlkit/ir";
import { standardLibraries } from "@vhdlkit/stdlib";
import type { Analysis } from "../analyze.ts";
import { analyze } from "../analyze.ts";

export interface Mode {
  standard?: Standard;
  ams?: boolean;
  /** Units analysed earlier. They go through JSON, as they would through a file. */
  units?: Unit[];
}

/** Stands in a test's text where a diagnostic must point. */
const mark = "§";

export function analyzeText(text: string, { standard = "2008", ams = false, units = [] }: Mode = {}): Analysis {
  const libraries = layerLibraries(standardLibraries(), librariesOf(JSON.parse(JSON.stringify(units)) as Unit[]));
  return analyze([{ file: "test.vhd", library: "work", text: text.replaceAll(mark, "") }], {
    standard,
    ams,
    libraries,
  });
}

function markedPlaces(text: string): string[] {
  return text.split("\n").flatMap((line, index) => {
    const parts = line.split(mark).slice(0, -1);
    return parts.map((_, count) => `${index + 1}:${parts.slice(0, count + 1).join("").length + 1}`);
  });
}

/**
 * The diagnostics as `rule: message (hint)`, with `warning ` in front of a warning. The first must point at the first
 * mark, and so on; one that points elsewhere says where.
 */
export function diagnose(text: string, mode?: Mode): string[] {
  const marks = markedPlaces(text);
  return analyzeText(text, mode).diagnostics.map(({ severity, rule, message, hint, place }: Diagnostic, index) => {
    const position = `${place?.line}:${place?.column}`;
    const misplaced = position === marks[index] ? "" : ` at ${position}`;
    return `${severity === "error" ? "" : `${severity} `}${rule}: ${message}${hint ? ` (${hint})` : ""}${misplaced}`;
  });
}

export function architecture(declarations: string, statements = "", context = ""): string {
  return `${context} entity e is end;\narchitecture a of e is\n${declarations}\nbegin\n${statements}\nend;`;
}

/** `outer` is declared in the architecture around the process. */
export function process(declarations: string, statements: string, outer = "", context = ""): string {
  return architecture(outer, `process\n${declarations}\nbegin\n${statements}\nwait;\nend process;`, context);
}

export const numericStd = "library ieee; use ieee.std_logic_1164.all, ieee.numeric_std.all;";
export const electrical = "library ieee; use ieee.electrical_systems.all;";
