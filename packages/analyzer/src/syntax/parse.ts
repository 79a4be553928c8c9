import type { Diagnostic } from "@vhdlkit/ir";
import { parseConcrete } from "./concrete.ts";
import { Reader } from "./convert/reader.ts";
import { designFile } from "./convert/units.ts";
import { diagnoseSyntax } from "./errors/diagnose.ts";
import { SourceText } from "./source-text.ts";
import type { DesignUnit } from "./tree.ts";
import { vocabularyOf, type SyntaxOptions } from "./vocabulary.ts";

/** A file with an error yields no units, so a tree is always whole. */
export function parse(
  source: { file: string; text: string },
  options: SyntaxOptions,
): { units: DesignUnit[]; diagnostics: Diagnostic[] } {
  const text = new SourceText(source.file, source.text);
  const vocabulary = vocabularyOf(options);
  const tree = parseConcrete(text.codeUnits, vocabulary.standings);
  let units: DesignUnit[] = [];
  if (tree) units = designFile(new Reader(text, vocabulary), tree);
  else diagnoseSyntax(text, vocabulary);
  return { units: text.errorCount > 0 ? [] : units, diagnostics: text.diagnostics() };
}
