import type { Diagnostic, Libraries, Standard, Unit } from "@vhdlkit/ir";
import { Session } from "./session.ts";
import { parse } from "./syntax/index.ts";
import { DesignLibraries } from "./units/design-libraries.ts";

export interface Source {
  file: string;
  text: string;
  library: string;
}

export interface AnalysisOptions {
  standard: Standard;
  ams: boolean;
  /** Units analysed earlier, the standard libraries among them. A source unit replaces one of the same name. */
  libraries: Libraries;
}

export interface Analysis {
  /** In analysis order. A unit with an error is left out, and so is every unit that depends on one. */
  units: Unit[];
  diagnostics: Diagnostic[];
}

/** Analyses sources that are given in any order. */
export function analyze(sources: Source[], { standard, ams, libraries }: AnalysisOptions): Analysis {
  const parsed = sources.map((source) => ({ library: source.library, ...parse(source, { standard, ams }) }));
  const diagnostics = parsed.flatMap((source) => source.diagnostics);
  // A unit with a syntax error is missing, and every use of it would be one more error.
  if (diagnostics.some(({ severity }) => severity === "error")) return { units: [], diagnostics };
  const session = new Session(standard, ams, (session) => new DesignLibraries(session, libraries));
  for (const { library, units } of parsed) for (const unit of units) session.units.add(library, unit);
  const units = session.units.analyseAll();
  return { units, diagnostics: [...diagnostics, ...session.diagnostics] };
}
