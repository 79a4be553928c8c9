import {
  type Contribution,
  DiagnosticError,
  type Joined,
  joinLibraries,
  layerLibraries,
  librariesOf,
  readIr,
  type Section,
} from "@vhdlkit/ir";
import { standardLibraries } from "@vhdlkit/stdlib";
import { type InputFile, standardInputName } from "../inputs/gather.ts";
import type { SourceSettings } from "../running/job.ts";
import type { Reporter } from "../running/reporter.ts";
import { refusal, usageError } from "../shell/errors.ts";

/** A job's inputs, with the IR among them opened. */
export interface Reading {
  files: InputFile[];
  sections: Section[];
  source: SourceSettings;
  reporter: Reporter;
}

/** `lent` sections came with `--lib`. */
type Opened = Section & { lent?: true };

function open({ name, bytes, library, borrowed }: InputFile): Opened[] {
  const sections = readIr(bytes, name === standardInputName ? "standard input" : `'${name}'`);
  if (!borrowed) return sections;
  if (!sections.some(({ units }) => units.keys().some((key) => key.startsWith(`${library}.`)))) {
    throw usageError(`'${name}' holds no unit of library ${library}`, `analyse its sources with --work ${library}`);
  }
  return sections.map((section) => ({ ...section, lent: true }));
}

export function readSections(files: InputFile[]): Section[] {
  return files.filter(({ kind }) => kind === "ir").flatMap(open);
}

async function analyzeSources(reading: Reading, files: InputFile[], known: Joined): Promise<Joined> {
  const { analyze, decodeSource } = await import("@vhdlkit/analyzer");
  const sources = files.map(({ name, bytes, library }) => ({ file: name, text: decodeSource(bytes), library }));
  for (const { file, text } of sources) reading.reporter.addSource(file, text);
  const libraries = layerLibraries(standardLibraries(), known.units);
  const { units, diagnostics } = analyze(sources, { ...reading.source, libraries });
  if (diagnostics.some(({ severity }) => severity === "error")) {
    throw Object.assign(new DiagnosticError(diagnostics[0]), { diagnostics });
  }
  for (const diagnostic of diagnostics) reading.reporter.report(diagnostic);
  const lent = new Set(files.filter(({ borrowed }) => borrowed).map(({ library, name }) => `${library} ${name}`));
  const borrowed = units.filter(({ library, file }) => lent.has(`${library} ${file}`)).map(({ key }) => key);
  return { units: librariesOf(units), borrowed };
}

/** Every unit that the inputs hold, the standard ones aside. Sources are analysed against the IR, and replace its units. */
export async function obtainLibrary(reading: Reading): Promise<Joined> {
  const sections: Opened[] = reading.sections;
  const contributions: Contribution[] = [...sections];
  const own = new Set(
    sections.flatMap(({ units, borrowed, lent }) => (lent ? [] : units.keys().filter((key) => !borrowed.has(key)))),
  );
  const sources = reading.files.filter(({ kind }) => kind === "source");
  if (sources.length > 0) {
    const { units, borrowed } = await analyzeSources(reading, sources, joinLibraries(sections));
    contributions.push({ origin: "the sources", units, borrowed: new Set() });
    const lent = new Set(borrowed);
    for (const key of units.keys()) if (!lent.has(key)) own.add(key);
  }
  const { units } = joinLibraries(contributions);
  if (units.keys().length === 0) throw refusal("empty-input", "the input holds no design unit");
  return { units, borrowed: units.keys().filter((key) => !own.has(key)) };
}
