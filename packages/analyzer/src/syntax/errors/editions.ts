/** Failures that come from text written for another mode, in which other words are reserved. */
import { quote } from "../source-text.ts";
import {
  allReservedWords,
  describeEdition,
  includesEdition,
  reservedWordMessage,
  standards,
  vocabularyOf,
  withoutWord,
  type Edition,
} from "../vocabulary.ts";
import { Automaton, lastStep, reach, type Run } from "./automaton.ts";

/** How many tokens before a failure the word that caused it may be. */
const lookBack = 8;

/** The automaton to go on with, and its parse as far as the next error. */
export interface Adjustment {
  automaton: Automaton;
  run: Run;
}

/** If the statement parses once more words are reserved, reports the flag that it needs. */
export function tryLaterEditions(automaton: Automaton, failed: Run): Adjustment | undefined {
  const { source, vocabulary } = automaton;
  const { options } = vocabulary;
  const unreserved = allReservedWords().flatMap(([word]) => (vocabulary.reserved.has(word) ? [] : [word]));
  for (const edition of ["ams", ...standards] satisfies Edition[]) {
    if (includesEdition(options, edition)) continue;
    const wider = vocabularyOf(edition === "ams" ? { ...options, ams: true } : { ...options, standard: edition });
    const other = new Automaton(source, wider, [...automaton.tolerated, ...unreserved]);
    const culprit = failed.steps.find((step) => other.read(step).symbol !== step.token.symbol);
    const adjustment = culprit && retry(other, failed);
    if (!adjustment) continue;

    const token = other.read(culprit);
    const construct = token.name === "psl_property" ? "a PSL assertion" : quote(token.name);
    const rule = edition === "ams" ? "syntax-needs-ams" : "syntax-needs-standard";
    source.report(token.start, rule, `${construct} needs ${describeEdition(edition)}`);
    return adjustment;
  }
  return undefined;
}

/** Reports a word that VHDL-87 left free if, with it as an identifier throughout, the parse gets as far as `toMatch`. */
export function tryFreeingWords(automaton: Automaton, failed: Run, toMatch: number): Adjustment | undefined {
  const { source, vocabulary } = automaton;
  for (const { token } of failed.steps.slice(-lookBack).reverse()) {
    const edition = vocabulary.reserved.get(token.name) ?? "87";
    if (edition === "87") continue;
    const adjustment = retry(new Automaton(source, withoutWord(vocabulary, token.name), automaton.tolerated), failed);
    if (!adjustment || reach(adjustment.run) < toMatch) continue;
    const spelling = source.text.slice(token.start, token.end);
    source.report(token.start, "reserved-word", ...reservedWordMessage(spelling, edition));
    return adjustment;
  }
  return undefined;
}

function retry(automaton: Automaton, failed: Run): Adjustment | undefined {
  const run = automaton.run(failed.steps[0]);
  const statementEnd = automaton.source.text.indexOf(";", lastStep(failed).token.start);
  return reach(run) > Math.max(statementEnd, reach(failed)) ? { automaton, run } : undefined;
}
