import { errorLimit, type SourceText } from "../source-text.ts";
import type { Vocabulary } from "../vocabulary.ts";
import { Automaton, lastStep, reach, startPoint, type Run, type Token } from "./automaton.ts";
import { tryFreeingWords, tryLaterEditions, type Adjustment } from "./editions.ts";
import { refuseDirective } from "./lexical.ts";
import { renamedWord, reportFailure } from "./messages.ts";
import { recover, type Recovery } from "./repair.ts";

/** Skipped text may have opened or closed a construct, which shows at one of these. */
const structural = new Set(["end", "begin", "else", "elsif", "when", "end_of_file"]);

/** Reports the syntax errors of a text that the parser refused. */
export function diagnoseSyntax(source: SourceText, vocabulary: Vocabulary): void {
  if (refuseDirectives(source)) return;
  let automaton = new Automaton(source, vocabulary);
  let run: Run | undefined = automaton.run(startPoint);
  let hasSkipped = false;
  let previous: Token | undefined;
  const renamed = new Set<string>();
  // The attempts are bounded too, since not every failure is reported.
  for (
    let attempt = 0;
    run?.outcome === "failed" && source.errorCount <= errorLimit && attempt < 10 * errorLimit;
    attempt++
  ) {
    if (reportFinal(source, run)) return;
    const recovery: Recovery | undefined = recover(automaton, run);
    const adjusted: Adjustment | undefined =
      tryLaterEditions(automaton, run) ?? tryFreeingWords(automaton, run, recovery ? reach(recovery.run) : 0);
    if (adjusted) {
      ({ automaton, run } = adjusted);
      continue;
    }

    const word = recovery?.edit && renamedWord(automaton, recovery.edit);
    const { token } = lastStep(run);
    const isEcho =
      (previous !== undefined && isInWakeOf(source, previous, token)) ||
      (word !== undefined && renamed.has(word)) ||
      (hasSkipped && run.steps.slice(-3).some(({ token }) => structural.has(token.name)));
    if (!isEcho) reportFailure(automaton, run, recovery?.edit);
    if (word) renamed.add(word);
    previous = token;
    hasSkipped ||= !recovery?.edit;
    run = recovery?.run;
  }
  if (source.errorCount === 0) throw new Error(`The parser refused ${source.file}, but its tables accept it`);
}

/** A second failure on one line is taken for the first one's doing, unless a statement ended cleanly between them. */
function isInWakeOf(source: SourceText, previous: Token, token: Token): boolean {
  const between = source.text.slice(previous.start, token.start);
  return !/[\r\n]/.test(between) && (previous.name === "stray" || !between.includes(";"));
}

/** Text that a directive encrypts or switches off needn't be VHDL, so nothing else can be said about it. */
function refuseDirectives(source: SourceText): boolean {
  for (const { 0: line, index } of source.text.matchAll(/^[ \t]*`.*/gm)) {
    if (refuseDirective(source, index + line.indexOf("`"), index + line.length)) return true;
  }
  return false;
}

/** Reports a fault after which the rest of the file can't be read, and tells whether there was one. */
function reportFinal(source: SourceText, failed: Run): boolean {
  for (const { token } of failed.steps.slice(-2)) {
    if (token.name === "/" && source.text[token.end] === "*") {
      source.report(token.start, "unclosed-text", "the comment is not closed by `*/`");
      return true;
    }
  }
  const { token } = lastStep(failed);
  const start = failed.steps.at(-2)?.token ?? token;
  const unit = [start, token].find(({ start, end }) => /^(vunit|vmode|vprop)$/i.test(source.text.slice(start, end)));
  if (!unit) return false;
  source.report(unit.start, "unsupported-syntax", "PSL verification units are not supported", { fault: "unsupported" });
  return true;
}
